import { Vector3, type Vector3Like } from "@orogen/math";
import { ROUNDING } from "../rounding.js";
import type { BoundingVolume } from "./bounding-volume.js";
import type { BoxVolume } from "./box-volume.js";

/**
 * The results of the functions below, which take volumes that are neither empty nor infinite. V8 boxes a number that a
 * call takes or returns unless it inlines the call, so queries pass numbers through here and spell out their products.
 */
export const measured = { distance: 0, extent: 0, slack: 0, reach: 0 };

/** A point or direction along a box's own axes. */
export const local = new Float64Array(3);

const offset = new Vector3();

export function isBox(volume: BoundingVolume): volume is BoxVolume {
  return volume.type !== "sphere";
}

export function toBoxAxes({ axes }: BoxVolume, { x, y, z }: Vector3Like): void {
  for (let index = 0; index < 3; index++) {
    const axis = axes[index]!;
    local[index] = axis.x * x + axis.y * y + axis.z * z;
  }
}

/** Sets `extent`: half the volume's width along a direction. For a sphere the direction must be unit. */
export function measureExtent(volume: BoundingVolume, direction: Vector3Like): void {
  if (!isBox(volume)) {
    measured.extent = volume.extent.x;
    return;
  }
  const { x, y, z } = volume.extent;
  const isAligned = volume.type === "box";
  if (!isAligned) toBoxAxes(volume, direction);
  measured.extent = isAligned
    ? x * Math.abs(direction.x) + y * Math.abs(direction.y) + z * Math.abs(direction.z)
    : x * Math.abs(local[0]!) + y * Math.abs(local[1]!) + z * Math.abs(local[2]!);
}

/** Sets `slack`: how near to the surface counts as on it. Every test starts here, so it also catches a NaN written in. */
export function measureSlack(volume: BoundingVolume): void {
  const { x, y, z } = volume.center;
  const size = volume.extent.x + volume.extent.y + volume.extent.z;
  measured.slack = ROUNDING * (Math.abs(x) + Math.abs(y) + Math.abs(z) + size);
  if (Number.isNaN(measured.slack)) throw new RangeError(`a ${volume.type} has a NaN centre or size`);
}

/** Adds the rounding of one more point to `slack`. */
export function addSlack({ x, y, z }: Vector3Like): void {
  measured.slack += ROUNDING * (Math.abs(x) + Math.abs(y) + Math.abs(z));
}

/** Sets `distance` from the point to the surface, negative inside, and `reach` to the volume's farthest point. */
export function measureDistance(volume: BoundingVolume, point: Vector3Like): void {
  const { x, y, z } = offset.copy(point).subtractLocal(volume.center);
  if (!isBox(volume)) {
    const toCenter = Math.sqrt(x * x + y * y + z * z);
    measured.distance = toCenter - volume.extent.x;
    measured.reach = toCenter + volume.extent.x;
    return;
  }
  toBoxAxes(volume, offset);
  let greatest = -Infinity;
  let nearSquared = 0;
  let farSquared = 0;
  for (let index = 0; index < 3; index++) {
    const extent = index === 0 ? volume.extent.x : index === 1 ? volume.extent.y : volume.extent.z;
    const gap = Math.abs(local[index]!) - extent;
    greatest = Math.max(greatest, gap);
    nearSquared += gap > 0 ? gap * gap : 0;
    farSquared += (gap + 2 * extent) * (gap + 2 * extent);
  }
  measured.distance = greatest > 0 ? Math.sqrt(nearSquared) : greatest;
  measured.reach = Math.sqrt(farSquared);
}
