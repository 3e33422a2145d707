import { countParameter, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { mapHeights, mapShares } from "../field/map-heights.js";
import { smoothstep } from "../numeric/interpolation.js";

/** Takes heights in steps. Whole numbers stay, and are the treads. */
function stair(steps: number, sharpness: number): number {
  if (sharpness === 1) return Math.round(steps);
  const tread = Math.floor(steps);
  const riser = smoothstep(sharpness / 2, 1 - sharpness / 2, steps - tread);
  // Towards 0 the stair fades into the slope itself.
  return steps + (tread + riser - steps) * Math.min(4 * sharpness, 1);
}

/** Cuts slopes into level treads and steep risers. */
export const terrace = defineOperator({
  id: "terrace",
  title: "Terrace",
  description: "Cuts the slopes into steps",
  category: "heights",
  reach: 0,
  needsRange: ({ interval }) => interval === undefined,
  resultKind: "input",
  parameters: {
    levels: countParameter("Treads from the lowest post to the highest", 8, 10_000, 2),
    interval: numberParameter({
      description: "Height between treads, counted from 0; instead of levels",
      unit: "m",
      min: 0.001,
      max: 1e5,
    }),
    sharpness: shareParameter("From no change to vertical risers", 0.6),
  },
  run(field, { levels, interval, sharpness }, context) {
    if (interval) return mapHeights(field, context, (height) => interval * stair(height / interval, sharpness));
    return mapShares(field, context, (share) => stair(share * (levels - 1), sharpness) / (levels - 1));
  },
});
