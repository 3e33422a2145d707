import type { NoticeListener } from "../messages/messages.js";
import type { Heightfield } from "./heightfield.js";

/** Says so if both fields are on the map, and the second does not start at this post of the first. */
export function noticeIfMoved(
  field: Heightfield,
  other: Heightfield,
  x: number,
  y: number,
  notice: NoticeListener,
  name = "second field",
): void {
  const ours = field.georeference;
  const theirs = other.georeference;
  if (!ours || !theirs) return;
  const east = (theirs.west - ours.west) / ours.cellWidth - x;
  const south = (ours.north - theirs.north) / ours.cellHeight - y;
  const stretch = (theirs.cellWidth / ours.cellWidth - 1) * other.width;
  if (Math.max(Math.abs(east), Math.abs(south), Math.abs(stretch)) > 0.5) {
    notice(`The ${name} lies elsewhere on the map. Its position is ignored.`, { code: "position-ignored" });
  }
}
