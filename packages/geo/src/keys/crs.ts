import type { Crs, FieldShape, Georeference } from "@orogen/heightmap";
import { groundScaleOf } from "../ground-spacing.js";
import { registeredModel } from "../register/register.js";
import { codeOf, type GeoKeys, keysForCode, nameOf } from "./geo-keys.js";

/** No keys mean no CRS. */
export function crsOf(keys: GeoKeys): Crs | undefined {
  if (Object.keys(keys).length === 0) return undefined;
  const epsg = codeOf(keys);
  const name = nameOf(keys);
  const groundScale = groundScaleOf(keys);
  return { ...(epsg && { epsg }), ...(name && { name }), geoKeys: keys, ...(groundScale && { groundScale }) };
}

/** Whether a grid's coordinates could be longitudes and latitudes. Those of a projected map almost never could. */
export function fitsInDegrees(
  { west, north, cellWidth, cellHeight }: Georeference,
  columns: number,
  rows: number,
): boolean {
  const east = west + cellWidth * (columns - 1);
  const south = north - cellHeight * (rows - 1);
  return west + cellWidth >= -180 && east <= 360 && north - cellHeight <= 90 && south >= -90;
}

/** The keys that a CRS came with, or else those for its code. `seemsGeographic` settles a code that is not in the register. */
export function keysOfCrs({ geoKeys, epsg }: Crs = {}, seemsGeographic = false): GeoKeys {
  if (geoKeys || !epsg) return geoKeys ?? {};
  return keysForCode(epsg, registeredModel(epsg) ?? (seemsGeographic ? "Geographic" : "Projected"));
}

/** Those of a field's CRS. */
export function keysOf({
  georeference,
  width,
  height,
}: Pick<FieldShape, "georeference" | "width" | "height">): GeoKeys {
  return keysOfCrs(georeference?.crs, georeference && fitsInDegrees(georeference, width, height));
}
