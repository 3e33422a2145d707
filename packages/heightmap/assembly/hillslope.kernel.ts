// How soil and scree move between neighbouring posts, four posts at a time.
import { add, all, mul, orElse, sub } from "./lanes";

let alongX: f32;
let alongY: f32;
let alongDiagonal: f32;

/** Sets one value for each kind of neighbour: a weight for `bendRow`, the greatest stable drop for `slideRow`. */
export function setNeighbours(x: f32, y: f32, diagonal: f32): void {
  alongX = x;
  alongY = y;
  alongDiagonal = diagonal;
}

/** The second difference through the centre, or 0 if a post is missing. @inline */
function bend(a: v128, centre: v128, b: v128): v128 {
  return orElse(add(sub(a, centre), sub(b, centre)), all(0));
}

/** A weighted Laplacian. `rows` holds three rows, `stride` bytes apart, each with one more post at either end. */
export function bendRow(rows: usize, stride: usize, count: i32, out: usize): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const above = rows + at;
    const here = above + stride;
    const below = here + stride;
    const centre = v128.load(here, 4);
    const x = mul(bend(v128.load(here), centre, v128.load(here, 8)), all(alongX));
    const y = mul(bend(v128.load(above, 4), centre, v128.load(below, 4)), all(alongY));
    const falling = bend(v128.load(above), centre, v128.load(below, 8));
    const rising = bend(v128.load(below), centre, v128.load(above, 8));
    v128.store(out + at, add(add(x, y), mul(add(falling, rising), all(alongDiagonal))));
  }
}

/** How far the neighbour is above (or, if negative, below) a stable slope from the centre. 0 for no-data. @inline */
function excess(neighbour: v128, centre: v128, stable: f32): v128 {
  const rise = sub(neighbour, centre);
  return sub(f32x4.pmax(all(0), sub(rise, all(stable))), f32x4.pmax(all(0), sub(all(-stable), rise)));
}

/** New heights after each pair of neighbours trades an eighth of its excess, the most that cannot overshoot. */
export function slideRow(rows: usize, stride: usize, count: i32, out: usize): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const above = rows + at;
    const here = above + stride;
    const below = here + stride;
    const centre = v128.load(here, 4);
    const x = add(excess(v128.load(here), centre, alongX), excess(v128.load(here, 8), centre, alongX));
    const y = add(excess(v128.load(above, 4), centre, alongY), excess(v128.load(below, 4), centre, alongY));
    const north = add(
      excess(v128.load(above), centre, alongDiagonal),
      excess(v128.load(above, 8), centre, alongDiagonal),
    );
    const south = add(
      excess(v128.load(below), centre, alongDiagonal),
      excess(v128.load(below, 8), centre, alongDiagonal),
    );
    v128.store(out + at, add(centre, mul(add(add(x, y), add(north, south)), all(0.125))));
  }
}
