import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import type { Vector2Like } from "../likes.js";

/** A `Vector2` without the members that change it: the type for inputs and shared values. */
export type ReadonlyVector2 = Immutable<Vector2>;

/** A point or direction in the plane. */
export class Vector2 {
  /** The origin. It is shared, so never change it. */
  static readonly ZERO: ReadonlyVector2 = new Vector2(0, 0);
  /** 1 in each component. It is shared, so never change it. */
  static readonly ONE: ReadonlyVector2 = new Vector2(1, 1);
  /** Length 1 along +X. It is shared, so never change it. */
  static readonly UNIT_X: ReadonlyVector2 = new Vector2(1, 0);
  /** Length 1 along +Y. It is shared, so never change it. */
  static readonly UNIT_Y: ReadonlyVector2 = new Vector2(0, 1);

  /** The first component. */
  declare x: number;
  /** The second component. */
  declare y: number;

  /** A component that is left out is 0. To copy another, use `clone`. */
  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Vector2 {
    return new Vector2().fromArray(numbersFromJSON("a Vector2", json, 2));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(vector: Vector2Like | null | undefined): boolean {
    return !!vector && Number.isFinite(vector.x) && Number.isFinite(vector.y);
  }

  /** Replaces all components, unchecked. */
  set(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: Vector2Like): this {
    return this.set(source.x, source.y);
  }

  /** A copy that shares nothing with it. */
  clone(): Vector2 {
    return new Vector2(this.x, this.y);
  }

  /** Reads its components from `offset` on, and throws if the array ends too soon. */
  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 2);
    return this.set(array[offset]!, array[offset + 1]!);
  }

  /** Writes its components from `offset` on, by default into a new array. */
  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    checkRoom(out, offset, 2);
    out[offset] = this.x;
    out[offset + 1] = this.y;
    return out;
  }

  /** The sum, component by component. */
  add(other: Vector2Like, out = new Vector2()): Vector2 {
    return out.set(this.x + other.x, this.y + other.y);
  }

  /** As `add`, but it changes this one and returns it. */
  addLocal(other: Vector2Like): Vector2 {
    return this.add(other, this);
  }

  /** This minus the other, component by component. */
  subtract(other: Vector2Like, out = new Vector2()): Vector2 {
    return out.set(this.x - other.x, this.y - other.y);
  }

  /** As `subtract`, but it changes this one and returns it. */
  subtractLocal(other: Vector2Like): Vector2 {
    return this.subtract(other, this);
  }

  /** Multiplies each component by a number. */
  scale(factor: number, out = new Vector2()): Vector2 {
    return out.set(this.x * factor, this.y * factor);
  }

  /** As `scale`, but it changes this one and returns it. */
  scaleLocal(factor: number): Vector2 {
    return this.scale(factor, this);
  }

  /** this + other × factor. */
  addScaled(other: Vector2Like, factor: number, out = new Vector2()): Vector2 {
    return out.set(this.x + other.x * factor, this.y + other.y * factor);
  }

  /** As `addScaled`, but it changes this one and returns it. */
  addScaledLocal(other: Vector2Like, factor: number): Vector2 {
    return this.addScaled(other, factor, this);
  }

  /** Component by component. */
  multiply(other: Vector2Like, out = new Vector2()): Vector2 {
    return out.set(this.x * other.x, this.y * other.y);
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: Vector2Like): Vector2 {
    return this.multiply(other, this);
  }

  /** Component by component. */
  divide(other: Vector2Like, out = new Vector2()): Vector2 {
    return out.set(this.x / other.x, this.y / other.y);
  }

  /** As `divide`, but it changes this one and returns it. */
  divideLocal(other: Vector2Like): Vector2 {
    return this.divide(other, this);
  }

  /** As long, and pointing the opposite way. */
  negate(out = new Vector2()): Vector2 {
    return out.set(-this.x, -this.y);
  }

  /** As `negate`, but it changes this one and returns it. */
  negateLocal(): Vector2 {
    return this.negate(this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(out = new Vector2()): Vector2 {
    const length = this.length() || 1;
    return out.set(this.x / length, this.y / length);
  }

  /** As `normalize`, but it changes this one and returns it. */
  normalizeLocal(): Vector2 {
    return this.normalize(this);
  }

  /** This at 0 and `end` at 1, both exactly. */
  lerp(end: Vector2Like, amount: number, out = new Vector2()): Vector2 {
    const rest = 1 - amount;
    return out.set(this.x * rest + end.x * amount, this.y * rest + end.y * amount);
  }

  /** As `lerp`, but it changes this one and returns it. */
  lerpLocal(end: Vector2Like, amount: number): Vector2 {
    return this.lerp(end, amount, this);
  }

  /** The lower of the two in each component. */
  min(other: Vector2Like, out = new Vector2()): Vector2 {
    return out.set(Math.min(this.x, other.x), Math.min(this.y, other.y));
  }

  /** As `min`, but it changes this one and returns it. */
  minLocal(other: Vector2Like): Vector2 {
    return this.min(other, this);
  }

  /** The higher of the two in each component. */
  max(other: Vector2Like, out = new Vector2()): Vector2 {
    return out.set(Math.max(this.x, other.x), Math.max(this.y, other.y));
  }

  /** As `max`, but it changes this one and returns it. */
  maxLocal(other: Vector2Like): Vector2 {
    return this.max(other, this);
  }

  /** Turned about the origin, from +X towards +Y, by radians. */
  rotate(angle: number, out = new Vector2()): Vector2 {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return out.set(this.x * cos - this.y * sin, this.x * sin + this.y * cos);
  }

  /** As `rotate`, but it changes this one and returns it. */
  rotateLocal(angle: number): Vector2 {
    return this.rotate(angle, this);
  }

  /** The signed area of the parallelogram on the two: positive if `other` lies towards +Y from +X. */
  cross(other: Vector2Like): number {
    return this.x * other.y - this.y * other.x;
  }

  /** The radians to turn this towards `other`, from −π to π. */
  angleBetween(other: Vector2Like): number {
    return Math.atan2(this.cross(other), this.dot(other));
  }

  /** The sum of the components' products: for unit vectors, the cosine of the angle between them. */
  dot(other: Vector2Like): number {
    return this.x * other.x + this.y * other.y;
  }

  /** Spares the square root, where lengths are only compared. */
  lengthSquared(): number {
    return this.x * this.x + this.y * this.y;
  }

  /** The Euclidean norm. */
  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  /** Spares the square root, where distances are only compared. */
  distanceSquared(other: Vector2Like): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    return x * x + y * y;
  }

  /** In a straight line, with both taken as points. */
  distance(other: Vector2Like): number {
    return Math.sqrt(this.distanceSquared(other));
  }

  /** Whether each component is within 1e-8. */
  equals(other: Vector2Like): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y);
  }

  /** Whether all numbers are the same, with no tolerance. */
  strictEquals(other: Vector2Like): boolean {
    return this.x === other.x && this.y === other.y;
  }

  /** Its components as a plain array, for `fromJSON`. */
  toJSON(): [x: number, y: number] {
    return [this.x, this.y];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Vector2(${this.toJSON().join(", ")})`;
  }
}
