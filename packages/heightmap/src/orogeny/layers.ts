import type { Grid } from "../field/grid.js";
import { fillNoise } from "../noise/fill-noise.js";
import { planOctaves } from "../noise/octaves.js";
import { clamp } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import type { Random } from "../numeric/random.js";
import type { Frame } from "./frames.js";

// A layer is one value for each post of a frame.

export function gridOf({ width, height, spacing }: Frame, data: Float32Array): Grid {
  return { width, height, spacing: { x: spacing, y: spacing }, data, edge: "clamp" };
}

/** Simplex noise whose first octave is within ±1. */
export function noiseLayer(frame: Frame, random: Random, wavelength: number, octaves = 1, gain = 0.5): Float32Array {
  const grid = gridOf(frame, new Float32Array(frame.width * frame.height));
  const spectrum = { wavelength, octaves, gain, amplitude: 1, lacunarity: 2, tileable: false };
  const basis = "simplex";
  fillNoise(grid, { basis, fractal: "fbm", octaves: planOctaves(grid, { ...spectrum, basis }, random) });
  return grid.data;
}

function catmullRom(layer: Float32Array, at: number, t: number): number {
  return spline(layer[at - 1]!, layer[at]!, layer[at + 1]!, layer[at + 2]!, t);
}

function spline(a: number, b: number, c: number, d: number, t: number): number {
  return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

/** Carries layers from one frame to another. */
export class Transfer {
  readonly #stride: number;
  /** For each new post, the old post to its north-west, and how far past it the new one lies. */
  readonly #cells: Int32Array;
  readonly #across: Float32Array;
  readonly #down: Float32Array;

  /** `shifts` are two layers of `to`, which are used up. They move each sample by `amount` times as many old cells. */
  constructor(from: Frame, to: Frame, shifts?: readonly [Float32Array, Float32Array], amount = 0) {
    const length = to.width * to.height;
    const [across, down] = shifts ?? [new Float32Array(length), new Float32Array(length)];
    const cells = new Int32Array(length);
    const cos = (portable.cosDegrees(to.degrees - from.degrees) * to.spacing) / from.spacing;
    const sin = (portable.sinDegrees(to.degrees - from.degrees) * to.spacing) / from.spacing;
    for (let row = 0, post = 0; row < to.height; row++) {
      const y = row - (to.height - 1) / 2;
      for (let column = 0; column < to.width; column++, post++) {
        const x = column - (to.width - 1) / 2;
        const u = clamp(x * cos - y * sin + (from.width - 1) / 2 + across[post]! * amount, 1, from.width - 2.001);
        const v = clamp(x * sin + y * cos + (from.height - 1) / 2 + down[post]! * amount, 1, from.height - 2.001);
        cells[post] = (v | 0) * from.width + (u | 0);
        across[post] = u - (u | 0);
        down[post] = v - (v | 0);
      }
    }
    this.#stride = from.width;
    this.#cells = cells;
    this.#across = across;
    this.#down = down;
  }

  bilinear(layer: Float32Array): Float32Array {
    const stride = this.#stride;
    const cells = this.#cells;
    const across = this.#across;
    const down = this.#down;
    const result = new Float32Array(cells.length);
    for (let post = 0; post < cells.length; post++) {
      const at = cells[post]!;
      const t = across[post]!;
      const upper = layer[at]! + (layer[at + 1]! - layer[at]!) * t;
      const lower = layer[at + stride]! + (layer[at + stride + 1]! - layer[at + stride]!) * t;
      result[post] = upper + (lower - upper) * down[post]!;
    }
    return result;
  }

  bicubic(layer: Float32Array): Float32Array {
    const stride = this.#stride;
    const cells = this.#cells;
    const across = this.#across;
    const down = this.#down;
    const result = new Float32Array(cells.length);
    for (let post = 0; post < cells.length; post++) {
      const at = cells[post]!;
      const t = across[post]!;
      result[post] = spline(
        catmullRom(layer, at - stride, t),
        catmullRom(layer, at, t),
        catmullRom(layer, at + stride, t),
        catmullRom(layer, at + 2 * stride, t),
        down[post]!,
      );
    }
    return result;
  }
}

/** The value that a `share` of the surveyed land lies below. */
export function quantile(frame: Frame, layer: Float32Array, survey: Frame, share: number): number {
  const values = new Transfer(frame, survey).bilinear(layer).sort();
  return values[Math.floor((values.length - 1) * share)]!;
}
