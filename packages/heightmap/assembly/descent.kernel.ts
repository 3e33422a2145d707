// Chooses the neighbour that each post drains to, four posts at a time. Directions are those of src/drainage/compass.ts.
import { add, all, mul, orElse, sub } from "./lanes";

const PIT = 8;
const OUTLET = 9;

let perStepX: f32;
let perStepY: f32;
let perDiagonal: f32;
let seaLevel: f32;
let wander: f32;
let counter: i32;

export function setTerrain(spacingX: f32, spacingY: f32, sea: f32): void {
  perStepX = 1 / spacingX;
  perStepY = 1 / spacingY;
  perDiagonal = 1 / sqrt<f32>(spacingX * spacingX + spacingY * spacingY);
  seaLevel = sea;
}

/** Each slope is weighted by a random factor between 1 − `amount` and 1. */
export function setWander(amount: f32, seed: i32): void {
  wander = amount;
  counter = seed;
}

/** @inline */
function scramble(value: v128): v128 {
  value = i32x4.mul(v128.xor(value, i32x4.shr_u(value, 16)), i32x4.splat(0x85ebca6b));
  value = i32x4.mul(v128.xor(value, i32x4.shr_u(value, 13)), i32x4.splat(0xc2b2ae35));
  return v128.xor(value, i32x4.shr_u(value, 16));
}

/** The weighted slope, or 0 uphill and towards no-data, with the direction in its three lowest bits. @inline */
function bid(drop: v128, perStep: f32, dice: v128, direction: i32): v128 {
  const roll = f32x4.convert_i32x4_s(i32x4.shr_u(i32x4.shl(dice, direction * 4), 28));
  const weight = sub(all(perStep), mul(roll, all((perStep * wander) / 16)));
  const slope = f32x4.pmax(all(0), mul(drop, weight));
  return v128.or(i32x4.shl(i32x4.shr_u(slope, 3), 3), i32x4.splat(direction));
}

/** The slope towards a missing one of two opposite neighbours, taken to continue that from the other. @inline */
function outward(centre: v128, a: v128, b: v128, perStep: f32): v128 {
  const slope = f32x4.pmax(all(0), mul(sub(orElse(a, b), centre), all(perStep)));
  const sum = add(a, b);
  return v128.and(slope, f32x4.ne(sum, sum));
}

/** `rows` holds three rows, `stride` bytes apart, each with one more post at either end. Writes integers. */
export function descentRow(rows: usize, stride: usize, count: i32, out: usize): void {
  let serial = i32x4.add(i32x4.splat(counter), i32x4(0, 1, 2, 3));
  counter += count;
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const above = rows + at;
    const here = above + stride;
    const below = here + stride;
    const centre = v128.load(here, 4);
    const e = v128.load(here, 8);
    const se = v128.load(below, 8);
    const s = v128.load(below, 4);
    const sw = v128.load(below);
    const w = v128.load(here);
    const nw = v128.load(above);
    const n = v128.load(above, 4);
    const ne = v128.load(above, 8);
    const dice = scramble(serial);
    serial = i32x4.add(serial, i32x4.splat(4));

    // Floats that are not negative sort as their bits do, so one integer maximum finds the slope and its direction.
    let best = bid(sub(centre, e), perStepX, dice, 0);
    best = i32x4.max_s(best, bid(sub(centre, se), perDiagonal, dice, 1));
    best = i32x4.max_s(best, bid(sub(centre, s), perStepY, dice, 2));
    best = i32x4.max_s(best, bid(sub(centre, sw), perDiagonal, dice, 3));
    best = i32x4.max_s(best, bid(sub(centre, w), perStepX, dice, 4));
    best = i32x4.max_s(best, bid(sub(centre, nw), perDiagonal, dice, 5));
    best = i32x4.max_s(best, bid(sub(centre, n), perStepY, dice, 6));
    best = i32x4.max_s(best, bid(sub(centre, ne), perDiagonal, dice, 7));

    const isPit = i32x4.lt_s(best, i32x4.splat(8));
    let isOutlet = v128.not(f32x4.gt(centre, all(seaLevel)));
    const total = add(add(add(n, s), add(w, e)), add(add(nw, ne), add(sw, se)));
    const isRim = f32x4.ne(total, total);
    if (v128.any_true(isRim)) {
      // Water leaves at a rim unless the land inside falls faster, so rivers can enter the map as well as leave it.
      const straight = f32x4.pmax(outward(centre, w, e, perStepX), outward(centre, n, s, perStepY));
      const oblique = f32x4.pmax(outward(centre, nw, se, perDiagonal), outward(centre, ne, sw, perDiagonal));
      const leaves = v128.or(isPit, i32x4.ge_s(f32x4.pmax(straight, oblique), best));
      isOutlet = v128.or(isOutlet, v128.and(isRim, leaves));
    }
    const direction = v128.bitselect(i32x4.splat(PIT), v128.and(best, i32x4.splat(7)), isPit);
    v128.store(out + at, v128.bitselect(i32x4.splat(OUTLET), direction, isOutlet));
  }
}
