// What coarse land says about the detail that it lacks.
import { add, all, mul, sub } from "./lanes";
import { clamp, doublings, ease, length, load, plus, riseX, riseY, size, steepness, times } from "./planes";

/** @inline */
function fourthRoot(value: v128): v128 {
  return f32x4.sqrt(f32x4.sqrt(value));
}

/**
 * The roughness to expect, as a slope. `near` and `wide` are means of the size of the fourth derivative, `hollow` is the mean
 * of the second, and `bent` of its size. Hollows hold soil and scree, and so are smoother.
 */
export function expectRoughness(
  out: usize,
  heights: usize,
  near: usize,
  wide: usize,
  hollow: usize,
  bent: usize,
  perMetre: f32,
  bySlope: f32,
  byCliff: f32,
  byHollow: f32,
  mostAboveAround: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const slope = steepness(heights + at);
    const least = add(times(clamp(slope, 0, 1.5), bySlope), times(ease(0.65, 1.2, slope), byCliff));
    // One sharp bend on quiet ground would otherwise become a knot of crinkles.
    const bending = f32x4.pmin(load(near + at), times(load(wide + at), mostAboveAround));
    const own = clamp(add(times(bending, perMetre), least), 0, 4);
    const around = clamp(add(times(load(wide + at), perMetre), least), 0, 4);
    const hollowness = clamp(f32x4.div(load(hollow + at), plus(load(bent + at), 1e-9)), -1.5, 1.5);
    const power = mul(mul(f32x4.sqrt(own), f32x4.sqrt(fourthRoot(own))), fourthRoot(around));
    v128.store(out + at, mul(power, doublings(times(hollowness, -byHollow))));
  }
}

/** Makes the land's bending a grain from 0 to 1 long, and writes how far that follows the contours (1) or the fall line (−1). */
export function compareGrain(
  out: usize,
  broad: usize,
  cosines: usize,
  sines: usize,
  energies: usize,
  level: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const energy = plus(load(energies + at), 1e-20);
    const cosine = f32x4.div(load(cosines + at), energy);
    const sine = f32x4.div(load(sines + at), energy);
    const x = riseX(broad + at);
    const y = riseY(broad + at);
    const along = add(mul(sub(mul(x, x), mul(y, y)), cosine), times(mul(mul(x, y), sine), 2));
    v128.store(out + at, f32x4.div(along, plus(add(mul(x, x), mul(y, y)), level * level)));
    v128.store(cosines + at, cosine);
    v128.store(sines + at, sine);
  }
}

/** A crest, a cliff or a gorge bends the land without making it rough, so roughness counts for less where the grain is clear. */
export function discountLines(roughness: usize, cosines: usize, sines: usize, share: f32): void {
  for (let at: usize = 0; at < size; at += 16) {
    const isLine = ease(0.35, 0.9, length(load(cosines + at), load(sines + at)));
    v128.store(roughness + at, mul(load(roughness + at), plus(times(isLine, -share), 1)));
  }
}

/** Land whose grain follows its contours is bedded rock, and so is hard land. */
export function expectLayering(plane: usize, hardness: usize, from: f32, to: f32): void {
  for (let at: usize = 0; at < size; at += 16) {
    const own = ease(from, to, load(plane + at));
    v128.store(plane + at, add(own, times(mul(sub(all(1), own), load(hardness + at)), 0.8)));
  }
}

/** Carries the roughness on by an octave, and writes the size of its detail in metres. Cliffs grow rougher, and flats get none. */
export function nextRoughness(
  roughness: usize,
  out: usize,
  heights: usize,
  patches: usize,
  decay: f32,
  byCliff: f32,
  metres: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const slope = steepness(heights + at);
    const change = add(load(patches + at), times(clamp(plus(slope, -0.7), 0, 0.8), byCliff));
    const next = clamp(times(mul(load(roughness + at), doublings(change)), decay), 0, 3);
    v128.store(roughness + at, next);
    v128.store(out + at, times(mul(next, ease(-0.005, 0.09, slope)), metres));
  }
}
