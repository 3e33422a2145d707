import {
  type Bounds,
  type Crs,
  type FieldShape,
  type Georeference,
  type NoticeListener,
  OrogenError,
} from "@orogen/heightmap";
import type { Coordinates } from "../convert.js";
import { crsTitle } from "../crs.js";
import { groundSpacing } from "../field-spacing.js";
import { keysOfCrs } from "../keys/crs.js";
import { horizontalUnit } from "../keys/to-definition.js";
import { converterFrom, frameOf, isSameCrs, middleOf, nearTo, type PlacedGrid, turnOf } from "./places.js";

/** Places along each side at which a grid is converted, to find its bounds. */
const STEPS = 40;

/** Along the equator of WGS 84. */
const CIRCUMFERENCE = 40_075_016.686;

export function boundsOf({ width, height, georeference }: FieldShape): Bounds {
  const { west, north, cellWidth, cellHeight } = georeference!;
  return { west, north, east: west + width * cellWidth, south: north - height * cellHeight };
}

export function boundsAround(places: readonly Coordinates[]): Bounds {
  const xs = places.map(([x]) => x);
  const ys = places.map(([, y]) => y);
  return { west: Math.min(...xs), east: Math.max(...xs), south: Math.min(...ys), north: Math.max(...ys) };
}

/** The box around a grid in another CRS. Longitudes run on past 180°, and a grid around a pole has them all. */
export function boundsIn(grid: PlacedGrid, crs: Crs, onNotice?: NoticeListener): Bounds {
  if (isSameCrs(grid.georeference.crs, crs, middleOf(grid))) return boundsOf(grid);
  const frame = frameOf(grid);
  const { forward, inverse } = converterFrom(grid, crs, onNotice);
  const turn = turnOf(crs);
  const [middle] = forward(middleOf(grid));
  const places = Array.from({ length: (STEPS + 1) * (STEPS + 1) }, (_, at): Coordinates => {
    const across = (at % (STEPS + 1)) / STEPS;
    const down = Math.floor(at / (STEPS + 1)) / STEPS;
    const [x, y] = forward(frame.toMap(across * grid.width - 0.5, down * grid.height - 0.5));
    return [nearTo(x, middle, turn), y];
  }).filter(([x, y]) => Number.isFinite(x + y));
  if (places.length < 2)
    throw new OrogenError(`the land lies outside the map of ${crsTitle(crs)}`, { code: "outside-data" });
  const bounds = boundsAround(places);
  if (turn === Infinity || turnOf(grid.georeference.crs) < Infinity) return bounds;
  const isNorthern = bounds.north + bounds.south > 0;
  const pole = isNorthern ? turn / 4 : -turn / 4;
  const [column, row] = frame.toPosts(inverse([0, pole]));
  const holdsPole = column > -0.5 && row > -0.5 && column < grid.width - 0.5 && row < grid.height - 0.5;
  return holdsPole ? { ...bounds, west: -turn / 2, east: turn / 2, [isNorthern ? "north" : "south"]: pole } : bounds;
}

export function gridOf(width: number, height: number, georeference: Georeference): FieldShape {
  return { width, height, edge: "clamp", georeference, spacing: groundSpacing({ width, height, georeference }) };
}

/**
 * A grid with square cells that covers some land in another CRS. With no `spacing`, it has as many cells along its diagonal as
 * the land does, which is also GDAL's choice.
 */
export function gridIn(land: PlacedGrid, crs: Crs, spacing: number | undefined, onNotice?: NoticeListener): FieldShape {
  const { west, south, east, north } = boundsIn(land, crs, onNotice);
  const turn = turnOf(crs);
  const { forward } = converterFrom(land, crs);
  const own = boundsOf(land);
  const [left, top] = forward([own.west, own.north]);
  const [right, bottom] = forward([own.east, own.south]);
  const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);
  const corners = lengthOf(nearTo(right, left, turn) - left, bottom - top);
  const box = lengthOf(east - west, north - south);
  // The corners of land that goes around a pole may lie together.
  const diagonal = corners > box / 2 ? corners : box;
  const metres = turn < Infinity ? CIRCUMFERENCE / turn : horizontalUnit(keysOfCrs(crs));
  const cell = spacing === undefined ? diagonal / lengthOf(land.width, land.height) : spacing / metres;
  const count = (length: number): number => Math.max(Math.round(length / cell), 1);
  return gridOf(count(east - west), count(north - south), { west, north, cellWidth: cell, cellHeight: cell, crs });
}
