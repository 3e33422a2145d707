import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { kindAfterArithmetic } from "../ports/kinds.js";

/** height × factor + offset. */
export const scale = defineOperator({
  id: "scale",
  title: "Scale",
  description: "Multiplies the heights, and then adds to them",
  category: "heights",
  reach: 0,
  resultKind: ({ factor, offset }, input) => kindAfterArithmetic(input, [offset, factor + offset]),
  parameters: {
    factor: numberParameter({ description: "Multiplies each height", min: -1e6, max: 1e6, default: 1 }),
    offset: heightParameter("Is added afterwards", 0),
  },
  example: { factor: 0.4 },
  run: (field, { factor, offset }, context) => mapHeights(field, context, (height) => height * factor + offset),
});
