import { allOf, type Part } from "../definition/part.js";
import type { Extent, Grid } from "./grid.js";

/** A circle on the ground: its centre in posts, and its radius in metres. */
export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** Where the grid lies, if the centre is counted in larger land. */
  readonly part?: Part;
}

/** The length of the longer side in metres. */
export function longerSide({ width, height, spacing }: Extent): number {
  return Math.max(width * spacing.x, height * spacing.y);
}

/** Visits the posts in a disc, with their distance from its centre as a share of its radius. It crosses an edge that wraps. */
export function forEachInDisc(grid: Grid, disc: Disc, visit: (post: number, share: number) => void): void {
  const { spacing, edge } = grid;
  const { part = allOf(grid) } = disc;
  const { width, height } = part.whole;
  const span = (center: number, reach: number, count: number): [number, number] =>
    edge === "wrap"
      ? [Math.ceil(center - Math.min(reach, count / 2)), Math.ceil(center + Math.min(reach, count / 2))]
      : [Math.max(Math.ceil(center - reach), 0), Math.min(Math.ceil(center + reach), count)];
  const [left, right] = span(disc.x, disc.radius / spacing.x, width);
  const [top, bottom] = span(disc.y, disc.radius / spacing.y, height);
  /** Where the part starts, in the first repeat of the land that reaches `from`. */
  const firstStart = (start: number, length: number, from: number, count: number): number =>
    start + count * (Math.floor((from - start - length) / count) + 1);
  for (let north = firstStart(part.y, part.height, top, height); north < bottom; north += height) {
    for (let y = Math.max(top, north); y < Math.min(bottom, north + part.height); y++) {
      const south = (y - disc.y) * spacing.y;
      for (let west = firstStart(part.x, part.width, left, width); west < right; west += width) {
        for (let x = Math.max(left, west), end = Math.min(right, west + part.width); x < end; x++) {
          const east = (x - disc.x) * spacing.x;
          const share = Math.sqrt(east * east + south * south) / disc.radius;
          if (share < 1) visit((y - north) * part.width + x - west, share);
        }
      }
    }
  }
}

/** A disc from shares of the field: of its width, its height and its longer side. */
export function discAt(grid: Extent, x: number, y: number, radius: number): Disc {
  return { x: x * (grid.width - 1), y: y * (grid.height - 1), radius: radius * longerSide(grid) };
}
