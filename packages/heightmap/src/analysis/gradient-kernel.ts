import type { Grid } from "../field/grid.js";
import { binary } from "../kernels/compiled/gradient.js";
import { lazyKernel } from "../kernels/kernel.js";
import { runStencil, STENCIL_BYTES, type StencilRow } from "../kernels/stencil.js";

interface GradientKernel {
  readonly setScale: (x: number, y: number) => void;
  readonly setSun: (east: number, south: number, up: number) => void;
  readonly hillshadeRow: StencilRow;
  readonly slopeRow: StencilRow;
  readonly eastRow: StencilRow;
  readonly southRow: StencilRow;
}

export const gradientKernel = lazyKernel<GradientKernel>(binary, STENCIL_BYTES);

/** The rise per metre towards the east and towards the south at each post, by Horn's method. */
export function gradientsOf(grid: Grid): { east: Float32Array; south: Float32Array } {
  const { exports: kernel, floats } = gradientKernel();
  const [east, south] = [new Float32Array(grid.data.length), new Float32Array(grid.data.length)];
  kernel.setScale(1 / grid.spacing.x, 1 / grid.spacing.y);
  runStencil(grid, east, floats, () => kernel.eastRow);
  runStencil(grid, south, floats, () => kernel.southRow);
  return { east, south };
}
