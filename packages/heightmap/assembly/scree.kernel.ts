// How scree moves between neighbouring posts, four posts at a time.
import { add, all, dot, mul, orElse, sub } from "./lanes";

let alongX: f32;
let alongY: f32;
let alongDiagonal: f32;

/** Sets one value for each kind of neighbour: the greatest stable drop for sliding, or the distance for `crumbleRow`. */
export function setNeighbours(x: f32, y: f32, diagonal: f32): void {
  alongX = x;
  alongY = y;
  alongDiagonal = diagonal;
}

/** The width of a cell over its height. */
let aspect: f32 = 1;

export function setAspect(ratio: f32): void {
  aspect = ratio;
}

/** How far `rise` is past a stable slope, upwards or (if negative) downwards. 0 for no-data. @inline */
function excess(rise: v128, stable: v128): v128 {
  return sub(f32x4.pmax(all(0), sub(rise, stable)), f32x4.pmax(all(0), sub(f32x4.neg(stable), rise)));
}

/** The rise at right angles to the way to a neighbour, over the same distance. 0 beside no-data. @inline */
function riseAcross(at: usize, east: isize, south: isize, stride: isize, isAxis: bool, isRow: bool): v128 {
  if (!isAxis) return orElse(sub(v128.load(at + east), v128.load(at + south)), all(0));
  const side = isRow ? stride : 4;
  const near = sub(v128.load(at + side), v128.load(at - side));
  const far = sub(v128.load(at + east + south + side), v128.load(at + east + south - side));
  return orElse(mul(add(near, far), all(isRow ? 0.25 * aspect : 0.25 / aspect)), all(0));
}

/**
 * The value that was set for the neighbour `columns` and `rows` away. If `isRound`, only its share along the fall line, so that
 * ground slides alike in all directions. Both posts of a pair get the same, so no material is lost. @inline
 */
function towards(at: usize, columns: isize, rows: isize, stride: isize, isRound: bool): v128 {
  const whole = all(rows === 0 ? alongX : columns === 0 ? alongY : alongDiagonal);
  if (!isRound) return whole;
  const rise = sub(v128.load(at + 4 * columns + rows * stride), v128.load(at));
  const across = riseAcross(at, 4 * columns, rows * stride, stride, rows === 0 || columns === 0, rows === 0);
  return mul(whole, f32x4.div(f32x4.abs(rise), f32x4.sqrt(add(dot(rise, across, rise, across), all(1e-30)))));
}

/** @inline */
function gain(at: usize, columns: isize, rows: isize, stride: isize, isRound: bool): v128 {
  const rise = sub(v128.load(at + 4 * columns + rows * stride), v128.load(at));
  return excess(rise, towards(at, columns, rows, stride, isRound));
}

/** New heights after each pair of neighbours trades an eighth of its excess, the most that cannot overshoot. @inline */
function slide(rows: usize, stride: isize, count: i32, out: usize, isRound: bool): void {
  for (let offset: usize = 0; offset < <usize>count * 4; offset += 16) {
    const at = rows + stride + 4 + offset;
    const x = add(gain(at, -1, 0, stride, isRound), gain(at, 1, 0, stride, isRound));
    const y = add(gain(at, 0, -1, stride, isRound), gain(at, 0, 1, stride, isRound));
    const north = add(gain(at, -1, -1, stride, isRound), gain(at, 1, -1, stride, isRound));
    const south = add(gain(at, -1, 1, stride, isRound), gain(at, 1, 1, stride, isRound));
    v128.store(out + offset, add(v128.load(at), mul(add(add(x, y), add(north, south)), all(0.125))));
  }
}

export function slideRow(rows: usize, stride: isize, count: i32, out: usize): void {
  slide(rows, stride, count, out, false);
}

export function slideRoundRow(rows: usize, stride: isize, count: i32, out: usize): void {
  slide(rows, stride, count, out, true);
}

/**
 * The same for rock under scree. The higher post of a pair gives its scree down to the slope `repose`, but its rock only down to
 * its own slope in `gradients`. The planes are given by their first posts.
 */
export function crumbleRow(
  heights: usize,
  scree: usize,
  gradients: usize,
  stride: isize,
  count: i32,
  repose: f32,
  isRound: bool,
  outHeights: usize,
  outScree: usize,
): void {
  for (let offset: usize = 0; offset < <usize>count * 4; offset += 16) {
    let total = all(0);
    for (let way: isize = 0; way < 9; way++) {
      if (way === 4) continue;
      const other = offset + 4 * ((way % 3) - 1) + (way / 3 - 1) * stride;
      const rise = sub(v128.load(heights + other), v128.load(heights + offset));
      const isAbove = f32x4.gt(rise, all(0));
      const gradient = v128.bitselect(v128.load(gradients + other), v128.load(gradients + offset), isAbove);
      const loose = v128.bitselect(v128.load(scree + other), v128.load(scree + offset), isAbove);
      const distance = towards(heights + offset, (way % 3) - 1, way / 3 - 1, stride, isRound);
      const sliding = f32x4.pmin(f32x4.abs(excess(rise, mul(distance, all(repose)))), loose);
      const moved = f32x4.pmax(sliding, f32x4.abs(excess(rise, mul(distance, gradient))));
      total = add(total, mul(v128.bitselect(moved, f32x4.neg(moved), isAbove), all(0.125)));
    }
    v128.store(outHeights + offset, add(v128.load(heights + offset), total));
    v128.store(outScree + offset, f32x4.pmax(all(0), add(v128.load(scree + offset), total)));
  }
}
