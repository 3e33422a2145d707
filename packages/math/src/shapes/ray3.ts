import { Matrix4 } from "../matrices/matrix4.js";
import { numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import { type ReadonlyVector3, Vector3 } from "../vectors/vector3.js";
import type { ReadonlyPlane } from "./plane.js";
import { ROUNDING } from "./rounding.js";
import { Triangle } from "./triangle.js";
import { refuseRay, TriangleRaycaster } from "./triangle-raycaster.js";
import type { Matrix4Like, Ray3Like, Vector3Like } from "../likes.js";

/** A `Ray3` without the members that change it: the type for inputs and shared values. */
export type ReadonlyRay3 = Immutable<Ray3, { origin: ReadonlyVector3; direction: ReadonlyVector3 }>;

const caster = new TriangleRaycaster();
const corners = new Float64Array(9);
const placing = /* @__PURE__ */ new Matrix4();
const point = new Vector3();
const offset = new Vector3();
const quadFrame = new Triangle();

function checkCorner({ x, y, z }: Vector3Like): void {
  if (!Number.isFinite(x + y + z)) throw new RangeError("a corner has a NaN or infinite coordinate");
}

function hits(a: Vector3Like, b: Vector3Like, c: Vector3Like): boolean {
  checkCorner(a);
  checkCorner(b);
  checkCorner(c);
  for (let at = 0; at < 9; at += 3) {
    const { x, y, z } = at === 0 ? a : at === 3 ? b : c;
    corners[at] = x;
    corners[at + 1] = y;
    corners[at + 2] = z;
  }
  return caster.hits(corners, 0, 1, 2);
}

function hitsPolygon(ray: Ray3Like, vertices: readonly Vector3Like[]): boolean {
  if (vertices.length < 3) throw new RangeError(`a polygon needs at least 3 corners, not ${vertices.length}`);
  caster.setRay(ray);
  vertices.forEach(checkCorner);
  for (let i = 2; i < vertices.length; i++) if (hits(vertices[0]!, vertices[i - 1]!, vertices[i]!)) return true;
  return false;
}

/**
 * A half-line. It hits surfaces from either side, edges and corners included, and never slips between two that share
 * an edge. If it starts on one, it hits at distance 0. Each `intersects…` writes to `out` only when it returns true.
 */
export class Ray3 {
  /** Where it starts, and distances count from. */
  readonly origin = new Vector3();
  /** Keep it at length 1, as `set` makes it: distances are in multiples of it. */
  readonly direction = new Vector3(0, 0, 1);

  /** Both vectors are copied. By default it runs from the origin along +Z. */
  constructor(origin: Vector3Like = Vector3.ZERO, direction: Vector3Like = Vector3.UNIT_Z) {
    this.set(origin, direction);
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Ray3 {
    const numbers = numbersFromJSON("a Ray3", json, 6);
    return new Ray3(point.fromArray(numbers), offset.fromArray(numbers, 3));
  }

  /** Whether it exists, has a direction, and has no NaN or infinite part. */
  static isValid(ray: Ray3Like | null | undefined): boolean {
    return (
      !!ray && Vector3.isValid(ray.origin) && Vector3.isValid(ray.direction) && !offset.copy(ray.direction).isZero()
    );
  }

  /** Copies both, and brings the direction to length 1. */
  set(origin: Vector3Like, direction: Vector3Like): this {
    offset.copy(direction);
    this.origin.copy(origin);
    // A direction that is unit already keeps its bits.
    this.direction.copy(Math.abs(offset.lengthSquared() - 1) < 1e-15 ? offset : offset.normalizeLocal());
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: Ray3Like): this {
    this.origin.copy(source.origin);
    this.direction.copy(source.direction);
    return this;
  }

  /** A copy that shares nothing with it. */
  clone(): Ray3 {
    return new Ray3().copy(this);
  }

  /** The point that far along it. A negative distance is behind the origin. */
  pointAt(distance: number, out = new Vector3()): Vector3 {
    return this.origin.addScaled(this.direction, distance, out);
  }

  /** The ray in another space. Its direction has length 1 there, so distances along it scale with the matrix. */
  transform(matrix: Matrix4Like, out = new Ray3()): Ray3 {
    const own = placing.copy(matrix);
    return out.set(own.applyPoint(this.origin, point), own.applyVector(this.direction, offset));
  }

  /** As `transform`, but it changes this one and returns it. */
  transformLocal(matrix: Matrix4Like): Ray3 {
    return this.transform(matrix, this);
  }

  /** `out` gets the point. */
  intersectsTriangle(a: Vector3Like, b: Vector3Like, c: Vector3Like, out?: Vector3): boolean {
    caster.setRay(this);
    return hits(a, b, c) && this.locate(out);
  }

  /** `out` gets (t, u, v): the point is at distance t, and at a + u·(b − a) + v·(c − a). */
  intersectsTrianglePlanar(a: Vector3Like, b: Vector3Like, c: Vector3Like, out?: Vector3): boolean {
    if (!this.intersectsTriangle(a, b, c)) return false;
    out?.set(caster.distance, caster.u, caster.v);
    return true;
  }

  /** The corners run around a flat, convex quad. `out` gets the point. */
  intersectsQuad(a: Vector3Like, b: Vector3Like, c: Vector3Like, d: Vector3Like, out?: Vector3): boolean {
    caster.setRay(this);
    checkCorner(d);
    return (hits(a, b, c) || hits(a, c, d)) && this.locate(out);
  }

  /** `out` gets (t, u, v): the point is at distance t, and at a + u·(b − a) + v·(d − a) in both halves of the quad. */
  intersectsQuadPlanar(a: Vector3Like, b: Vector3Like, c: Vector3Like, d: Vector3Like, out?: Vector3): boolean {
    if (!this.intersectsQuad(a, b, c, d, point)) return false;
    if (quadFrame.set(a, b, d).barycentric(point, offset)) out?.set(caster.distance, offset.y, offset.z);
    // With d on the line of a and b, the quad is only a triangle.
    else out?.set(caster.distance, caster.u, caster.v);
    return true;
  }

  /** The vertices run around a flat, convex polygon. `out` gets the point. */
  intersectsPolygon(vertices: readonly Vector3Like[], out?: Vector3): boolean {
    return hitsPolygon(this, vertices) && this.locate(out);
  }

  /** How far along the ray a flat, convex polygon is, or `undefined` if the ray misses it. */
  getDistanceToPrimitive(vertices: readonly Vector3Like[]): number | undefined {
    return hitsPolygon(this, vertices) ? caster.distance : undefined;
  }

  /** `out` gets the point. */
  intersectsPlane(plane: ReadonlyPlane, out?: Vector3): boolean {
    if (!Ray3.isValid(this)) refuseRay(this);
    const { origin, direction } = this;
    const { x, y, z } = plane.normal;
    const height = x * origin.x + y * origin.y + z * origin.z - plane.constant;
    if (Number.isNaN(height)) throw new RangeError(`a plane has a NaN part: ${plane.toString()}`);
    const descent = -(x * direction.x + y * direction.y + z * direction.z);
    const startsOnIt = Math.abs(height) <= ROUNDING * (Math.abs(origin.x) + Math.abs(origin.y) + Math.abs(origin.z));
    caster.distance = startsOnIt ? 0 : Math.abs(descent) > ROUNDING ? height / descent : Infinity;
    return caster.distance >= 0 && caster.distance < Infinity && this.locate(out);
  }

  /** The ray's point nearest to `target`: its origin, if `target` is behind it. */
  closestPoint(target: Vector3Like, out = new Vector3()): Vector3 {
    return this.pointAt(Math.max(offset.copy(target).subtractLocal(this.origin).dot(this.direction), 0), out);
  }

  /** `out` gets the closest point. */
  distanceSquared(target: Vector3Like, out?: Vector3): number {
    const squared = this.closestPoint(target, point).distanceSquared(target);
    out?.copy(point);
    return squared;
  }

  /** Whether the origins and directions are within 1e-8. */
  equals(other: Ray3Like): boolean {
    return this.origin.equals(other.origin) && this.direction.equals(other.direction);
  }

  /** Six numbers, the origin and then the direction, for `fromJSON`. */
  toJSON(): number[] {
    return [...this.origin.toJSON(), ...this.direction.toJSON()];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Ray3(from ${this.origin.toJSON().join(", ")} along ${this.direction.toJSON().join(", ")})`;
  }

  private locate(out: Vector3 | undefined): true {
    const { distance } = caster;
    const { origin, direction } = this;
    out?.set(origin.x + distance * direction.x, origin.y + distance * direction.y, origin.z + distance * direction.z);
    return true;
  }
}
