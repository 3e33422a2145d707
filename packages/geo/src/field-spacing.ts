import type { Georeference, Spacing } from "@orogen/heightmap";
import { spacingOfGrid } from "./ground-spacing.js";
import { keysOf } from "./keys/crs.js";

/**
 * The size of a grid's middle cell, in metres on the ground. Where the projection is true within 1%, or 3% for the
 * zones of UTM and their like, it is the cell's own size.
 *
 * @example
 * ```ts
 * const georeference = { west: 10, north: 61, cellWidth: 1 / 1200, cellHeight: 1 / 1200, crs: parseCrs("EPSG:4326") };
 * const spacing = groundSpacing({ width: 1201, height: 1201, georeference }); // 45.8 by 92.8 m
 * ```
 */
export function groundSpacing(grid: { width: number; height: number; georeference: Georeference }): Spacing {
  return spacingOfGrid(grid.georeference, grid.width, grid.height, keysOf(grid));
}
