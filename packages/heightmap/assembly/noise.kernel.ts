// Sums octaves of noise along rows of posts.
//
// An octave's lattice coordinates are a column term plus a row term. Each is worked out in float64 and split into a
// whole cell and a float32 fraction, so a post's height is as precise a thousand kilometres out as at the origin, and
// does not depend on which block of which tile it falls in.
import { add, all, dot, mul, sub } from "./lanes";
import { cellularNoise, gradientNoise, Lattice, simplexNoise } from "./noise-bases";

const GRADIENT = 0;
const SIMPLEX = 1;
const CELLULAR = 2;
const FBM = 0;
const RIDGED = 1;

const MAX_COLUMNS = 256;

@unmanaged
class Octave extends Lattice {
  amplitude: f32;
  iPerX: f64;
  iPerY: f64;
  jPerX: f64;
  jPerY: f64;
  iOrigin: f64;
  jOrigin: f64;
}

// In memory, an octave is followed by its column terms: for every four columns, the vectors i, j, u and v.
const TABLE_OFFSET = 64;
const OCTAVE_BYTES = TABLE_OFFSET + MAX_COLUMNS * 16;

const ridgeWeights = memory.data(MAX_COLUMNS * 4, 16);

export function setOctave(
  address: usize,
  seed: i32,
  amplitude: f32,
  periodI: f32,
  periodJ: f32,
  iPerX: f64,
  iPerY: f64,
  jPerX: f64,
  jPerY: f64,
  iOrigin: f64,
  jOrigin: f64,
): usize {
  const octave = changetype<Octave>(address);
  octave.seed = seed;
  octave.amplitude = amplitude;
  octave.periodI = periodI;
  octave.periodJ = periodJ;
  octave.iPerX = iPerX;
  octave.iPerY = iPerY;
  octave.jPerX = jPerX;
  octave.jPerY = jPerY;
  octave.iOrigin = iOrigin;
  octave.jOrigin = jOrigin;
  return address + OCTAVE_BYTES;
}

/** Prepares the octaves from `first` up to `end` for `count` columns, starting at column `x`. */
export function setColumns(first: usize, end: usize, x: f64, count: i32): void {
  for (let address = first; address < end; address += OCTAVE_BYTES) {
    const octave = changetype<Octave>(address);
    for (let column = 0; column < count; column++) {
      const entry = address + TABLE_OFFSET + (column >> 2) * 64 + (column & 3) * 4;
      const i = (x + column) * octave.iPerX;
      const j = (x + column) * octave.jPerX;
      store<i32>(entry, <i32>(<i64>floor(i)));
      store<i32>(entry, <i32>(<i64>floor(j)), 16);
      store<f32>(entry, <f32>(i - floor(i)), 32);
      store<f32>(entry, <f32>(j - floor(j)), 48);
    }
  }
}

/** Converts whole numbers below 2²² by their bits, which takes fewer instructions than a saturating cast. @inline */
function toInteger(whole: v128): v128 {
  return i32x4.sub(add(whole, all(12582912)), all(12582912));
}

/** @inline */
function addOctave(
  octave: Octave,
  basis: i32,
  tiles: bool,
  fractal: i32,
  y: f64,
  count: i32,
  warp: usize,
  out: usize,
): void {
  const rowI = y * octave.iPerY + octave.iOrigin;
  const rowJ = y * octave.jPerY + octave.jOrigin;
  const cellI = i32x4.splat(<i32>(<i64>floor(rowI)));
  const cellJ = i32x4.splat(<i32>(<i64>floor(rowJ)));
  const rowU = all(<f32>(rowI - floor(rowI)));
  const rowV = all(<f32>(rowJ - floor(rowJ)));
  const amplitude = all(octave.amplitude);

  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const entry = changetype<usize>(octave) + TABLE_OFFSET + at * 4;
    let u = add(v128.load(entry, 32), rowU);
    let v = add(v128.load(entry, 48), rowV);
    if (warp) {
      const shiftX = v128.load(warp + at);
      const shiftY = v128.load(warp + at, MAX_COLUMNS * 4);
      u = add(u, dot(shiftX, shiftY, all(<f32>octave.iPerX), all(<f32>octave.iPerY)));
      v = add(v, dot(shiftX, shiftY, all(<f32>octave.jPerX), all(<f32>octave.jPerY)));
    }
    const carryU = f32x4.floor(u);
    const carryV = f32x4.floor(v);
    const i = i32x4.add(i32x4.add(v128.load(entry), cellI), toInteger(carryU));
    const j = i32x4.add(i32x4.add(v128.load(entry, 16), cellJ), toInteger(carryV));
    u = sub(u, carryU);
    v = sub(v, carryV);

    let value: v128;
    if (basis === GRADIENT) value = gradientNoise(octave, i, j, u, v, tiles);
    else if (basis === SIMPLEX) value = simplexNoise(octave, i, j, u, v, tiles);
    else value = cellularNoise(octave, i, j, u, v, tiles);

    if (fractal === RIDGED) {
      // Musgrave's ridged multifractal: an octave is damped where the one before it was low, so valleys stay smooth.
      const crest = sub(all(1), f32x4.abs(value));
      value = mul(mul(crest, crest), v128.load(ridgeWeights + at));
      v128.store(ridgeWeights + at, f32x4.pmin(mul(value, all(1.25)), all(1)));
    } else if (fractal !== FBM) {
      value = sub(mul(f32x4.abs(value), all(2)), all(0.5));
    }
    v128.store(out + at, add(v128.load(out + at), mul(value, amplitude)));
  }
}

/**
 * Writes row `y` of the sum of the octaves from `first` up to `end`. Unless `warp` is 0, it holds a row of shifts along
 * x and then one along y, in posts.
 */
export function sumRow(
  first: usize,
  end: usize,
  basis: i32,
  fractal: i32,
  y: f64,
  count: i32,
  warp: usize,
  out: usize,
): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    v128.store(out + at, all(0));
    v128.store(ridgeWeights + at, all(1));
  }
  for (let address = first; address < end; address += OCTAVE_BYTES) {
    const octave = changetype<Octave>(address);
    // Constant arguments give each of the common cases a loop of its own.
    if (octave.periodI > 0) addOctave(octave, basis, true, fractal, y, count, warp, out);
    else if (basis === GRADIENT) addOctave(octave, GRADIENT, false, fractal, y, count, warp, out);
    else if (basis === SIMPLEX) addOctave(octave, SIMPLEX, false, fractal, y, count, warp, out);
    else addOctave(octave, CELLULAR, false, fractal, y, count, warp, out);
  }
}
