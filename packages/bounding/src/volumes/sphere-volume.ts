import { Matrix3, type ReadonlyMatrix4, Vector3, type Vector3Like } from "@orogen/math";
import { farthestFrom, meanOf } from "../fitting/points.js";
import { smallestSphere } from "../fitting/smallest-sphere.js";
import { diagonalize } from "../fitting/symmetric-eigen.js";
import { type Points, type Positions, toPositions } from "../geometry.js";
import { checkPoint } from "../rounding.js";
import { BoundingVolume } from "./bounding-volume.js";
import type { VolumeJSON } from "./json.js";
import { measured, measureDistance } from "./measure.js";

const moved = new Vector3();
const linear = new Matrix3();
const squared = new Matrix3();
const unusedVectors = new Matrix3();

/** The geometry of a sphere. */
export abstract class SphereVolume extends BoundingVolume {
  /** It is negative if the sphere is empty, and infinite if it covers all space. */
  get radius(): number {
    return this.extent.x;
  }

  set radius(radius: number) {
    this.set(this.center, radius);
  }

  /** The space inside, which is 0 if it is empty. */
  get volume(): number {
    return this.isEmpty ? 0 : (4 / 3) * Math.PI * this.radius ** 3;
  }

  /** Copies the centre. The radius is 0 or more, and may be infinite. */
  set(center: Vector3Like, radius: number): this {
    checkPoint("a centre", center);
    if (!(radius >= 0)) throw new RangeError(`a radius must be 0 or more, not ${radius}`);
    this.center.copy(center);
    return this.setSize(radius);
  }

  /** Fits around the mean of the points. It is quicker than `computeFromPoints`, and gives a larger sphere. */
  averagePoints(points: Points): this {
    const positions = toPositions(points);
    return positions.length === 0
      ? this.setEmpty()
      : this.setSize(farthestFrom(positions, meanOf(positions, this.center)));
  }

  /** Its type and numbers, for `volumeFromJSON`. An empty one has only its type. */
  toJSON(): VolumeJSON {
    const { type, center, radius } = this;
    return this.isEmpty ? { type } : { type, center: center.toJSON(), radius: this.isInfinite ? "Infinity" : radius };
  }

  /** @internal */
  protected readJSON({ center, radius }: VolumeJSON): this {
    if (center === undefined && radius === undefined) return this;
    return this.set(
      Vector3.fromJSON(center),
      radius === "Infinity" ? Infinity : typeof radius === "number" ? radius : NaN,
    );
  }

  /** @internal */
  protected fit(positions: Positions): void {
    this.setSize(smallestSphere(positions, this.center));
  }

  /** @internal */
  protected surround(other: BoundingVolume): void {
    measureDistance(other, this.center);
    this.setSize(measured.reach);
  }

  /** @internal Around two spheres it is the smallest. Around a box, it is no larger than around the box's own sphere. */
  protected grow(other: BoundingVolume): void {
    const { center, extent } = this;
    const radius = extent.x;
    measureDistance(other, center);
    const reachInPlace = measured.reach;
    if (reachInPlace <= radius) return;

    measureDistance(other, other.center);
    const { x, y, z } = other.center.subtract(center, moved);
    const distance = Math.sqrt(x * x + y * y + z * z);
    const share = distance > 0 ? Math.min((distance + measured.reach - radius) / (2 * distance), 1) : 0;
    measureDistance(other, moved.set(center.x + share * x, center.y + share * y, center.z + share * z));
    const reachMoved = Math.max(measured.reach, share * distance + radius);
    if (reachMoved < reachInPlace) center.copy(moved);
    extent.x = extent.y = extent.z = Math.min(reachMoved, reachInPlace);
  }

  /** @internal The radius grows by the most that the matrix lengthens any vector: its largest singular value. */
  protected deform(matrix: ReadonlyMatrix4): void {
    diagonalize(matrix.toMatrix3(linear).transpose(squared).multiplyLocal(linear), unusedVectors);
    const { elements } = squared;
    const { extent } = this;
    extent.y = extent.z = extent.x *= Math.sqrt(Math.max(elements[0]!, elements[4]!, elements[8]!));
  }
}
