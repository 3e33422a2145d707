import type { Heightfield } from "./heightfield.js";

/** The rise from one post to the next along a row or column, one-sided where a neighbour is missing. */
export function riseAt(
  { data, edge }: Heightfield,
  post: number,
  place: number,
  count: number,
  stride: number,
): number {
  const wraps = edge === "wrap";
  const before = place > 0 ? data[post - stride]! : wraps ? data[post + (count - 1) * stride]! : NaN;
  const after = place < count - 1 ? data[post + stride]! : wraps ? data[post - (count - 1) * stride]! : NaN;
  if (Number.isNaN(before)) return Number.isNaN(after) ? 0 : after - data[post]!;
  return Number.isNaN(after) ? data[post]! - before : (after - before) / 2;
}
