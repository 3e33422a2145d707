import type { Georeference } from "@orogen/heightmap";
import { FormatError } from "../format.js";
import type { Keywords } from "../text/keywords.js";

/** The keywords that place a grid, in Esri ASCII and in a .hdr. */
export const GRID_KEYWORDS = (
  "ncols nrows xllcorner yllcorner xllcenter yllcenter xllcentre yllcentre ulxmap ulymap " +
  "cellsize dx dy xdim ydim nodata_value nodata"
).split(" ");

export function gridOf(header: Keywords, height: number): Georeference | undefined {
  const cellWidth = header.number("dx", "xdim", "cellsize");
  if (cellWidth === undefined) return undefined;
  const [hasX, hasY] = ["xll", "yll"].map(
    (axis) => header.word(`${axis}corner`, `${axis}center`, `${axis}centre`, `ul${axis[0]!}map`) !== undefined,
  );
  if (hasX !== hasY)
    throw new FormatError(`${header.title} has no ${hasX ? "yllcorner" : "xllcorner"}, or it is misspelt`);
  const cellHeight = header.number("dy", "ydim", "cellsize") ?? cellWidth;
  const west =
    header.number("xllcorner") ?? (header.number("xllcenter", "xllcentre", "ulxmap") ?? cellWidth / 2) - cellWidth / 2;
  const south =
    header.number("yllcorner") ?? (header.number("yllcenter", "yllcentre") ?? cellHeight / 2) - cellHeight / 2;
  const top = header.number("ulymap");
  return { west, north: top === undefined ? south + height * cellHeight : top + cellHeight / 2, cellWidth, cellHeight };
}

/** Cells in degrees differ in their last digits where they were meant to be square. */
export function hasSquareCells({ cellWidth, cellHeight }: Georeference): boolean {
  return Math.abs(cellWidth / cellHeight - 1) < 1e-9;
}

export function headerText(entries: Readonly<Record<string, string | number>>): string {
  return Object.entries(entries)
    .map(([keyword, value]) => `${keyword.padEnd(13)} ${value}`)
    .join("\n");
}

export function cornerEntries(width: number, height: number, grid: Georeference): Record<string, number> {
  const { west, north, cellWidth, cellHeight } = grid;
  const cells: Record<string, number> = hasSquareCells(grid)
    ? { cellsize: cellWidth }
    : { dx: cellWidth, dy: cellHeight };
  return { ncols: width, nrows: height, xllcorner: west, yllcorner: north - height * cellHeight, ...cells };
}
