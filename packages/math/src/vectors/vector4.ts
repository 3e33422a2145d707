import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";

export type ReadonlyVector4 = Immutable<Vector4>;

/** Four components, such as a point in homogeneous coordinates. */
export class Vector4 {
  static readonly ZERO: ReadonlyVector4 = new Vector4(0, 0, 0, 0);
  static readonly ONE: ReadonlyVector4 = new Vector4(1, 1, 1, 1);

  declare x: number;
  declare y: number;
  declare z: number;
  declare w: number;

  constructor(x = 0, y = 0, z = 0, w = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  static fromJSON(json: unknown): Vector4 {
    return new Vector4().fromArray(numbersFromJSON("a Vector4", json, 4));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(vector: ReadonlyVector4 | null | undefined): boolean {
    return (
      !!vector &&
      Number.isFinite(vector.x) &&
      Number.isFinite(vector.y) &&
      Number.isFinite(vector.z) &&
      Number.isFinite(vector.w)
    );
  }

  set(x: number, y: number, z: number, w: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    return this;
  }

  copy(source: ReadonlyVector4): this {
    return this.set(source.x, source.y, source.z, source.w);
  }

  clone(): Vector4 {
    return new Vector4(this.x, this.y, this.z, this.w);
  }

  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 4);
    return this.set(array[offset]!, array[offset + 1]!, array[offset + 2]!, array[offset + 3]!);
  }

  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    checkRoom(out, offset, 4);
    out[offset] = this.x;
    out[offset + 1] = this.y;
    out[offset + 2] = this.z;
    out[offset + 3] = this.w;
    return out;
  }

  add(other: ReadonlyVector4, out = new Vector4()): Vector4 {
    return out.set(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  addLocal(other: ReadonlyVector4): Vector4 {
    return this.add(other, this);
  }

  subtract(other: ReadonlyVector4, out = new Vector4()): Vector4 {
    return out.set(this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  subtractLocal(other: ReadonlyVector4): Vector4 {
    return this.subtract(other, this);
  }

  scale(factor: number, out = new Vector4()): Vector4 {
    return out.set(this.x * factor, this.y * factor, this.z * factor, this.w * factor);
  }

  scaleLocal(factor: number): Vector4 {
    return this.scale(factor, this);
  }

  /** this + other × factor. */
  addScaled(other: ReadonlyVector4, factor: number, out = new Vector4()): Vector4 {
    return out.set(
      this.x + other.x * factor,
      this.y + other.y * factor,
      this.z + other.z * factor,
      this.w + other.w * factor,
    );
  }

  addScaledLocal(other: ReadonlyVector4, factor: number): Vector4 {
    return this.addScaled(other, factor, this);
  }

  /** Component by component. */
  multiply(other: ReadonlyVector4, out = new Vector4()): Vector4 {
    return out.set(this.x * other.x, this.y * other.y, this.z * other.z, this.w * other.w);
  }

  multiplyLocal(other: ReadonlyVector4): Vector4 {
    return this.multiply(other, this);
  }

  /** Component by component. */
  divide(other: ReadonlyVector4, out = new Vector4()): Vector4 {
    return out.set(this.x / other.x, this.y / other.y, this.z / other.z, this.w / other.w);
  }

  divideLocal(other: ReadonlyVector4): Vector4 {
    return this.divide(other, this);
  }

  negate(out = new Vector4()): Vector4 {
    return out.set(-this.x, -this.y, -this.z, -this.w);
  }

  negateLocal(): Vector4 {
    return this.negate(this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(out = new Vector4()): Vector4 {
    const length = this.length() || 1;
    return out.set(this.x / length, this.y / length, this.z / length, this.w / length);
  }

  normalizeLocal(): Vector4 {
    return this.normalize(this);
  }

  /** This at 0 and `end` at 1, both exactly. */
  lerp(end: ReadonlyVector4, amount: number, out = new Vector4()): Vector4 {
    const rest = 1 - amount;
    return out.set(
      this.x * rest + end.x * amount,
      this.y * rest + end.y * amount,
      this.z * rest + end.z * amount,
      this.w * rest + end.w * amount,
    );
  }

  lerpLocal(end: ReadonlyVector4, amount: number): Vector4 {
    return this.lerp(end, amount, this);
  }

  min(other: ReadonlyVector4, out = new Vector4()): Vector4 {
    return out.set(
      Math.min(this.x, other.x),
      Math.min(this.y, other.y),
      Math.min(this.z, other.z),
      Math.min(this.w, other.w),
    );
  }

  minLocal(other: ReadonlyVector4): Vector4 {
    return this.min(other, this);
  }

  max(other: ReadonlyVector4, out = new Vector4()): Vector4 {
    return out.set(
      Math.max(this.x, other.x),
      Math.max(this.y, other.y),
      Math.max(this.z, other.z),
      Math.max(this.w, other.w),
    );
  }

  maxLocal(other: ReadonlyVector4): Vector4 {
    return this.max(other, this);
  }

  dot(other: ReadonlyVector4): number {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  lengthSquared(): number {
    return this.x * this.x + this.y * this.y + this.z * this.z + this.w * this.w;
  }

  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  distanceSquared(other: ReadonlyVector4): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    const z = this.z - other.z;
    const w = this.w - other.w;
    return x * x + y * y + z * z + w * w;
  }

  distance(other: ReadonlyVector4): number {
    return Math.sqrt(this.distanceSquared(other));
  }

  /** Whether each component is within 1e-8. */
  equals(other: ReadonlyVector4): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y) && isNear(this.z, other.z) && isNear(this.w, other.w);
  }

  strictEquals(other: ReadonlyVector4): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z && this.w === other.w;
  }

  toJSON(): [x: number, y: number, z: number, w: number] {
    return [this.x, this.y, this.z, this.w];
  }

  toString(): string {
    return `Vector4(${this.toJSON().join(", ")})`;
  }
}
