import type { Grid } from "../field/grid.js";

const MOST_COLUMNS = 8192;
const STRIP_ROWS = 16;

/** Room for the post on either side of a row, and for its last SIMD vector to run over. */
const PADDING = 8;

/** The planes that a stencil reads and writes. Each has a value for every post of the grid. */
export interface StencilPlanes {
  readonly grid: Pick<Grid, "width" | "height" | "edge">;
  readonly inputs: readonly Float32Array[];
  /** Any of these may be an input too. The stencil still reads the old values. */
  readonly outputs: readonly Float32Array[];
  /** Where the rows are laid out, such as a view of a WebAssembly kernel's memory. By default, a new array. */
  readonly memory?: Float32Array;
  /** Is called before each strip of rows, when nothing is kept in `memory`. */
  readonly onStrip?: (fraction: number) => void;
}

/** A run of posts for a stencil to work on. Places are indices into `memory`. */
export interface StencilRun {
  readonly memory: Float32Array;
  /** For each input, the place of the run's first post. Its neighbours are at ± 1 and ± `stride`. */
  readonly inputs: readonly number[];
  /** For each output, where the first result goes. */
  readonly outputs: readonly number[];
  readonly stride: number;
  readonly count: number;
  /** The column and row of the first post. */
  readonly x: number;
  readonly y: number;
}

/** Copies `count` posts of a row, and one more on either side. One step outside, `opposite` and `wrap` agree. */
function copyPadded(
  row: Float32Array,
  left: number,
  count: number,
  wraps: boolean,
  memory: Float32Array,
  at: number,
): void {
  const right = left + count;
  memory[at] = left > 0 ? row[left - 1]! : wraps ? row[row.length - 1]! : NaN;
  memory.set(count === row.length ? row : row.subarray(left, right), at + 1);
  memory[at + count + 1] = right < row.length ? row[right]! : wraps ? row[0]! : NaN;
}

/**
 * Runs a 3×3 stencil over several planes at once. Rows are copied in strips with their neighbours around them, so the
 * stencil has no borders to test for, and planes can change in place. Beyond a clamped edge it reads `NaN`.
 *
 * @example
 * ```ts
 * sweepStencil({ grid, inputs: [rock, sand], outputs: [rise] }, ({ memory, inputs: [a, b], outputs: [out], count }) => {
 *   for (let i = 0; i < count; i++) memory[out + i] = memory[a + i + 1] + memory[b + i + 1] - memory[a + i] - memory[b + i];
 * });
 * ```
 */
export function sweepStencil(planes: StencilPlanes, stencil: (run: StencilRun) => void): void {
  const { grid, inputs, outputs, onStrip } = planes;
  const { width, height } = grid;
  if ([...inputs, ...outputs].some(({ length }) => length !== width * height))
    throw new RangeError(`each plane needs one value for each of the ${width}×${height} posts`);
  const lines = inputs.length * (STRIP_ROWS + 2) + outputs.length;
  const { memory = new Float32Array(lines * (Math.min(width, MOST_COLUMNS) + PADDING)) } = planes;
  const columns = Math.min(Math.floor(memory.length / lines) - PADDING, MOST_COLUMNS);
  if (columns < 1) throw new RangeError(`these planes need a memory of at least ${lines * (PADDING + 1)} floats`);

  const wraps = grid.edge !== "clamp";
  const rowOf = (plane: Float32Array, y: number): Float32Array => plane.subarray(y * width, (y + 1) * width);
  const outside = (plane: Float32Array, y: number): Float32Array =>
    wraps ? rowOf(plane, y).slice() : new Float32Array(width).fill(NaN);
  // The rows around a strip are kept aside, and its results held back, until nothing needs the old values.
  const rowsAbove = inputs.map((plane) => outside(plane, height - 1));
  const rowsAfterLast = inputs.map((plane) => outside(plane, 0));
  const strips = outputs.map(() => new Float32Array(Math.min(STRIP_ROWS, height) * width));

  function sweepBlock(x: number, top: number, count: number, rows: number): void {
    const stride = count + PADDING;
    const outputPlaces = outputs.map((_, index) => index * stride);
    const starts = inputs.map((_, index) => (outputs.length + index * (STRIP_ROWS + 2)) * stride);
    for (const [index, plane] of inputs.entries()) {
      for (let row = 0, y = top - 1; row < rows + 2; row++, y++) {
        const source = row === 0 ? rowsAbove[index]! : y === height ? rowsAfterLast[index]! : rowOf(plane, y);
        copyPadded(source, x, count, wraps, memory, starts[index]! + row * stride);
      }
    }
    const results = outputPlaces.map((place) => memory.subarray(place, place + count));
    for (let row = 0; row < rows; row++) {
      const inputPlaces = starts.map((start) => start + (row + 1) * stride + 1);
      stencil({ memory, inputs: inputPlaces, outputs: outputPlaces, stride, count, x, y: top + row });
      for (let index = 0; index < strips.length; index++) strips[index]!.set(results[index]!, row * width + x);
    }
  }

  for (let top = 0; top < height; top += STRIP_ROWS) {
    const rows = Math.min(STRIP_ROWS, height - top);
    onStrip?.(top / height);
    for (let x = 0; x < width; x += columns) sweepBlock(x, top, Math.min(columns, width - x), rows);
    for (const [index, plane] of inputs.entries()) rowsAbove[index]!.set(rowOf(plane, top + rows - 1));
    for (const [index, plane] of outputs.entries()) plane.set(strips[index]!.subarray(0, rows * width), top * width);
  }
}
