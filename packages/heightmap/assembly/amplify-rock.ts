// The forms of rock: its grain, its beds, sharp crests and cliffs. `sizes` is the size of the detail at each post, in metres.
import { add, all, mix, mul, sub } from "./lanes";
import {
  bend,
  clamp,
  directionX,
  directionY,
  ease,
  hashed,
  length,
  load,
  plus,
  riseX,
  riseY,
  sample,
  size,
  steepness,
  stride,
  times,
  twist,
} from "./planes";

/** The sum of a plane at equal distances to either side. @inline */
function bothSides(at: usize, x: v128, y: v128): v128 {
  return add(sample(at, x, y), sample(at, f32x4.neg(x), f32x4.neg(y)));
}

/** Most values shrink and a few grow, as real land has long quiet stretches and a few large forms. @inline */
function heavyTailed(value: v128, share: f32): v128 {
  return mul(value, plus(times(f32x4.abs(value), share), 1 - share));
}

/** Adds noise that is drawn out along the land's own grain, by line integral convolution. */
export function addGrain(
  heights: usize,
  noise: usize,
  sizes: usize,
  cosines: usize,
  sines: usize,
  strength: f32,
  reach: f32,
  tail: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const cosine = load(cosines + at);
    const sine = load(sines + at);
    const clearness = length(cosine, sine);
    const step = times(clamp(plus(times(clearness, 2), 0.3), 0, 1), reach / 2);
    const x = mul(directionY(cosine, sine, clearness), f32x4.neg(step));
    const y = mul(directionX(cosine, clearness), step);
    const near = times(bothSides(noise + at, x, y), 0.9);
    const far = times(bothSides(noise + at, add(x, x), add(y, y)), 0.6);
    const value = heavyTailed(times(add(load(noise + at), add(near, far)), 1 / 2.3), tail);
    v128.store(heights + at, add(load(heights + at), times(mul(value, load(sizes + at)), strength)));
  }
}

/** Adds plain noise where nothing covers the ground. */
export function addGrit(heights: usize, noise: usize, sizes: usize, cover: usize, strength: f32, tail: f32): void {
  for (let at: usize = 0; at < size; at += 16) {
    const bare = mul(load(sizes + at), sub(all(1), load(cover + at)));
    v128.store(heights + at, add(load(heights + at), times(mul(heavyTailed(load(noise + at), tail), bare), strength)));
  }
}

/** Beds of uneven hardness stand out or weather back, and so draw long lines across a slope. They lie parallel to `folds`. */
export function addBeds(
  heights: usize,
  smooth: usize,
  sizes: usize,
  layering: usize,
  folds: usize,
  strength: f32,
  spacing: f32,
  thickness: f32,
  salt: i32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const slope = steepness(smooth + at);
    const place = times(sub(load(smooth + at), load(folds + at)), 1 / (thickness * spacing));
    const bed = f32x4.floor(place);
    const number = i32x4.trunc_sat_f32x4_s(bed);
    const below = heavyTailed(hashed(number, salt), 1);
    const above = heavyTailed(hashed(i32x4.add(number, i32x4.splat(1)), salt), 1);
    // On a gentle slope they would be wide, and on a cliff thinner than a post.
    const shown = mul(load(layering + at), mul(ease(0.15, 0.4, slope), ease(2.2, 1, slope)));
    const depth = times(mul(shown, clamp(load(sizes + at), 0, 0.9 * spacing)), strength);
    v128.store(heights + at, add(load(heights + at), mul(depth, mix(below, above, sub(place, bed)))));
  }
}

/** Moves the `fine` part of the relief by a fraction of a post, by Taylor's series to its second term. */
export function shiftRelief(heights: usize, fine: usize, shiftsX: usize, shiftsY: usize): void {
  for (let at: usize = 0; at < size; at += 16) {
    const x = clamp(load(shiftsX + at), -1.2, 1.2);
    const y = clamp(load(shiftsY + at), -1.2, 1.2);
    const alongX = mul(x, add(riseX(fine + at), times(mul(x, bend(fine + at, 4)), 0.5)));
    const alongY = mul(y, add(riseY(fine + at), times(mul(y, bend(fine + at, stride)), 0.5)));
    v128.store(heights + at, add(load(heights + at), add(add(alongX, alongY), mul(mul(x, y), twist(fine + at)))));
  }
}

/** Evens the land out along its crests and valleys. The three planes of `bending` become the way across, and how clear that is. */
export function evenAlong(out: usize, heights: usize, cosines: usize, sines: usize, energies: usize, share: f32): void {
  for (let at: usize = 0; at < size; at += 16) {
    const cosine = load(cosines + at);
    const sine = load(sines + at);
    const strength = length(cosine, sine);
    const clearness = clamp(f32x4.div(strength, plus(load(energies + at), 1e-20)), 0, 1);
    const x = directionX(cosine, strength);
    const y = directionY(cosine, sine, strength);
    const along = times(bothSides(heights + at, times(y, -1.3), times(x, 1.3)), 0.5);
    v128.store(out + at, mix(load(heights + at), along, times(clearness, share)));
    v128.store(cosines + at, x);
    v128.store(sines + at, y);
    v128.store(energies + at, clearness);
  }
}

/** How far above a post the flank to one side would pass, if it went straight on. @inline */
function overshoot(at: usize, x: v128, y: v128, distance: f32): v128 {
  const near = sample(at, times(x, distance), times(y, distance));
  const far = sample(at, times(x, distance + 1), times(y, distance + 1));
  return add(sub(near, load(at)), times(sub(near, far), distance));
}

/** Writes what would bring each rounded crest or valley to the line where its two flanks meet. */
export function findCreases(
  out: usize,
  heights: usize,
  acrossX: usize,
  acrossY: usize,
  clearness: usize,
  roughness: usize,
  soil: f32,
  distance: f32,
  crests: f32,
  valleys: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const x = load(acrossX + at);
    const y = load(acrossY + at);
    const first = overshoot(heights + at, x, y, distance);
    const second = overshoot(heights + at, f32x4.neg(x), f32x4.neg(y), distance);
    const missing = f32x4.pmax(all(0), f32x4.pmin(first, second));
    // Soil creeps, and keeps its crests round.
    const up = times(mul(missing, ease(0, soil, load(roughness + at))), crests);
    const down = times(f32x4.pmin(all(0), f32x4.pmax(first, second)), valleys);
    v128.store(out + at, mul(add(up, down), plus(times(load(clearness + at), 0.6), 0.4)));
  }
}

/**
 * Where two steep flanks meet, their rock steepens into an arête. Its line is found in `broad` by one step of Newton's method, and
 * so runs on unbroken. `from` is the change of slope in a post at which it starts. The detail there is calmed, in `sizes`,
 * and `crests` gets how near it is, from 0 to 1.
 */
export function raiseAretes(
  heights: usize,
  broad: usize,
  sizes: usize,
  crests: usize,
  strength: f32,
  from: f32,
  width: f32,
  spacing: f32,
  calming: f32,
  restoring: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const x = bend(broad + at, 4);
    const y = bend(broad + at, stride);
    const cosine = times(sub(y, x), 0.5);
    const sine = f32x4.neg(twist(broad + at));
    const spread = length(cosine, sine);
    const turn = f32x4.pmax(all(1e-9), sub(spread, times(add(x, y), 0.5)));
    v128.store(crests + at, all(0));
    if (!v128.any_true(f32x4.gt(times(turn, 1 / spacing), all(from)))) continue;
    const rise = add(
      mul(riseX(broad + at), directionX(cosine, spread)),
      mul(riseY(broad + at), directionY(cosine, sine, spread)),
    );
    const nearness = clamp(plus(times(f32x4.div(length(rise, times(turn, 0.35)), turn), -1 / width), 1), 0, 1);
    // On a summit, no one line is the crest.
    const isCrest = mul(ease(from, 1.8 * from, times(turn, 1 / spacing)), ease(0, 0.3, f32x4.div(spread, turn)));
    const share = mul(isCrest, nearness);
    v128.store(crests + at, isCrest);
    // Enlarging a sharp crest leaves steps and ripples, so its flanks are taken from `broad`, and its tip is put back.
    const flanks = mix(load(heights + at), load(broad + at), isCrest);
    const tip = times(turn, restoring);
    v128.store(heights + at, add(flanks, mul(mul(share, nearness), plus(tip, strength * spacing))));
    v128.store(sizes + at, mul(load(sizes + at), plus(times(share, -calming), 1)));
  }
}

export function measureSteepness(heights: usize, out: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(out + at, steepness(heights + at));
}

/**
 * A shock filter (Osher and Rudin 1990): from above and below, ground moves up to the steepest line of a slope, which so becomes
 * a cliff. It acts where that line is steeper than `from`, and than the `usual` slope around it.
 */
export function steepen(
  out: usize,
  heights: usize,
  smooth: usize,
  slopes: usize,
  usual: usize,
  layering: usize,
  roughness: usize,
  crests: usize,
  strength: f32,
  from: f32,
  byLayering: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const here = load(heights + at);
    const bedded = mul(load(layering + at), ease(0.15, 0.5, load(roughness + at)));
    const isSteep = ease(from - 0.3, from - 0.1, add(load(slopes + at), times(bedded, byLayering)));
    // A cliff just below a crest would make a wall of it.
    const mayRise = mul(isSteep, ease(0.35, 0.05, load(crests + at)));
    v128.store(out + at, here);
    if (!v128.any_true(f32x4.gt(mayRise, all(0)))) continue;
    const rise = length(riseX(smooth + at), riseY(smooth + at));
    const x = f32x4.div(riseX(smooth + at), rise);
    const y = f32x4.div(riseY(smooth + at), rise);
    const up = sub(sample(heights + at, x, y), here);
    const down = sub(here, sample(heights + at, f32x4.neg(x), f32x4.neg(y)));
    const above = sample(slopes + at, x, y);
    const below = sample(slopes + at, f32x4.neg(x), f32x4.neg(y));
    const most = f32x4.pmax(load(slopes + at), f32x4.pmax(above, below));
    const mean = load(usual + at);
    const standsOut = ease(0, 0.3, f32x4.div(sub(most, mean), plus(mean, 0.05)));
    // Past about 70°, it is cliff enough.
    const isRock = mul(ease(from, from + 0.35, add(most, times(bedded, byLayering))), ease(4, 2, most));
    const way = clamp(f32x4.div(sub(below, above), plus(times(mean, 0.25), 0.01)), -1, 1);
    const share = times(mul(mul(mul(standsOut, mayRise), isRock), plus(times(bedded, 0.7), 0.3)), strength);
    v128.store(out + at, add(here, mul(mul(clamp(share, 0, 0.5), way), f32x4.pmax(all(0), f32x4.pmin(up, down)))));
  }
}
