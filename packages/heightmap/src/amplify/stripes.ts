import { gradientsOf } from "../analysis/gradient-kernel.js";
import type { Heightfield } from "../field/heightfield.js";
import { applyBlur, boxBlur, gaussianBlur } from "../filters/blur.js";
import { InverseFourier } from "../numeric/fourier.js";
import { smoothstep } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";

// Land that was reprojected by taking the nearest post has each height from up to half a post away. The error is the slope times
// that shift. The shift repeats, so it shows as stripes, and as sharp peaks in the spectrum of the fine relief over the slope.

/** Of a window, in posts. Windows overlap by half or more. */
const SIDE = 128;
const ROUNDS = 4;
/** How many times stronger than those around it a wave must be to be taken out: in part, and in full. */
const PEAK_FROM = 1.8;
const PEAK_TO = 3.5;
/** Land counts as striped if its strongest wave stands out by this much, in the middle one of a few windows. */
const STRIPED = 9;
const SAMPLED_WINDOWS = 3;

const WAVES = { width: SIDE, height: SIDE, spacing: { x: 1, y: 1 }, edge: "wrap" } as const;

interface Spectrum {
  readonly reals: Float32Array;
  readonly imaginaries: Float32Array;
}

/** Fits the shift of a land's posts, window by window. */
class ShiftFit {
  readonly #land: Heightfield;
  /** The rise in a post. */
  readonly #east: Float32Array;
  readonly #south: Float32Array;
  readonly #relief: Float32Array;
  /** Level ground says little about a shift, and rough ground hides it. */
  readonly #weights: Float32Array;
  readonly #fourier = new InverseFourier(SIDE);
  readonly #taper = Array.from({ length: SIDE }, (_, place) => (1 - portable.cosDegrees((360 * place) / SIDE)) / 2);

  constructor(land: Heightfield) {
    const broad = land.clone();
    applyBlur(broad, gaussianBlur(1));
    const { east, south } = gradientsOf(broad.with({ spacing: 1 }));
    const relief = land.data.map((height, post) => height - broad.data[post]!);
    const rough = relief.map((height) => height * height);
    applyBlur(land.with({ data: rough }), gaussianBlur(2));
    const level = 0.0004 * land.spacing.x * land.spacing.y;
    this.#land = land;
    this.#east = east;
    this.#south = south;
    this.#relief = relief;
    this.#weights = rough.map(
      (square, post) => 1 / (east[post]! * east[post]! + south[post]! * south[post]! + 3 * square + level),
    );
  }

  /** How far the strongest short wave of a window stands out. */
  peakIn(left: number, top: number): number {
    const isShort = (index: number): boolean => Math.abs(index - SIDE / 2) < 0.4 * SIDE;
    let most = 0;
    for (const rises of [this.#east, this.#south])
      for (const [wave, height] of prominences(this.#spectrum(left, top, rises)).entries())
        if (isShort(wave % SIDE) || isShort(Math.floor(wave / SIDE))) most = Math.max(most, height);
    return most;
  }

  /** Adds the errors that a window finds, tapered towards its sides, and the taper itself. */
  addErrors(left: number, top: number, errors: Float32Array, tapers: Float32Array): void {
    const east = this.#east;
    const south = this.#south;
    const byEast = this.#repeating(left, top, east);
    const bySouth = this.#repeating(left, top, south);
    // The normal equations of least squares, damped for windows where all the ground faces one way.
    let xx = 0;
    let xy = 0;
    let yy = 0;
    let posts = 0;
    this.#forEachPost(left, top, (post, _, taper) => {
      const weight = taper * this.#weights[post]!;
      xx += weight * east[post]! * east[post]!;
      xy += weight * east[post]! * south[post]!;
      yy += weight * south[post]! * south[post]!;
      posts += taper;
    });
    const damping = 0.1 * (xx + yy) + 0.005 * posts + 1e-9;
    xx += damping;
    yy += damping;
    const scale = posts / (xx * yy - xy * xy);
    this.#forEachPost(left, top, (post, place, taper) => {
      const shiftX = yy * byEast[place]! - xy * bySouth[place]!;
      const shiftY = xx * bySouth[place]! - xy * byEast[place]!;
      errors[post]! += scale * (shiftX * east[post]! + shiftY * south[post]!);
      tapers[post]! += taper;
    });
  }

  /** The posts next to the border are left out, as the relief is not known there. */
  #forEachPost(left: number, top: number, visit: (post: number, place: number, taper: number) => void): void {
    const { width, height } = this.#land;
    for (let y = Math.max(top, 2); y < Math.min(top + SIDE, height - 2); y++)
      for (let x = Math.max(left, 2); x < Math.min(left + SIDE, width - 2); x++)
        visit(y * width + x, (y - top) * SIDE + x - left, this.#taper[x - left]! * this.#taper[y - top]!);
  }

  #transform({ reals, imaginaries }: Spectrum): void {
    for (let row = 0; row < SIDE; row++) this.#fourier.transform(reals, imaginaries, row * SIDE, 1);
    for (let column = 0; column < SIDE; column++) this.#fourier.transform(reals, imaginaries, column, SIDE);
  }

  #spectrum(left: number, top: number, rises: Float32Array): Spectrum {
    const spectrum = { reals: new Float32Array(SIDE * SIDE), imaginaries: new Float32Array(SIDE * SIDE) };
    this.#forEachPost(left, top, (post, place, taper) => {
      spectrum.reals[place] = taper * this.#weights[post]! * this.#relief[post]! * rises[post]!;
    });
    this.#transform(spectrum);
    return spectrum;
  }

  /** The part of the relief over the slope that is made of waves that stand out. */
  #repeating(left: number, top: number, rises: Float32Array): Float32Array {
    const spectrum = this.#spectrum(left, top, rises);
    for (const [wave, height] of prominences(spectrum).entries()) {
      const share = smoothstep(PEAK_FROM, PEAK_TO, height) / (SIDE * SIDE);
      spectrum.reals[wave]! *= share;
      // With the conjugate, a second transform undoes the first.
      spectrum.imaginaries[wave]! *= -share;
    }
    this.#transform(spectrum);
    return spectrum.reals;
  }
}

/** The power of each wave, as a multiple of that of the waves around it. */
function prominences({ reals, imaginaries }: Spectrum): Float32Array {
  const powers = reals.map((real, wave) => real * real + imaginaries[wave]! * imaginaries[wave]!);
  // A mean of roots, which the peaks themselves hardly raise.
  const roots = powers.map((power) => Math.sqrt(Math.sqrt(power)));
  applyBlur({ ...WAVES, data: roots }, boxBlur(4));
  applyBlur({ ...WAVES, data: powers }, boxBlur(0.5));
  return roots.map((root, wave) => powers[wave]! / (1.5 * root * root * root * root + 1e-4));
}

export function isStriped(land: Heightfield): boolean {
  const fit = new ShiftFit(land);
  const peaks = Array.from({ length: SAMPLED_WINDOWS }, (_, index) => {
    const along = (side: number, step: number): number =>
      Math.round((side * (step + 1)) / (SAMPLED_WINDOWS + 1) - SIDE / 2);
    return fit.peakIn(along(land.width, index), along(land.height, (2 * index) % SAMPLED_WINDOWS));
  });
  return peaks.sort((a, b) => a - b)[SAMPLED_WINDOWS >> 1]! > STRIPED;
}

/** Where windows start along a side. None hangs over it by more than a quarter, unless the side is short. */
function startsAlong(side: number): number[] {
  const span = Math.max(side - SIDE / 2, 0);
  const count = Math.ceil(span / (SIDE / 2));
  return Array.from({ length: count + 1 }, (_, index) =>
    Math.round((side - span - SIDE) / 2 + (index * span) / (count || 1)),
  );
}

export function withoutStripes(land: Heightfield): Heightfield {
  const mended = land.clone();
  for (let round = 0; round < ROUNDS; round++) {
    const fit = new ShiftFit(mended);
    const errors = new Float32Array(land.data.length);
    const tapers = new Float32Array(land.data.length).fill(1e-6);
    for (const top of startsAlong(land.height))
      for (const left of startsAlong(land.width)) fit.addErrors(left, top, errors, tapers);
    for (let post = 0; post < errors.length; post++) mended.data[post]! -= errors[post]! / tapers[post]!;
  }
  // What is left of the finest relief is mostly error.
  applyBlur(mended, gaussianBlur(0.4));
  return mended;
}
