import { defineOperator } from "../definition/operator.js";
import { mapHeights } from "../field/map-heights.js";

/** Turns the land upside down within its own range. */
export const invert = defineOperator({
  id: "invert",
  title: "Invert",
  description: "Turns peaks into pits, and keeps the range",
  category: "heights",
  reach: 0,
  needsRange: true,
  resultKind: "input",
  parameters: {},
  run(field, _parameters, context) {
    const { min, max } = context.range();
    return mapHeights(field, context, (height) => min + max - height);
  },
});
