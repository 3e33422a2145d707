import type { Rectangle } from "../field/rectangle.js";

/** A node with this many neighbours at its very height is at the edge of a flat, and with this many inside it. */
const AT_EDGE = 3;
const INSIDE = 6;
/** In coarse posts: how far enlarging ripples. */
const RIPPLE = 2;

/** Lakes, the sea and level ground stay exactly level, and the ground beside them does not dip past them. `fine` is twice as wide. */
export function keepFlats(coarse: Float32Array, { width, height }: Rectangle, fine: Float32Array): void {
  function change(node: number, reach: number, least: number, most: number): void {
    const centre = 4 * (node - (node % width)) + 2 * (node % width);
    for (let row = -reach; row <= reach; row++)
      for (let post = centre + 2 * row * width - reach, last = post + 2 * reach; post <= last; post++)
        fine[post] = Math.min(Math.max(fine[post]!, least), most);
  }

  function countAround(node: number, reach: number, sign: number): number {
    let count = 0;
    for (let row = -reach; row <= reach; row++)
      for (let other = node + row * width - reach, last = other + 2 * reach; other <= last; other++)
        if (Math.sign(coarse[other]! - coarse[node]!) === sign) count++;
    return count;
  }

  const inside = [];
  for (let row = RIPPLE + 1; row < height - RIPPLE - 1; row++) {
    for (let node = row * width + RIPPLE + 1; node < (row + 1) * width - RIPPLE - 1; node++) {
      const level = coarse[node]!;
      if (level !== coarse[node - 1] && level !== coarse[node + 1]) continue;
      const alike = countAround(node, 1, 0) - 1;
      if (alike >= INSIDE) inside.push(node);
      if (alike < AT_EDGE || alike === 8) continue;
      if (countAround(node, RIPPLE, -1) === 0) change(node, 2 * RIPPLE - 1, level, Infinity);
      if (countAround(node, RIPPLE, 1) === 0) change(node, 2 * RIPPLE - 1, -Infinity, level);
    }
  }
  for (const node of inside) change(node, 1, coarse[node]!, coarse[node]!);
}
