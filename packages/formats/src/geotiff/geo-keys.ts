import type { Crs, Heightfield } from "@orogen/heightmap";
import { fitsInDegrees } from "../heights/ground-spacing.js";
import type { Directory } from "./directory.js";
import { Tag } from "./tags.js";
import type { Tags } from "./write-directory.js";

/** Key numbers from OGC GeoTIFF 1.1. */
export const GeoKey = {
  ModelType: 1024,
  RasterType: 1025,
  Citation: 1026,
  GeodeticCrs: 2048,
  GeodeticCitation: 2049,
  AngularUnits: 2054,
  SemiMajorAxis: 2057,
  SemiMinorAxis: 2058,
  InverseFlattening: 2059,
  ProjectedCrs: 3072,
  ProjectedCitation: 3073,
  LinearUnits: 3076,
  LinearUnitSize: 3077,
  VerticalCrs: 4096,
  VerticalCitation: 4097,
  VerticalUnits: 4099,
} as const;

export const USER_DEFINED = 32767;
export const PIXEL_IS_POINT = 2;
export const ModelType = { Projected: 1, Geographic: 2 } as const;

/** A number is a short in the file, and an array holds doubles. */
export type GeoKeys = NonNullable<Crs["geoKeys"]>;

export function readGeoKeys(directory: Directory): GeoKeys {
  const entries = directory.numbers("GeoKeyDirectory");
  const doubles = directory.numbers("GeoDoubleParams");
  const characters = Uint8Array.from(directory.numbers("GeoAsciiParams"));
  const keys: Record<number, GeoKeys[number]> = {};
  // Real files miscount their keys and pad them with zeros, so the list's own length is trusted more.
  for (let at = 4; at + 4 <= Math.min(entries.length, 4 + 4 * (entries[3] ?? 0)); at += 4) {
    const [key = 0, location, count = 0, value = 0] = entries.subarray(at, at + 4);
    if (key === 0) continue;
    if (location === 0) keys[key] = value;
    if (location === Tag.GeoDoubleParams) keys[key] = [...doubles.subarray(value, value + count)];
    if (location === Tag.GeoAsciiParams) {
      keys[key] = new TextDecoder().decode(characters.subarray(value, value + count)).replace(/\|?\0*$/, "");
    }
  }
  return keys;
}

export function geoKeyTags(keys: GeoKeys): Tags {
  const entries: number[] = [];
  const doubles: number[] = [];
  let ascii = "";
  const byteLength = (text: string): number => new TextEncoder().encode(text).length;
  // Integer keys of an object come in rising order, as the directory must.
  for (const [key, value] of Object.entries(keys)) {
    if (typeof value === "number") {
      entries.push(+key, 0, 1, value);
    } else if (typeof value === "string") {
      entries.push(+key, Tag.GeoAsciiParams, byteLength(value) + 1, byteLength(ascii));
      ascii += `${value}|`;
    } else {
      entries.push(+key, Tag.GeoDoubleParams, value.length, doubles.length);
      for (const double of value) doubles.push(double);
    }
  }
  // GDAL heeds a vertical CRS only in GeoTIFF 1.1.
  const minorVersion = GeoKey.VerticalCrs in keys ? 1 : 0;
  return {
    GeoKeyDirectory: { shorts: [1, 1, minorVersion, entries.length / 4, ...entries] },
    ...(doubles.length > 0 && { GeoDoubleParams: { doubles } }),
    ...(ascii !== "" && { GeoAsciiParams: { ascii } }),
  };
}

export function numberKey(keys: GeoKeys, key: number): number | undefined {
  const value = keys[key];
  return typeof value === "object" ? value[0] : typeof value === "number" ? value : undefined;
}

export function textKey(keys: GeoKeys, key: number): string | undefined {
  const value = keys[key];
  return typeof value === "string" ? value : undefined;
}

export function isGeographic(keys: GeoKeys): boolean {
  const model = keys[GeoKey.ModelType];
  return model === undefined
    ? GeoKey.GeodeticCrs in keys && !(GeoKey.ProjectedCrs in keys)
    : model === ModelType.Geographic;
}

export function crsOf(keys: GeoKeys): Crs | undefined {
  if (Object.keys(keys).length === 0) return undefined;
  const code = numberKey(keys, isGeographic(keys) ? GeoKey.GeodeticCrs : GeoKey.ProjectedCrs);
  const citations = [GeoKey.Citation, isGeographic(keys) ? GeoKey.GeodeticCitation : GeoKey.ProjectedCitation];
  const name = citations.map((key) => textKey(keys, key)).find((text) => text && text !== "unknown");
  return {
    ...(code && code !== USER_DEFINED ? { epsg: code } : {}),
    ...(name ? { name: name.split(/[|\n]/)[0] } : {}),
    geoKeys: keys,
  };
}

/** The keys that a field's CRS came with, or else those for its EPSG code. */
export function keysOf({ georeference, width, height }: Heightfield): GeoKeys {
  const { geoKeys, epsg } = georeference?.crs ?? {};
  if (geoKeys || !epsg) return geoKeys ?? {};
  // The code alone does not tell a geographic system from a projected one.
  return fitsInDegrees(georeference!, width, height)
    ? { [GeoKey.ModelType]: ModelType.Geographic, [GeoKey.RasterType]: 1, [GeoKey.GeodeticCrs]: epsg }
    : { [GeoKey.ModelType]: ModelType.Projected, [GeoKey.RasterType]: 1, [GeoKey.ProjectedCrs]: epsg };
}
