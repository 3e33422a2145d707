import { type Compass, PIT } from "./compass.js";

export interface FlowGraph {
  readonly compass: Compass;
  readonly receivers: Int32Array;
  readonly directions: Uint8Array;
}

/** The basin number of every post that reaches an outlet. */
export const DRAINED = 0;

/** Numbers the pits from 1, and gives each post the number of the pit that it drains to. Returns how many there are. */
export function labelBasins({ receivers, directions }: FlowGraph, basinOf: Int32Array, scratch: Int32Array): number {
  let count = 0;
  basinOf.fill(DRAINED);
  for (let pit = directions.indexOf(PIT); pit >= 0; pit = directions.indexOf(PIT, pit + 1)) basinOf[pit] = ++count;
  if (count === 0) return 0;

  // Pointer jumping. In place, one sweep collapses every stretch of river that runs against it.
  const ends = scratch;
  ends.set(receivers);
  for (let moved = 1; moved !== 0;) {
    for (let post = ends.length - 1; post >= 0; post--) ends[post] = ends[ends[ends[post]!]!]!;
    moved = 0;
    for (let post = 0; post < ends.length; post++) {
      const end = (ends[post] = ends[ends[ends[post]!]!]!);
      moved |= end ^ ends[end]!;
    }
  }
  for (let post = 0; post < ends.length; post++) basinOf[post] = basinOf[ends[post]!]!;
  return count;
}

/** Lists the posts of closed basins that touch another basin or the border. Returns how many there are. */
export function listRims({ width, height }: Compass, basinOf: Int32Array, rims: Int32Array): number {
  let count = 0;
  for (let y = 0; y < height; y++) {
    const first = y * width;
    const last = first + width - 1;
    const isBorderRow = y === 0 || y === height - 1;
    for (let post = first; post <= last; post++) {
      const basin = basinOf[post]!;
      if (basin === DRAINED) continue;
      rims[count] = post;
      if (isBorderRow || post === first || post === last) {
        count++;
        continue;
      }
      const up = post - width;
      const down = post + width;
      const above = (basin ^ basinOf[up - 1]!) | (basin ^ basinOf[up]!) | (basin ^ basinOf[up + 1]!);
      const below = (basin ^ basinOf[down - 1]!) | (basin ^ basinOf[down]!) | (basin ^ basinOf[down + 1]!);
      count += +((above | below | (basin ^ basinOf[post - 1]!) | (basin ^ basinOf[post + 1]!)) !== 0);
    }
  }
  return count;
}
