import {
  Matrix4,
  type Matrix4Like,
  type Ray3Like,
  type ReadonlyMatrix4,
  type ReadonlyPlane,
  type ReadonlyTransform,
  type Side,
  Triangle,
  type TriangleLike,
  Vector3,
  type Vector3Like,
} from "@orogen/math";
import { cornerPositions, type Points, type Positions, toPositions, type TriangleMesh } from "../geometry.js";
import { checkPoint, checkRay } from "../rounding.js";
import type { VolumeJSON } from "./json.js";
import { measured, measureDistance, measureExtent, measureSlack } from "./measure.js";
import { volumeOverlapsTriangle, volumesOverlap } from "./overlap.js";
import { raycastVolume, VolumeHit } from "./raycast.js";
import type { VolumeTypes } from "./volumes.js";

/** The name of a kind of volume: `box`, `sphere` or `oriented-box`. */
export type VolumeType = keyof VolumeTypes;

const unusedHit = new VolumeHit();
const matrix = new Matrix4();

/** An affine transform as a matrix, in `scratch`. */
export function toAffine(transform: ReadonlyTransform | Matrix4Like, scratch: Matrix4): ReadonlyMatrix4 {
  const result = "elements" in transform ? scratch.copy(transform) : transform.toMatrix4(scratch);
  if (!Matrix4.isValid(result)) throw new RangeError("a transform has a NaN or infinite element");
  if (!result.isAffine()) throw new RangeError("a transform must be affine, with a last row of 0, 0, 0, 1");
  return result;
}

/**
 * What a box, a sphere and an oriented box have in common. Touching counts as intersecting, within rounding.
 *
 * A new volume is empty: it meets nothing, and merging with it changes nothing. One of infinite size covers all space.
 */
export abstract class BoundingVolume {
  /** Tells the kinds of volume apart, also in JSON. */
  abstract readonly type: VolumeType;
  /** Its own vector: write into it to move the volume. */
  readonly center = new Vector3();
  /** Half its size along each of its own axes. For a sphere all three are its `radius`, which is the one to set. */
  readonly extent = new Vector3(-1, -1, -1);
  /** The frustum plane that last rejected it, which the next test tries first. */
  checkPlane = 0;

  /** From the centre to the farthest point. It is negative if the volume is empty. */
  abstract get radius(): number;

  /** The space inside. */
  abstract get volume(): number;

  /** Whether it holds nothing, not even a point, as when it is new. */
  get isEmpty(): boolean {
    return this.extent.x < 0;
  }

  /** Whether it covers all space. */
  get isInfinite(): boolean {
    return this.extent.x === Infinity;
  }

  /** Makes it hold nothing, ready for merging. */
  setEmpty(): this {
    this.center.set(0, 0, 0);
    return this.setSize(-1);
  }

  /** The two must be of one type; `asType` converts. */
  copy(source: this): this {
    if (source.type !== this.type)
      throw new TypeError(`a ${source.type} cannot be written into a ${this.type}; see asType`);
    this.center.copy(source.center);
    this.extent.copy(source.extent);
    return this;
  }

  /** A copy that shares nothing with it. */
  clone(): this {
    return this.create().copy(this);
  }

  /** A new volume of any type that holds this one. */
  abstract asType<Type extends VolumeType>(type: Type): VolumeTypes[Type];

  /** Fits the volume to points. With none, it is empty. */
  computeFromPoints(points: Points): this {
    const positions = toPositions(points);
    if (positions.length === 0) return this.setEmpty();
    this.fit(positions);
    return this;
  }

  /** Fits the volume to some of a mesh's triangles, by number, or to all. */
  computeFromPrimitives(mesh: TriangleMesh, triangles?: Iterable<number>): this {
    return this.computeFromPoints(cornerPositions(mesh, triangles));
  }

  /** A volume of this type that holds the transformed one, under any scale, mirror or shear. */
  transform(transform: ReadonlyTransform | Matrix4Like, out: this = this.create()): this {
    const affine = toAffine(transform, matrix);
    out.copy(this);
    if (out.isEmpty) return out;
    affine.applyPoint(out.center, out.center);
    if (!out.isInfinite) out.deform(affine);
    return out;
  }

  /** As `transform`, but it changes this one and returns it. */
  transformLocal(transform: ReadonlyTransform | Matrix4Like): this {
    return this.transform(transform, this);
  }

  /** A volume of this type that holds both. */
  merge(other: BoundingVolume, out: this = this.create()): this {
    return out === other ? out.mergeLocal(this) : out.copy(this).mergeLocal(other);
  }

  /** As `merge`, but it changes this one and returns it. */
  mergeLocal(other: BoundingVolume): this {
    if (other.isEmpty || this.isInfinite || other === this) return this;
    measureSlack(this);
    measureSlack(other);
    if (this.isEmpty || other.isInfinite) this.center.copy(other.center);
    if (other.isInfinite) return this.setSize(Infinity);
    if (this.isEmpty) this.surround(other);
    else this.grow(other);
    return this;
  }

  /** Half the width along a unit direction. It is negative if the volume is empty. */
  extentAlong(direction: Vector3Like): number {
    if (this.isEmpty || this.isInfinite) return this.radius;
    measureExtent(this, direction);
    return measured.extent;
  }

  /** `none` if the plane cuts or touches the volume, or the volume is empty. */
  whichSide(plane: ReadonlyPlane): Side {
    const { normal, constant } = plane;
    if (this.isEmpty || this.isInfinite) return "none";
    const { x, y, z } = this.center;
    const distance = normal.x * x + normal.y * y + normal.z * z - constant;
    measureExtent(this, normal);
    measureSlack(this);
    const reach = measured.extent + measured.slack;
    return distance > reach ? "positive" : distance < -reach ? "negative" : "none";
  }

  /** From the centre. */
  distanceTo(point: Vector3Like): number {
    return Math.sqrt(this.distanceSquaredTo(point));
  }

  /** From the centre, without the square root. */
  distanceSquaredTo(point: Vector3Like): number {
    checkPoint("a point", point);
    return this.center.distanceSquared(point);
  }

  /** From the nearest point of the surface, and negative inside. An empty volume is infinitely far. */
  distanceToEdge(point: Vector3Like): number {
    this.measure(point);
    return measured.distance;
  }

  /** Whether the point is inside, and not on the surface. */
  contains(point: Vector3Like): boolean {
    this.measure(point);
    return measured.distance < -measured.slack;
  }

  /** Whether the point is inside or on the surface. */
  intersectsPoint(point: Vector3Like): boolean {
    this.measure(point);
    return measured.distance <= measured.slack;
  }

  /** Whether two volumes of any types overlap or touch. */
  intersects(other: BoundingVolume): boolean {
    if (!(other instanceof BoundingVolume)) {
      throw new TypeError("intersects takes a volume; see intersectsRay, intersectsPoint and intersectsTriangle");
    }
    if (this.isEmpty || other.isEmpty) return false;
    return this.isInfinite || other.isInfinite || volumesOverlap(this, other);
  }

  /** Whether any of the triangle is inside or on the surface. */
  intersectsTriangle(triangle: TriangleLike): boolean {
    if (!Triangle.isValid(triangle)) throw new RangeError("a triangle has a NaN or infinite coordinate");
    return !this.isEmpty && (this.isInfinite || volumeOverlapsTriangle(this, triangle));
  }

  /** Whether the ray meets it. One that starts inside always does. */
  intersectsRay(ray: Ray3Like): boolean {
    return this.intersectsWhere(ray, unusedHit) !== undefined || this.isInfinite;
  }

  /** Where the ray meets the surface, or `undefined` if it does not. An infinite volume has no surface. */
  intersectsWhere(ray: Ray3Like, out?: VolumeHit): VolumeHit | undefined {
    checkRay(ray);
    return this.isEmpty || this.isInfinite ? undefined : raycastVolume(this, ray, out);
  }

  /** Whether it is of the same type and its numbers are within 1e-8. */
  equals(other: BoundingVolume): boolean {
    if (other.type !== this.type || other.isEmpty !== this.isEmpty) return false;
    return this.isEmpty || (this.center.equals(other.center) && this.extent.equals(other.extent));
  }

  /** Its type and numbers, for `volumeFromJSON`. An empty one has only its type. */
  abstract toJSON(): VolumeJSON;

  /** Its JSON as text, for logs. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** @internal */
  protected setSize(size: number): this {
    this.extent.set(size, size, size);
    return this;
  }

  /** @internal */
  protected abstract fit(positions: Positions): void;
  /** @internal Takes the size that holds a finite volume with the same centre. */
  protected abstract surround(other: BoundingVolume): void;
  /** @internal Both volumes are finite. */
  protected abstract grow(other: BoundingVolume): void;
  /** @internal Applies the matrix's linear part to a finite volume, about its centre. */
  protected abstract deform(matrix: ReadonlyMatrix4): void;

  private create(): this {
    return new (this.constructor as new () => this)();
  }

  private measure(point: Vector3Like): void {
    checkPoint("a point", point);
    if (this.isEmpty || this.isInfinite) {
      measured.distance = this.isEmpty ? Infinity : -Infinity;
      measured.slack = 0;
    } else {
      measureDistance(this, point);
      measureSlack(this);
    }
  }
}
