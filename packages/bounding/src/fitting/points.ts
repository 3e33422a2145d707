import type { Vector3, Vector3Like } from "@orogen/math";
import type { Positions } from "../geometry.js";

/** Sums are taken from the first point, so that they stay precise far from the origin. */
export function meanOf(positions: Positions, out: Vector3): Vector3 {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let i = 3; i < positions.length; i += 3) {
    x += positions[i]! - positions[0]!;
    y += positions[i + 1]! - positions[1]!;
    z += positions[i + 2]! - positions[2]!;
  }
  const count = positions.length / 3;
  return out.set(positions[0]! + x / count, positions[1]! + y / count, positions[2]! + z / count);
}

/** Writes the point farthest from `center`, and returns its distance. */
export function farthestFrom(positions: Positions, center: Vector3Like, out?: Vector3): number {
  let greatest = -1;
  let farthest = 0;
  for (let i = 0; i < positions.length; i += 3) {
    const x = positions[i]! - center.x;
    const y = positions[i + 1]! - center.y;
    const z = positions[i + 2]! - center.z;
    const squared = x * x + y * y + z * z;
    if (squared <= greatest) continue;
    greatest = squared;
    farthest = i;
  }
  out?.fromArray(positions, farthest);
  return Math.sqrt(greatest);
}

/** The least and greatest offset of the points from `origin` along a direction. */
export function spanAlong(positions: Positions, origin: Vector3Like, { x, y, z }: Vector3Like): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < positions.length; i += 3) {
    const along =
      (positions[i]! - origin.x) * x + (positions[i + 1]! - origin.y) * y + (positions[i + 2]! - origin.z) * z;
    if (along < least) least = along;
    if (along > greatest) greatest = along;
  }
  return [least, greatest];
}
