import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "../components.js";
import { Matrix3 } from "../matrices/matrix3.js";
import type { Matrix4 } from "../matrices/matrix4.js";
import type { Immutable } from "../readonly.js";
import { Vector3 } from "../vectors/vector3.js";
import { arcToQuaternion, matrixToQuaternion } from "./conversions.js";
import { eulerToQuaternion, quaternionToEuler } from "./euler-angles.js";
import type { Matrix3Like, Matrix4Like, QuaternionLike, Vector3Like } from "../likes.js";

/** A `Quaternion` without the members that change it: the type for inputs and shared values. */
export type ReadonlyQuaternion = Immutable<Quaternion>;

/** Radians about Y, Z and X. */
export type EulerAngles = [heading: number, attitude: number, bank: number];

const matrix = new Matrix3();
const unitAxis = new Vector3();

/** A rotation. It starts as the identity. Angles are radians, and turn by the right-hand rule. */
export class Quaternion {
  /** The one that changes nothing. It is shared, so never write to it. */
  static readonly IDENTITY: ReadonlyQuaternion = new Quaternion();

  /** The axis's x, times the sine of half the angle. */
  declare x: number;
  /** The axis's y, times the sine of half the angle. */
  declare y: number;
  /** The axis's z, times the sine of half the angle. */
  declare z: number;
  /** The cosine of half the angle. */
  declare w: number;

  /** By default it is no rotation. To copy another, use `clone`. */
  constructor(x = 0, y = 0, z = 0, w = 1) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Quaternion {
    return new Quaternion().fromArray(numbersFromJSON("a Quaternion", json, 4));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(q: QuaternionLike | null | undefined): boolean {
    return !!q && Number.isFinite(q.x) && Number.isFinite(q.y) && Number.isFinite(q.z) && Number.isFinite(q.w);
  }

  /** Replaces all components, unchecked. */
  set(x: number, y: number, z: number, w: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    return this;
  }

  /** Becomes (0, 0, 0, 1), which is no rotation. */
  setIdentity(): this {
    return this.set(0, 0, 0, 1);
  }

  /** Whether it `equals` (0, 0, 0, 1). */
  isIdentity(): boolean {
    return this.equals(Quaternion.IDENTITY);
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: QuaternionLike): this {
    return this.set(source.x, source.y, source.z, source.w);
  }

  /** A copy that shares nothing with it. */
  clone(): Quaternion {
    return new Quaternion(this.x, this.y, this.z, this.w);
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

  /** In radians: turns by `heading` about Y, then by `attitude` about the new Z, then by `bank` about the new X. */
  fromEulerAngles(heading: number, attitude: number, bank: number): this {
    eulerToQuaternion(heading, attitude, bank, this);
    return this;
  }

  /** Attitude is within ±π/2, and the others within ±π. Straight up or down, bank is 0. */
  toEulerAngles<Out extends NumberArray = EulerAngles>(out: Out = [0, 0, 0] as NumberArray as Out): Out {
    quaternionToEuler(this, out);
    return out;
  }

  /** The angle is in radians, and the axis may have any length. A zero axis gives the identity. */
  fromAngleAxis(angle: number, axis: Vector3Like): this {
    return this.fromAngleNormalAxis(angle, unitAxis.copy(axis).normalizeLocal());
  }

  /** The angle is in radians. The axis must have length 1, or be zero. */
  fromAngleNormalAxis(angle: number, axis: Vector3Like): this {
    const { x, y, z } = axis;
    if (x === 0 && y === 0 && z === 0) return this.setIdentity();
    const sin = Math.sin(angle / 2);
    return this.set(x * sin, y * sin, z * sin, Math.cos(angle / 2));
  }

  /** Returns the angle, from 0 to 2π, and writes the unit axis. With no rotation, the axis is +X. */
  toAngleAxis(axisOut?: Vector3): number {
    const sin = unitAxis.set(this.x, this.y, this.z).length();
    axisOut?.copy(sin === 0 ? Vector3.UNIT_X : unitAxis.normalizeLocal());
    return sin === 0 ? 0 : 2 * Math.atan2(sin, this.w);
  }

  /** The matrix, or its upper left 3×3, must be a pure rotation. `Transform.fromMatrix4` takes any other apart. */
  fromRotationMatrix(source: Matrix3Like | Matrix4Like): this {
    matrixToQuaternion(source.elements, source.elements.length === 9 ? 3 : 4, this);
    return this;
  }

  /** The rotation matrix, whatever this quaternion's length. */
  toRotationMatrix<Out extends Matrix3 | Matrix4 = Matrix3>(out: Out = new Matrix3() as Out): Out {
    out.fromQuaternion(this);
    return out;
  }

  /** Where the rotation takes the X (0), Y (1) or Z (2) axis. */
  getRotationColumn(index: number, out = new Vector3()): Vector3 {
    return matrix.fromQuaternion(this).getColumn(index, out);
  }

  /** The axes must be a right-handed set of unit vectors at right angles. */
  fromAxes(xAxis: Vector3Like, yAxis: Vector3Like, zAxis: Vector3Like): this {
    return this.fromRotationMatrix(matrix.fromAxes(xAxis, yAxis, zAxis));
  }

  /** Where it turns the X, Y and Z axes to. */
  toAxes(
    out: [Vector3, Vector3, Vector3] = [new Vector3(), new Vector3(), new Vector3()],
  ): [Vector3, Vector3, Vector3] {
    matrix.fromQuaternion(this);
    for (let index = 0; index < 3; index++) out[index] = matrix.getColumn(index, out[index]);
    return out;
  }

  /** The shortest turn from one direction to another, of any lengths. A zero vector gives the identity. */
  fromVectorToVector(from: Vector3Like, to: Vector3Like): this {
    arcToQuaternion(from, to, this);
    return this;
  }

  /** Points +Z along `direction`, and +Y as near to `up` as it can. */
  lookAt(direction: Vector3Like, up: Vector3Like = Vector3.UNIT_Y): this {
    return this.fromRotationMatrix(matrix.lookAt(direction, up));
  }

  /** The sum, component by component. To chain rotations, use `multiply`. */
  add(other: QuaternionLike, out = new Quaternion()): Quaternion {
    return out.set(this.x + other.x, this.y + other.y, this.z + other.z, this.w + other.w);
  }

  /** As `add`, but it changes this one and returns it. */
  addLocal(other: QuaternionLike): Quaternion {
    return this.add(other, this);
  }

  /** This minus the other, component by component. */
  subtract(other: QuaternionLike, out = new Quaternion()): Quaternion {
    return out.set(this.x - other.x, this.y - other.y, this.z - other.z, this.w - other.w);
  }

  /** As `subtract`, but it changes this one and returns it. */
  subtractLocal(other: QuaternionLike): Quaternion {
    return this.subtract(other, this);
  }

  /** Multiplies each component by a number. */
  scale(factor: number, out = new Quaternion()): Quaternion {
    return out.set(this.x * factor, this.y * factor, this.z * factor, this.w * factor);
  }

  /** As `scale`, but it changes this one and returns it. */
  scaleLocal(factor: number): Quaternion {
    return this.scale(factor, this);
  }

  /** this × other, which rotates by `other` first. */
  multiply(other: QuaternionLike, out = new Quaternion()): Quaternion {
    const { x, y, z, w } = this;
    return out.set(
      w * other.x + x * other.w + (y * other.z - z * other.y),
      w * other.y + y * other.w + (z * other.x - x * other.z),
      w * other.z + z * other.w + (x * other.y - y * other.x),
      w * other.w - x * other.x - (y * other.y + z * other.z),
    );
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: QuaternionLike): Quaternion {
    return this.multiply(other, this);
  }

  /** Multiplies by the rotation of a matrix. */
  multiplyMatrixLocal(rotation: Matrix3Like): Quaternion {
    return this.multiplyLocal(turn.fromRotationMatrix(rotation));
  }

  /** Turns further, in place, by radians about an axis of its own rotated frame. */
  applyRotation(angle: number, axis: Vector3Like): Quaternion {
    return this.multiplyLocal(turn.fromAngleAxis(angle, axis));
  }

  /** Turns further, in place, by radians about its own X. */
  applyRotationX(angle: number): Quaternion {
    return this.applyRotation(angle, Vector3.UNIT_X);
  }

  /** Turns further, in place, by radians about its own Y. */
  applyRotationY(angle: number): Quaternion {
    return this.applyRotation(angle, Vector3.UNIT_Y);
  }

  /** Turns further, in place, by radians about its own Z. */
  applyRotationZ(angle: number): Quaternion {
    return this.applyRotation(angle, Vector3.UNIT_Z);
  }

  /** The same rotation at length 1. The zero quaternion becomes the identity. */
  normalize(out = new Quaternion()): Quaternion {
    const { x, y, z, w } = this;
    const length = Math.sqrt(x * x + y * y + z * z + w * w);
    return length === 0 ? out.setIdentity() : out.set(x / length, y / length, z / length, w / length);
  }

  /** As `normalize`, but it changes this one and returns it. */
  normalizeLocal(): Quaternion {
    return this.normalize(this);
  }

  /** At length 1, this is the inverse. */
  conjugate(out = new Quaternion()): Quaternion {
    return out.set(-this.x, -this.y, -this.z, this.w);
  }

  /** As `conjugate`, but it changes this one and returns it. */
  conjugateLocal(): Quaternion {
    return this.conjugate(this);
  }

  /** The quaternion whose product with this is the identity. Zero has none, and is an error. */
  invert(out = new Quaternion()): Quaternion {
    const squared = this.magnitudeSquared();
    if (squared === 0) throw new RangeError("the zero quaternion has no inverse");
    return out.set(-this.x / squared, -this.y / squared, -this.z / squared, this.w / squared);
  }

  /** As `invert`, but it changes this one and returns it. */
  invertLocal(): Quaternion {
    return this.invert(this);
  }

  /** Turns from this, at 0, to `end`, at 1, at an even pace and the short way round. Both must have length 1. */
  slerp(end: QuaternionLike, amount: number, out = new Quaternion()): Quaternion {
    const dot = this.dot(end);
    const cos = Math.abs(dot);
    let toEnd = amount;
    let toStart = 1 - amount;
    if (cos < 1 && amount !== 1) {
      const angle = amount * Math.acos(cos);
      toEnd = Math.sin(angle) / Math.sqrt((1 - cos) * (1 + cos));
      toStart = Math.cos(angle) - cos * toEnd;
    }
    if (dot < 0) toEnd = -toEnd;
    out.x = this.x * toStart + end.x * toEnd;
    out.y = this.y * toStart + end.y * toEnd;
    out.z = this.z * toStart + end.z * toEnd;
    out.w = this.w * toStart + end.w * toEnd;
    return out;
  }

  /** As `slerp`, but it changes this one and returns it. */
  slerpLocal(end: QuaternionLike, amount: number): Quaternion {
    return this.slerp(end, amount, this);
  }

  /** Rotates a vector. Its length is kept, whatever this quaternion's is. */
  apply(vector: Vector3Like, out = new Vector3()): Vector3 {
    const { x, y, z, w } = this;
    // The tiny term spares the zero quaternion a division by zero, and all others a branch.
    const s = 2 / (x * x + y * y + (z * z + w * w) + 1e-300);
    const crossX = y * vector.z - z * vector.y;
    const crossY = z * vector.x - x * vector.z;
    const crossZ = x * vector.y - y * vector.x;
    return out.set(
      vector.x + s * (w * crossX + y * crossZ - z * crossY),
      vector.y + s * (w * crossY + z * crossX - x * crossZ),
      vector.z + s * (w * crossZ + x * crossY - y * crossX),
    );
  }

  /** For two of length 1, the cosine of half the angle between their rotations, up to its sign. */
  dot(other: QuaternionLike): number {
    return this.x * other.x + this.y * other.y + this.z * other.z + this.w * other.w;
  }

  /** Spares the square root, where lengths are only compared. */
  magnitudeSquared(): number {
    return this.dot(this);
  }

  /** Its length as four numbers, which is 1 once it is normalized. */
  magnitude(): number {
    return Math.sqrt(this.dot(this));
  }

  /** Whether each component is within 1e-8. A quaternion and its negative are one rotation, but are not equal. */
  equals(other: QuaternionLike): boolean {
    return isNear(this.x, other.x) && isNear(this.y, other.y) && isNear(this.z, other.z) && isNear(this.w, other.w);
  }

  /** Whether all numbers are the same, with no tolerance. */
  strictEquals(other: QuaternionLike): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z && this.w === other.w;
  }

  /** Its components as a plain array, for `fromJSON`. */
  toJSON(): [x: number, y: number, z: number, w: number] {
    return [this.x, this.y, this.z, this.w];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Quaternion(${this.toJSON().join(", ")})`;
  }
}

const turn = new Quaternion();
