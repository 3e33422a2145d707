import { defineOperator, needingInputs } from "../definition/operator.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { ParameterError } from "../definition/validation.js";
import { sizeProblem } from "../field/limits.js";
import { placeFrom, rearrange } from "../geometry/rearrange.js";
import { smoothstep } from "../numeric/interpolation.js";
import { noticeIfMoved, postsAway } from "../field/placement.js";
import { kindOfBoth } from "../ports/kinds.js";

/** Lays two fields side by side. The input stays where it was on the map, and gives the size of the cells. */
export const join = needingInputs(
  defineOperator({
    id: "join",
    title: "Join",
    description: "Lays a second field beside the first, and blends where they overlap",
    category: "combining",
    reach: "global",
    masking: "none",
    inputs: { other: "The second field, as long as the first along the seam" },
    resultKind: (_parameters, input, { other }) => kindOfBoth(input, other),
    parameters: {
      side: choiceParameter({
        description: "Where the second field goes",
        choices: ["east", "south", "west", "north"],
        default: "east",
      }),
      overlap: numberParameter({
        description:
          "Rows or columns that the two share; by default 1 for tiles with a common edge on the map, or else 0",
        integer: true,
        min: 0,
        max: 1e6,
      }),
    },
    example: { overlap: 100 },
    run(field, { other, side, overlap: givenOverlap }, { notice }) {
      const [along, seam] =
        side === "east" || side === "west" ? (["width", "height"] as const) : (["height", "width"] as const);
      const way = side === "east" || side === "south" ? 1 : -1;
      const [first, second] = way > 0 ? [field, other] : [other, field];
      const startWith = (shared: number): [number, number] =>
        along === "width" ? [first.width - shared, 0] : [0, first.height - shared];
      const adjoinsWith = (shared: number): boolean => (postsAway(first, second, ...startWith(shared)) ?? 1) < 0.01;
      const overlap = givenOverlap ?? (adjoinsWith(1) ? 1 : 0);
      const narrower = Math.min(field[along], other[along]);
      if (other[seam] !== field[seam])
        throw new ParameterError(
          "join",
          "other",
          `must have the input's ${seam} of ${field[seam]}, not ${other[seam]}`,
        );
      if (overlap > narrower)
        throw new ParameterError("join", "overlap", `must be at most ${narrower}, the narrower field, not ${overlap}`);
      const size = { width: field.width, height: field.height, [along]: field[along] + other[along] - overlap };
      const problem = sizeProblem(size.width, size.height);
      if (problem) throw new ParameterError("join", "other", `is too large: ${problem}`);
      const stretch = Math.abs(other.spacing.x / field.spacing.x - 1) + Math.abs(other.spacing.y / field.spacing.y - 1);
      // Neighbours in degrees differ in spacing only because each has that of its own latitude.
      if (stretch > 0.01 && !adjoinsWith(overlap))
        notice("The second field has another spacing, and is stretched to the first one's.", { code: "stretched" });

      const start = first[along] - overlap;
      const [startX, startY] = startWith(overlap);
      noticeIfMoved(field, other, way * startX, way * startY, notice);
      const place = way > 0 ? placeFrom(field, 0, 0, size.height) : placeFrom(field, -startX, -startY, size.height);
      return rearrange(field, { ...size, ...place, edge: "clamp" }, (x, y) => {
        const into = (along === "width" ? x : y) - start;
        const a = into < overlap ? first.get(x, y) : NaN;
        const b = into >= 0 ? second.get(x - startX, y - startY) : NaN;
        return Number.isNaN(a) ? b : Number.isNaN(b) ? a : a + (b - a) * smoothstep(-1, overlap, into);
      });
    },
  }),
);
