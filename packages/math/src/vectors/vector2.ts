import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";

export type ReadonlyVector2 = Immutable<Vector2>;

/** A point or direction in the plane. */
export class Vector2 {
  static readonly ZERO: ReadonlyVector2 = new Vector2(0, 0);
  static readonly ONE: ReadonlyVector2 = new Vector2(1, 1);
  static readonly UNIT_X: ReadonlyVector2 = new Vector2(1, 0);
  static readonly UNIT_Y: ReadonlyVector2 = new Vector2(0, 1);

  declare x: number;
  declare y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  static fromJSON(json: unknown): Vector2 {
    return new Vector2().fromArray(numbersFromJSON("a Vector2", json, 2));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(vector: ReadonlyVector2 | null | undefined): boolean {
    return !!vector && Number.isFinite(vector.x) && Number.isFinite(vector.y);
  }

  set(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  copy(source: ReadonlyVector2): this {
    return this.set(source.x, source.y);
  }

  clone(): Vector2 {
    return new Vector2(this.x, this.y);
  }

  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 2);
    return this.set(array[offset]!, array[offset + 1]!);
  }

  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    checkRoom(out, offset, 2);
    out[offset] = this.x;
    out[offset + 1] = this.y;
    return out;
  }

  add(other: ReadonlyVector2, out = new Vector2()): Vector2 {
    return out.set(this.x + other.x, this.y + other.y);
  }

  addLocal(other: ReadonlyVector2): Vector2 {
    return this.add(other, this);
  }

  subtract(other: ReadonlyVector2, out = new Vector2()): Vector2 {
    return out.set(this.x - other.x, this.y - other.y);
  }

  subtractLocal(other: ReadonlyVector2): Vector2 {
    return this.subtract(other, this);
  }

  scale(factor: number, out = new Vector2()): Vector2 {
    return out.set(this.x * factor, this.y * factor);
  }

  scaleLocal(factor: number): Vector2 {
    return this.scale(factor, this);
  }

  /** this + other × factor. */
  addScaled(other: ReadonlyVector2, factor: number, out = new Vector2()): Vector2 {
    return out.set(this.x + other.x * factor, this.y + other.y * factor);
  }

  addScaledLocal(other: ReadonlyVector2, factor: number): Vector2 {
    return this.addScaled(other, factor, this);
  }

  /** Component by component. */
  multiply(other: ReadonlyVector2, out = new Vector2()): Vector2 {
    return out.set(this.x * other.x, this.y * other.y);
  }

  multiplyLocal(other: ReadonlyVector2): Vector2 {
    return this.multiply(other, this);
  }

  /** Component by component. */
  divide(other: ReadonlyVector2, out = new Vector2()): Vector2 {
    return out.set(this.x / other.x, this.y / other.y);
  }

  divideLocal(other: ReadonlyVector2): Vector2 {
    return this.divide(other, this);
  }

  negate(out = new Vector2()): Vector2 {
    return out.set(-this.x, -this.y);
  }

  negateLocal(): Vector2 {
    return this.negate(this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(out = new Vector2()): Vector2 {
    const length = this.length() || 1;
    return out.set(this.x / length, this.y / length);
  }

  normalizeLocal(): Vector2 {
    return this.normalize(this);
  }

  /** This at 0 and `end` at 1, both exactly. */
  lerp(end: ReadonlyVector2, amount: number, out = new Vector2()): Vector2 {
    const rest = 1 - amount;
    return out.set(this.x * rest + end.x * amount, this.y * rest + end.y * amount);
  }

  lerpLocal(end: ReadonlyVector2, amount: number): Vector2 {
    return this.lerp(end, amount, this);
  }

  min(other: ReadonlyVector2, out = new Vector2()): Vector2 {
    return out.set(Math.min(this.x, other.x), Math.min(this.y, other.y));
  }

  minLocal(other: ReadonlyVector2): Vector2 {
    return this.min(other, this);
  }

  max(other: ReadonlyVector2, out = new Vector2()): Vector2 {
    return out.set(Math.max(this.x, other.x), Math.max(this.y, other.y));
  }

  maxLocal(other: ReadonlyVector2): Vector2 {
    return this.max(other, this);
  }

  /** Turned about the origin, from +X towards +Y, by radians. */
  rotate(angle: number, out = new Vector2()): Vector2 {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return out.set(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  rotateLocal(angle: number): Vector2 {
    return this.rotate(angle, this);
  }

  /** The signed area of the parallelogram on the two: positive if `other` lies towards +Y from +X. */
  cross(other: ReadonlyVector2): number {
    return this.x * other.y - this.y * other.x;
  }

  /** The radians to turn this towards `other`, from −π to π. */
  angleBetween(other: ReadonlyVector2): number {
    return Math.atan2(this.cross(other), this.dot(other));
  }

  dot(other: ReadonlyVector2): number {
    return this.x * other.x + this.y * other.y;
  }

  lengthSquared(): number {
    return this.x * this.x + this.y * this.y;
  }

  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  distanceSquared(other: ReadonlyVector2): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    return x * x + y * y;
  }

  distance(other: ReadonlyVector2): number {
    return Math.sqrt(this.distanceSquared(other));
  }

  /** Whether each component is within 1e-8. */
  equals(other: ReadonlyVector2): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y);
  }

  strictEquals(other: ReadonlyVector2): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toJSON(): [x: number, y: number] {
    return [this.x, this.y];
  }

  toString(): string {
    return `Vector2(${this.toJSON().join(", ")})`;
  }
}
