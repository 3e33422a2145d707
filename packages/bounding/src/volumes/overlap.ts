import { Triangle, type TriangleLike, Vector3, type Vector3Like } from "@orogen/math";
import type { BoundingVolume } from "./bounding-volume.js";
import type { BoxVolume } from "./box-volume.js";
import { addSlack, isBox, measured, measureDistance, measureExtent, measureSlack } from "./measure.js";

// Boxes use separating axes. An axis is taken as it is computed, with slack in proportion to its length, so the product
// of two nearly parallel edges needs no special care.

const axis = new Vector3();
const own = new Triangle();
const offset = new Vector3();
const corners = [new Vector3(), new Vector3(), new Vector3()] as const;
const edges = [new Vector3(), new Vector3(), new Vector3()] as const;

function separatesBoxes(a: BoxVolume, b: BoxVolume, along: Vector3Like): boolean {
  const { x, y, z } = along;
  measureExtent(a, along);
  const gap = Math.abs(offset.x * x + offset.y * y + offset.z * z) - measured.extent;
  measureExtent(b, along);
  return gap > measured.extent + measured.slack * (Math.abs(x) + Math.abs(y) + Math.abs(z));
}

function boxesOverlap(a: BoxVolume, b: BoxVolume): boolean {
  b.center.subtract(a.center, offset);
  for (let i = 0; i < 3; i++) if (separatesBoxes(a, b, a.axes[i]!)) return false;
  if (a.axes === b.axes) return true;
  for (let j = 0; j < 3; j++) if (separatesBoxes(a, b, b.axes[j]!)) return false;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) if (separatesBoxes(a, b, a.axes[i]!.cross(b.axes[j]!, axis))) return false;
  }
  return true;
}

export function volumesOverlap(a: BoundingVolume, b: BoundingVolume): boolean {
  measureSlack(a);
  const { slack } = measured;
  measureSlack(b);
  measured.slack += slack;
  if (isBox(a) && isBox(b)) return boxesOverlap(a, b);
  const sphere = isBox(a) ? b : a;
  measureDistance(isBox(a) ? a : b, sphere.center);
  return measured.distance <= sphere.extent.x + measured.slack;
}

function separatesTriangle(box: BoxVolume, along: Vector3Like): boolean {
  const { x, y, z } = along;
  measureExtent(box, along);
  const reach = measured.extent + measured.slack * (Math.abs(x) + Math.abs(y) + Math.abs(z));
  let side = 0;
  for (let i = 0; i < 3; i++) {
    const distance = corners[i]!.x * x + corners[i]!.y * y + corners[i]!.z * z;
    side += distance > reach ? 1 : distance < -reach ? -1 : 0;
  }
  return Math.abs(side) === 3;
}

/** Akenine-Möller's thirteen axes (2001). */
function boxOverlapsTriangle(box: BoxVolume, { a, b, c }: TriangleLike): boolean {
  corners[0].copy(a).subtractLocal(box.center);
  corners[1].copy(b).subtractLocal(box.center);
  corners[2].copy(c).subtractLocal(box.center);
  for (let i = 0; i < 3; i++) if (separatesTriangle(box, box.axes[i]!)) return false;
  edges[2].copy(a).subtractLocal(c);
  if (separatesTriangle(box, edges[0].copy(b).subtractLocal(a).cross(edges[1].copy(c).subtractLocal(b), axis)))
    return false;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) if (separatesTriangle(box, box.axes[i]!.cross(edges[j]!, axis))) return false;
  }
  return true;
}

export function volumeOverlapsTriangle(volume: BoundingVolume, triangle: TriangleLike): boolean {
  measureSlack(volume);
  addSlack(triangle.a);
  addSlack(triangle.b);
  addSlack(triangle.c);
  if (isBox(volume)) return boxOverlapsTriangle(volume, triangle);
  measureDistance(volume, own.copy(triangle).closestPoint(volume.center, offset));
  return measured.distance <= measured.slack;
}
