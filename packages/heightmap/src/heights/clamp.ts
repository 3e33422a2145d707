import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { kindAfterArithmetic, kindWithin } from "../ports/kinds.js";

/** The greater of two, with the corner between them rounded over `width` on either side. */
function softMax(a: number, b: number, width: number): number {
  const overlap = width - Math.abs(a - b);
  return Math.max(a, b) + (overlap > 0 ? (overlap * overlap) / (4 * width) : 0);
}

/** Cuts off heights outside a range. */
export const clamp = defineOperator({
  id: "clamp",
  title: "Clamp",
  description: "Cuts off peaks and fills pits at set heights",
  category: "heights",
  reach: 0,
  resultKind: ({ min = -Infinity, max = Infinity }, input) =>
    kindAfterArithmetic(kindWithin(input, min, max), [Math.max(min, 0), Math.min(max, 1)]),
  parameters: {
    min: heightParameter("No post stays below this"),
    max: heightParameter("No post stays above this"),
    softness: numberParameter({
      description: "Rounds the cuts over this height",
      unit: "m",
      min: 0,
      max: 1e5,
      default: 0,
    }),
  },
  example: { min: 300, max: 900, softness: 60 },
  check({ min, max }) {
    if (min === undefined && max === undefined) return ["max", "is required, unless min is given"];
    return min !== undefined && max !== undefined && max < min
      ? ["max", `must be at least min (${min}), not ${max}`]
      : undefined;
  },
  run(field, { min = -Infinity, max = Infinity, softness }, context) {
    const width = Math.min(softness, (max - min) / 2);
    return mapHeights(field, context, (height) => -softMax(-softMax(height, min, width), -max, width));
  },
});
