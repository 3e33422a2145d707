import { type CrsConverter, crsConverter, CrsError, isConvertible, parseCrs } from "@orogen/geo";
import { crsOf, type GeoKeys, horizontalUnit } from "@orogen/geo/keys";
import type { Crs, NoticeListener } from "@orogen/heightmap";
import { esriWkt } from "./esri-register.js";

const LAST_EPSG_CODE = 32766;

/** The CRS that stands in the way. */
export interface Unconvertible {
  readonly obstacle: GeoKeys;
}

function isSame(a: GeoKeys, b: GeoKeys): boolean {
  const code = crsOf(a)?.epsg;
  if (code === undefined) return JSON.stringify(a) === JSON.stringify(b);
  return code === crsOf(b)?.epsg && horizontalUnit(a) === horizontalUnit(b);
}

/** Web services give Esri's codes, such as 102100, as if they were EPSG's. */
async function spelledOut(keys: GeoKeys): Promise<Crs> {
  const crs = crsOf(keys)!;
  const wkt = crs.epsg! > LAST_EPSG_CODE && !isConvertible(crs) && (await esriWkt(crs.epsg));
  return wkt ? parseCrs(wkt) : crs;
}

/** It is `undefined` if the two are the same. */
export async function converterBetween(
  from: GeoKeys,
  to: GeoKeys,
  onNotice?: NoticeListener,
): Promise<CrsConverter | Unconvertible | undefined> {
  if (isSame(from, to)) return undefined;
  const source = await spelledOut(from);
  try {
    return crsConverter(source, await spelledOut(to), { onNotice });
  } catch (error) {
    if (error instanceof CrsError) return { obstacle: error.crs === source ? from : to };
    throw error;
  }
}
