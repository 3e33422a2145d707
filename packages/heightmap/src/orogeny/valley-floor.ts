import { AreaTable } from "../drainage/area-table.js";
import type { Drainage } from "../drainage/drainage.js";
import { diffuse } from "../erosion/hillslope.js";
import { clamp } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import type { Frame } from "./frames.js";
import type { GrowingRange } from "./growing-range.js";
import { gridOf, quantile } from "./layers.js";

const SMALLEST_RIVER_KM2 = 1.5;

/** Metres over a river, for each e-fold of its area beyond the smallest. */
const SEDIMENT_DEPTH = 24;

const FAN_GRADIENT = 0.05;

/**
 * A sediment surface that buries a `share` of the surveyed land. It lies deeper over larger rivers, and rises from
 * them towards the hills as alluvial fans do: gently where much water flows, steeply where little does. With no survey, the land has a sea
 * at 0, towards which the sediment thins, and `share` multiplies its depth.
 */
export function layValleyFloor(
  { frame, heights }: GrowingRange,
  drainage: Drainage,
  survey: Frame | undefined,
  share: number,
): Float32Array {
  const { order, receivers, directions, areas, compass } = drainage;
  const cellKm2 = (frame.spacing * frame.spacing) / 1e6;
  const depths = new AreaTable(
    heights.length,
    (posts) => SEDIMENT_DEPTH * clamp(portable.log((posts * cellKm2) / SMALLEST_RIVER_KM2), 0, 4),
  );
  const floor = new Float32Array(heights.length);
  for (let next = order.length - 1; next >= 0; next--) {
    const post = order[next]!;
    const receiver = receivers[post]!;
    const usual = depths.at(areas[post]!);
    const depth = survey ? usual : Math.min(share * usual, 0.6 * heights[post]!);
    const fanRise = (compass.distances[directions[post]!]! * FAN_GRADIENT) / Math.sqrt(1 + areas[post]! * cellKm2);
    const fan = receiver === post ? heights[post]! : floor[receiver]! + fanRise;
    floor[post] = depth > 0 ? Math.max(heights[post]! + depth, fan) : fan;
  }

  // Neighbouring streams bring different levels to their common divide.
  const scratch = new Float32Array(floor.length);
  for (let pass = 0; pass < 4; pass++) diffuse(gridOf(frame, floor), 1, scratch);
  if (!survey) return floor;

  const clearance = heights.map((height, post) => height - floor[post]!);
  const lift = quantile(frame, clearance, survey, share);
  return floor.map((level) => level + lift);
}
