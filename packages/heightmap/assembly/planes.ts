// Reading planes of floats four posts at a time. A plane is a byte address, and all planes have one width. Rows run on into
// each other, so whatever lies within a stencil's reach of the sides is wrong, and is cut off by the caller.
import { add, all, mix, mul, sub } from "./lanes";

/** Bytes from one row to the next, and in a whole plane. */
export let stride: usize = 0;
export let size: usize = 0;
/** Posts in a metre, along each axis. */
let perMetreX: f32;
let perMetreY: f32;

export function setGrid(width: i32, height: i32, spacingX: f32, spacingY: f32): void {
  stride = <usize>width * 4;
  size = stride * <usize>height;
  perMetreX = 1 / spacingX;
  perMetreY = 1 / spacingY;
}

/** @inline */
export function load(at: usize): v128 {
  return v128.load(at);
}

/** @inline */
export function times(value: v128, factor: f32): v128 {
  return mul(value, all(factor));
}

/** @inline */
export function plus(value: v128, term: f32): v128 {
  return add(value, all(term));
}

/** @inline */
export function clamp(value: v128, least: f32, most: f32): v128 {
  return f32x4.pmin(all(most), f32x4.pmax(all(least), value));
}

/** From 0 at `from` to 1 at `to`, with level ends. @inline */
export function ease(from: f32, to: f32, value: v128): v128 {
  const share = clamp(times(plus(value, -from), 1 / (to - from)), 0, 1);
  return mul(mul(share, share), plus(times(share, -2), 3));
}

/** Close to 2ˣ for a small x. @inline */
export function doublings(count: v128): v128 {
  const eighth = plus(times(count, <f32>Math.LN2 / 8), 1);
  const quarter = mul(eighth, eighth);
  const half = mul(quarter, quarter);
  return mul(half, half);
}

/** @inline */
export function length(x: v128, y: v128): v128 {
  return f32x4.sqrt(plus(add(mul(x, x), mul(y, y)), 1e-20));
}

/** For each post to the east. @inline */
export function riseX(at: usize): v128 {
  return times(sub(load(at + 4), load(at - 4)), 0.5);
}

/** @inline */
export function riseY(at: usize): v128 {
  return times(sub(load(at + stride), load(at - stride)), 0.5);
}

/** In metres a metre. @inline */
export function steepness(at: usize): v128 {
  return length(times(riseX(at), perMetreX), times(riseY(at), perMetreY));
}

/** The second difference towards the posts `step` bytes to either side. @inline */
export function bend(at: usize, step: usize): v128 {
  return add(sub(load(at - step), load(at)), sub(load(at + step), load(at)));
}

/** @inline */
export function twist(at: usize): v128 {
  return times(sub(bend(at, stride + 4), bend(at, stride - 4)), 0.25);
}

/** Between posts, a few posts away from each of the four. @inline */
export function sample(at: usize, x: v128, y: v128): v128 {
  const column = f32x4.floor(clamp(x, -8, 8));
  const row = f32x4.floor(clamp(y, -8, 8));
  // Adding 1.5 × 2²³ leaves a small whole number in the low bits.
  const bytes = plus(add(add(times(row, <f32>stride), times(column, 4)), f32x4(0, 4, 8, 12)), 12582912);
  const offsets = i32x4.sub(bytes, all(12582912));
  const first = at + i32x4.extract_lane(offsets, 0);
  const second = at + i32x4.extract_lane(offsets, 1);
  const third = at + i32x4.extract_lane(offsets, 2);
  const fourth = at + i32x4.extract_lane(offsets, 3);
  const share = sub(x, column);
  const north = between(first, second, third, fourth, share);
  return mix(north, between(first + stride, second + stride, third + stride, fourth + stride, share), sub(y, row));
}

/** Each lane mixes the two floats at its own address. @inline */
function between(first: usize, second: usize, third: usize, fourth: usize, share: v128): v128 {
  const low = v128.load64_lane(second, v128.load64_zero(first), 1);
  const high = v128.load64_lane(fourth, v128.load64_zero(third), 1);
  return mix(f32x4.shuffle(low, high, 0, 2, 4, 6), f32x4.shuffle(low, high, 1, 3, 5, 7), share);
}

// A direction with no sense, such as that of a crest, is kept as the cosine and sine of twice its angle, so that it can be averaged.

/** @inline */
export function directionX(cosine: v128, strength: v128): v128 {
  return f32x4.sqrt(clamp(plus(times(f32x4.div(cosine, strength), 0.5), 0.5), 0, 1));
}

/** @inline */
export function directionY(cosine: v128, sine: v128, strength: v128): v128 {
  return v128.or(directionX(f32x4.neg(cosine), strength), v128.and(sine, all(-0.0)));
}

/** From −1 to 1, for whole numbers. @inline */
export function hashed(x: v128, salt: i32): v128 {
  let bits = v128.xor(i32x4.mul(x, i32x4.splat(0x27d4eb2d)), i32x4.splat(salt));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 15)), i32x4.splat(0x85ebca6b));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0xc2b2ae35));
  return times(f32x4.convert_i32x4_s(v128.xor(bits, i32x4.shr_u(bits, 16))), 1 / 2147483648.0);
}
