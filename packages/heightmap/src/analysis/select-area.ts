import { shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { choiceParameter } from "../definition/parameters.js";
import { smoothstep } from "../numeric/interpolation.js";

/** A mask by place. Its sides are shares of the land, so it suits any resolution. */
export const selectArea = defineOperator({
  id: "select-area",
  title: "Select area",
  description: "A mask of a rectangle or an ellipse",
  category: "analysis",
  reach: 0,
  masking: "multiply",
  example: { shape: "ellipse", feather: 0.4 },
  output: { kind: "mask" },
  parameters: {
    shape: choiceParameter({ description: "Its outline", choices: ["rectangle", "ellipse"], default: "rectangle" }),
    west: shareParameter("Its left side, from 0 at the first column to 1 at the last", 0.25),
    north: shareParameter("Its top, from 0 at the first row to 1 at the last", 0.25),
    east: shareParameter("Its right side", 0.75),
    south: shareParameter("Its bottom", 0.75),
    feather: shareParameter("How much of the way from its rim to its middle fades in", 0),
  },
  check: ({ west, north, east, south }) =>
    east <= west
      ? ["east", "must be more than west"]
      : south <= north
        ? ["south", "must be more than north"]
        : undefined,
  run(field, { shape, west, north, east, south, feather }, { part }) {
    const { width, whole } = part;
    /** From 0 in the middle to 1 at a side. A rectangle does not fade at the land's border. */
    const outwards = (post: number, posts: number, from: number, to: number): number => {
      const signed = (2 * (post / (posts - 1 || 1)) - from - to) / (to - from);
      return shape === "rectangle" && (signed < 0 ? from === 0 : to === 1) ? 0 : Math.abs(signed);
    };
    const weight = (out: number): number => (feather > 0 ? smoothstep(1, 1 - feather, out) : +(out <= 1));
    const data = field.data.map((own, post) => {
      const u = outwards(part.x + (post % width), whole.width, west, east);
      const v = outwards(part.y + Math.floor(post / width), whole.height, north, south);
      return Number.isNaN(own) ? NaN : shape === "ellipse" ? weight(Math.sqrt(u * u + v * v)) : weight(u) * weight(v);
    });
    return field.with({ data });
  },
});
