import { Vector3 } from "../vectors/vector3.js";
import { ROUNDING } from "./rounding.js";
import type { TriangleLike, Vector3Like } from "../likes.js";

const vectors = (count: number): Vector3[] => Array.from({ length: count }, () => new Vector3());

/** The first triangle's three, then the second's. */
const corners = vectors(6);
const edges = vectors(6);
const normals = vectors(2);
const axis = new Vector3();
const across = new Vector3();
const tolerance = { slack: 0 };

function separates({ x, y, z }: Vector3Like): boolean {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < 3; i++) {
    for (let j = 3; j < 6; j++) {
      const from = corners[i]!;
      const to = corners[j]!;
      const gap = (to.x - from.x) * x + (to.y - from.y) * y + (to.z - from.z) * z;
      if (gap < lowest) lowest = gap;
      if (gap > highest) highest = gap;
    }
  }
  const slack = tolerance.slack * (Math.abs(x) + Math.abs(y) + Math.abs(z));
  return lowest > slack || highest < -slack;
}

function load(triangle: TriangleLike, first: number): void {
  const a = corners[first]!.copy(triangle.a);
  const b = corners[first + 1]!.copy(triangle.b);
  const c = corners[first + 2]!.copy(triangle.c);
  b.subtract(a, edges[first]).cross(c.subtract(b, edges[first + 1]), normals[first / 3]);
  a.subtract(c, edges[first + 2]);
}

function separatedInSpace(): boolean {
  if (separates(normals[0]!) || separates(normals[1]!)) return true;
  for (let i = 0; i < 3; i++) for (let j = 3; j < 6; j++) if (separates(edges[i]!.cross(edges[j]!, axis))) return true;
  return false;
}

/** The axes for triangles in one plane, and for those that have collapsed to a line or a point. */
function separatedWhenFlat(): boolean {
  for (let i = 0; i < 6; i++) {
    const edge = edges[i]!;
    if (separates(edge) || separates(normals[0]!.cross(edge, axis)) || separates(normals[1]!.cross(edge, axis)))
      return true;
    for (let j = 0; j < 3; j++) {
      corners[i < 3 ? j + 3 : j]!.subtract(corners[i]!, across);
      if (separates(across.crossLocal(edge).crossLocal(edge))) return true;
    }
  }
  return separates(corners[3]!.subtract(corners[0]!, axis));
}

/** The separating axis test. Trying an axis too many does no harm, so flat cases need no detecting. */
export function trianglesOverlap(first: TriangleLike, second: TriangleLike): boolean {
  load(first, 0);
  load(second, 3);
  let size = 0;
  for (let i = 0; i < 6; i++) {
    const { x, y, z } = corners[i]!;
    size = Math.max(size, Math.abs(x) + Math.abs(y) + Math.abs(z));
  }
  if (!Number.isFinite(size)) throw new RangeError("a triangle has a NaN or infinite coordinate");
  tolerance.slack = ROUNDING * size;
  return !separatedInSpace() && !separatedWhenFlat();
}
