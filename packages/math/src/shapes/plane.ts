import { isNear, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import { type ReadonlyVector3, Vector3 } from "../vectors/vector3.js";
import { ROUNDING, sizeOf } from "./rounding.js";
import type { Vector3Like } from "../likes.js";

/** A `Plane` without the members that change it: the type for inputs and shared values. */
export type ReadonlyPlane = Immutable<Plane, { normal: ReadonlyVector3 }>;

/** `positive` is where a plane's normal points. `none` is on the plane, touching it or across it. */
export type Side = "positive" | "negative" | "none";

/** An input, as one of our own vectors. */
const direct = new Vector3();
const edge = new Vector3();
const otherEdge = new Vector3();

/** The points p with normal · p = constant. It starts as the ground, y = 0. */
export class Plane {
  /** Keep it at length 1, as `set` makes it. */
  readonly normal = new Vector3(0, 1, 0);
  /** How far the plane lies from the origin, along its normal. */
  constant = 0;

  /** The points p with normal · p = constant. By default it is the ground, y = 0. */
  constructor(normal: Vector3Like = Vector3.UNIT_Y, constant = 0) {
    this.set(normal, constant);
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Plane {
    const [x, y, z, constant] = numbersFromJSON("a Plane", json, 4);
    return new Plane(new Vector3(x, y, z), constant);
  }

  /** Whether it exists and has no NaN or infinite part. */
  static isValid(plane: ReadonlyPlane | null | undefined): boolean {
    return !!plane && Vector3.isValid(plane.normal) && Number.isFinite(plane.constant);
  }

  /** A normal of any length but zero will do: both are divided by it. */
  set(normal: Vector3Like, constant: number): this {
    const length = direct.copy(normal).length();
    if (!(length > 0) || Number.isNaN(constant)) {
      throw new RangeError(`a plane needs a direction and a distance, not ${direct.toString()} and ${constant}`);
    }
    this.normal.set(normal.x / length, normal.y / length, normal.z / length);
    this.constant = constant / length;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: ReadonlyPlane): this {
    this.normal.copy(source.normal);
    this.constant = source.constant;
    return this;
  }

  /** A copy that shares nothing with it. */
  clone(): Plane {
    return new Plane().copy(this);
  }

  /** Passes through the point, with its positive side where the normal points. */
  fromPointAndNormal(point: Vector3Like, normal: Vector3Like): this {
    return this.set(normal, direct.copy(normal).dot(point));
  }

  /** The normal points to where a, b and c are seen to run counter-clockwise. */
  fromPoints(a: Vector3Like, b: Vector3Like, c: Vector3Like): this {
    const lengths = edge.copy(b).subtractLocal(a).length() + otherEdge.copy(c).subtractLocal(a).length();
    if (edge.crossLocal(otherEdge).length() <= ROUNDING * (sizeOf(a) + lengths) * lengths)
      throw new RangeError("three points on one line do not define a plane");
    return this.fromPointAndNormal(a, edge);
  }

  /** The distance to a point, negative behind the plane. */
  pseudoDistance(point: Vector3Like): number {
    return this.normal.dot(point) - this.constant;
  }

  /** `positive` is where the normal points, and `none` is on the plane, within rounding. */
  whichSide(point: Vector3Like): Side {
    const distance = this.pseudoDistance(point);
    const slack = ROUNDING * sizeOf(point);
    return distance > slack ? "positive" : distance < -slack ? "negative" : "none";
  }

  /** The foot of the perpendicular from a point. */
  closestPoint(point: Vector3Like, out = new Vector3()): Vector3 {
    return direct.copy(point).addScaled(this.normal, -this.pseudoDistance(point), out);
  }

  /** The mirror image of a point. */
  reflectPoint(point: Vector3Like, out = new Vector3()): Vector3 {
    return direct.copy(point).addScaled(this.normal, -2 * this.pseudoDistance(point), out);
  }

  /** A direction after it bounces off the plane. */
  reflectVector(direction: Vector3Like, out = new Vector3()): Vector3 {
    return direct.copy(direction).addScaled(this.normal, -2 * this.normal.dot(direction), out);
  }

  /** Whether the normals and constants are within 1e-8. */
  equals(other: ReadonlyPlane): boolean {
    return this.normal.equals(other.normal) && isNear(this.constant, other.constant);
  }

  /** The normal and then the constant, for `fromJSON`. */
  toJSON(): [x: number, y: number, z: number, constant: number] {
    return [...this.normal.toJSON(), this.constant];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Plane(${this.toJSON().join(", ")})`;
  }
}
