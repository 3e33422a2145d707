import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import type { Vector4Like } from "../likes.js";

/** A `Vector4` without the members that change it: the type for inputs and shared values. */
export type ReadonlyVector4 = Immutable<Vector4>;

/** Four components, such as a point in homogeneous coordinates. */
export class Vector4 {
  /** The origin. It is shared, so never change it. */
  static readonly ZERO: ReadonlyVector4 = new Vector4(0, 0, 0, 0);
  /** 1 in each component. It is shared, so never change it. */
  static readonly ONE: ReadonlyVector4 = new Vector4(1, 1, 1, 1);

  /** The first component. */
  declare x: number;
  /** The second component. */
  declare y: number;
  /** The third component. */
  declare z: number;
  /** As a homogeneous coordinate, 1 for a point and 0 for a direction. */
  declare w: number;

  /** A component that is left out is 0. To copy another, use `clone`. */
  constructor(x = 0, y = 0, z = 0, w = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Vector4 {
    return new Vector4().fromArray(numbersFromJSON("a Vector4", json, 4));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(vector: Vector4Like | null | undefined): boolean {
    return (
      !!vector &&
      Number.isFinite(vector.x) &&
      Number.isFinite(vector.y) &&
      Number.isFinite(vector.z) &&
      Number.isFinite(vector.w)
    );
  }

  /** Replaces all components, unchecked. */
  set(x: number, y: number, z: number, w: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: Vector4Like): this {
    return this.set(source.x, source.y, source.z, source.w);
  }

  /** A copy that shares nothing with it. */
  clone(): Vector4 {
    return new Vector4(this.x, this.y, this.z, this.w);
  }

  /** Reads its components from `offset` on, and throws if the array ends too soon. */
  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 4);
    return this.set(array[offset]!, array[offset + 1]!, array[offset + 2]!, array[offset + 3]!);
  }

  /** Writes its components from `offset` on, by default into a new array. */
  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    checkRoom(out, offset, 4);
    out[offset] = this.x;
    out[offset + 1] = this.y;
    out[offset + 2] = this.z;
    out[offset + 3] = this.w;
    return out;
  }

  /** The sum, component by component. */
  add(other: Vector4Like, out = new Vector4()): Vector4 {
    return out.set(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** As `add`, but it changes this one and returns it. */
  addLocal(other: Vector4Like): Vector4 {
    return this.add(other, this);
  }

  /** This minus the other, component by component. */
  subtract(other: Vector4Like, out = new Vector4()): Vector4 {
    return out.set(this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  /** As `subtract`, but it changes this one and returns it. */
  subtractLocal(other: Vector4Like): Vector4 {
    return this.subtract(other, this);
  }

  /** Multiplies each component by a number. */
  scale(factor: number, out = new Vector4()): Vector4 {
    return out.set(this.x * factor, this.y * factor, this.z * factor, this.w * factor);
  }

  /** As `scale`, but it changes this one and returns it. */
  scaleLocal(factor: number): Vector4 {
    return this.scale(factor, this);
  }

  /** this + other × factor. */
  addScaled(other: Vector4Like, factor: number, out = new Vector4()): Vector4 {
    return out.set(
      this.x + other.x * factor,
      this.y + other.y * factor,
      this.z + other.z * factor,
      this.w + other.w * factor,
    );
  }

  /** As `addScaled`, but it changes this one and returns it. */
  addScaledLocal(other: Vector4Like, factor: number): Vector4 {
    return this.addScaled(other, factor, this);
  }

  /** Component by component. */
  multiply(other: Vector4Like, out = new Vector4()): Vector4 {
    return out.set(this.x * other.x, this.y * other.y, this.z * other.z, this.w * other.w);
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: Vector4Like): Vector4 {
    return this.multiply(other, this);
  }

  /** Component by component. */
  divide(other: Vector4Like, out = new Vector4()): Vector4 {
    return out.set(this.x / other.x, this.y / other.y, this.z / other.z, this.w / other.w);
  }

  /** As `divide`, but it changes this one and returns it. */
  divideLocal(other: Vector4Like): Vector4 {
    return this.divide(other, this);
  }

  /** As long, and pointing the opposite way. */
  negate(out = new Vector4()): Vector4 {
    return out.set(-this.x, -this.y, -this.z, -this.w);
  }

  /** As `negate`, but it changes this one and returns it. */
  negateLocal(): Vector4 {
    return this.negate(this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(out = new Vector4()): Vector4 {
    const length = this.length() || 1;
    return out.set(this.x / length, this.y / length, this.z / length, this.w / length);
  }

  /** As `normalize`, but it changes this one and returns it. */
  normalizeLocal(): Vector4 {
    return this.normalize(this);
  }

  /** This at 0 and `end` at 1, both exactly. */
  lerp(end: Vector4Like, amount: number, out = new Vector4()): Vector4 {
    const rest = 1 - amount;
    return out.set(
      this.x * rest + end.x * amount,
      this.y * rest + end.y * amount,
      this.z * rest + end.z * amount,
      this.w * rest + end.w * amount,
    );
  }

  /** As `lerp`, but it changes this one and returns it. */
  lerpLocal(end: Vector4Like, amount: number): Vector4 {
    return this.lerp(end, amount, this);
  }

  /** The lower of the two in each component. */
  min(other: Vector4Like, out = new Vector4()): Vector4 {
    return out.set(
      Math.min(this.x, other.x),
      Math.min(this.y, other.y),
      Math.min(this.z, other.z),
      Math.min(this.w, other.w),
    );
  }

  /** As `min`, but it changes this one and returns it. */
  minLocal(other: Vector4Like): Vector4 {
    return this.min(other, this);
  }

  /** The higher of the two in each component. */
  max(other: Vector4Like, out = new Vector4()): Vector4 {
    return out.set(
      Math.max(this.x, other.x),
      Math.max(this.y, other.y),
      Math.max(this.z, other.z),
      Math.max(this.w, other.w),
    );
  }

  /** As `max`, but it changes this one and returns it. */
  maxLocal(other: Vector4Like): Vector4 {
    return this.max(other, this);
  }

  /** The sum of the components' products: for unit vectors, the cosine of the angle between them. */
  dot(other: Vector4Like): number {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  /** Spares the square root, where lengths are only compared. */
  lengthSquared(): number {
    return this.x * this.x + this.y * this.y + this.z * this.z + this.w * this.w;
  }

  /** The Euclidean norm. */
  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  /** Spares the square root, where distances are only compared. */
  distanceSquared(other: Vector4Like): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    const z = this.z - other.z;
    const w = this.w - other.w;
    return x * x + y * y + z * z + w * w;
  }

  /** In a straight line, with both taken as points. */
  distance(other: Vector4Like): number {
    return Math.sqrt(this.distanceSquared(other));
  }

  /** Whether each component is within 1e-8. */
  equals(other: Vector4Like): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y) && isNear(this.z, other.z) && isNear(this.w, other.w);
  }

  /** Whether all numbers are the same, with no tolerance. */
  strictEquals(other: Vector4Like): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z && this.w === other.w;
  }

  /** Its components as a plain array, for `fromJSON`. */
  toJSON(): [x: number, y: number, z: number, w: number] {
    return [this.x, this.y, this.z, this.w];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Vector4(${this.toJSON().join(", ")})`;
  }
}
