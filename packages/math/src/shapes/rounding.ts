import type { Vector3Like } from "../likes.js";

/** Lengths below this share of the coordinates involved are rounding, so shapes that close are touching. */
export const ROUNDING = 8 * Number.EPSILON;

/** The sum of the components' sizes: a cheap bound on a vector's length. */
export function sizeOf({ x, y, z }: Vector3Like): number {
  return Math.abs(x) + Math.abs(y) + Math.abs(z);
}
