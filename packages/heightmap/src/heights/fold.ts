import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { smoothstep } from "../numeric/interpolation.js";

/** Brings the land to one height all along its border. */
export const fold = defineOperator({
  id: "fold",
  title: "Fold",
  description: "Lowers the margins, so that the land ends at one height",
  category: "heights",
  reach: 0,
  needsRange: ({ level }) => level === undefined,
  parameters: {
    margin: numberParameter({
      description: "Width of the margin, as a share of the shorter side",
      min: 0.001,
      max: 0.5,
      default: 0.25,
    }),
    level: heightParameter("Height of the border; by default that of the lowest post"),
  },
  run(field, { margin, level: given }, context) {
    const { spacing } = field;
    const { part } = context;
    const level = given ?? context.range().min;
    const { width, height } = part.whole;
    const metres = margin * Math.min(width * spacing.x, height * spacing.y);
    const kept = (post: number, count: number, step: number): number =>
      smoothstep(0, metres, Math.min(post, count - 1 - post) * step);
    return mapHeights(
      field,
      context,
      (z, x, y) => level + (z - level) * kept(part.x + x, width, spacing.x) * kept(part.y + y, height, spacing.y),
    );
  },
});
