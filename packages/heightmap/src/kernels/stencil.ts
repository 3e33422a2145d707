import type { Grid } from "../field/grid.js";
import { sweepStencil } from "../simulation/sweep-stencil.js";
import { DATA_START } from "./kernel.js";

/** The memory that a kernel needs for `runStencil`: 16 rows of 8192 posts, their two neighbours, and one for results. */
export const STENCIL_BYTES: number = 19 * 8200 * 4;

/** Byte addresses: three rows `stride` apart, each starting one post early, give `count` results at `out`. */
export type StencilRow = (rows: number, stride: number, count: number, out: number) => void;

/** `sweepStencil` for a kernel with one plane in and one out. `prepare` is called before each strip. */
export function runStencil(
  grid: Grid,
  result: Float32Array,
  floats: Float32Array,
  prepare: (fraction: number) => StencilRow,
): void {
  let stencilRow: StencilRow;
  const memory = floats.subarray(DATA_START / 4, (DATA_START + STENCIL_BYTES) / 4);
  const onStrip = (fraction: number): void => void (stencilRow = prepare(fraction));
  sweepStencil(
    { grid, inputs: [grid.data], outputs: [result], memory, onStrip },
    ({ inputs, outputs, stride, count }) =>
      stencilRow(DATA_START + 4 * (inputs[0]! - stride - 1), 4 * stride, count, DATA_START + 4 * outputs[0]!),
  );
}
