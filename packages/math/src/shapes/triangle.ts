import { numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import { type ReadonlyVector3, Vector3 } from "../vectors/vector3.js";
import { trianglesOverlap } from "./triangle-overlap.js";
import type { TriangleLike, Vector3Like } from "../likes.js";

/** A `Triangle` without the members that change it: the type for inputs and shared values. */
export type ReadonlyTriangle = Immutable<Triangle, { a: ReadonlyVector3; b: ReadonlyVector3; c: ReadonlyVector3 }>;

const ab = new Vector3();
const ac = new Vector3();
const ap = new Vector3();
const normal = new Vector3();
const weights = new Vector3();
const candidate = new Vector3();
const nearest = new Vector3();

// V8 boxes a number that a call returns unless it inlines the call, so the queries below spell out their products.

/** Replaces `nearest` with the segment's point closest to `point`, if that is closer. */
function trySegment(from: Vector3Like, to: Vector3Like, point: Vector3Like): void {
  const { x, y, z } = ab.copy(to).subtractLocal(from);
  const along = ((point.x - from.x) * x + (point.y - from.y) * y + (point.z - from.z) * z) / (x * x + y * y + z * z);
  const share = along > 0 && along < 1 ? along : 0;
  const start = along >= 1 ? to : from;
  candidate.set(start.x + share * x, start.y + share * y, start.z + share * z);
  candidate.subtract(point, ab);
  nearest.subtract(point, ac);
  if (ab.x * ab.x + ab.y * ab.y + ab.z * ab.z < ac.x * ac.x + ac.y * ac.y + ac.z * ac.z) nearest.copy(candidate);
}

/** Three corners. Its front is where they are seen to run counter-clockwise. */
export class Triangle {
  /** The first corner. Seen from the front, the three run counter-clockwise. */
  readonly a = new Vector3();
  /** The second corner. */
  readonly b = new Vector3();
  /** The third corner. */
  readonly c = new Vector3();

  /** The corners are copied. */
  constructor(a: Vector3Like = Vector3.ZERO, b: Vector3Like = Vector3.ZERO, c: Vector3Like = Vector3.ZERO) {
    this.set(a, b, c);
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Triangle {
    return new Triangle().fromPositions(numbersFromJSON("a Triangle", json, 9), 0, 1, 2);
  }

  /** Whether it exists and has no NaN or infinite coordinate. */
  static isValid(triangle: TriangleLike | null | undefined): boolean {
    return !!triangle && Vector3.isValid(triangle.a) && Vector3.isValid(triangle.b) && Vector3.isValid(triangle.c);
  }

  /** Copies three corners, which may be its own in another order. */
  set(a: Vector3Like, b: Vector3Like, c: Vector3Like): this {
    // The arguments may be this triangle's own corners, in another order.
    ab.copy(b);
    ac.copy(c);
    this.a.copy(a);
    this.b.copy(ab);
    this.c.copy(ac);
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: TriangleLike): this {
    const { a, b, c } = source;
    return this.set(a, b, c);
  }

  /** A copy that shares nothing with it. */
  clone(): Triangle {
    return new Triangle(this.a, this.b, this.c);
  }

  /** From three vertices, by number, of a flat array of x, y and z. */
  fromPositions(positions: ArrayLike<number>, a: number, b: number, c: number): this {
    this.a.fromArray(positions, 3 * a);
    this.b.fromArray(positions, 3 * b);
    this.c.fromArray(positions, 3 * c);
    return this;
  }

  /** The unit normal of the front, or zero if the corners lie on a line. */
  getNormal(out = new Vector3()): Vector3 {
    return this.b.subtract(this.a, ab).cross(this.c.subtract(this.a, ac), out).normalizeLocal();
  }

  /** The centroid. */
  getCenter(out = new Vector3()): Vector3 {
    return this.a
      .add(this.b, ab)
      .addLocal(this.c)
      .scale(1 / 3, out);
  }

  /** Of one side, and never negative. */
  area(): number {
    return this.b.subtract(this.a, ab).crossLocal(this.c.subtract(this.a, ac)).length() / 2;
  }

  /** The weights of a, b and c that give the point's projection onto the plane, or `undefined` if there is no plane. */
  barycentric(point: Vector3Like, out?: Vector3): Vector3 | undefined {
    const { x, y, z } = this.b.subtract(this.a, ab).cross(this.c.subtract(this.a, ac), normal);
    const squared = x * x + y * y + z * z;
    if (squared === 0) return undefined;
    ap.copy(point).subtractLocal(this.a);
    ac.crossLocal(ap);
    ab.crossLocal(ap);
    const ofB = -(ac.x * x + ac.y * y + ac.z * z) / squared;
    const ofC = (ab.x * x + ab.y * y + ab.z * z) / squared;
    return (out ?? new Vector3()).set(1 - ofB - ofC, ofB, ofC);
  }

  /** The nearest point of its face, edges or corners. */
  closestPoint(point: Vector3Like, out = new Vector3()): Vector3 {
    const { a, b, c } = this;
    nearest.copy(a);
    if (this.barycentric(point, weights) && weights.x >= 0 && weights.y >= 0 && weights.z >= 0) {
      const { y: u, z: v } = weights;
      b.subtract(a, ab);
      c.subtract(a, ac);
      nearest.x += u * ab.x + v * ac.x;
      nearest.y += u * ab.y + v * ac.y;
      nearest.z += u * ab.z + v * ac.z;
    }
    // A sliver's weights are mostly rounding, so the edges always get their say.
    trySegment(a, b, point);
    trySegment(b, c, point);
    trySegment(c, a, point);
    return out.copy(nearest);
  }

  /** Whether the two cross or touch. Either may have collapsed to a line or a point. */
  intersectsTriangle(other: TriangleLike): boolean {
    return trianglesOverlap(this, other);
  }

  /** Whether the corners, in order, are within 1e-8. */
  equals(other: TriangleLike): boolean {
    return this.a.equals(other.a) && this.b.equals(other.b) && this.c.equals(other.c);
  }

  /** Nine numbers, corner by corner, for `fromJSON`. */
  toJSON(): number[] {
    return [...this.a.toJSON(), ...this.b.toJSON(), ...this.c.toJSON()];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Triangle(${this.toJSON().join(", ")})`;
  }
}
