import { type ReadonlyVector3, Vector3 } from "@orogen/math";
import type { BoundingVolume } from "./bounding-volume.js";
import { measured, measureExtent } from "./measure.js";

export type Axes = readonly [x: ReadonlyVector3, y: ReadonlyVector3, z: ReadonlyVector3];

const offset = new Vector3();
const sizes = new Float64Array(3);

/** Writes the centre and extent of the smallest box along `axes` around two finite volumes, which may be one. */
export function boxAround(a: BoundingVolume, b: BoundingVolume, axes: Axes, center: Vector3, extent: Vector3): void {
  let { x, y, z } = a.center;
  b.center.subtract(a.center, offset);
  for (let index = 0; index < 3; index++) {
    const axis = axes[index]!;
    const toB = offset.x * axis.x + offset.y * axis.y + offset.z * axis.z;
    measureExtent(a, axis);
    const ofA = measured.extent;
    measureExtent(b, axis);
    const least = Math.min(-ofA, toB - measured.extent);
    const greatest = Math.max(ofA, toB + measured.extent);
    const middle = (least + greatest) / 2;
    x += middle * axis.x;
    y += middle * axis.y;
    z += middle * axis.z;
    sizes[index] = (greatest - least) / 2;
  }
  center.set(x, y, z);
  extent.set(sizes[0]!, sizes[1]!, sizes[2]!);
}
