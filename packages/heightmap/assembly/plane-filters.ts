// Filters of whole planes, which know nothing of land.
import { add, mul, sub } from "./lanes";
import { bend, hashed, load, size, stride, times, twist } from "./planes";

function blurAlong(from: usize, to: usize, step: usize): void {
  for (let at: usize = 0; at < size; at += 16)
    v128.store(to + at, add(load(from + at), times(bend(from + at, step), 0.25)));
}

/** In place, by 1 2 1 along each axis. Each round reaches one post further. */
export function blur(plane: usize, scratch: usize, rounds: i32): void {
  for (let round = 0; round < rounds; round++) {
    blurAlong(plane, scratch, 4);
    blurAlong(scratch, plane, stride);
  }
}

/** out = a + factor × b */
export function addScaled(out: usize, a: usize, b: usize, factor: f32): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(out + at, add(load(a + at), times(load(b + at), factor)));
}

/** Halfway to the next value, by the quintic through six or the line through two. Equal values stay exact. @inline */
function halfway(at: usize, step: usize, isSmooth: bool): v128 {
  const here = load(at);
  const next = sub(load(at + step), here);
  if (!isSmooth) return add(here, times(next, 0.5));
  const near = add(sub(load(at - step), here), sub(load(at + 2 * step), here));
  const far = add(sub(load(at - 2 * step), here), sub(load(at + 3 * step), here));
  return add(here, add(times(next, 150.0 / 256), add(times(near, -25.0 / 256), times(far, 3.0 / 256))));
}

/** `from` has half the width and height of the grid. */
export function enlarge(from: usize, to: usize, isSmooth: bool): void {
  for (let row: usize = 0; row < size; row += 2 * stride) {
    for (let at: usize = 0; at < stride / 2; at += 16) {
      const source = from + row / 4 + at;
      const middle = halfway(source, 4, isSmooth);
      v128.store(to + row + 2 * at, f32x4.shuffle(load(source), middle, 0, 4, 1, 5));
      v128.store(to + row + 2 * at, f32x4.shuffle(load(source), middle, 2, 6, 3, 7), 16);
    }
  }
  for (let row: usize = 0; row < size; row += 2 * stride)
    for (let at: usize = 0; at < stride; at += 16)
      v128.store(to + row + stride + at, halfway(to + row + at, 2 * stride, isSmooth));
}

/** White noise, from a whole number for each column and a salt for each row. */
export function whiteNoise(out: usize, columns: usize, salts: usize, strength: f32): void {
  for (let row: usize = 0; row < size; row += stride, salts += 4)
    for (let at: usize = 0; at < stride; at += 16)
      v128.store(out + row + at, times(hashed(load(columns + at), i32.load(salts)), strength));
}

/** The square of the Hessian: the direction in which the plane bends most, and how much it bends in all. */
export function bending(plane: usize, cosines: usize, sines: usize, energies: usize): void {
  for (let at: usize = 0; at < size; at += 16) {
    const x = bend(plane + at, 4);
    const y = bend(plane + at, stride);
    const both = twist(plane + at);
    v128.store(cosines + at, sub(mul(x, x), mul(y, y)));
    v128.store(sines + at, times(mul(both, add(x, y)), 2));
    v128.store(energies + at, add(add(mul(x, x), mul(y, y)), times(mul(both, both), 2)));
  }
}

export function laplacian(plane: usize, out: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(out + at, add(bend(plane + at, 4), bend(plane + at, stride)));
}

export function magnitude(plane: usize, out: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(out + at, f32x4.abs(load(plane + at)));
}

/** The least of each post and its eight neighbours. */
export function lowestNear(plane: usize, out: usize): void {
  for (let at: usize = 0; at < size; at += 16) {
    const above = lowestOfThree(plane + at - stride);
    v128.store(out + at, f32x4.pmin(lowestOfThree(plane + at), f32x4.pmin(above, lowestOfThree(plane + at + stride))));
  }
}

/** @inline */
function lowestOfThree(at: usize): v128 {
  return f32x4.pmin(load(at), f32x4.pmin(load(at - 4), load(at + 4)));
}

/** Raises a plane to `floor` where it is lower. */
export function raiseTo(plane: usize, floor: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(plane + at, f32x4.pmax(load(plane + at), load(floor + at)));
}
