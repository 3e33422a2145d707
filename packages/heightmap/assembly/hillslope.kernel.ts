// How soil creeps between neighbouring posts, four posts at a time.
import { add, all, mul, orElse, sub } from "./lanes";

let alongX: f32;
let alongY: f32;
let alongDiagonal: f32;

/** Sets the weight of each kind of neighbour. */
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
