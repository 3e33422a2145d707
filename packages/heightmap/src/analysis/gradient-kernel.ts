import { binary } from "../kernels/compiled/gradient.js";
import { lazyKernel } from "../kernels/kernel.js";
import { STENCIL_BYTES, type StencilRow } from "../kernels/stencil.js";

interface GradientKernel {
  readonly setScale: (x: number, y: number) => void;
  readonly setSun: (east: number, south: number, up: number) => void;
  readonly hillshadeRow: StencilRow;
  readonly slopeRow: StencilRow;
}

export const gradientKernel = lazyKernel<GradientKernel>(binary, STENCIL_BYTES);
