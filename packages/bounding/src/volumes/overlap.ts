import { type ReadonlyTriangle, type ReadonlyVector3, Vector3 } from "@orogen/math";
import type { BoundingVolume } from "./bounding-volume.js";
import type { BoxVolume } from "./box-volume.js";
import { addSlack, isBox, measured, measureDistance, measureExtent, measureSlack } from "./measure.js";

// Boxes use separating axes. An axis is taken as it is computed, with slack in proportion to its length, so the product
// of two nearly parallel edges needs no special care.

const axis = new Vector3();
const offset = new Vector3();
const corners = [new Vector3(), new Vector3(), new Vector3()] as const;
const edges = [new Vector3(), new Vector3(), new Vector3()] as const;

function separatesBoxes(a: BoxVolume, b: BoxVolume, along: ReadonlyVector3): boolean {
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

function separatesTriangle(box: BoxVolume, along: ReadonlyVector3): boolean {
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
function boxOverlapsTriangle(box: BoxVolume, { a, b, c }: ReadonlyTriangle): boolean {
  a.subtract(box.center, corners[0]);
  b.subtract(box.center, corners[1]);
  c.subtract(box.center, corners[2]);
  for (let i = 0; i < 3; i++) if (separatesTriangle(box, box.axes[i]!)) return false;
  a.subtract(c, edges[2]);
  if (separatesTriangle(box, b.subtract(a, edges[0]).cross(c.subtract(b, edges[1]), axis))) return false;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) if (separatesTriangle(box, box.axes[i]!.cross(edges[j]!, axis))) return false;
  }
  return true;
}

export function volumeOverlapsTriangle(volume: BoundingVolume, triangle: ReadonlyTriangle): boolean {
  measureSlack(volume);
  addSlack(triangle.a);
  addSlack(triangle.b);
  addSlack(triangle.c);
  if (isBox(volume)) return boxOverlapsTriangle(volume, triangle);
  measureDistance(volume, triangle.closestPoint(volume.center, offset));
  return measured.distance <= measured.slack;
}
