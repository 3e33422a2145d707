// Slope and hillshade from Horn's (1981) 3×3 gradient, four posts at a time.
import { add, all, dot, mul, orElse, sub } from "./lanes";

const SHADE = 0;
const SLOPE = 1;
const EAST = 2;
const SOUTH = 3;

let scaleX: f32;
let scaleY: f32;
let sunX: f32;
let sunY: f32;
let sunUp: f32;

/** Sets the vertical exaggeration over the spacing, along each axis. */
export function setScale(x: f32, y: f32): void {
  scaleX = x / 8;
  scaleY = y / 8;
}

/** Sets the unit vector towards the sun: east, south and up. */
export function setSun(x: f32, y: f32, up: f32): void {
  sunX = x;
  sunY = y;
  sunUp = up;
}

/** A missing neighbour continues the line from the opposite one through the centre. @inline */
function mended(neighbour: v128, opposite: v128, centre: v128): v128 {
  return orElse(neighbour, orElse(sub(add(centre, centre), opposite), centre));
}

/** @inline */
function shade(east: v128, south: v128): v128 {
  const facing = sub(all(sunUp), dot(east, south, all(sunX), all(sunY)));
  const light = f32x4.div(facing, f32x4.sqrt(add(dot(east, south, east, south), all(1))));
  return f32x4.pmin(f32x4.pmax(light, all(0)), all(1));
}

/** The arctangent's series, after halving the angle three times. @inline */
function steepness(east: v128, south: v128): v128 {
  let t = f32x4.pmin(f32x4.sqrt(dot(east, south, east, south)), all(1e9));
  for (let halving = 0; halving < 3; halving++) t = f32x4.div(t, add(all(1), f32x4.sqrt(add(mul(t, t), all(1)))));
  const t2 = mul(t, t);
  const series = sub(all(1), mul(t2, sub(all(1.0 / 3), mul(t2, sub(all(1.0 / 5), mul(t2, all(1.0 / 7)))))));
  return mul(mul(t, series), all(8 * 57.29578));
}

/** @inline */
function measure(rows: usize, stride: usize, count: i32, out: usize, kind: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const above = rows + at;
    const here = above + stride;
    const below = here + stride;
    const centre = v128.load(here, 4);
    let n = v128.load(above, 4);
    let s = v128.load(below, 4);
    let w = v128.load(here);
    let e = v128.load(here, 8);
    let nw = v128.load(above);
    let ne = v128.load(above, 8);
    let sw = v128.load(below);
    let se = v128.load(below, 8);

    const total = add(add(add(n, s), add(w, e)), add(add(nw, ne), add(sw, se)));
    if (v128.any_true(f32x4.ne(total, total))) {
      const north = n;
      const west = w;
      n = mended(n, s, centre);
      s = mended(s, north, centre);
      w = mended(w, e, centre);
      e = mended(e, west, centre);
      nw = orElse(nw, add(n, sub(w, centre)));
      ne = orElse(ne, add(n, sub(e, centre)));
      sw = orElse(sw, add(s, sub(w, centre)));
      se = orElse(se, add(s, sub(e, centre)));
    }

    // Differences first: they are exact, where sums of large heights would round.
    const across = sub(e, w);
    const down = sub(s, n);
    const east = mul(add(add(sub(ne, nw), sub(se, sw)), add(across, across)), all(scaleX));
    const south = mul(add(add(sub(sw, nw), sub(se, ne)), add(down, down)), all(scaleY));
    const value =
      kind === SHADE ? shade(east, south) : kind === SLOPE ? steepness(east, south) : kind === EAST ? east : south;
    v128.store(out + at, v128.bitselect(value, centre, f32x4.eq(centre, centre)));
  }
}

/** `rows` holds three rows, `stride` bytes apart, each with one more post at either end. */
export function hillshadeRow(rows: usize, stride: usize, count: i32, out: usize): void {
  measure(rows, stride, count, out, SHADE);
}

export function slopeRow(rows: usize, stride: usize, count: i32, out: usize): void {
  measure(rows, stride, count, out, SLOPE);
}

export function eastRow(rows: usize, stride: usize, count: i32, out: usize): void {
  measure(rows, stride, count, out, EAST);
}

export function southRow(rows: usize, stride: usize, count: i32, out: usize): void {
  measure(rows, stride, count, out, SOUTH);
}
