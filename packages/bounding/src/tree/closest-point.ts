import { Triangle, Vector3, type Vector3Like } from "@orogen/math";
import { checkPoint } from "../rounding.js";
import { nextLeaf } from "./nearest-first.js";
import { PADDING } from "./probe.js";
import { checkMaxDistance } from "./raycast.js";
import { loadTriangle } from "./tree-data.js";
import type { TreeNodes } from "./tree-nodes.js";
import { describeSlot, TriangleHit } from "./triangle-hit.js";

const triangle = new Triangle();
const candidate = new Vector3();
const weights = new Vector3();
const ab = new Vector3();
const ac = new Vector3();

/** Sets the hit's u and v. A triangle that is flat to within 1e-8 has no usable plane, so its longer edge from a is used. */
function locate(hit: TriangleHit): void {
  const { a, b, c } = triangle;
  const { x, y, z } = b.subtract(a, ab).cross(c.subtract(a, ac), weights);
  const toB = ab.x * ab.x + ab.y * ab.y + ab.z * ab.z;
  const toC = ac.x * ac.x + ac.y * ac.y + ac.z * ac.z;
  const edge = toB >= toC ? ab : ac;
  hit.point.subtract(a, candidate);
  const along = (edge.x * candidate.x + edge.y * candidate.y + edge.z * candidate.z) / Math.max(toB, toC) || 0;
  const hasPlane = x * x + y * y + z * z > 1e-16 * toB * toC && triangle.barycentric(hit.point, weights) !== undefined;
  hit.u = hasPlane ? weights.y : edge === ab ? along : 0;
  hit.v = hasPlane ? weights.z : edge === ab ? 0 : along;
}

export function closestPoint(
  nodes: TreeNodes,
  point: Vector3Like,
  maxDistance: number,
  out?: TriangleHit,
): TriangleHit | undefined {
  const { data, shape, probe } = nodes;
  const { links } = data;
  checkPoint("a point", point);
  checkMaxDistance(maxDistance);
  probe.startAtPoint(point);
  const target = probe.origin;
  // The square rounds, so it is taken a little large and the result is checked at the end.
  probe.limit = maxDistance * maxDistance * (1 + PADDING);
  let found = -1;
  for (let leaf = nextLeaf(data, probe, shape.isNear); leaf >= 0; leaf = nextLeaf(data, probe, shape.isNear)) {
    for (let slot = links[2 * leaf]!, end = slot + links[2 * leaf + 1]!; slot < end; slot++) {
      const { x, y, z } = loadTriangle(data, slot, triangle).closestPoint(target, candidate).subtractLocal(target);
      const squared = x * x + y * y + z * z;
      if (squared > probe.limit) continue;
      probe.limit = squared;
      found = slot;
    }
  }
  if (found < 0 || Math.sqrt(probe.limit) > maxDistance) return undefined;

  const hit = out ?? new TriangleHit();
  loadTriangle(data, found, triangle).closestPoint(target, hit.point);
  hit.distance = Math.sqrt(probe.limit);
  locate(hit);
  describeSlot(data, found, hit);
  return hit;
}
