import { forEachNear } from "../land/courses.js";
import { nearestOn } from "../sketch/nearest.js";
import { FAR, type Plan } from "./plan.js";
import type { RiverPlan } from "./river-plan.js";

/** Layers of the layout's grid that keep the land near the heights that were asked for. */
export interface Bounds {
  /** To the nearest crest. */
  readonly distances: Float32Array;
  /** A steep roof under the crests, and a table around rivers that have heights. */
  readonly least: Float32Array;
  /** A gentle roof over the crests. */
  readonly most: Float32Array;
}

/** How far from a crest the land is held down. */
export const CREST_REACH = 2200;

export function boundsOf({ layout, crests, shore }: Plan, rivers: RiverPlan): Bounds {
  const { grid } = layout;
  const least = new Float32Array(grid.data.length);
  const most = new Float32Array(grid.data.length);
  for (const path of crests)
    for (const [index, place] of path.entries()) {
      // It must come down to the sea, however near that is.
      const slope = Math.max(place.z / 1700, (1.1 * place.z) / Math.max(layout.at(shore, place), grid.spacing.x), 0.35);
      forEachNear(grid, place, place.z / slope, (post, distance) => {
        const gorge = Math.min(rivers.distances[post]! / 500, 1);
        least[post] = Math.max(
          least[post]!,
          gorge * (0.93 * place.z - slope * Math.max(distance - 0.4 * grid.spacing.x, 0)),
        );
      });
      if (index % 2 === 1 && index < path.length - 1) continue;
      forEachNear(grid, place, 1.3 * CREST_REACH, (post, distance) => {
        most[post] = Math.max(most[post]!, place.z * (1.06 - (path.length === 1 ? 0.00028 : 0.00018) * distance));
      });
    }
  for (const { line, hasHeights } of rivers.courses)
    for (const place of line.filter((_, index) => hasHeights && index % 5 === 0))
      forEachNear(grid, place, 900 + place.z / 0.4, (post, distance) => {
        least[post] = Math.max(least[post]!, Math.min(place.z - 0.4 * Math.max(distance - 900, 0), 0.8 * shore[post]!));
      });
  return { least, most, distances: nearestOn(grid, crests).distances.map((distance) => Math.min(distance, FAR)) };
}
