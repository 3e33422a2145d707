import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { mapShares } from "../field/map-heights.js";
import { portable } from "../numeric/portable-math.js";

/** Raises each height's share of the range to a power. */
export const flatten = defineOperator({
  id: "flatten",
  title: "Flatten",
  description: "Flattens the lowlands and steepens the peaks",
  category: "heights",
  reach: 0,
  needsRange: true,
  resultKind: "input",
  parameters: {
    power: numberParameter({
      description: "Above 1 it flattens the lowlands, below 1 the peaks",
      min: 0.05,
      max: 20,
      default: 2,
    }),
  },
  run: (field, { power }, context) => mapShares(field, context, (share) => portable.pow(share, power)),
});
