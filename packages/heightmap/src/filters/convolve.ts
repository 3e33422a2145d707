import { defineOperator } from "../definition/operator.js";
import { booleanParameter, rowsParameter } from "../definition/parameters.js";
import { mapWindows } from "./windows.js";

const MAX_SIDE = 31;

/** A weighted sum of each post's surroundings. The kernel lies on the land as it is written, north row first. */
export const convolve = defineOperator({
  id: "convolve",
  title: "Convolve",
  description: "Applies a kernel of weights; the default one sharpens",
  category: "repair",
  reach: ({ kernel }) => Math.max(kernel.length, kernel[0]!.length) >> 1,
  resultKind: "input",
  parameters: {
    kernel: rowsParameter({
      description: "Rows of weights, from the north",
      default: [
        [0, -1, 0],
        [-1, 5, -1],
        [0, -1, 0],
      ],
      problem: (rows) =>
        [rows.length, rows[0]!.length].every((side) => side % 2 === 1 && side <= MAX_SIDE)
          ? undefined
          : `must have an odd number of rows and of columns, up to ${MAX_SIDE}`,
    }),
    normalize: booleanParameter({ description: "Divide by the sum of the weights, unless that is 0", default: true }),
  },
  run(field, { kernel, normalize }, { progress }) {
    const weights = Float64Array.from(kernel.flat());
    const total = weights.reduce((sum, weight) => sum + weight);
    // Weights such as 0.1, 0.2 and −0.3 add up to a trace of rounding.
    const divisor = normalize && Math.abs(total) > 1e-12 * Math.max(...weights.map(Math.abs)) ? total : 1;
    return mapWindows(field, [kernel[0]!.length >> 1, kernel.length >> 1], progress, (window) => {
      let sum = 0;
      // No-data counts as the centre's height.
      for (let i = 0; i < window.length; i++)
        sum += weights[i]! * window[Number.isNaN(window[i]) ? window.length >> 1 : i]!;
      return sum / divisor;
    });
  },
});
