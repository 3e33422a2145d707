import { Ray3, type Ray3Like, type Vector3Like } from "@orogen/math";

/** Gaps below this share of the coordinates involved are rounding, so shapes that close are touching. */
export const ROUNDING = 8 * Number.EPSILON;

/** The sum of the components' sizes: a cheap bound on a vector's length. */
export function sizeOf({ x, y, z }: Vector3Like): number {
  return Math.abs(x) + Math.abs(y) + Math.abs(z);
}

export function checkPoint(what: string, point: Vector3Like): void {
  if (Number.isFinite(point.x + point.y + point.z)) return;
  throw new RangeError(`${what} has a NaN or infinite coordinate: ${point.x}, ${point.y}, ${point.z}`);
}

export function checkRay(ray: Ray3Like): void {
  if (Ray3.isValid(ray)) return;
  throw new RangeError(`a ray needs a finite origin and a direction, with no NaN: ${new Ray3().copy(ray).toString()}`);
}
