import type { NoticeListener } from "../messages/messages.js";
import type { Heightfield } from "./heightfield.js";

/** How many posts the second field is from starting at this post of the first, with its cells. Both must be on the map. */
export function postsAway(field: Heightfield, other: Heightfield, x: number, y: number): number | undefined {
  const ours = field.georeference;
  const theirs = other.georeference;
  if (!ours || !theirs) return undefined;
  const east = (theirs.west - ours.west) / ours.cellWidth - x;
  const south = (ours.north - theirs.north) / ours.cellHeight - y;
  const stretch = (theirs.cellWidth / ours.cellWidth - 1) * other.width;
  const stretchSouth = (theirs.cellHeight / ours.cellHeight - 1) * other.height;
  return Math.max(...[east, south, stretch, stretchSouth].map(Math.abs));
}

/** Says so if both fields are on the map, and the second does not start at this post of the first. */
export function noticeIfMoved(
  field: Heightfield,
  other: Heightfield,
  x: number,
  y: number,
  notice: NoticeListener,
  name = "second field",
): void {
  if ((postsAway(field, other, x, y) ?? 0) > 0.5)
    notice(`The ${name} lies elsewhere on the map. Its position is ignored.`, { code: "position-ignored" });
}
