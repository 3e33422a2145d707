import type { ReadonlyVector3 } from "@orogen/math";
import type { HeightEdit, Terrain } from "@orogen/terrain";
import { SPACING } from "./world.js";

// In metres.
const RADIUS = 110;
const DEPTH = 55;
const RIM = 16;

/** A bowl, and a rim that falls away to nothing at twice its radius. */
export function digCrater(ground: Terrain, center: ReadonlyVector3): void {
  const edits: HeightEdit[] = [];
  const reach = Math.ceil((2 * RADIUS) / SPACING) * SPACING;
  for (let south = -reach; south <= reach; south += SPACING) {
    for (let east = -reach; east <= reach; east += SPACING) {
      const away = Math.hypot(east, south) / RADIUS;
      if (away < 2)
        edits.push([
          center.x + east,
          center.z + south,
          away < 1 ? (DEPTH + RIM) * away ** 2 - DEPTH : RIM * (2 - away) ** 3,
        ]);
    }
  }
  ground.adjustHeights(edits);
}
