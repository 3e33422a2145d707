import { checkIndex, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import { Vector3 } from "../vectors/vector3.js";
import { asFloats, SquareMatrix } from "./square-matrix.js";
import type { Matrix3Like, QuaternionLike, Vector3Like } from "../likes.js";

/** A `Matrix3` without the members that change it: the type for inputs and shared values. */
export type ReadonlyMatrix3 = Immutable<Matrix3, { elements: readonly number[] }>;

const first = new Vector3();
const second = new Vector3();
const third = new Vector3();
const normal = new Vector3();

/** A linear map of space: a rotation, scale or shear. It starts as the identity. */
export class Matrix3 extends SquareMatrix {
  /** The one that changes nothing. It is shared, so never write to it. */
  static readonly IDENTITY: ReadonlyMatrix3 = new Matrix3();

  /** Column by column, as WebGL takes them. */
  readonly elements: number[] = asFloats([0.5, 0, 0, 0, 1, 0, 0, 0, 1]);

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Matrix3 {
    return new Matrix3().fromArray(numbersFromJSON("a Matrix3", json, 9));
  }

  /** How many rows it has, and how many columns. */
  get size(): 3 {
    return 3;
  }

  /** Row by row, as a matrix is written. */
  // prettier-ignore
  set(
    m00: number, m01: number, m02: number,
    m10: number, m11: number, m12: number,
    m20: number, m21: number, m22: number,
  ): this {
    const m = this.elements;
    m[0] = m00; m[3] = m01; m[6] = m02;
    m[1] = m10; m[4] = m11; m[7] = m12;
    m[2] = m20; m[5] = m21; m[8] = m22;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: Matrix3Like): this {
    return this.fromArray(source.elements);
  }

  /** A copy that shares nothing with it. */
  clone(): Matrix3 {
    return new Matrix3().copy(this);
  }

  /** The matrix with these columns, which takes the unit axes to them. */
  // prettier-ignore
  fromAxes(x: Vector3Like, y: Vector3Like, z: Vector3Like): this {
    const m = this.elements;
    m[0] = x.x; m[3] = y.x; m[6] = z.x;
    m[1] = x.y; m[4] = y.y; m[7] = z.y;
    m[2] = x.z; m[5] = y.z; m[8] = z.z;
    return this;
  }

  /** The rotation of a quaternion of any length. */
  // prettier-ignore
  fromQuaternion(rotation: QuaternionLike): this {
    const { x, y, z, w } = rotation;
    const s = 2 / (x * x + y * y + z * z + w * w || 1);
    const m = this.elements;
    m[0] = 1 - s * (y * y + z * z); m[3] = s * (x * y - z * w);     m[6] = s * (x * z + y * w);
    m[1] = s * (x * y + z * w);     m[4] = 1 - s * (x * x + z * z); m[7] = s * (y * z - x * w);
    m[2] = s * (x * z - y * w);     m[5] = s * (y * z + x * w);     m[8] = 1 - s * (x * x + y * y);
    return this;
  }

  /** The rotation that points +Z along `direction`, and +Y as near to `up` as it can. A zero direction gives the identity. */
  lookAt(direction: Vector3Like, up: Vector3Like = Vector3.UNIT_Y): this {
    second.copy(up);
    if (third.copy(direction).isZero()) return this.setIdentity();
    second.cross(third.normalizeLocal(), first);
    // Looking straight along `up`, any roll will do.
    if (first.lengthSquared() <= 1e-28 * second.lengthSquared()) third.perpendicular(first);
    third.cross(first, second).normalizeLocal();
    return this.fromAxes(second.cross(third, first), second, third);
  }

  /** Counted from 0: what the matrix makes of that axis. */
  getColumn(index: number, out = new Vector3()): Vector3 {
    checkIndex("a column", index, 3);
    const m = this.elements;
    return out.set(m[3 * index]!, m[3 * index + 1]!, m[3 * index + 2]!);
  }

  /** Counted from 0, at the top. */
  getRow(index: number, out = new Vector3()): Vector3 {
    checkIndex("a row", index, 3);
    const m = this.elements;
    return out.set(m[index]!, m[index + 3]!, m[index + 6]!);
  }

  /** this × other. */
  // prettier-ignore
  multiply(other: Matrix3Like, out = new Matrix3()): Matrix3 {
    const a = this.elements, b = other.elements, m = out.elements;
    const a00 = a[0]!, a01 = a[3]!, a02 = a[6]!;
    const a10 = a[1]!, a11 = a[4]!, a12 = a[7]!;
    const a20 = a[2]!, a21 = a[5]!, a22 = a[8]!;
    for (let column = 0; column < 9; column += 3) {
      const x = b[column]!, y = b[column + 1]!, z = b[column + 2]!;
      m[column] = a00 * x + a01 * y + a02 * z;
      m[column + 1] = a10 * x + a11 * y + a12 * z;
      m[column + 2] = a20 * x + a21 * y + a22 * z;
    }
    return out;
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: Matrix3Like): Matrix3 {
    return this.multiply(other, this);
  }

  /** Swaps rows and columns, which inverts a pure rotation. */
  transpose(out = new Matrix3()): Matrix3 {
    return this.transposeInto(out);
  }

  /** As `transpose`, but it changes this one and returns it. */
  transposeLocal(): Matrix3 {
    return this.transpose(this);
  }

  /** The factor by which it scales volume: negative if it mirrors, and 0 if it has no inverse. */
  determinant(): number {
    const m = this.elements;
    const x = m[4]! * m[8]! - m[5]! * m[7]!;
    const y = m[5]! * m[6]! - m[3]! * m[8]!;
    const z = m[3]! * m[7]! - m[4]! * m[6]!;
    return m[0]! * x + m[1]! * y + m[2]! * z;
  }

  /** The inverse, or `undefined` with `out` untouched if there is none. */
  // prettier-ignore
  invert(out?: Matrix3): Matrix3 | undefined {
    const s = 1 / this.determinant();
    if (!Number.isFinite(s)) return undefined;
    const a = this.elements;
    const a00 = a[0]!, a01 = a[3]!, a02 = a[6]!;
    const a10 = a[1]!, a11 = a[4]!, a12 = a[7]!;
    const a20 = a[2]!, a21 = a[5]!, a22 = a[8]!;
    return (out ?? new Matrix3()).set(
      (a11 * a22 - a12 * a21) * s, (a02 * a21 - a01 * a22) * s, (a01 * a12 - a02 * a11) * s,
      (a12 * a20 - a10 * a22) * s, (a00 * a22 - a02 * a20) * s, (a02 * a10 - a00 * a12) * s,
      (a10 * a21 - a11 * a20) * s, (a01 * a20 - a00 * a21) * s, (a00 * a11 - a01 * a10) * s,
    );
  }

  /** As `invert`, in place. With no inverse, it is `undefined` and nothing changes. */
  invertLocal(): Matrix3 | undefined {
    return this.invert(this);
  }

  /**
   * The rotation whose first column points along this one's, and whose second lies in the plane of this one's first
   * two: the Q of a QR decomposition. Every matrix has one, a singular or mirroring one too.
   */
  orthonormalize(out = new Matrix3()): Matrix3 {
    this.getColumn(0, first);
    this.getColumn(1, second);
    this.getColumn(2, third);
    if (first.isZero()) second.cross(third, first);
    if (first.isZero()) second.addLocal(third).perpendicular(first);
    first.normalizeLocal().cross(second, normal);
    if (normal.isZero()) first.cross(third, normal).crossLocal(first);
    // If the two are nearly parallel, `normal` is mostly rounding, so right angles come from fresh products.
    normal.cross(first, second).normalizeLocal();
    if (second.isZero()) first.perpendicular(second);
    return out.fromAxes(first, second, first.cross(second, third));
  }

  /** As `orthonormalize`, but it changes this one and returns it. */
  orthonormalizeLocal(): Matrix3 {
    return this.orthonormalize(this);
  }

  /** this × vector. */
  apply(vector: Vector3Like, out = new Vector3()): Vector3 {
    const { x, y, z } = vector;
    const m = this.elements;
    return out.set(
      m[0]! * x + m[3]! * y + m[6]! * z,
      m[1]! * x + m[4]! * y + m[7]! * z,
      m[2]! * x + m[5]! * y + m[8]! * z,
    );
  }
}
