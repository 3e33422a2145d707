import { type Bounds, type FieldShape, portable, type Rectangle } from "@orogen/heightmap";
import { parseCrs } from "../crs.js";
import { MESH_CELLS } from "./quantized-mesh.js";

const CIRCUMFERENCE = 2 * Math.PI * 6_378_137;

/** Some tiles of one level, by their first and last columns and rows. Rows count from the north. */
export interface TileRange {
  readonly zoom: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A way to cut the globe into tiles. */
export interface TileGrid {
  /** The latitude at which it ends. */
  readonly limit: number;
  /** Cells along the side of a tile. */
  readonly side: number;
  /** How many tiles level 0 has. */
  readonly roots: number;
  /** In metres, between the posts of level 0. */
  spacingAt(latitude: number): number;
  /** From 0 at the top to 1 at the bottom. */
  downTo(latitude: number): number;
  /** All posts of one level. */
  postsAt(zoom: number): FieldShape;
}

function grid(width: number, height: number, west: number, north: number, cell: number, code: string): FieldShape {
  const georeference = { west, north, cellWidth: cell, cellHeight: cell, crs: parseCrs(code) };
  return { width, height, spacing: { x: cell, y: cell }, edge: "clamp", georeference };
}

/** Of pictures, whose posts are the middles of their pixels. */
export const webMercator = (tileSize: number): TileGrid => ({
  limit: 85.0511287798066,
  side: tileSize,
  roots: 1,
  spacingAt: (latitude) => (CIRCUMFERENCE * portable.cosDegrees(latitude)) / tileSize,
  downTo(latitude) {
    const sine = portable.sinDegrees(latitude);
    return 0.5 - portable.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
  },
  postsAt(zoom) {
    const side = tileSize * (1 << zoom);
    return grid(side, side, -CIRCUMFERENCE / 2, CIRCUMFERENCE / 2, CIRCUMFERENCE / side, "EPSG:3857");
  },
});

/** Of meshes, whose neighbours share the posts of an edge. */
export const geographic: TileGrid = {
  limit: 90,
  side: MESH_CELLS,
  roots: 2,
  spacingAt: () => CIRCUMFERENCE / 2 / MESH_CELLS,
  downTo: (latitude) => (90 - latitude) / 180,
  postsAt(zoom) {
    const rows = MESH_CELLS * (1 << zoom);
    const cell = 180 / rows;
    return grid(2 * rows + 1, rows + 1, -180 - cell / 2, 90 + cell / 2, cell, "EPSG:4326");
  },
};

/** The tiles of a level that some bounds touch: two ranges, if they cross the antimeridian. */
export function rangesAt(tiles: TileGrid, { west, south, east, north }: Bounds, zoom: number): TileRange[] {
  const rows = 1 << zoom;
  const columns = tiles.roots * rows;
  const top = Math.max(Math.floor(rows * tiles.downTo(north)), 0);
  const bottom = Math.min(Math.ceil(rows * tiles.downTo(south)), rows) - 1;
  const left = Math.floor(((west + 180) / 360) * columns);
  const right = Math.ceil(((east + 180) / 360) * columns) - 1;
  // Cesium starts from both halves of the globe.
  if (right - left + 1 >= columns || zoom === 0) return [{ zoom, left: 0, right: columns - 1, top, bottom }];
  const own = { zoom, left, right: Math.min(right, columns - 1), top, bottom };
  return right < columns ? [own] : [{ ...own, left: 0, right: right - columns }, own];
}

/** The posts of a level that some bounds hold, with a rim, and the same one turn of the globe to either side. */
export function windowsAt(tiles: TileGrid, { west, south, east, north }: Bounds, zoom: number): Rectangle[] {
  const rows = tiles.side * (1 << zoom);
  const columns = tiles.roots * rows;
  const x = Math.floor(((west + 180) / 360) * columns) - 2;
  const y = Math.floor(rows * tiles.downTo(north)) - 2;
  const width = Math.ceil(((east - west) / 360) * columns) + 5;
  const height = Math.ceil(rows * tiles.downTo(south)) + 3 - y;
  return [-columns, 0, columns].map((shift) => ({ x: x + shift, y, width, height }));
}
