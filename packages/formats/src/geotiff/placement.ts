import { GeoKey, type GeoKeys, keysOf, PIXEL_IS_POINT } from "@orogen/geo/keys";
import type { FieldShape, Georeference } from "@orogen/heightmap";
import { type Affine, type Placement, placementOf } from "../maps/placement.js";
import type { Directory } from "./directory.js";
import { geoKeyTags } from "./key-tags.js";
import type { Tags } from "./write-directory.js";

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
  return placementOf(readAffine(directory), cellsToAnchor(keys), width, height);
}

/** The third axis of the tie point and the pixel scale. It means something only with a vertical CRS. */
export function readHeightScale(directory: Directory, keys: GeoKeys): { scale?: number; offset?: number } {
  if (!(GeoKey.VerticalCrs in keys) || directory.number("SamplesPerPixel", 1) > 1) return {};
  const scale = directory.numbers("ModelPixelScale")[2] || 1;
  const [, , stored = 0, , , height = 0] = directory.numbers("ModelTiepoint");
  return Number.isFinite(scale + stored + height) ? { scale, offset: height - stored * scale } : {};
}

export function placementTags(field: FieldShape, { west, north, cellWidth, cellHeight }: Georeference): Tags {
  const keys = keysOf(field);
  const anchor = cellsToAnchor(keys);
  return {
    ModelPixelScale: { doubles: [cellWidth, cellHeight, GeoKey.VerticalCrs in keys ? 1 : 0] },
    ModelTiepoint: { doubles: [0, 0, 0, west + anchor * cellWidth, north - anchor * cellHeight, 0] },
    ...(Object.keys(keys).length > 0 && geoKeyTags(keys)),
  };
}
