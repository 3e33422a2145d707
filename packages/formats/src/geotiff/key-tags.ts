import { GeoKey, type GeoKeys } from "@orogen/geo/keys";
import type { Directory } from "./directory.js";
import { Tag } from "./tags.js";
import type { Tags } from "./write-directory.js";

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
