import { Vector3 } from "@orogen/math";
import type { TreeData } from "./tree-data.js";

/** A point on a mesh that a query found. */
export class TriangleHit {
  /** From the ray's origin, or from the point that was asked about. */
  distance = 0;
  /** The triangle's number in the mesh. */
  triangle = 0;
  /** The point is at a + u·(b − a) + v·(c − a) of the triangle's corners. */
  u = 0;
  /** The weight of the third corner, as `u` is of the second. */
  v = 0;
  /** On the triangle, in the mesh's own space. */
  readonly point = new Vector3();
  /** The unit normal of the triangle's front, where its corners run counter-clockwise. */
  readonly normal = new Vector3();
}

/** Fills in which triangle a slot holds, and its normal. */
export function describeSlot({ positions, corners, triangles }: TreeData, slot: number, hit: TriangleHit): void {
  const a = 3 * corners[3 * slot]!;
  const b = 3 * corners[3 * slot + 1]!;
  const c = 3 * corners[3 * slot + 2]!;
  const abX = positions[b]! - positions[a]!;
  const abY = positions[b + 1]! - positions[a + 1]!;
  const abZ = positions[b + 2]! - positions[a + 2]!;
  const acX = positions[c]! - positions[a]!;
  const acY = positions[c + 1]! - positions[a + 1]!;
  const acZ = positions[c + 2]! - positions[a + 2]!;
  hit.normal.set(abY * acZ - abZ * acY, abZ * acX - abX * acZ, abX * acY - abY * acX).normalizeLocal();
  hit.triangle = triangles[slot]!;
}
