import { defineGenerator } from "../definition/generator.js";
import { numberParameter } from "../definition/parameters.js";
import { normalize } from "../heights/normalize.js";
import { MASSIF, SCENE } from "../orogeny/frames.js";
import { growMountains } from "../orogeny/grow-mountains.js";

/** A massif narrower than this many posts has no room for valleys. */
const LEAST_POSTS = 16;

/** Life size where the grid allows: smaller on a map too small for a few massifs, larger on a very coarse one. */
function fittingScale(posts: number, spacing: number): number {
  const widest = ((posts - 1) * spacing * MASSIF) / SCENE;
  return Math.max(Math.min(Math.max(MASSIF, 90 * spacing), widest), LEAST_POSTS * spacing);
}

/**
 * Massifs, branching valleys and flat valley floors, grown by uplift and river erosion. The lowest post is at 0. The same
 * seed over the same extent gives the same landforms at any spacing up to 120 m, and with a given `scale` beyond.
 */
export const mountains = defineGenerator({
  id: "mountains",
  title: "Mountains",
  description: "A mountain range shaped by uplift and rivers",
  category: "landscapes",
  reach: "global",
  parameters: {
    scale: numberParameter({
      description: "Width of a massif; by default 11 km, or what fits the map",
      unit: "m",
      min: 0.01,
      max: 1e8,
    }),
    relief: numberParameter({
      description: "Height of the highest peak above the lowest valley; by default a sixth of the scale, up to 6 km",
      unit: "m",
      min: 0,
      max: 1e5,
    }),
    floors: numberParameter({
      description: "Share of the land that is flat valley floor",
      min: 0,
      max: 0.8,
      default: 0.17,
    }),
  },
  check({ scale = Infinity, spacing }) {
    const least = LEAST_POSTS * spacing;
    return scale < least ? ["scale", `must span ${LEAST_POSTS} posts (${least} m) or more`] : undefined;
  },
  run(field, parameters, { progress }) {
    const { width, height } = field;
    const { spacing, scale = fittingScale(Math.max(width, height), spacing) } = parameters;
    // A map that shows only part of a massif has only part of its relief.
    const { relief = Math.min(scale / 6, (Math.max(width, height) * spacing) / 3, 6000) } = parameters;
    growMountains({ width, height, spacing: (spacing * MASSIF) / scale, degrees: 0 }, parameters, field.data, progress);
    return normalize(field, { max: relief, consume: true });
  },
});
