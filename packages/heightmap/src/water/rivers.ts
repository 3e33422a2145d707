import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { forEachInDisc } from "../field/discs.js";
import { portable } from "../numeric/portable-math.js";
import { courseParameters, routeRivers } from "./river-lines.js";

/** In posts. The time to carve a bed grows with the square of its width. */
const WIDEST = 100;

/** Carves beds that fall all the way, through any sill. Width grows as area^0.5 and depth as area^0.3, as real rivers' do. */
export const rivers = defineOperator({
  id: "rivers",
  title: "Rivers",
  description: "Carves river beds where enough water gathers",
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
    for (let next = 0; next < order.length; next++) {
      const post = order[next]!;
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
      forEachInDisc(field, { x: post % field.width, y: Math.floor(post / field.width), radius }, (near, share) => {
        data[near] = Math.min(data[near]!, bed + (field.data[near]! - bed) * share * share);
      });
    }
    return result;
  },
});
