import type { Grid } from "../field/grid.js";
import { binary } from "../kernels/compiled/scree.js";
import { DATA_START, lazyKernel } from "../kernels/kernel.js";
import { runStencil, STENCIL_BYTES, type StencilRow } from "../kernels/stencil.js";
import { sweepStencil } from "../simulation/sweep-stencil.js";

interface ScreeKernel {
  readonly setNeighbours: (x: number, y: number, diagonal: number) => void;
  readonly setAspect: (ratio: number) => void;
  readonly slideRow: StencilRow;
  readonly slideRoundRow: StencilRow;
  readonly crumbleRow: (...values: number[]) => void;
}

const screeKernel = lazyKernel<ScreeKernel>(binary, STENCIL_BYTES);

function prepareToSlide({ spacing: { x, y } }: Grid, gradient: number): void {
  const { exports: kernel } = screeKernel();
  kernel.setNeighbours(gradient * x, gradient * y, gradient * Math.sqrt(x * x + y * y));
  kernel.setAspect(x / y);
}

/**
 * One step, in place, of material sliding off slopes steeper than `gradient`. Unless `isRound`, each pair of posts heeds only its
 * own drop. That is quicker, but favours the diagonals, which shows once material has travelled far.
 */
export function slide(grid: Grid, gradient: number, isRound = false): void {
  const { exports: kernel, floats } = screeKernel();
  prepareToSlide(grid, gradient);
  runStencil(grid, grid.data, floats, () => (isRound ? kernel.slideRoundRow : kernel.slideRow));
}

/** Rock that stands at a slope of its own, and the depth of the scree that lies on it. */
export interface Rock {
  readonly gradients: Float32Array;
  readonly scree: Float32Array;
}

/**
 * One step, in place, of loose material sliding down to `gradient`, and of rock crumbling down to its own. The grid holds the top of
 * both, and no material is lost. `isRound` is slower, but keeps heaps round.
 */
export function crumble(grid: Grid, { gradients, scree }: Rock, gradient: number, isRound: boolean): void {
  const { exports: kernel, floats } = screeKernel();
  prepareToSlide(grid, 1);
  const memory = floats.subarray(DATA_START / 4, (DATA_START + STENCIL_BYTES) / 4);
  const addresses = (places: readonly number[]): number[] => places.map((place) => DATA_START + 4 * place);
  sweepStencil(
    { grid, inputs: [grid.data, scree, gradients], outputs: [grid.data, scree], memory },
    ({ inputs, outputs, stride, count }) =>
      kernel.crumbleRow(...addresses(inputs), 4 * stride, count, gradient, +isRound, ...addresses(outputs)),
  );
}
