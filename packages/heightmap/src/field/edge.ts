/**
 * What a read outside the field gives: the nearest border post (`clamp`), the post a whole number of fields away
 * (`wrap`), or the post on the far border (`opposite`).
 */
export type Edge = "clamp" | "wrap" | "opposite";

export const EDGES: readonly Edge[] = ["clamp", "wrap", "opposite"];

/** The index inside `0 … count − 1` that stands for `index`. */
export function resolveEdge(index: number, count: number, edge: Edge): number {
  if (index >= 0 && index < count) return index;
  if (edge === "wrap") return ((index % count) + count) % count;
  const toFirst = edge === "clamp" ? index < 0 : index >= count;
  return toFirst ? 0 : count - 1;
}
