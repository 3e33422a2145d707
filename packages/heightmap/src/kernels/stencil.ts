import { resolveEdge } from "../field/edge.js";
import type { Grid } from "../field/grid.js";
import { DATA_START } from "./kernel.js";

const BLOCK_COLUMNS = 8192;
const BLOCK_ROWS = 16;

// Room for the post on either side, and for the last vector to run over.
const STRIDE = BLOCK_COLUMNS + 8;
const OUT = DATA_START / 4;
const ROWS = OUT + STRIDE;

/** The memory that a kernel needs for `runStencil`. */
export const STENCIL_BYTES: number = (BLOCK_ROWS + 3) * STRIDE * 4;

/** Byte addresses: three rows `stride` apart, each starting one post early, give `count` results at `out`. */
export type StencilRow = (rows: number, stride: number, count: number, out: number) => void;

/**
 * Feeds a 3×3 kernel with the field in strips, so that no field is too large for its memory. Beyond a clamped edge the
 * kernel sees no-data. `prepare` is called before each strip.
 */
export function runStencil(
  { width, height, data, edge }: Grid,
  floats: Float32Array,
  prepare: (fraction: number) => StencilRow,
  result: Float32Array = new Float32Array(data.length),
): Float32Array {
  const resolve = (index: number, count: number): number =>
    edge === "clamp" && (index < 0 || index >= count) ? -1 : resolveEdge(index, count, edge);

  for (let top = 0; top < height; top += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, height - top);
    for (let left = 0; left < width; left += BLOCK_COLUMNS) {
      const stencilRow = prepare(top / height);
      const count = Math.min(BLOCK_COLUMNS, width - left);
      const stride = count + 8;
      const [before, after] = [resolve(left - 1, width), resolve(left + count, width)];
      for (let row = 0, at = ROWS; row < rows + 2; row++, at += stride) {
        const start = resolve(top + row - 1, height) * width;
        if (start < 0) {
          floats.fill(NaN, at, at + count + 2);
          continue;
        }
        floats[at] = before < 0 ? NaN : data[start + before]!;
        floats.set(data.subarray(start + left, start + left + count), at + 1);
        floats[at + count + 1] = after < 0 ? NaN : data[start + after]!;
      }
      const out = floats.subarray(OUT, OUT + count);
      for (let row = 0; row < rows; row++) {
        stencilRow((ROWS + row * stride) * 4, stride * 4, count, OUT * 4);
        result.set(out, (top + row) * width + left);
      }
    }
  }
  return result;
}
