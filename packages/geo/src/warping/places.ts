import { type Crs, type FieldShape, type Georeference, OrogenError, type NoticeListener } from "@orogen/heightmap";
import { type Coordinates, type CrsConverter, crsConverter } from "../convert.js";
import { isConvertible, parseCrs } from "../crs.js";
import { keysOfCrs } from "../keys/crs.js";
import { isGeographic } from "../keys/geo-keys.js";
import { angularUnit } from "../keys/to-definition.js";

/** A grid with a position and a CRS. */
export type PlacedGrid = FieldShape & { readonly georeference: Georeference & { readonly crs: Crs } };

/** Throws unless some land is on a map. `what` names it in the message. */
export function checkPlaced(grid: FieldShape, what = "the land"): asserts grid is PlacedGrid {
  if (grid.georeference?.crs) return;
  throw new OrogenError(`${what} has no position on the globe. Give its file a CRS, or choose a place for it.`, {
    code: "no-position",
    option: "at",
  });
}

/** In its own units, one turn of the globe, or infinity for a projected CRS. */
export function turnOf(crs: Crs | undefined): number {
  const keys = keysOfCrs(crs);
  return isGeographic(keys) ? 360 / angularUnit(keys) : Infinity;
}

/** The longitude of the same meridian that is nearest to another. */
export const nearTo = (x: number, near: number, turn: number): number =>
  turn < Infinity ? x - turn * Math.round((x - near) / turn) : x;

/** Whether two have the same coordinates for all places, as far as their keys and the land near one place tell. */
export function isSameCrs(first: Crs | undefined, second: Crs | undefined, [x, y]: Coordinates): boolean {
  if (!first || !second) return first === second;
  if (JSON.stringify(keysOfCrs(first)) === JSON.stringify(keysOfCrs(second))) return true;
  if (!isConvertible(first) || !isConvertible(second)) return false;
  const { forward } = crsConverter(first, second);
  const turn = turnOf(first);
  // Many systems agree at their origin.
  return [0, turn < Infinity ? 0.01 : 1000].every((step) => {
    const [east, north] = forward([x + step, y + step]);
    return Math.abs(nearTo(east, x, turn) - x - step) + Math.abs(north - y - step) < (turn < Infinity ? 1e-9 : 1e-4);
  });
}

/** Between a grid's posts and its coordinates. Unlike `mapFrameOf`, it takes a position at the origin like any other. */
export function frameOf({ georeference, spacing, height }: FieldShape): Pick<Places, "toMap" | "toPosts"> {
  const atOrigin = { west: 0, north: height * spacing.y, cellWidth: spacing.x, cellHeight: spacing.y };
  const { west, north, cellWidth, cellHeight } = georeference ?? atOrigin;
  return {
    toMap: (column, row) => [west + (column + 0.5) * cellWidth, north - (row + 0.5) * cellHeight],
    toPosts: ([x, y]) => [(x - west) / cellWidth - 0.5, (north - y) / cellHeight - 0.5],
  };
}

export const middleOf = (grid: FieldShape): Coordinates =>
  frameOf(grid).toMap((grid.width - 1) / 2, (grid.height - 1) / 2);

/** From a grid's CRS to another. The grid's middle chooses the datum's shift. */
export function converterFrom(grid: PlacedGrid, to: Crs | string, onNotice?: NoticeListener): CrsConverter {
  const converter = crsConverter(grid.georeference.crs, to, { onNotice });
  converter.forward(middleOf(grid));
  return converter;
}

/** Converts among a grid's posts, its map coordinates, and WGS 84. Columns and rows may lie between posts. */
export interface Places {
  toMap(column: number, row: number): Coordinates;
  toPosts(position: Coordinates): [column: number, row: number];
  /** Longitude and latitude. */
  toDegrees(column: number, row: number): Coordinates;
  fromDegrees(position: Coordinates): [column: number, row: number];
}

/**
 * The places of some land, which must have a CRS.
 *
 * @example
 * ```ts
 * const land = place(mountains({ size: 257 }), { latitude: 46.5, longitude: 8 });
 * const [column, row] = placesOf(land).fromDegrees([8.01, 46.49]);
 * ```
 */
export function placesOf(land: FieldShape, { onNotice }: { readonly onNotice?: NoticeListener } = {}): Places {
  checkPlaced(land);
  const frame = frameOf(land);
  const { forward, inverse } = converterFrom(land, parseCrs("EPSG:4326"), onNotice);
  const turn = turnOf(land.georeference.crs);
  const [middle] = middleOf(land);
  const toPosts = ([x, y]: Coordinates): [number, number] => frame.toPosts([nearTo(x, middle, turn), y]);
  return {
    toMap: (column, row) => frame.toMap(column, row),
    toPosts,
    toDegrees: (column, row) => forward(frame.toMap(column, row)),
    fromDegrees: (position) => toPosts(inverse(position)),
  };
}

/** The zone of UTM on WGS 84 for a place, or near a pole its stereographic map. */
export function utmAt([longitude, latitude]: Coordinates): Crs {
  const zone = Math.floor((nearTo(longitude, 0, 360) + 180) / 6) % 60;
  const code = latitude > 84 ? 5041 : latitude < -80 ? 5042 : (latitude >= 0 ? 32601 : 32701) + zone;
  return parseCrs(`EPSG:${code}`);
}

/** A place for a message. */
export function inDegrees([longitude, latitude]: Coordinates): string {
  const text = (degrees: number, sides: string): string => `${Math.abs(degrees).toFixed(4)}° ${sides[+(degrees < 0)]!}`;
  return `${text(latitude, "NS")}, ${text(nearTo(longitude, 0, 360), "EW")}`;
}
