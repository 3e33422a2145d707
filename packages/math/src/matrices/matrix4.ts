import { checkIndex, numbersFromJSON } from "../components.js";
import type { Immutable } from "../readonly.js";
import { Vector3 } from "../vectors/vector3.js";
import { Vector4 } from "../vectors/vector4.js";
import { Matrix3 } from "./matrix3.js";
import { determinant, invert, multiply } from "./matrix4-algebra.js";
import { asFloats, SquareMatrix } from "./square-matrix.js";
import type { Matrix3Like, Matrix4Like, QuaternionLike, Vector3Like, Vector4Like } from "../likes.js";

/** A `Matrix4` without the members that change it: the type for inputs and shared values. */
export type ReadonlyMatrix4 = Immutable<Matrix4, { elements: readonly number[] }>;

/** The sides of a view volume at its near plane, and the distances of its near and far planes. */
export interface ViewVolume {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  readonly near: number;
  readonly far: number;
}

function checkViewVolume({ left, right, bottom, top, near, far }: ViewVolume): void {
  if (Math.abs(right - left) > 0 && Math.abs(top - bottom) > 0 && far > near) return;
  throw new RangeError(
    `a view volume needs a width, a height and far > near: ${left} to ${right}, ${bottom} to ${top}, ${near} to ${far}`,
  );
}

const linear = new Matrix3();
const offset = new Vector3();

/** An affine or projective map of space. It starts as the identity. Projections look along −Z, as WebGL's do. */
export class Matrix4 extends SquareMatrix {
  /** The one that changes nothing. It is shared, so never write to it. */
  static readonly IDENTITY: ReadonlyMatrix4 = new Matrix4();

  /** Column by column, as WebGL takes them. */
  readonly elements: number[] = asFloats([0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Matrix4 {
    return new Matrix4().fromArray(numbersFromJSON("a Matrix4", json, 16));
  }

  /** How many rows it has, and how many columns. */
  get size(): 4 {
    return 4;
  }

  /** Row by row, as a matrix is written. */
  // prettier-ignore
  set(
    m00: number, m01: number, m02: number, m03: number,
    m10: number, m11: number, m12: number, m13: number,
    m20: number, m21: number, m22: number, m23: number,
    m30: number, m31: number, m32: number, m33: number,
  ): this {
    const m = this.elements;
    m[0] = m00; m[4] = m01; m[8] = m02; m[12] = m03;
    m[1] = m10; m[5] = m11; m[9] = m12; m[13] = m13;
    m[2] = m20; m[6] = m21; m[10] = m22; m[14] = m23;
    m[3] = m30; m[7] = m31; m[11] = m32; m[15] = m33;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: Matrix4Like): this {
    return this.fromArray(source.elements);
  }

  /** A copy that shares nothing with it. */
  clone(): Matrix4 {
    return new Matrix4().copy(this);
  }

  /** A linear map, and then a translation. */
  // prettier-ignore
  fromMatrix3(matrix: Matrix3Like, translation: Vector3Like = Vector3.ZERO): this {
    const { elements: a } = matrix;
    const m = this.elements;
    m[0] = a[0]!; m[4] = a[3]!; m[8] = a[6]!; m[12] = translation.x;
    m[1] = a[1]!; m[5] = a[4]!; m[9] = a[7]!; m[13] = translation.y;
    m[2] = a[2]!; m[6] = a[5]!; m[10] = a[8]!; m[14] = translation.z;
    m[3] = 0; m[7] = 0; m[11] = 0; m[15] = 1;
    return this;
  }

  /** The upper left 3×3. */
  toMatrix3(out = new Matrix3()): Matrix3 {
    for (let i = 0; i < 9; i++) out.elements[i] = this.elements[i + ((i / 3) | 0)]!;
    return out;
  }

  /** Becomes that rotation alone, with no translation. */
  fromQuaternion(rotation: QuaternionLike): this {
    return this.fromMatrix3(linear.fromQuaternion(rotation));
  }

  /** Scales, then rotates, then translates. `Transform.fromMatrix4` is the reverse. */
  // prettier-ignore
  fromComponents(translation: Vector3Like, rotation: QuaternionLike, scale: Vector3Like): this {
    const { x, y, z } = scale;
    const m = this.fromMatrix3(linear.fromQuaternion(rotation), translation).elements;
    m[0]! *= x; m[4]! *= y; m[8]! *= z;
    m[1]! *= x; m[5]! *= y; m[9]! *= z;
    m[2]! *= x; m[6]! *= y; m[10]! *= z;
    return this;
  }

  /** A perspective projection onto −1 … 1 in all three axes. `far` may be infinite. */
  // prettier-ignore
  fromFrustum(volume: ViewVolume): this {
    checkViewVolume(volume);
    const { left, right, bottom, top, near, far } = volume;
    if (near <= 0) throw new RangeError(`a perspective's near plane must be beyond 0, not at ${near}`);
    const depth = 1 / (1 - near / far);
    return this.set(
      (2 * near) / (right - left), 0, (right + left) / (right - left), 0,
      0, (2 * near) / (top - bottom), (top + bottom) / (top - bottom), 0,
      0, 0, 1 - 2 * depth, -2 * near * depth,
      0, 0, -1, 0,
    );
  }

  /** A centred perspective. `fieldOfView` is the vertical angle in radians, and `aspect` is width over height. */
  fromPerspective(fieldOfView: number, aspect: number, near: number, far: number): this {
    if (!(fieldOfView > 0 && fieldOfView < Math.PI)) {
      throw new RangeError(`a field of view must be between 0 and π radians, not ${fieldOfView}`);
    }
    const top = near * Math.tan(fieldOfView / 2);
    return this.fromFrustum({ left: -top * aspect, right: top * aspect, bottom: -top, top, near, far });
  }

  /** A parallel projection onto −1 … 1 in all three axes. */
  // prettier-ignore
  fromOrthographic(volume: ViewVolume): this {
    checkViewVolume(volume);
    const { left, right, bottom, top, near, far } = volume;
    return this.set(
      2 / (right - left), 0, 0, (left + right) / (left - right),
      0, 2 / (top - bottom), 0, (bottom + top) / (bottom - top),
      0, 0, 2 / (near - far), (near + far) / (near - far),
      0, 0, 0, 1,
    );
  }

  /** The view matrix of a camera at `eye`: it takes `eye` to the origin and `target` onto −Z. */
  fromView(eye: Vector3Like, target: Vector3Like, up: Vector3Like = Vector3.UNIT_Y): this {
    linear.lookAt(offset.copy(eye).subtractLocal(target), up).transposeLocal();
    return this.fromMatrix3(linear, linear.apply(eye, offset).negateLocal());
  }

  /** Counted from 0: what the matrix makes of that axis. */
  getColumn(index: number, out = new Vector4()): Vector4 {
    checkIndex("a column", index, 4);
    return out.fromArray(this.elements, 4 * index);
  }

  /** Counted from 0, at the top. */
  getRow(index: number, out = new Vector4()): Vector4 {
    checkIndex("a row", index, 4);
    const m = this.elements;
    return out.set(m[index]!, m[index + 4]!, m[index + 8]!, m[index + 12]!);
  }

  /** Where it takes the origin. */
  getTranslation(out = new Vector3()): Vector3 {
    const m = this.elements;
    return out.set(m[12]!, m[13]!, m[14]!);
  }

  /** Whether the last row is 0, 0, 0, 1, but for rounding. */
  isAffine(): boolean {
    const m = this.elements;
    return Math.abs(m[3]!) + Math.abs(m[7]!) + Math.abs(m[11]!) + Math.abs(m[15]! - 1) < 1e-10;
  }

  /** this × other. */
  multiply(other: Matrix4Like, out = new Matrix4()): Matrix4 {
    multiply(this.elements, other.elements, out.elements);
    return out;
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: Matrix4Like): Matrix4 {
    return this.multiply(other, this);
  }

  /** Swaps rows and columns, which inverts a pure rotation. */
  transpose(out = new Matrix4()): Matrix4 {
    return this.transposeInto(out);
  }

  /** As `transpose`, but it changes this one and returns it. */
  transposeLocal(): Matrix4 {
    return this.transpose(this);
  }

  /** The factor by which it scales volume: negative if it mirrors, and 0 if it has no inverse. */
  determinant(): number {
    return determinant(this.elements);
  }

  /** The inverse, or `undefined` with `out` untouched if there is none. */
  invert(out = new Matrix4()): Matrix4 | undefined {
    return invert(this.elements, out.elements) ? out : undefined;
  }

  /** As `invert`, in place. With no inverse, it is `undefined` and nothing changes. */
  invertLocal(): Matrix4 | undefined {
    return this.invert(this);
  }

  /** this × vector. */
  apply(vector: Vector4Like, out = new Vector4()): Vector4 {
    const { x, y, z, w } = vector;
    const m = this.elements;
    out.x = m[0]! * x + m[4]! * y + m[8]! * z + m[12]! * w;
    out.y = m[1]! * x + m[5]! * y + m[9]! * z + m[13]! * w;
    out.z = m[2]! * x + m[6]! * y + m[10]! * z + m[14]! * w;
    out.w = m[3]! * x + m[7]! * y + m[11]! * z + m[15]! * w;
    return out;
  }

  /** Maps a point, with the division of a perspective. */
  applyPoint(point: Vector3Like, out = new Vector3()): Vector3 {
    const { x, y, z } = point;
    const m = this.elements;
    const s = 1 / (m[3]! * x + m[7]! * y + m[11]! * z + m[15]!);
    out.x = (m[0]! * x + m[4]! * y + m[8]! * z + m[12]!) * s;
    out.y = (m[1]! * x + m[5]! * y + m[9]! * z + m[13]!) * s;
    out.z = (m[2]! * x + m[6]! * y + m[10]! * z + m[14]!) * s;
    return out;
  }

  /** Maps a direction, which no translation moves. */
  applyVector(vector: Vector3Like, out = new Vector3()): Vector3 {
    const { x, y, z } = vector;
    const m = this.elements;
    out.x = m[0]! * x + m[4]! * y + m[8]! * z;
    out.y = m[1]! * x + m[5]! * y + m[9]! * z;
    out.z = m[2]! * x + m[6]! * y + m[10]! * z;
    return out;
  }
}
