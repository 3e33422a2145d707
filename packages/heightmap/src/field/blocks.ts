import type { Rectangle } from "./rectangle.js";

/** The squares of a lattice that a window touches. One has its corner at the origin. */
export function blocksUnder({ x: left, y: top, width, height }: Rectangle, side: number): Rectangle[] {
  const blocks: Rectangle[] = [];
  for (let y = Math.floor(top / side) * side; y < top + height; y += side)
    for (let x = Math.floor(left / side) * side; x < left + width; x += side)
      blocks.push({ x, y, width: side, height: side });
  return blocks;
}

/** Copies the posts that two windows of one grid have in common, or those of them within a box. */
export function copyOverlap(
  source: Float32Array,
  from: Rectangle,
  target: Float32Array,
  to: Rectangle,
  box = from,
): void {
  const left = Math.max(box.x, to.x);
  const count = Math.min(box.x + box.width, to.x + to.width) - left;
  for (let y = Math.max(box.y, to.y); count > 0 && y < Math.min(box.y + box.height, to.y + to.height); y++) {
    const start = (y - from.y) * from.width + (left - from.x);
    target.set(source.subarray(start, start + count), (y - to.y) * to.width + (left - to.x));
  }
}
