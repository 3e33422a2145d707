import { isNear, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import { type ReadonlyVector3, Vector3 } from "../vectors/vector3.js";
import { ROUNDING, sizeOf } from "./rounding.js";

/** A `Plane` without the members that change it: the type for inputs and shared values. */
export type ReadonlyPlane = Immutable<Plane, { normal: ReadonlyVector3 }>;

/** `positive` is where a plane's normal points. `none` is on the plane, touching it or across it. */
export type Side = "positive" | "negative" | "none";

const edge = new Vector3();
const otherEdge = new Vector3();

/** The points p with normal · p = constant. It starts as the ground, y = 0. */
export class Plane {
  /** Keep it at length 1, as `set` makes it. */
  readonly normal = new Vector3(0, 1, 0);
  /** How far the plane lies from the origin, along its normal. */
  constant = 0;

  /** The points p with normal · p = constant. By default it is the ground, y = 0. */
  constructor(normal: ReadonlyVector3 = Vector3.UNIT_Y, constant = 0) {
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
  set(normal: ReadonlyVector3, constant: number): this {
    const length = normal.length();
    if (!(length > 0) || Number.isNaN(constant)) {
      throw new RangeError(`a plane needs a direction and a distance, not ${normal.toString()} and ${constant}`);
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
  fromPointAndNormal(point: ReadonlyVector3, normal: ReadonlyVector3): this {
    return this.set(normal, normal.dot(point));
  }

  /** The normal points to where a, b and c are seen to run counter-clockwise. */
  fromPoints(a: ReadonlyVector3, b: ReadonlyVector3, c: ReadonlyVector3): this {
    const lengths = b.subtract(a, edge).length() + c.subtract(a, otherEdge).length();
    if (edge.crossLocal(otherEdge).length() <= ROUNDING * (sizeOf(a) + lengths) * lengths)
      throw new RangeError("three points on one line do not define a plane");
    return this.fromPointAndNormal(a, edge);
  }

  /** The distance to a point, negative behind the plane. */
  pseudoDistance(point: ReadonlyVector3): number {
    return this.normal.dot(point) - this.constant;
  }

  /** `positive` is where the normal points, and `none` is on the plane, within rounding. */
  whichSide(point: ReadonlyVector3): Side {
    const distance = this.pseudoDistance(point);
    const slack = ROUNDING * sizeOf(point);
    return distance > slack ? "positive" : distance < -slack ? "negative" : "none";
  }

  /** The foot of the perpendicular from a point. */
  closestPoint(point: ReadonlyVector3, out = new Vector3()): Vector3 {
    return point.addScaled(this.normal, -this.pseudoDistance(point), out);
  }

  /** The mirror image of a point. */
  reflectPoint(point: ReadonlyVector3, out = new Vector3()): Vector3 {
    return point.addScaled(this.normal, -2 * this.pseudoDistance(point), out);
  }

  /** A direction after it bounces off the plane. */
  reflectVector(direction: ReadonlyVector3, out = new Vector3()): Vector3 {
    return direction.addScaled(this.normal, -2 * this.normal.dot(direction), out);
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
