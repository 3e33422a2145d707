import type { Grid } from "../field/grid.js";
import { DATA_START } from "./kernel.js";

const BLOCK_COLUMNS = 8192;
const BLOCK_ROWS = 16;

/** Room for the post on either side of a row, and for its last vector to run over. */
const PADDING = 8;
const OUT = DATA_START / 4;
const ROWS = OUT + BLOCK_COLUMNS + PADDING;

/** The memory that a kernel needs for `runStencil`. */
export const STENCIL_BYTES: number = (BLOCK_ROWS + 3) * (BLOCK_COLUMNS + PADDING) * 4;

/** Byte addresses: three rows `stride` apart, each starting one post early, give `count` results at `out`. */
export type StencilRow = (rows: number, stride: number, count: number, out: number) => void;

/** Copies `count` posts of a row, and one more on either side. One step outside, `opposite` and `wrap` agree. */
function copyPadded(
  row: Float32Array,
  left: number,
  count: number,
  wraps: boolean,
  floats: Float32Array,
  at: number,
): void {
  const right = left + count;
  floats[at] = left > 0 ? row[left - 1]! : wraps ? row[row.length - 1]! : NaN;
  floats.set(count === row.length ? row : row.subarray(left, right), at + 1);
  floats[at + count + 1] = right < row.length ? row[right]! : wraps ? row[0]! : NaN;
}

/**
 * Feeds a 3×3 kernel with a grid in strips, so that no grid is too large for its memory. Beyond a clamped edge the
 * kernel sees no-data. `result` may be the grid's own data. `prepare` is called before each strip.
 */
export function runStencil(
  { width, height, data, edge }: Grid,
  result: Float32Array,
  floats: Float32Array,
  prepare: (fraction: number) => StencilRow,
): void {
  const wraps = edge !== "clamp";
  const rowAt = (y: number): Float32Array => data.subarray(y * width, (y + 1) * width);
  const outside = (y: number): Float32Array => (wraps ? rowAt(y).slice() : new Float32Array(width).fill(NaN));
  // The rows around a strip are kept aside, and its results held back, until nothing needs the old heights.
  const above = outside(height - 1);
  const afterLast = outside(0);
  const strip = new Float32Array(Math.min(BLOCK_ROWS, height) * width);

  for (let top = 0; top < height; top += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, height - top);
    const stencilRow = prepare(top / height);
    for (let left = 0; left < width; left += BLOCK_COLUMNS) {
      const count = Math.min(BLOCK_COLUMNS, width - left);
      const stride = count + PADDING;
      for (let row = 0, y = top - 1; row < rows + 2; row++, y++) {
        const source = row === 0 ? above : y === height ? afterLast : rowAt(y);
        copyPadded(source, left, count, wraps, floats, ROWS + row * stride);
      }
      const out = floats.subarray(OUT, OUT + count);
      for (let row = 0; row < rows; row++) {
        stencilRow((ROWS + row * stride) * 4, stride * 4, count, OUT * 4);
        strip.set(out, row * width + left);
      }
    }
    above.set(rowAt(top + rows - 1));
    result.set(strip.subarray(0, rows * width), top * width);
  }
}
