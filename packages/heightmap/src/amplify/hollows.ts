import type { Heightfield } from "../field/heightfield.js";
import { forEachLake, lakes } from "../water/lakes.js";

/** A hollow of more posts than this is a true basin. */
const LARGEST_TARN = 80;
/** In cells, and in metres. */
const DEEPEST_TARN = 0.2;
const DEEPEST_METRES = 40;

/**
 * A narrow hollow is a gorge that averaging has dammed, and is left for its river to open. A small, wide and shallow one is a lake
 * whose shores were blurred into it, and is made level if `levels` is set. A large one is marked as a basin, and keeps its rim.
 */
export function sortHollows(land: Heightfield, levels: boolean): { heights: Heightfield; isBasin: Uint8Array } {
  const { width, spacing } = land;
  const depths = lakes(land, { minArea: 0 }).data;
  const heights = land.clone();
  const isBasin = new Uint8Array(depths.length);
  const deepest = Math.min(DEEPEST_TARN * spacing.x, DEEPEST_METRES);
  forEachLake(land, depths, (posts) => {
    if (!posts.some((post) => [1, -1, width, -width].every((step) => depths[post + step]! > 0))) return;
    if (posts.length > LARGEST_TARN) {
      for (const post of posts) isBasin[post] = 1;
    } else if (levels && posts.every((post) => depths[post]! <= deepest)) {
      const level = land.data[posts[0]!]! + depths[posts[0]!]!;
      for (const post of posts) heights.data[post] = level;
    }
  });
  return { heights, isBasin };
}
