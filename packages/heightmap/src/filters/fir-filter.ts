import { distanceParameter, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { resolveEdge } from "../field/edge.js";
import type { Grid } from "../field/grid.js";
import { portable } from "../numeric/portable-math.js";

/** Rows are swept this many abreast: in a single one, each post would wait for the post before. */
const ABREAST = 6;

/** `count` lines side by side, each of `length` posts. Steps are in array elements. */
interface Lines {
  readonly first: number;
  readonly count: number;
  readonly lineStep: number;
  readonly length: number;
  readonly step: number;
}

function sweep({ data, edge }: Grid, lines: Lines, strength: number, backwards: boolean): void {
  const { first, count, lineStep, length, step } = lines;
  const carried = new Float64Array(count).fill(NaN);
  // Past a clamped edge there is nothing new. Otherwise a run-up lets the carried height settle to 1e-7.
  const runUp = edge === "clamp" ? 0 : Math.ceil(Math.min(16 / (1 - strength), 4096));
  for (let i = -runUp; i < length; i++) {
    let post = first + resolveEdge(backwards ? length - 1 - i : i, length, edge) * step;
    for (let line = 0; line < count; line++, post += lineStep) {
      const previous = carried[line]!;
      const height = previous === previous ? strength * previous + (1 - strength) * data[post]! : data[post]!;
      carried[line] = height;
      if (i >= 0) data[post] = height;
    }
  }
}

/** The "erosion" filter of the classic engines: h = f·previous + (1 − f)·h, swept in all four directions. */
export const firFilter = defineOperator({
  id: "fir-filter",
  title: "FIR filter",
  description: "Wears the land smooth, with the filter of the classic engines",
  category: "repair",
  reach: "global",
  resultKind: "input",
  parameters: {
    strength: shareParameter("How much of each post carries over to the next", 0.3),
    distance: distanceParameter("How far a height carries until it has faded to 37%, in place of strength"),
  },
  example: { strength: 0.7 },
  run(field, { strength: given, distance }, { mayOverwrite }) {
    const result = mayOverwrite ? field : field.clone();
    const { width, height } = result;
    const sweepBothWays = (lines: Lines, spacing: number): void => {
      const strength = distance === undefined ? given : portable.exp(-spacing / distance);
      sweep(result, lines, strength, false);
      sweep(result, lines, strength, true);
    };
    for (let y = 0; y < height; y += ABREAST) {
      sweepBothWays(
        {
          first: y * width,
          count: Math.min(ABREAST, height - y),
          lineStep: width,
          length: width,
          step: 1,
        },
        field.spacing.x,
      );
    }
    sweepBothWays({ first: 0, count: width, lineStep: 1, length: height, step: width }, field.spacing.y);
    return result;
  },
});
