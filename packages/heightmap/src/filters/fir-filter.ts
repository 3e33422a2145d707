import { shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { filterLines } from "./lines.js";

function sweep(line: Float64Array, strength: number, start: number, step: number): void {
  for (let i = start + step; i >= 0 && i < line.length; i += step) {
    const previous = line[i - step]!;
    if (!Number.isNaN(previous)) line[i] = strength * previous + (1 - strength) * line[i]!;
  }
}

/** The "erosion" filter of the classic engines: h = f·previous + (1 − f)·h, swept in all four directions. */
export const firFilter = defineOperator({
  id: "fir-filter",
  title: "FIR filter",
  description: "Wears the land smooth, with the filter of the classic engines",
  reach: "global",
  parameters: { strength: shareParameter("How much of each post carries over to the next", 0.3) },
  example: { strength: 0.7 },
  run(field, { strength }, { mayOverwrite }) {
    const result = mayOverwrite ? field : field.clone();
    // Past a clamped edge there is nothing new. Otherwise a run-up lets the carried height settle to 1e-7.
    const runUp = field.edge === "clamp" ? 0 : Math.ceil(Math.min(16 / (1 - strength), 4096));
    for (const along of ["rows", "columns"] as const) {
      filterLines(result, along, runUp, (line) => {
        sweep(line, strength, 0, 1);
        sweep(line, strength, line.length - 1, -1);
      });
    }
    return result;
  },
});
