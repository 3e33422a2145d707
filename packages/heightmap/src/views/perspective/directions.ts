import { portable } from "../../numeric/portable-math.js";
import type { Point3 } from "../../rays/raycaster.js";

export const dot = (a: Point3, b: Point3): number => a.x * b.x + a.y * b.y + a.z * b.z;

export function unit(x: number, y: number, z: number): Point3 {
  const scale = 1 / Math.sqrt(x * x + y * y + z * z);
  return { x: x * scale, y: y * scale, z: z * scale };
}

/** From degrees clockwise from north, and degrees above the horizon. */
export function towards(azimuth: number, altitude: number): Point3 {
  const level = portable.cosDegrees(altitude);
  return {
    x: level * portable.sinDegrees(azimuth),
    y: portable.sinDegrees(altitude),
    z: -level * portable.cosDegrees(azimuth),
  };
}
