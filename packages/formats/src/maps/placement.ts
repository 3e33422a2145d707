import type { GridSteps } from "@orogen/geo/keys";
import type { FieldShape, Georeference } from "@orogen/heightmap";

/** Where the file puts its image. */
export interface Placement {
  /** The image once it is flipped to have north up and west left. */
  readonly grid: Georeference;
  readonly flipRows: boolean;
  readonly flipColumns: boolean;
  /** Of a grid that is rotated, for which `grid` has only the cell size right. */
  readonly rotated?: GridSteps;
}

/** x = x0 + column·xPerColumn + row·xPerRow, and likewise y. */
export type Affine = readonly [
  xPerColumn: number,
  xPerRow: number,
  x0: number,
  yPerColumn: number,
  yPerRow: number,
  y0: number,
];

/** `anchor` is how many cells the affine's origin lies inside the image's corner. */
export function placementOf(
  affine: Affine | undefined,
  anchor: number,
  width: number,
  height: number,
): Placement | undefined {
  if (!affine?.every(Number.isFinite)) return undefined;
  const [xPerColumn, xPerRow, x0, yPerColumn, yPerRow, y0] = affine;
  const cellWidth = Math.sqrt(xPerColumn * xPerColumn + yPerColumn * yPerColumn);
  const cellHeight = Math.sqrt(xPerRow * xPerRow + yPerRow * yPerRow);
  const rotated = Math.abs(xPerRow) > 1e-10 * cellHeight || Math.abs(yPerColumn) > 1e-10 * cellWidth;
  const flipColumns = !rotated && xPerColumn < 0;
  const flipRows = !rotated && yPerRow > 0;
  const west = x0 + ((flipColumns ? width : 0) - anchor) * xPerColumn;
  const north = y0 + ((flipRows ? height : 0) - anchor) * yPerRow;
  const placement = { grid: { west, north, cellWidth, cellHeight }, flipRows, flipColumns };
  if (!rotated) return placement;
  const across = width / 2 - anchor;
  const down = height / 2 - anchor;
  const middle = [x0 + across * xPerColumn + down * xPerRow, y0 + across * yPerColumn + down * yPerRow] as const;
  return { ...placement, rotated: { middle, column: [xPerColumn, yPerColumn], row: [xPerRow, yPerRow] } };
}

/** Turns the stored image, in place, so that north is up and west is left. */
export function orient(
  values: Float32Array,
  width: number,
  { flipRows, flipColumns }: Pick<Placement, "flipRows" | "flipColumns">,
): void {
  if (flipRows) values.reverse();
  if (flipRows === flipColumns) return;
  for (let start = 0; start < values.length; start += width) values.subarray(start, start + width).reverse();
}

/** The same ground in cells that are so many times as wide and as high. */
export function coarsened({ grid, rotated, ...flips }: Placement, across: number, down: number): Placement {
  const times = ([x, y]: readonly [number, number], factor: number): [number, number] => [x * factor, y * factor];
  return {
    ...flips,
    grid: { ...grid, cellWidth: grid.cellWidth * across, cellHeight: grid.cellHeight * down },
    rotated: rotated && { ...rotated, column: times(rotated.column, across), row: times(rotated.row, down) },
  };
}

/** A north-up grid. */
export function upright(grid: Georeference): Placement {
  return { grid, flipRows: false, flipColumns: false };
}

/** Whether a field has a position, beyond the origin that one with none is written at. */
export function isOnMap({ georeference, height }: Pick<FieldShape, "georeference" | "height">): boolean {
  if (!georeference) return false;
  const { crs, west, north, cellWidth, cellHeight } = georeference;
  return crs !== undefined || Math.abs(west) + Math.abs(north - height * cellHeight) > 1e-6 * cellWidth;
}
