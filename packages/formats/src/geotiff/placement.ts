import type { Georeference, Heightfield } from "@orogen/heightmap";
import type { Directory } from "./directory.js";
import { GeoKey, type GeoKeys, geoKeyTags, keysOf, PIXEL_IS_POINT } from "./geo-keys.js";
import type { Tags } from "./write-directory.js";

/** Where the file puts its image. */
export interface Placement {
  /** The image once it is flipped to have north up and west left. */
  readonly grid: Georeference;
  readonly flipRows: boolean;
  readonly flipColumns: boolean;
  /** If so, only the cell size of `grid` is right. */
  readonly rotated: boolean;
}

/** x = x0 + column·xPerColumn + row·xPerRow, and likewise y. */
type Affine = readonly [
  xPerColumn: number,
  xPerRow: number,
  x0: number,
  yPerColumn: number,
  yPerRow: number,
  y0: number,
];

function readAffine(directory: Directory): Affine | undefined {
  const [scaleX, scaleY] = directory.numbers("ModelPixelScale");
  if (scaleX && scaleY) {
    const [column = 0, row = 0, , x = 0, y = 0] = directory.numbers("ModelTiepoint");
    return [scaleX, 0, x - column * scaleX, 0, -scaleY, y + row * scaleY];
  }
  const matrix = directory.numbers("ModelTransformation");
  return matrix.length === 16 ? [matrix[0]!, matrix[1]!, matrix[3]!, matrix[4]!, matrix[5]!, matrix[7]!] : undefined;
}

/** In a pixel-is-point file, coordinates are those of the centre of a cell and not of its corner. */
const cellsToAnchor = (keys: GeoKeys): number => (keys[GeoKey.RasterType] === PIXEL_IS_POINT ? 0.5 : 0);

export function readPlacement(
  directory: Directory,
  keys: GeoKeys,
  width: number,
  height: number,
): Placement | undefined {
  const affine = readAffine(directory);
  if (!affine?.every(Number.isFinite)) return undefined;
  const [xPerColumn, xPerRow, x0, yPerColumn, yPerRow, y0] = affine;
  const cellWidth = Math.sqrt(xPerColumn * xPerColumn + yPerColumn * yPerColumn);
  const cellHeight = Math.sqrt(xPerRow * xPerRow + yPerRow * yPerRow);
  const rotated = Math.abs(xPerRow) > 1e-10 * cellHeight || Math.abs(yPerColumn) > 1e-10 * cellWidth;
  const flipColumns = !rotated && xPerColumn < 0;
  const flipRows = !rotated && yPerRow > 0;
  const anchor = cellsToAnchor(keys);
  const west = x0 + ((flipColumns ? width : 0) - anchor) * xPerColumn;
  const north = y0 + ((flipRows ? height : 0) - anchor) * yPerRow;
  return { grid: { west, north, cellWidth, cellHeight }, flipRows, flipColumns, rotated };
}

/** Turns the stored image, in place, so that north is up and west is left. */
export function orient(values: Float32Array, width: number, { flipRows, flipColumns }: Placement): void {
  if (flipRows) values.reverse();
  if (flipRows === flipColumns) return;
  for (let start = 0; start < values.length; start += width) values.subarray(start, start + width).reverse();
}

/** A field with no position is put with its south-west corner at the origin, so that other programs get its spacing. */
export function placementTags(field: Heightfield): Tags {
  const { georeference, spacing, height } = field;
  const local = { west: 0, north: height * spacing.y, cellWidth: spacing.x, cellHeight: spacing.y };
  const { west, north, cellWidth, cellHeight } = georeference ?? local;
  const keys = keysOf(field);
  const anchor = cellsToAnchor(keys);
  return {
    ModelPixelScale: { doubles: [cellWidth, cellHeight, GeoKey.VerticalCrs in keys ? 1 : 0] },
    ModelTiepoint: { doubles: [0, 0, 0, west + anchor * cellWidth, north - anchor * cellHeight, 0] },
    ...(Object.keys(keys).length > 0 && geoKeyTags(keys)),
  };
}
