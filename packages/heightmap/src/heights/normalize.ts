import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { kindAfterArithmetic, kindWithin } from "../ports/kinds.js";

/** Stretches the heights to a range. A flat field becomes `min`. */
export const normalize = defineOperator({
  id: "normalize",
  title: "Normalize",
  description: "Stretches the heights to fill a range",
  category: "heights",
  reach: 0,
  needsRange: true,
  resultKind: ({ min, max }, input) => kindAfterArithmetic(kindWithin(input, min, max), [min, max]),
  parameters: {
    min: numberParameter({ description: "New height of the lowest post", unit: "m", min: -1e9, max: 1e9, default: 0 }),
    max: numberParameter({ description: "New height of the highest post", unit: "m", min: -1e9, max: 1e9, default: 1 }),
  },
  example: { max: 500 },
  check: ({ min, max }) => (max < min ? ["max", `must be at least min (${min}), not ${max}`] : undefined),
  run(field, { min, max }, { mayOverwrite, range }) {
    const { min: lowest, max: highest } = range();
    const relief = highest - lowest || 1;
    const data = mayOverwrite ? field.data : new Float32Array(field.data.length);
    for (let i = 0; i < data.length; i++) {
      const share = (field.data[i]! - lowest) / relief;
      data[i] = min * (1 - share) + max * share;
    }
    return field.with({ data });
  },
});
