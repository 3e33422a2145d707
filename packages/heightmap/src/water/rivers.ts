import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import type { Grid } from "../field/grid.js";
import { portable } from "../numeric/portable-math.js";
import { courseParameters, routeRivers } from "./river-lines.js";

/** In posts. The time to carve a bed grows with the square of its width. */
const WIDEST = 100;

/** Lowers `result` to a bowl that rises from `bed` at a post to the land at `radius` metres. It is `forEachInDisc`, unrolled for speed. */
function cutBowl(land: Grid, result: Float32Array, post: number, bed: number, radius: number): void {
  const { width, height, spacing, data } = land;
  const wraps = land.edge === "wrap";
  const [column, row] = [post % width, Math.floor(post / width)];
  const curvature = 1 / (radius * radius);
  const rows = Math.min(Math.floor(radius / spacing.y), height);
  for (let y = row - rows; y <= row + rows; y++) {
    if (!wraps && (y < 0 || y >= height)) continue;
    const south = (y - row) * spacing.y;
    const start = ((y + height) % height) * width;
    const columns = Math.min(Math.floor(Math.sqrt(Math.max(radius * radius - south * south, 0)) / spacing.x), width);
    const last = wraps ? column + columns : Math.min(column + columns, width - 1);
    for (let x = wraps ? column - columns : Math.max(column - columns, 0); x <= last; x++) {
      const east = (x - column) * spacing.x;
      const near = start + (x < 0 ? x + width : x < width ? x : x - width);
      const level = bed + (data[near]! - bed) * (east * east + south * south) * curvature;
      if (level < result[near]!) result[near] = level;
    }
  }
}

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
  },
  example: { depth: 14 },
  run(field, { width, depth, ...course }, { progress }) {
    const { spacing } = field;
    const { order, receivers, areas } = routeRivers(field, course);
    const result = field.clone();
    const { data } = result;
    const beds = new Float32Array(data.length).fill(Infinity);
    const fewestPosts = Math.floor((course.minArea * 1e6) / (spacing.x * spacing.y)) - 1;
    for (let next = 0; next < order.length; next++) {
      const post = order[next]!;
      if (areas[post]! < fewestPosts) continue;
      const km2 = (areas[post]! * spacing.x * spacing.y) / 1e6;
      if (km2 < course.minArea || Number.isNaN(data[post]) || (receivers[post] === post && areas[post] === 1)) continue;
      progress(next / order.length);
      const bed = Math.min(beds[post]!, field.data[post]! - depth * portable.pow(km2, 0.3));
      beds[receivers[post]!] = Math.min(beds[receivers[post]!]!, bed);
      // A bed that is too narrow for the grid would be a string of pits, and a deep cut needs room for its sides.
      const radius = Math.max(
        Math.min(width * Math.sqrt(km2), WIDEST * spacing.x) / 2,
        1.8 * Math.max(spacing.x, spacing.y),
        Math.min(field.data[post]! - bed, 30 * spacing.x),
      );
      cutBowl(field, data, post, bed, radius);
    }
    return result;
  },
});
