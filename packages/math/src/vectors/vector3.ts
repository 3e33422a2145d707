import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import type { Vector3Like } from "../likes.js";

/** A `Vector3` without the members that change it: the type for inputs and shared values. */
export type ReadonlyVector3 = Immutable<Vector3>;

/** A point or direction in space. */
export class Vector3 {
  /** The origin. It is shared, so never change it. */
  static readonly ZERO: ReadonlyVector3 = new Vector3(0, 0, 0);
  /** 1 in each component. It is shared, so never change it. */
  static readonly ONE: ReadonlyVector3 = new Vector3(1, 1, 1);
  /** East, on terrain. It is shared, so never change it. */
  static readonly UNIT_X: ReadonlyVector3 = new Vector3(1, 0, 0);
  /** Up. It is shared, so never change it. */
  static readonly UNIT_Y: ReadonlyVector3 = new Vector3(0, 1, 0);
  /** South on terrain, and the way that a spatial faces. It is shared, so never change it. */
  static readonly UNIT_Z: ReadonlyVector3 = new Vector3(0, 0, 1);

  // A real field would start as `undefined`, and V8 would then box every number stored in it.
  /** On terrain, metres east. */
  declare x: number;
  /** On terrain, metres up. */
  declare y: number;
  /** On terrain, metres south. */
  declare z: number;

  /** A component that is left out is 0. To copy another, use `clone`. */
  constructor(x = 0, y = 0, z = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Vector3 {
    return new Vector3().fromArray(numbersFromJSON("a Vector3", json, 3));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(vector: Vector3Like | null | undefined): boolean {
    return !!vector && Number.isFinite(vector.x) && Number.isFinite(vector.y) && Number.isFinite(vector.z);
  }

  /** Replaces all components, unchecked. */
  set(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: Vector3Like): this {
    return this.set(source.x, source.y, source.z);
  }

  /** A copy that shares nothing with it. */
  clone(): Vector3 {
    return new Vector3(this.x, this.y, this.z);
  }

  /** Reads its components from `offset` on, and throws if the array ends too soon. */
  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 3);
    return this.set(array[offset]!, array[offset + 1]!, array[offset + 2]!);
  }

  /** Writes its components from `offset` on, by default into a new array. */
  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    checkRoom(out, offset, 3);
    out[offset] = this.x;
    out[offset + 1] = this.y;
    out[offset + 2] = this.z;
    return out;
  }

  /** The sum, component by component. */
  add(other: Vector3Like, out = new Vector3()): Vector3 {
    return out.set(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  /** As `add`, but it changes this one and returns it. */
  addLocal(other: Vector3Like): Vector3 {
    return this.add(other, this);
  }

  /** This minus the other, component by component. */
  subtract(other: Vector3Like, out = new Vector3()): Vector3 {
    return out.set(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  /** As `subtract`, but it changes this one and returns it. */
  subtractLocal(other: Vector3Like): Vector3 {
    return this.subtract(other, this);
  }

  /** Multiplies each component by a number. */
  scale(factor: number, out = new Vector3()): Vector3 {
    return out.set(this.x * factor, this.y * factor, this.z * factor);
  }

  /** As `scale`, but it changes this one and returns it. */
  scaleLocal(factor: number): Vector3 {
    return this.scale(factor, this);
  }

  /** this + other × factor. */
  addScaled(other: Vector3Like, factor: number, out = new Vector3()): Vector3 {
    return out.set(this.x + other.x * factor, this.y + other.y * factor, this.z + other.z * factor);
  }

  /** As `addScaled`, but it changes this one and returns it. */
  addScaledLocal(other: Vector3Like, factor: number): Vector3 {
    return this.addScaled(other, factor, this);
  }

  /** Component by component. */
  multiply(other: Vector3Like, out = new Vector3()): Vector3 {
    return out.set(this.x * other.x, this.y * other.y, this.z * other.z);
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: Vector3Like): Vector3 {
    return this.multiply(other, this);
  }

  /** Component by component. */
  divide(other: Vector3Like, out = new Vector3()): Vector3 {
    return out.set(this.x / other.x, this.y / other.y, this.z / other.z);
  }

  /** As `divide`, but it changes this one and returns it. */
  divideLocal(other: Vector3Like): Vector3 {
    return this.divide(other, this);
  }

  /** As long, and pointing the opposite way. */
  negate(out = new Vector3()): Vector3 {
    return out.set(-this.x, -this.y, -this.z);
  }

  /** As `negate`, but it changes this one and returns it. */
  negateLocal(): Vector3 {
    return this.negate(this);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(out = new Vector3()): Vector3 {
    const { x, y, z } = this;
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    return out.set(x / length, y / length, z / length);
  }

  /** As `normalize`, but it changes this one and returns it. */
  normalizeLocal(): Vector3 {
    return this.normalize(this);
  }

  /** This at 0 and `end` at 1, both exactly. */
  lerp(end: Vector3Like, amount: number, out = new Vector3()): Vector3 {
    const rest = 1 - amount;
    return out.set(this.x * rest + end.x * amount, this.y * rest + end.y * amount, this.z * rest + end.z * amount);
  }

  /** As `lerp`, but it changes this one and returns it. */
  lerpLocal(end: Vector3Like, amount: number): Vector3 {
    return this.lerp(end, amount, this);
  }

  /** The lower of the two in each component. */
  min(other: Vector3Like, out = new Vector3()): Vector3 {
    return out.set(Math.min(this.x, other.x), Math.min(this.y, other.y), Math.min(this.z, other.z));
  }

  /** As `min`, but it changes this one and returns it. */
  minLocal(other: Vector3Like): Vector3 {
    return this.min(other, this);
  }

  /** The higher of the two in each component. */
  max(other: Vector3Like, out = new Vector3()): Vector3 {
    return out.set(Math.max(this.x, other.x), Math.max(this.y, other.y), Math.max(this.z, other.z));
  }

  /** As `max`, but it changes this one and returns it. */
  maxLocal(other: Vector3Like): Vector3 {
    return this.max(other, this);
  }

  /** At right angles to both, by the right-hand rule, and as long as their parallelogram's area. */
  cross(other: Vector3Like, out = new Vector3()): Vector3 {
    const { x, y, z } = this;
    return out.set(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** As `cross`, but it changes this one and returns it. */
  crossLocal(other: Vector3Like): Vector3 {
    return this.cross(other, this);
  }

  /** Some unit vector at right angles to this one. */
  perpendicular(out = new Vector3()): Vector3 {
    const { x, y, z } = this;
    if (x === 0 && y === 0) return out.set(1, 0, 0);
    return (Math.abs(x) > Math.abs(z) ? out.set(-y, x, 0) : out.set(0, -z, y)).normalizeLocal();
  }

  /** Radians from 0 to π. Unlike an arccosine, it stays precise for nearly parallel vectors. */
  angleBetween(other: Vector3Like): number {
    const x = this.y * other.z - this.z * other.y;
    const y = this.z * other.x - this.x * other.z;
    const z = this.x * other.y - this.y * other.x;
    return Math.atan2(Math.sqrt(x * x + y * y + z * z), this.dot(other));
  }

  /** Whether it has no direction: its squared length is 0. */
  isZero(): boolean {
    return this.x * this.x + this.y * this.y + this.z * this.z === 0;
  }

  /** The sum of the components' products: for unit vectors, the cosine of the angle between them. */
  dot(other: Vector3Like): number {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  /** Spares the square root, where lengths are only compared. */
  lengthSquared(): number {
    return this.x * this.x + this.y * this.y + this.z * this.z;
  }

  /** The Euclidean norm. */
  length(): number {
    return Math.sqrt(this.lengthSquared());
  }

  /** Spares the square root, where distances are only compared. */
  distanceSquared(other: Vector3Like): number {
    const x = this.x - other.x;
    const y = this.y - other.y;
    const z = this.z - other.z;
    return x * x + y * y + z * z;
  }

  /** In a straight line, with both taken as points. */
  distance(other: Vector3Like): number {
    return Math.sqrt(this.distanceSquared(other));
  }

  /** Whether each component is within 1e-8. */
  equals(other: Vector3Like): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y) && isNear(this.z, other.z);
  }

  /** Whether all numbers are the same, with no tolerance. */
  strictEquals(other: Vector3Like): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  /** Its components as a plain array, for `fromJSON`. */
  toJSON(): [x: number, y: number, z: number] {
    return [this.x, this.y, this.z];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Vector3(${this.toJSON().join(", ")})`;
  }
}
