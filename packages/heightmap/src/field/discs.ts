import { resolveEdge } from "./edge.js";
import type { Grid } from "./grid.js";

/** A circle on the ground: its centre in posts, and its radius in metres. */
export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The length of the longer side in metres. */
export function longerSide({ width, height, spacing }: Grid): number {
  return Math.max(width * spacing.x, height * spacing.y);
}

/** Visits the posts in a disc, with their distance from its centre as a share of its radius. It crosses an edge that wraps. */
export function forEachInDisc(grid: Grid, disc: Disc, visit: (post: number, share: number) => void): void {
  const { width, height, spacing, edge } = grid;
  const span = (center: number, reach: number, count: number): [number, number] =>
    edge === "wrap"
      ? [Math.ceil(center - Math.min(reach, count / 2)), Math.ceil(center + Math.min(reach, count / 2))]
      : [Math.max(Math.ceil(center - reach), 0), Math.min(Math.ceil(center + reach), count)];
  const [left, right] = span(disc.x, disc.radius / spacing.x, width);
  const [top, bottom] = span(disc.y, disc.radius / spacing.y, height);
  for (let y = top; y < bottom; y++) {
    const row = resolveEdge(y, height, edge) * width;
    const south = (y - disc.y) * spacing.y;
    for (let x = left; x < right; x++) {
      const east = (x - disc.x) * spacing.x;
      const share = Math.sqrt(east * east + south * south) / disc.radius;
      if (share < 1) visit(row + resolveEdge(x, width, edge), share);
    }
  }
}

/** A disc from shares of the field: of its width, its height and its longer side. */
export function discAt(grid: Grid, x: number, y: number, radius: number): Disc {
  return { x: x * (grid.width - 1), y: y * (grid.height - 1), radius: radius * longerSide(grid) };
}
