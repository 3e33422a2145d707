import type { Grid } from "../field/grid.js";
import { binary } from "../kernels/compiled/hillslope.js";
import { lazyKernel } from "../kernels/kernel.js";
import { runStencil, STENCIL_BYTES, type StencilRow } from "../kernels/stencil.js";

interface HillslopeKernel {
  readonly setNeighbours: (x: number, y: number, diagonal: number) => void;
  readonly bendRow: StencilRow;
}

const hillslopeKernel = lazyKernel<HillslopeKernel>(binary, STENCIL_BYTES);

/**
 * Writes how far each post lies below the mean of its neighbours. Adding up to all of it is one stable step of
 * diffusion, the same in every direction on the ground. A plane gives 0, also at borders and beside no-data.
 */
export function measureHollows(grid: Grid, out: Float32Array): Float32Array {
  const { exports: kernel, floats } = hillslopeKernel();
  const { x, y } = grid.spacing;
  const finest = Math.min(x, y);
  // The nine-point Laplacian. Each diagonal adds to the curvature along both axes, so the axes give up as much.
  const weight = (spacing: number): number => (0.3 * finest * finest) / (spacing * spacing);
  const diagonal = Math.min(weight(x), weight(y)) / 6;
  kernel.setNeighbours(weight(x) - 2 * diagonal, weight(y) - 2 * diagonal, diagonal);
  runStencil(grid, out, floats, () => kernel.bendRow);
  return out;
}

/** Smooths in place by one step of diffusion. `share` is from 0 to 1, and `scratch` has the grid's length. */
export function diffuse(grid: Grid, share: number, scratch: Float32Array): void {
  const { data } = grid;
  const hollows = measureHollows(grid, scratch);
  for (let post = 0; post < data.length; post++) data[post]! += share * hollows[post]!;
}
