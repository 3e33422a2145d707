import { Matrix3 } from "./matrices/matrix3.js";
import { Matrix4 } from "./matrices/matrix4.js";
import type { Immutable } from "./readonly.js";
import { Quaternion, type ReadonlyQuaternion } from "./rotations/quaternion.js";
import { type ReadonlyVector3, Vector3 } from "./vectors/vector3.js";
import type { Matrix4Like, Vector3Like } from "./likes.js";

interface Parts {
  translation: ReadonlyVector3;
  rotation: ReadonlyQuaternion;
  scale: ReadonlyVector3;
  shear: ReadonlyVector3;
}

/** A `Transform` without the members that change it: the type for inputs and shared values. */
export type ReadonlyTransform = Immutable<Transform, Parts>;

const given = new Matrix4();
const linear = new Matrix3();
const basis = new Matrix3();
const outer = new Matrix4();
const inner = new Matrix4();
const inverseRotation = new Quaternion();
const vector = new Vector3();
const signs = new Vector3();

/**
 * An affine map in its parts: it scales and shears, then rotates, then translates. Shear arises when a rotated child is
 * under a parent of uneven scale. Because it is kept, products and inverses are exact.
 */
export class Transform {
  /** The one that changes nothing. It is shared, so never write to it. */
  static readonly IDENTITY: ReadonlyTransform = new Transform();

  /** Applied last, so neither rotation nor scale changes it. */
  readonly translation = new Vector3();
  /** Applied after scale and shear. */
  readonly rotation = new Quaternion();
  /** A factor along each axis. A negative one mirrors. */
  readonly scale = new Vector3(1, 1, 1);
  /** How much of y is added to x, of z to x, and of z to y. */
  readonly shear = new Vector3();

  /** The parts are copied. */
  constructor(parts: Partial<Readonly<Parts>> = {}) {
    const { translation, rotation, scale, shear } = parts;
    if (translation) this.translation.copy(translation);
    if (rotation) this.rotation.copy(rotation);
    if (scale) this.scale.copy(scale);
    if (shear) this.shear.copy(shear);
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Transform {
    const { translation, rotation, scale, shear = [0, 0, 0] } = (json ?? {}) as Record<string, unknown>;
    return new Transform({
      translation: Vector3.fromJSON(translation),
      rotation: Quaternion.fromJSON(rotation),
      scale: Vector3.fromJSON(scale),
      shear: Vector3.fromJSON(shear),
    });
  }

  /** Whether it exists and has no NaN or infinite part. */
  static isValid(transform: ReadonlyTransform | null | undefined): boolean {
    if (!transform) return false;
    const { translation, rotation, scale, shear } = transform;
    return (
      Vector3.isValid(translation) && Quaternion.isValid(rotation) && Vector3.isValid(scale) && Vector3.isValid(shear)
    );
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: ReadonlyTransform): this {
    this.translation.copy(source.translation);
    this.rotation.copy(source.rotation);
    this.scale.copy(source.scale);
    this.shear.copy(source.shear);
    return this;
  }

  /** A copy that shares nothing with it. */
  clone(): Transform {
    return new Transform(this);
  }

  /** Resets all four parts, so that it changes nothing. */
  setIdentity(): this {
    return this.copy(Transform.IDENTITY);
  }

  /** Whether it changes nothing, within the tolerance of `equals`. */
  isIdentity(): boolean {
    return this.equals(Transform.IDENTITY);
  }

  /** Takes any affine matrix apart. A mirror shows as a negative scale along z. */
  fromMatrix4(matrix: Matrix4Like): this {
    if (!given.copy(matrix).isAffine())
      throw new RangeError("a Transform needs an affine matrix, whose last row is 0, 0, 0, 1");
    return this.decompose(given, Vector3.ONE);
  }

  /** The same map as a matrix, with any shear. */
  toMatrix4(out = new Matrix4()): Matrix4 {
    const { scale, shear } = this;
    if (shear.isZero()) return out.fromComponents(this.translation, this.rotation, scale);
    const upper = linear.setIdentity().elements;
    upper[0] = scale.x;
    upper[4] = scale.y;
    upper[8] = scale.z;
    upper[3] = shear.x;
    upper[6] = shear.y;
    upper[7] = shear.z;
    return out.fromMatrix3(basis.fromQuaternion(this.rotation).multiplyLocal(linear), this.translation);
  }

  /** this × child, which applies `child` first: a parent's world transform times a local one. */
  multiply(child: ReadonlyTransform, out = new Transform()): Transform {
    if (!this.isSimilarity()) {
      this.scale.multiply(child.scale, signs);
      const isFlat = this.isSingular() || child.isSingular();
      out.decompose(this.toMatrix4(outer).multiplyLocal(child.toMatrix4(inner)), signs);
      return isFlat ? out.flatten() : out;
    }
    this.applyForward(child.translation, out.translation);
    this.rotation.multiply(child.rotation, out.rotation);
    child.shear.multiply(this.scale, out.shear);
    child.scale.multiply(this.scale, out.scale);
    return out;
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(child: ReadonlyTransform): Transform {
    return this.multiply(child, this);
  }

  /** The inverse, or `undefined` with `out` untouched if a scale is zero. */
  invert(out = new Transform()): Transform | undefined {
    const inverse = this.isSingular() ? undefined : this.toMatrix4(outer).invertLocal();
    return inverse && out.decompose(inverse, signs.copy(this.scale));
  }

  /** As `invert`, in place. With no inverse, it is `undefined` and nothing changes. */
  invertLocal(): Transform | undefined {
    return this.invert(this);
  }

  /** Blends the parts, the rotation by `slerp`. */
  lerp(end: ReadonlyTransform, amount: number, out = new Transform()): Transform {
    this.translation.lerp(end.translation, amount, out.translation);
    this.rotation.slerp(end.rotation, amount, out.rotation);
    this.scale.lerp(end.scale, amount, out.scale);
    this.shear.lerp(end.shear, amount, out.shear);
    return out;
  }

  /** As `lerp`, but it changes this one and returns it. */
  lerpLocal(end: ReadonlyTransform, amount: number): Transform {
    return this.lerp(end, amount, this);
  }

  /** Maps a point. */
  applyForward(point: Vector3Like, out = new Vector3()): Vector3 {
    return this.applyForwardVector(point, vector).add(this.translation, out);
  }

  /** Maps a direction, which the translation does not move. */
  applyForwardVector(vector: Vector3Like, out = new Vector3()): Vector3 {
    const { x, y, z } = vector;
    const { scale, shear } = this;
    out.set(scale.x * x + shear.x * y + shear.y * z, scale.y * y + shear.z * z, scale.z * z);
    return this.rotation.apply(out, out);
  }

  /** The point that maps to `point`, or `undefined` if a scale is zero. */
  applyInverse(point: Vector3Like, out = new Vector3()): Vector3 | undefined {
    return this.applyInverseVector(vector.copy(point).subtractLocal(this.translation), out);
  }

  /** Undoes all but the translation. It is `undefined` if a scale is zero. */
  applyInverseVector(direction: Vector3Like, out = new Vector3()): Vector3 | undefined {
    if (this.isSingular()) return undefined;
    const { scale, shear } = this;
    const unrotated = this.rotation.conjugate(inverseRotation).apply(direction, vector);
    const z = unrotated.z / scale.z;
    const y = (unrotated.y - shear.z * z) / scale.y;
    return out.set((unrotated.x - shear.x * y - shear.y * z) / scale.x, y, z);
  }

  /** Whether the two map space alike, within 1e-8 in each element of their matrices. */
  equals(other: ReadonlyTransform): boolean {
    return this.toMatrix4(outer).equals(other.toMatrix4(inner));
  }

  /** Its parts as plain arrays, for `fromJSON`. A shear of zero is left out. */
  toJSON(): { translation: number[]; rotation: number[]; scale: number[]; shear?: number[] } {
    const { translation, rotation, scale, shear } = this;
    const parts = { translation: translation.toJSON(), rotation: rotation.toJSON(), scale: scale.toJSON() };
    return shear.isZero() ? parts : { ...parts, shear: shear.toJSON() };
  }

  private isSimilarity(): boolean {
    return this.scale.x === this.scale.y && this.scale.x === this.scale.z && this.shear.isZero();
  }

  /** Whether a scale is zero, so that it has no inverse. */
  isSingular(): boolean {
    return this.scale.x === 0 || this.scale.y === 0 || this.scale.z === 0;
  }

  /** Makes the least scale exactly 0, where rounding has left a trace of it. */
  private flatten(): this {
    const { scale } = this;
    const least = Math.min(Math.abs(scale.x), Math.abs(scale.y), Math.abs(scale.z));
    scale[Math.abs(scale.x) === least ? "x" : Math.abs(scale.y) === least ? "y" : "z"] = 0;
    return this;
  }

  /** A QR decomposition. It leaves the signs of two scales free, and they follow `hint`. */
  private decompose(matrix: Matrix4, hint: Vector3Like): this {
    const q = matrix.toMatrix3(linear).orthonormalize(basis).elements;
    const signX = hint.x < 0 ? -1 : 1;
    const signY = hint.y < 0 ? -1 : 1;
    for (let row = 0; row < 3; row++) {
      q[row]! *= signX;
      q[row + 3]! *= signY;
      q[row + 6]! *= signX * signY;
    }
    this.rotation.fromRotationMatrix(basis);
    const r = basis.transposeLocal().multiplyLocal(linear).elements;
    this.scale.set(r[0]!, r[4]!, r[8]!);
    // Rounding leaves a trace of shear in every rotated matrix, which would keep products off the fast path.
    const isTrace =
      Math.abs(r[3]!) <= 1e-14 * Math.abs(r[4]!) && Math.abs(r[6]!) + Math.abs(r[7]!) <= 1e-14 * Math.abs(r[8]!);
    if (isTrace) this.shear.set(0, 0, 0);
    else this.shear.set(r[3]!, r[6]!, r[7]!);
    matrix.getTranslation(this.translation);
    return this;
  }
}
