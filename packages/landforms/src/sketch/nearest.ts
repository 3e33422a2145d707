import type { Heightfield } from "@orogen/heightmap";
import { clamp, distancesTo } from "@orogen/heightmap/simulation";
import { mix } from "../land/fields.js";
import { clipped, distanceToStretch, evenlySpaced, type Path, shareAlong, type Vertex } from "./paths.js";
import { forEachInside } from "./rings.js";

export interface Nearest {
  /** In metres. With no paths, they are infinite. */
  readonly distances: Float32Array;
  /** The height of the nearest place. */
  readonly heights: () => Float32Array;
}

/**
 * The nearest place on some paths to each post. Posts beside a stretch and on the border measure for themselves, and two sweeps
 * hand their stretches on to the others (after Danielsson 1980).
 */
export function nearestOn({ width, height, spacing }: Heightfield, paths: readonly Path[]): Nearest {
  const starts: Vertex[] = paths.flatMap((path) => (path.length > 1 ? path.slice(0, -1) : path));
  const ends: Vertex[] = paths.flatMap((path) => (path.length > 1 ? path.slice(1) : path));
  const distances = new Float32Array(width * height).fill(Infinity);
  const stretches = new Int32Array(width * height).fill(-1);
  function offer(column: number, row: number, stretch: number): void {
    const post = row * width + column;
    if (stretch < 0 || stretch === stretches[post]) return;
    const distance = distanceToStretch(starts[stretch]!, ends[stretch]!, column * spacing.x, row * spacing.y);
    if (!(distance < distances[post]!)) return;
    distances[post] = distance;
    stretches[post] = stretch;
  }

  const corner = { x: (width - 1) * spacing.x, y: (height - 1) * spacing.y };
  for (const [stretch, start] of starts.entries()) {
    const ownEnds = [start, ends[stretch]!];
    const [piece] = clipped(ownEnds, { x: 0, y: 0 }, corner);
    for (const { x, y } of piece ? evenlySpaced(piece, Math.min(spacing.x, spacing.y)) : [])
      for (let around = 0; around < 4; around++) {
        const column = clamp(Math.floor(x / spacing.x) + (around & 1), 0, width - 1);
        offer(column, clamp(Math.floor(y / spacing.y) + (around >> 1), 0, height - 1), stretch);
      }
    if (ownEnds.every(({ x, y }) => x >= 0 && y >= 0 && x <= corner.x && y <= corner.y)) continue;
    for (let column = 0; column < width; column++) for (const row of [0, height - 1]) offer(column, row, stretch);
    for (let row = 0; row < height; row++) for (const column of [0, width - 1]) offer(column, row, stretch);
  }

  for (const down of [1, -1]) {
    for (let row = down > 0 ? 0 : height - 1; row >= 0 && row < height; row += down) {
      const before = row - down >= 0 && row - down < height ? (row - down) * width : row * width;
      for (let column = 0; column < width; column++) {
        offer(column, row, stretches[before + column]!);
        if (column < width - 1) offer(column, row, stretches[before + column + 1]!);
        if (column === 0) continue;
        offer(column, row, stretches[before + column - 1]!);
        offer(column, row, stretches[row * width + column - 1]!);
      }
      for (let column = width - 2; column >= 0; column--) offer(column, row, stretches[row * width + column + 1]!);
    }
  }

  const heights = (): Float32Array =>
    distances.map((_, post) => {
      const start = starts[stretches[post]!];
      const end = ends[stretches[post]!];
      if (!start || !end) return NaN;
      return mix(
        start.z,
        end.z,
        shareAlong(start, end, (post % width) * spacing.x, Math.floor(post / width) * spacing.y),
      );
    });
  return { distances, heights };
}

/** The metres from each post to the edge of the area that some polygons cover together: positive inside, and negative outside. */
export function depthsInside(grid: Heightfield, polygons: readonly (readonly Path[])[]): Float32Array {
  const isInside = new Uint8Array(grid.data.length);
  for (const rings of polygons) forEachInside(grid, rings, (post) => (isInside[post] = 1));
  const { distances } = nearestOn(grid, polygons.flat());
  // An outline that lies within another polygon is no edge.
  const toOutside = polygons.length > 1 ? distancesTo(grid, (post) => !isInside[post]) : undefined;
  const cell = Math.max(grid.spacing.x, grid.spacing.y);
  return distances.map((distance, post) =>
    isInside[post] ? Math.max(distance, Math.min((toOutside?.[post] ?? 0) - cell, 1e9)) : -distance,
  );
}
