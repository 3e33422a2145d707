// The three noise bases, four samples at a time. Each takes a lattice cell (i, j) as integers and the position (u, v)
// within it, and stays within −1 … 1.
import { add, all, dot, mix, mul, sub } from "./lanes";

/** A lattice that repeats after `periodI` by `periodJ` cells, or never if they are 0. */
@unmanaged
export class Lattice {
  seed: i32;
  periodI: f32;
  periodJ: f32;
}

/** @inline */
function modulo(index: v128, period: f32): v128 {
  const value = f32x4.convert_i32x4_s(index);
  const turns = f32x4.floor(f32x4.div(add(value, all(0.5)), all(period)));
  return i32x4.trunc_sat_f32x4_s(sub(value, mul(turns, all(period))));
}

/** @inline */
function columnKey(lattice: Lattice, i: v128, tiles: bool): v128 {
  const key = i32x4.mul(tiles ? modulo(i, lattice.periodI) : i, i32x4.splat(0x9e3779b1));
  return i32x4.add(key, i32x4.splat(lattice.seed));
}

/** @inline */
function rowKey(lattice: Lattice, j: v128, tiles: bool): v128 {
  return i32x4.mul(tiles ? modulo(j, lattice.periodJ) : j, i32x4.splat(0x85ebca77));
}

/** @inline */
function hash(column: v128, row: v128): v128 {
  const key = v128.xor(column, row);
  return i32x4.mul(v128.xor(key, i32x4.shr_u(key, 15)), i32x4.splat(0x2c1b3c6d));
}

/** @inline */
function step(index: v128, by: i32): v128 {
  return i32x4.add(index, i32x4.splat(by));
}

// A hash read as a signed integer is a random number within ±2³¹; shifted left, it is a second one.
const HASH_SCALE: f32 = 1.0 / 2147483648.0;

/** The height at (x, y) of a plane with a random tilt, times 2³¹. @inline */
function ramp(bits: v128, x: v128, y: v128): v128 {
  return dot(f32x4.convert_i32x4_s(bits), f32x4.convert_i32x4_s(i32x4.shl(bits, 10)), x, y);
}

/** @inline */
function fade(t: v128): v128 {
  return mul(mul(mul(t, t), t), add(mul(t, sub(mul(t, all(6)), all(15))), all(10)));
}

/** Perlin's gradient noise, with the quintic fade of his 2002 paper. @inline */
export function gradientNoise(lattice: Lattice, i: v128, j: v128, u: v128, v: v128, tiles: bool): v128 {
  const left = columnKey(lattice, i, tiles);
  const right = columnKey(lattice, step(i, 1), tiles);
  const top = rowKey(lattice, j, tiles);
  const bottom = rowKey(lattice, step(j, 1), tiles);
  const u1 = sub(u, all(1));
  const v1 = sub(v, all(1));
  const across = fade(u);
  const upper = mix(ramp(hash(left, top), u, v), ramp(hash(right, top), u1, v), across);
  const lower = mix(ramp(hash(left, bottom), u, v1), ramp(hash(right, bottom), u1, v1), across);
  return mul(mix(upper, lower, fade(v)), all(HASH_SCALE));
}

const TRIANGLE_HEIGHT: f32 = 0.8660254;

/** @inline */
function simplexCorner(lattice: Lattice, halfColumn: v128, row: v128, x: v128, y: v128, tiles: bool): v128 {
  const falloff = f32x4.pmax(sub(all(0.75), dot(x, y, x, y)), all(0));
  const squared = mul(falloff, falloff);
  const bits = hash(columnKey(lattice, halfColumn, tiles), rowKey(lattice, row, tiles));
  return mul(mul(squared, squared), ramp(bits, x, y));
}

/**
 * Simplex noise on unit triangles whose rows run along x, which lets it tile: cell (i, j) starts at x = i − j/2.
 * Corners are keyed by twice their x, so `periodI` counts half cells. @inline
 */
export function simplexNoise(lattice: Lattice, i: v128, j: v128, u: v128, v: v128, tiles: bool): v128 {
  const halfColumn = i32x4.sub(i32x4.shl(i, 1), j);
  const x = sub(u, mul(v, all(0.5)));
  const y = mul(v, all(TRIANGLE_HEIGHT));
  const nextY = sub(y, all(TRIANGLE_HEIGHT));
  const isUpper = f32x4.ge(u, v);
  const middle = simplexCorner(
    lattice,
    i32x4.add(halfColumn, v128.bitselect(i32x4.splat(2), i32x4.splat(-1), isUpper)),
    v128.bitselect(j, step(j, 1), isUpper),
    add(x, v128.bitselect(all(-1), all(0.5), isUpper)),
    v128.bitselect(y, nextY, isUpper),
    tiles,
  );
  const first = simplexCorner(lattice, halfColumn, j, x, y, tiles);
  const last = simplexCorner(lattice, step(halfColumn, 1), step(j, 1), sub(x, all(0.5)), nextY, tiles);
  return mul(add(add(first, middle), last), all(11.5 * HASH_SCALE));
}

/** Worley's distance to the nearest of one random point per cell: 1 on a point, −1 a whole cell from any. @inline */
export function cellularNoise(lattice: Lattice, i: v128, j: v128, u: v128, v: v128, tiles: bool): v128 {
  // Points beyond the nine cells are at least 1 away, so starting from 1 keeps the result continuous.
  let nearest = all(1);
  for (let down = -1; down <= 1; down++) {
    const row = rowKey(lattice, step(j, down), tiles);
    const centreY = sub(all(<f32>down + 0.5), v);
    for (let across = -1; across <= 1; across++) {
      const bits = hash(columnKey(lattice, step(i, across), tiles), row);
      const x = add(sub(all(<f32>across + 0.5), u), mul(f32x4.convert_i32x4_s(bits), all(0.5 * HASH_SCALE)));
      const y = add(centreY, mul(f32x4.convert_i32x4_s(i32x4.shl(bits, 10)), all(0.5 * HASH_SCALE)));
      nearest = f32x4.pmin(nearest, dot(x, y, x, y));
    }
  }
  return sub(all(1), mul(f32x4.sqrt(nearest), all(2)));
}
