import { pmtilesId } from "@orogen/formats";
import type { TileEncoding, TileRange } from "@orogen/geo";

/** Tiles along the side of a batch. An aligned square is one stretch of the Hilbert curve, so batches can be joined as they are. */
const SIDE = 8;

export interface TilePlace {
  readonly zoom: number;
  readonly column: number;
  readonly row: number;
  /** Its place in a PMTiles file. */
  readonly id: number;
}

/** The tiles of one task. Across the antimeridian, a square may hold parts of two ranges. */
export type Batch = readonly TileRange[];

/** In the order of a PMTiles file, which also keeps neighbours together. */
export function batchesOf(ranges: readonly TileRange[]): Batch[] {
  const batches = new Map<string, { readonly id: number; readonly parts: TileRange[] }>();
  for (const { zoom, left, right, top, bottom } of ranges)
    for (let y = top - (top % SIDE); y <= bottom; y += SIDE)
      for (let x = left - (left % SIDE); x <= right; x += SIDE) {
        const key = `${zoom} ${x} ${y}`;
        if (!batches.has(key)) batches.set(key, { id: pmtilesId(zoom, x, y), parts: [] });
        const columns = { left: Math.max(left, x), right: Math.min(right, x + SIDE - 1) };
        batches
          .get(key)!
          .parts.push({ zoom, ...columns, top: Math.max(top, y), bottom: Math.min(bottom, y + SIDE - 1) });
      }
  return [...batches.values()].sort((a, b) => a.id - b.id).map(({ parts }) => parts);
}

export function tilesIn(batch: Batch): TilePlace[] {
  const tiles: TilePlace[] = [];
  for (const { zoom, left, right, top, bottom } of batch)
    for (let row = top; row <= bottom; row++)
      for (let column = left; column <= right; column++)
        tiles.push({ zoom, column, row, id: pmtilesId(zoom, column, row) });
  return tiles.sort((a, b) => a.id - b.id);
}

export const extensionOf = (encoding: TileEncoding): string => (encoding === "quantized-mesh" ? "terrain" : "png");

/** Within the output folder. Cesium counts rows from the south. */
export function pathOfTile({ zoom, column, row }: TilePlace, encoding: TileEncoding): string {
  return `${zoom}/${column}/${encoding === "quantized-mesh" ? (1 << zoom) - 1 - row : row}.${extensionOf(encoding)}`;
}
