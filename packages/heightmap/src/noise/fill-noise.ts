import type { Grid } from "../field/grid.js";
import { binary } from "../kernels/compiled/noise.js";
import { DATA_START, lazyKernel } from "../kernels/kernel.js";
import { BASES, type Basis, type Fractal, FRACTALS, type Octave } from "./octaves.js";

interface NoiseKernel {
  setOctave(address: number, ...fields: number[]): number;
  setColumns(first: number, end: number, x: number, count: number): void;
  sumRow(
    first: number,
    end: number,
    basis: number,
    fractal: number,
    y: number,
    count: number,
    warp: number,
    out: number,
  ): void;
}

export interface NoisePlan {
  readonly basis: Basis;
  readonly fractal: Fractal;
  readonly octaves: readonly Octave[];
  /** Gradient noise that shifts each sample along x and along y, in posts. */
  readonly warp?: readonly [x: readonly Octave[], y: readonly Octave[]];
  /** The position of the field's first post in the endless noise, in posts. */
  readonly offset?: readonly [x: number, y: number];
}

// A block is as wide as the kernel's column tables, which then stay in the first-level cache.
const BLOCK_COLUMNS = 256;
const BLOCK_ROWS = 512;
const ROW_BYTES = BLOCK_COLUMNS * 4;
const WARP_X = DATA_START;
const WARP_Y = WARP_X + ROW_BYTES;
const OUT = WARP_Y + ROW_BYTES;
const OCTAVES = OUT + ROW_BYTES;

const noiseKernel = lazyKernel<NoiseKernel>(binary, 1 << 18);

/** Writes octaves from `address` on, and returns where they end. */
function upload(kernel: NoiseKernel, address: number, octaves: readonly Octave[] = []): number {
  for (const { seed, amplitude, periodI, periodJ, iPerX, iPerY, jPerX, jPerY, iOrigin, jOrigin } of octaves) {
    const placement = [periodI, periodJ, iPerX, iPerY, jPerX, jPerY, iOrigin, jOrigin];
    address = kernel.setOctave(address, seed, amplitude, ...placement);
  }
  return address;
}

function fillBlock({ width, height, data }: Grid, plan: NoisePlan, left: number, top: number): void {
  const { exports: kernel, floats } = noiseKernel();
  const { warp, offset: [offsetX, offsetY] = [0, 0] } = plan;
  const basis = BASES.indexOf(plan.basis);
  const fractal = FRACTALS.indexOf(plan.fractal);
  const count = Math.min(BLOCK_COLUMNS, width - left);
  const row = floats.subarray(OUT / 4, OUT / 4 + count);

  const warpXStart = upload(kernel, OCTAVES, plan.octaves);
  const warpYStart = upload(kernel, warpXStart, warp?.[0]);
  const end = upload(kernel, warpYStart, warp?.[1]);
  kernel.setColumns(OCTAVES, end, left + offsetX, count);
  for (let y = top; y < Math.min(top + BLOCK_ROWS, height); y++) {
    if (warp) {
      kernel.sumRow(warpXStart, warpYStart, 0, 0, y + offsetY, count, 0, WARP_X);
      kernel.sumRow(warpYStart, end, 0, 0, y + offsetY, count, 0, WARP_Y);
    }
    kernel.sumRow(OCTAVES, warpXStart, basis, fractal, y + offsetY, count, warp ? WARP_X : 0, OUT);
    data.set(row, y * width + left);
  }
}

/** Overwrites the field's heights with noise. */
export function fillNoise(field: Grid, plan: NoisePlan, progress?: (fraction: number) => void): void {
  const { width, height } = field;
  for (let top = 0; top < height; top += BLOCK_ROWS) {
    for (let left = 0; left < width; left += BLOCK_COLUMNS) {
      progress?.((top + (Math.min(BLOCK_ROWS, height - top) * left) / width) / height);
      fillBlock(field, plan, left, top);
    }
  }
}
