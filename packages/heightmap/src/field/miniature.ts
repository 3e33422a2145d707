import { longerSide } from "./discs.js";
import type { Extent } from "./grid.js";

/** In metres: the side of the map that default lengths and heights are made for, 513 posts at 30 m. */
const USUAL_SIDE = 15_390;
const SMALL_SIDE = 5000;

/** Below this spacing, in metres, land is seen from close by. */
export const CLOSE_SPACING = 10;

/** What a default in metres is multiplied by. It is 1, but on a small map of close posts, which gets the usual scene in miniature. */
export function miniatureScale(land: Extent): number {
  const side = longerSide(land);
  return side < SMALL_SIDE && Math.max(land.spacing.x, land.spacing.y) < CLOSE_SPACING ? side / USUAL_SIDE : 1;
}
