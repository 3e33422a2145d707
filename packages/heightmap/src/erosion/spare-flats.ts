import type { Heightfield } from "../field/heightfield.js";
import { applyBlur, type Blur } from "../filters/blur.js";
import { smoothstep } from "../numeric/interpolation.js";

/** Flat ground is known by a square of this many cells a side. */
export const FLAT_SIDE = 3;

/** The steepest slope that still limits a cut. */
const STEEPEST_FLAT = 0.04;

/** The share of the deepest cut that ground so flat may get. It is no less than a gentle valley floor gets by its own slope. */
const allowedOn = (slope: number): number => Math.min(slope * (8 + 5e4 * slope * slope), 0.22);

/** Of the square that has a post at its corner and runs one way from it. It is infinite as soon as it passes `most`. */
function reliefFrom(land: Heightfield, x: number, y: number, across: number, down: number, most: number): number {
  const isInside = (place: number, side: number): boolean => land.edge !== "clamp" || (place >= 0 && place < side);
  if (!isInside(x + across * FLAT_SIDE, land.width) || !isInside(y + down * FLAT_SIDE, land.height)) return Infinity;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = FLAT_SIDE; row >= 0; row--) {
    for (let column = FLAT_SIDE; column >= 0; column--) {
      const height = land.get(x + across * column, y + down * row);
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
      if (!(highest - lowest <= most)) return Infinity;
    }
  }
  return highest - lowest;
}

/** A quick way to rule out most posts: a corner of each square is more than `most` higher or lower. It is false near a border. */
function isSteepAllRound(heights: Float32Array, post: number, width: number, most: number): boolean {
  const x = post % width;
  if (x < FLAT_SIDE || x >= width - FLAT_SIDE) return false;
  const differs = (step: number): boolean => Math.abs(heights[post + FLAT_SIDE * step]! - heights[post]!) > most;
  if (differs(1) && differs(-1)) return true;
  return (
    (differs(width) && differs(-width)) ||
    (differs(width + 1) && differs(width - 1) && differs(1 - width) && differs(-1 - width))
  );
}

/** The slope of the flattest square that has a post at its corner. */
function flatnessAt(land: Heightfield, x: number, y: number): number {
  const side = FLAT_SIDE * Math.min(land.spacing.x, land.spacing.y);
  let least = Infinity;
  for (let corner = 0; corner < 4; corner++)
    least = Math.min(least, reliefFrom(land, x, y, corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, STEEPEST_FLAT * side));
  return least / side;
}

/**
 * Cuts that follow the broad slope reach out into a sea or a plain below it. This takes them back there, in place, and holds the
 * slope's foot at the level of the flat. `deepest` is the cut that a slope of 45° gets, and `blur` shows the broad slope.
 */
export function spareFlats(
  before: Heightfield,
  after: Heightfield,
  scratch: Heightfield,
  deepest: number,
  blur: Blur,
): void {
  const { width, data: old } = before;
  const { data } = after;
  const most = STEEPEST_FLAT * FLAT_SIDE * Math.min(before.spacing.x, before.spacing.y);
  let nearness: Heightfield | undefined;
  for (let post = 0; post < data.length; post++) {
    if (!(data[post]! < old[post]!)) continue;
    if (isSteepAllRound(old, post, width, most)) continue;
    const slope = flatnessAt(before, post % width, Math.floor(post / width));
    const floor = old[post]! - deepest * allowedOn(slope);
    if (slope === Infinity || !(data[post]! < floor)) continue;
    data[post] = floor;
    (nearness ??= before.with({ data: undefined })).data[post] = 1;
  }
  if (!nearness) return;

  const levels = scratch;
  levels.data.set(old);
  applyBlur(levels, blur);
  for (let post = 0; post < data.length; post++) {
    // The top of a cliff holds nothing up.
    if (!(levels.data[post]! > old[post]!)) nearness.data[post] = 0;
    levels.data[post] = nearness.data[post] === 0 ? 0 : data[post]!;
  }
  applyBlur(nearness, blur);
  applyBlur(levels, blur);
  for (let post = 0; post < data.length; post++) {
    const near = nearness.data[post]!;
    const lack = Math.min(levels.data[post]! / near, old[post]!) - data[post]!;
    if (near > 0 && lack > 0) data[post]! += lack * smoothstep(0, 0.02, near);
  }
}
