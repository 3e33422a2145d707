import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { portable } from "../numeric/portable-math.js";
import { lakes } from "./lakes.js";
import { type Bed, cutBowl, restoreLakes, WIDEST, withGorges } from "./river-beds.js";
import { courseParameters, routeRivers } from "./river-lines.js";

/** Below a lake, a bed takes this many radii to reach its depth. */
const OUTLET_RADII = 6;

/** Carves beds that fall all the way, through any sill. Width grows as area^0.5 and depth as area^0.3, as real rivers' do. */
export const rivers = defineOperator({
  id: "rivers",
  title: "Rivers",
  description: "Carves river beds where enough water gathers",
  category: "water",
  reach: "global",
  coarse: "change",
  parameters: {
    ...courseParameters,
    width: numberParameter({
      description: "From bank to bank, where 1 km² drains through; no bed exceeds 100 posts",
      unit: "m",
      min: 0,
      max: 1e5,
      default: 40,
    }),
    depth: numberParameter({
      description: "Of the bed, where 1 km² drains through",
      unit: "m",
      min: 0,
      max: 1e4,
      default: 8,
    }),
    keepLakes: numberParameter({
      description: "Lakes of at least this area keep their level; by default all are drained",
      unit: "km²",
      min: 0,
      max: 1e9,
    }),
  },
  example: { depth: 14 },
  run(field, { width, depth: usualDepth, keepLakes, ...course }, { progress, notice }) {
    const { spacing, data } = field;
    const { order, receivers, areas, directions, compass } = routeRivers(field, course);
    const water =
      keepLakes === undefined ? undefined : lakes(field, { minArea: keepLakes, seaLevel: course.seaLevel }).data;
    const levels = new Float32Array(data.length).fill(Infinity);
    /** Metres downstream from a lake, for the posts that are near one. */
    const belowLake = new Map<number, number>();
    const fewestPosts = Math.floor((course.minArea * 1e6) / (spacing.x * spacing.y)) - 1;
    const beds: Bed[] = [];
    for (let next = 0; next < order.length; next++) {
      const post = order[next]!;
      if (areas[post]! < fewestPosts) continue;
      const receiver = receivers[post]!;
      const km2 = (areas[post]! * spacing.x * spacing.y) / 1e6;
      if (km2 < course.minArea || Number.isNaN(data[post]) || (receiver === post && areas[post] === 1)) continue;
      if (water && water[post]! > 0) {
        belowLake.set(receiver, 0);
        continue;
      }
      // A bed that is too narrow for the grid would be a string of pits.
      const radius = Math.max(
        Math.min(width * Math.sqrt(km2), WIDEST * spacing.x) / 2,
        1.8 * Math.max(spacing.x, spacing.y),
      );
      const run = belowLake.get(post) ?? Infinity;
      if (run < OUTLET_RADII * radius && receiver !== post)
        belowLake.set(receiver, run + compass.distances[directions[post]!]!);
      const depth = usualDepth * portable.pow(km2, 0.3) * Math.min(1, run / (OUTLET_RADII * radius));
      const level = Math.min(levels[post]!, data[post]! - depth);
      levels[receiver] = Math.min(levels[receiver]!, level);
      beds.push({ post, level, depth, radius });
    }
    if (beds.length === 0)
      notice(`Nowhere does ${course.minArea} km² drain through one post, so no river is cut.`, {
        code: "no-effect",
        option: "minArea",
      });

    const banks = withGorges(field, beds, receivers);
    const result = banks.clone();
    for (const [index, { post, level, depth, radius }] of beds.entries()) {
      progress(index / beds.length);
      // A deep bed needs room for its sides.
      cutBowl(
        banks,
        result.data,
        post,
        level,
        Math.max(radius, Math.min(data[post]! - level, 1.5 * depth, 30 * spacing.x)),
      );
    }
    if (water) restoreLakes(field, result.data, water, compass);
    return result;
  },
});
