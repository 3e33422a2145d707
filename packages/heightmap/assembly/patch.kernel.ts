// Heights from between the posts of a window, by a cubic or a tent that may be stretched. The lanes are four taps of a row.
import { add, all, mul, sub } from "./lanes";

const NEAREST = 0;
const CUBIC = 2;

/** The cubic's weights are tabulated for so many places between two posts, and up to 48 taps. */
const PHASE_BITS = 9;
const PHASES = 1 << PHASE_BITS;
const TABLE_BYTES: usize = 4 * 48 * PHASES;

let values: usize;
let left: i32;
let top: i32;
let stride: i32;
let landWidth: f64;
let landHeight: f64;
let scaleX: f64;
let scaleY: f64;
let tablesAt: usize;
let tapsX: i32;
let tapsY: i32;
let perX: f32;
let perY: f32;

/** The window's address and its first post, and the size of all of the land. */
export function setWindow(address: usize, x: i32, y: i32, width: i32, allWidth: f64, allHeight: f64): void {
  values = address;
  left = x;
  top = y;
  stride = 4 * width;
  landWidth = allWidth;
  landHeight = allHeight;
}

/** How far the filter is stretched, from 1 to 12, and the address of room for its two tables. */
export function setScale(x: f64, y: f64, tables: usize): void {
  tablesAt = tables;
  perX = <f32>(1 / x);
  perY = <f32>(1 / y);
  tapsX = 2 * <i32>Math.ceil(2 * x);
  tapsY = 2 * <i32>Math.ceil(2 * y);
  if (x !== scaleX) tabulate(tables, tapsX, perX);
  if (y !== scaleY) tabulate(tables + TABLE_BYTES, tapsY, perY);
  scaleX = x;
  scaleY = y;
}

/** @inline */
function bytesOf(taps: i32): i32 {
  return 4 * ((taps + 3) & ~3);
}

/** @inline */
function addressOf(x: i32, y: i32): usize {
  return values + <usize>((y - top) * stride + 4 * (x - left));
}

// Of four taps, in widths of the filter.
/** @inline */
function distancesFrom(first: f32, per: f32): v128 {
  return f32x4.abs(mul(add(all(first), f32x4(0, 1, 2, 3)), all(per)));
}

// Catmull-Rom's.
/** @inline */
function cubic(t: v128): v128 {
  const near = add(mul(sub(mul(all(1.5), t), all(2.5)), mul(t, t)), all(1));
  const far = add(mul(sub(mul(sub(all(2.5), mul(all(0.5), t)), t), all(4)), t), all(2));
  return v128.bitselect(near, v128.and(far, f32x4.lt(t, all(2))), f32x4.lt(t, all(1)));
}

/** @inline */
function total(lanes: v128): f32 {
  const pairs = add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Fills a table: for each phase, the weights of `taps` posts, which add up to 1, and zeros up to a whole vector. */
function tabulate(table: usize, taps: i32, per: f32): void {
  const bytes = bytesOf(taps);
  const firstTap = 1 - taps / 2;
  for (let phase = 0; phase < PHASES; phase++, table += bytes) {
    const first = <f32>firstTap - <f32>phase / <f32>PHASES;
    let sum = all(0);
    for (let at = 0; at < bytes; at += 16) {
      const weights = cubic(distancesFrom(first + <f32>at / 4, per));
      v128.store(table + at, weights);
      sum = add(sum, weights);
    }
    for (let at = 0; at < bytes; at += 16) v128.store(table + at, f32x4.div(v128.load(table + at), all(total(sum))));
  }
}

/** @inline */
function rowAt(at: usize, weight: usize, base: v128): v128 {
  return mul(v128.load32_splat(weight), sub(v128.load(at), base));
}

// As the rise above `base`, which keeps level land level. It is no number if any post under the filter is none.
/** @inline */
function cubicAt(x: i32, y: i32, base: v128): f32 {
  const across = tablesAt + <usize>((x & (PHASES - 1)) * bytesOf(tapsX));
  const down = tablesAt + TABLE_BYTES + <usize>((y & (PHASES - 1)) * bytesOf(tapsY));
  const first =
    values + <usize>(((y >> PHASE_BITS) + 1 - (tapsY >> 1)) * stride + 4 * ((x >> PHASE_BITS) + 1 - (tapsX >> 1)));
  let sum = all(0);
  for (let column = 0; column < 4 * tapsX; column += 16) {
    const at = first + column;
    let rises = add(rowAt(at, down, base), rowAt(at + stride, down + 4, base));
    rises = add(rises, add(rowAt(at + 2 * stride, down + 8, base), rowAt(at + 3 * stride, down + 12, base)));
    for (let row = 4; row < tapsY; row++) rises = add(rises, rowAt(at + row * stride, down + 4 * row, base));
    const weights = v128.load(across + column);
    sum = add(sum, v128.and(mul(rises, weights), f32x4.ne(weights, all(0))));
  }
  return total(sum);
}

/** The same over those posts that have heights. */
function tentAt(u: f64, v: f64, base: v128): f32 {
  let sum = all(0);
  let weights = all(0);
  for (let y = Math.floor(v - scaleY) + 1; y < v + scaleY; y++) {
    const down = all(1 - <f32>Math.abs(y - v) * perY);
    for (let x = Math.floor(u - scaleX) + 1; x < u + scaleX; x += 4) {
      const rises = sub(v128.load(addressOf(<i32>x, <i32>y)), base);
      const across = sub(all(1), distancesFrom(<f32>(x - u), perX));
      const counts = v128.and(f32x4.eq(rises, rises), f32x4.gt(across, all(0)));
      const weight = mul(across, down);
      sum = add(sum, v128.and(mul(weight, rises), counts));
      weights = add(weights, v128.and(weight, counts));
    }
  }
  return total(sum) / total(weights);
}

/** The heights at steps `from` to `to` along a line. A place off the land, or whose nearest post is no-data, is no-data. */
export function sampleLine(
  out: usize,
  from: i32,
  to: i32,
  startU: f64,
  startV: f64,
  stepU: f64,
  stepV: f64,
  filter: i32,
): void {
  const start = f64x2(startU, startV);
  const stepBy = f64x2(stepU, stepV);
  const half = f64x2.splat(0.5);
  const corner = f64x2(<f64>left, <f64>top);
  const size = f64x2(landWidth, landHeight);
  // Adding this leaves the nearest whole number in the low bits.
  const rounder = f64x2.splat(6755399441055744);
  for (let step = from; step < to; step++, out += 4) {
    const place = f64x2.add(start, f64x2.mul(f64x2.splat(<f64>step), stepBy));
    const cell = f64x2.floor(f64x2.add(place, half));
    let height: f32 = NaN;
    if (i64x2.all_true(v128.and(f64x2.ge(cell, f64x2.splat(0)), f64x2.lt(cell, size)))) {
      const post = f64x2.add(f64x2.sub(cell, corner), rounder);
      height = load<f32>(values + <usize>(i32x4.extract_lane(post, 2) * stride + 4 * i32x4.extract_lane(post, 0)));
    }
    if (filter !== NEAREST && height === height) {
      const phases = f64x2.add(f64x2.mul(f64x2.sub(place, corner), f64x2.splat(PHASES)), rounder);
      const rise: f32 =
        filter === CUBIC ? cubicAt(i32x4.extract_lane(phases, 0), i32x4.extract_lane(phases, 2), all(height)) : NaN;
      height += rise === rise ? rise : tentAt(f64x2.extract_lane(place, 0), f64x2.extract_lane(place, 1), all(height));
    }
    store<f32>(out, height);
  }
}
