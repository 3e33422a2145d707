import { WGS84_CODE } from "./datums.js";
import { GeoKey, type GeoKeys } from "./geo-keys.js";
import { wktOf } from "./write-wkt.js";

export type Position = [x: number, y: number];

/** A function from a CRS to WGS 84 longitude and latitude, if one can be made and works at `probe`. */
export async function toDegrees(
  keys: GeoKeys,
  probe: Position,
): Promise<((position: Position) => Position) | undefined> {
  if (keys[GeoKey.GeodeticCrs] === WGS84_CODE && !(GeoKey.ProjectedCrs in keys)) return (position) => position;
  const wkt = await wktOf(keys);
  if (wkt === undefined) return undefined;
  // Other worlds have no place on this one.
  const radius = Number(/(?:SPHEROID|ELLIPSOID)\["[^"]*",\s*([\d.]+)/.exec(wkt)?.[1]);
  if (!(Math.abs(radius - 6.375e6) < 2e4)) return undefined;
  const { default: proj4 } = await import("proj4");
  try {
    const converter = proj4(wkt, "WGS84");
    return converter.forward(probe).every(Number.isFinite) ? (position) => converter.forward(position) : undefined;
  } catch {
    return undefined;
  }
}
