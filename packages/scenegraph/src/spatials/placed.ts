import {
  Matrix3,
  Matrix4,
  Quaternion,
  type ReadonlyMatrix3,
  type ReadonlyMatrix4,
  type ReadonlyQuaternion,
  type ReadonlyTransform,
  type ReadonlyVector3,
  Transform,
  Vector3,
} from "@orogen/math";
import { check, type Rule } from "../fields/rules.js";
import { Savable } from "../fields/savable.js";
import { copyWorld, identities, placeInWorld, setLocalAxes } from "./affine.js";

/** Its own transform has changed. */
const MOVED = 1;
/** It, or something below it, has moved, and its parent knows. */
const QUEUED = 2;
const PARTS_STALE = 4;
const MATRIX_STALE = 512;
export const BOUND_STALE = 8;
export const LOCK_BITS = { bounds: 16, transforms: 32, meshes: 64, shadows: 128, branch: 256 } as const;

const FROZEN = LOCK_BITS.transforms | LOCK_BITS.branch;
const NO_PARENT = identities();
export const NO_CHILDREN: Placed[] = [];
const inverse = new Matrix4();
const turn = new Quaternion();
const ahead = new Vector3();
const above = new Vector3();

const unsheared: Rule = {
  wanted: "a finite Transform with no shear",
  test: (value) => value instanceof Transform && Transform.isValid(value) && value.shear.equals(Vector3.ZERO),
};

function checkFinite(what: string, x: number, y: number, z: number): void {
  if (typeof x !== "number" || !Number.isFinite(x + y + z))
    throw new RangeError(`${what} must be three finite numbers, not ${x}, ${y}, ${z}`);
}

/**
 * A place in a tree of transforms. A change is queued on the way up to the root, and the queue is worked off when a
 * world value is next read, so world values are always current and only what moved is visited.
 *
 * The vectors that it gives are its own: do not change them, and read them again after a change.
 */
export abstract class Placed extends Savable {
  /** @internal */
  protected above: Placed | undefined = undefined;
  /** @internal */
  protected below: Placed[] = NO_CHILDREN;
  /** @internal */
  protected flags: number = BOUND_STALE;
  readonly #numbers = identities();
  #queue: (Placed | undefined)[] | undefined;
  #queued = 0;
  // Made when they are first asked for, as most spatials never need them.
  #localParts: Transform | undefined;
  #worldMatrix: Matrix4 | undefined;
  #worldParts: Transform | undefined;

  /** Where its origin is, in its parent's space. */
  get localTranslation(): ReadonlyVector3 {
    return this.#parts().translation.fromArray(this.#numbers, 9);
  }

  set localTranslation(translation: ReadonlyVector3) {
    this.setLocalTranslation(translation);
  }

  /** From its own axes to its parent's, of length 1. */
  get localRotation(): ReadonlyQuaternion {
    return this.#localParts?.rotation ?? Quaternion.IDENTITY;
  }

  set localRotation(rotation: ReadonlyQuaternion) {
    this.setLocalRotation(rotation);
  }

  /** A factor along each of its own axes, applied before the rotation. */
  get localScale(): ReadonlyVector3 {
    return this.#localParts?.scale ?? Vector3.ONE;
  }

  set localScale(scale: ReadonlyVector3) {
    this.setLocalScale(scale);
  }

  /** Its translation, rotation and scale in one, from its own space to its parent's. */
  get localTransform(): ReadonlyTransform {
    const parts = this.#parts();
    parts.translation.fromArray(this.#numbers, 9);
    return parts;
  }

  set localTransform(transform: ReadonlyTransform) {
    this.setLocalTransform(transform);
  }

  /** From its own space to the world's. */
  get worldMatrix(): ReadonlyMatrix4 {
    this.settle();
    if (!this.#worldMatrix || this.flags & MATRIX_STALE)
      copyWorld(this.#numbers, (this.#worldMatrix ??= new Matrix4()));
    this.flags &= ~MATRIX_STALE;
    return this.#worldMatrix;
  }

  /** The parts of `worldMatrix`. A mirror shows as a negative scale along z. */
  get worldTransform(): ReadonlyTransform {
    const matrix = this.worldMatrix;
    if (!this.#worldParts || this.flags & PARTS_STALE) (this.#worldParts ??= new Transform()).fromMatrix4(matrix);
    this.flags &= ~PARTS_STALE;
    return this.#worldParts;
  }

  /** Where its origin is in the world. */
  get worldTranslation(): ReadonlyVector3 {
    return this.worldTransform.translation;
  }

  /** From its own axes to the world's. */
  get worldRotation(): ReadonlyQuaternion {
    return this.worldTransform.rotation;
  }

  /** With all that it inherits. A mirror shows as a negative z. */
  get worldScale(): ReadonlyVector3 {
    return this.worldTransform.scale;
  }

  /** Puts its origin at a place in its parent's space. The numbers must be finite. */
  setLocalTranslation(x: number, y: number, z: number): this;
  /** Copies a place in its parent's space. */
  setLocalTranslation(translation: ReadonlyVector3): this;
  setLocalTranslation(x: number | ReadonlyVector3, y = NaN, z = NaN): this {
    if (typeof x === "object") return this.setLocalTranslation(x.x, x.y, x.z);
    checkFinite("a translation", x, y, z);
    this.#numbers[9] = x;
    this.#numbers[10] = y;
    this.#numbers[11] = z;
    return this.markMoved();
  }

  /** Copies and normalizes it. One that is zero or not finite is refused. */
  setLocalRotation(rotation: ReadonlyQuaternion | ReadonlyMatrix3): this {
    const quaternion =
      rotation instanceof Matrix3 ? turn.fromRotationMatrix(rotation) : (rotation as ReadonlyQuaternion);
    if (!Quaternion.isValid(quaternion) || quaternion.magnitudeSquared() === 0)
      throw new RangeError("a rotation must be finite, and not zero");
    const { rotation: own, scale } = this.#parts();
    // One that is already of length 1 keeps its bits, so that saving and loading changes nothing.
    if (Math.abs(own.copy(quaternion).magnitudeSquared() - 1) > 1e-12) own.normalizeLocal();
    setLocalAxes(this.#numbers, own, scale);
    return this.markMoved();
  }

  /** One number scales all three axes. */
  setLocalScale(x: number, y?: number, z?: number): this;
  /** Copies a factor for each of its own axes. */
  setLocalScale(scale: ReadonlyVector3): this;
  setLocalScale(x: number | ReadonlyVector3, y = x as number, z = x as number): this {
    if (typeof x === "object") return this.setLocalScale(x.x, x.y, x.z);
    checkFinite("a scale", x, y, z);
    const { rotation, scale } = this.#parts();
    setLocalAxes(this.#numbers, rotation, scale.set(x, y, z));
    return this.markMoved();
  }

  /** Copies all three parts. It refuses one with shear, which a spatial cannot hold, and then changes nothing. */
  setLocalTransform(transform: ReadonlyTransform): this {
    check("a local transform", unsheared, transform);
    // Only the rotation can still be refused, so it goes first.
    return this.setLocalRotation(transform.rotation)
      .setLocalScale(transform.scale)
      .setLocalTranslation(transform.translation);
  }

  /** Adds to its translation, along its parent's axes. */
  move(x: number, y: number, z: number): this;
  /** Adds a vector of its parent's space to its translation. */
  move(offset: ReadonlyVector3): this;
  move(x: number | ReadonlyVector3, y = NaN, z = NaN): this {
    if (typeof x === "object") return this.move(x.x, x.y, x.z);
    checkFinite("an offset", x, y, z);
    const numbers = this.#numbers;
    return this.setLocalTranslation(numbers[9]! + x, numbers[10]! + y, numbers[11]! + z);
  }

  /** Turns it further, in radians: by `y` about its own Y, then by `z` about the new Z, then by `x` about the new X. */
  rotate(x: number, y: number, z: number): this;
  /** Turns it further, about its own axes. */
  rotate(rotation: ReadonlyQuaternion): this;
  rotate(x: number | ReadonlyQuaternion, y = NaN, z = NaN): this {
    if (typeof x === "object") return this.setLocalRotation(this.localRotation.multiply(x, turn));
    checkFinite("the angles", x, y, z);
    return this.rotate(turn.fromEulerAngles(y, z, x));
  }

  /** Multiplies its scale. One number does for all three axes. */
  scale(x: number, y?: number, z?: number): this;
  /** Multiplies its scale, axis by axis. */
  scale(factors: ReadonlyVector3): this;
  scale(x: number | ReadonlyVector3, y = x as number, z = x as number): this {
    if (typeof x === "object") return this.scale(x.x, x.y, x.z);
    checkFinite("a scale", x, y, z);
    const own = this.localScale;
    return this.setLocalScale(own.x * x, own.y * y, own.z * z);
  }

  /** Takes a point, not a direction: the translation counts. */
  localToWorld(point: ReadonlyVector3, out = new Vector3()): Vector3 {
    return this.worldMatrix.applyPoint(point, out);
  }

  /** It is `undefined` if a scale is zero. */
  worldToLocal(point: ReadonlyVector3, out = new Vector3()): Vector3 | undefined {
    return this.worldMatrix.invert(inverse)?.applyPoint(point, out);
  }

  /** Turns its +Z towards a point of the world, and its +Y as near to the world's `up` as it can. */
  lookAt(target: ReadonlyVector3, up: ReadonlyVector3 = Vector3.UNIT_Y): this {
    const toParent = this.above ? this.above.worldMatrix.invert(inverse) : Matrix4.IDENTITY;
    if (!toParent) return this;
    toParent.applyPoint(target, ahead).subtractLocal(this.localTranslation);
    return ahead.isZero() ? this : this.setLocalRotation(turn.lookAt(ahead, toParent.applyVector(up, above)));
  }

  /** Turns it the shortest way, so that its +Y points along a direction of its parent's space. */
  rotateUpTo(up: ReadonlyVector3): this {
    const rotation = this.localRotation;
    return this.setLocalRotation(
      turn.fromVectorToVector(rotation.apply(Vector3.UNIT_Y, above), up).multiplyLocal(rotation),
    );
  }

  /** @internal Brings the world transforms of its whole tree up to date. */
  protected settle(): void {
    let root = this.above ?? this;
    while (root.above) root = root.above;
    if (root.flags & QUEUED) root.#refresh(NO_PARENT, false);
  }

  /** @internal */
  protected markMoved(): this {
    this.flags |= MOVED;
    this.#enqueue();
    return this;
  }

  /** @internal Makes it the child of another, or a root. The parent's list is the caller's to change. */
  protected placeUnder(parent: Placed | undefined): void {
    this.above = parent;
    this.flags &= ~QUEUED;
    this.markMoved();
  }

  /** @internal Works out the world transforms at and below it from its parent's, whatever is locked. */
  protected placeAnew(): void {
    placeInWorld(this.above ? this.above.#numbers : NO_PARENT, this.#numbers);
    this.flags = (this.flags & ~MOVED) | MATRIX_STALE | PARTS_STALE | BOUND_STALE;
    for (const child of this.below) child.placeAnew();
  }

  #parts(): Transform {
    return (this.#localParts ??= new Transform());
  }

  #enqueue(): void {
    if (this.flags & QUEUED) return;
    this.flags |= QUEUED;
    const parent = this.above;
    if (!parent) return;
    (parent.#queue ??= [])[parent.#queued++] = this;
    parent.#enqueue();
  }

  #refresh(parentNumbers: readonly number[], hasParentMoved: boolean): void {
    const flags = this.flags;
    this.flags = (flags & ~QUEUED) | BOUND_STALE;
    if (flags & LOCK_BITS.branch) {
      this.#queue = this.#queue?.filter((child) => child?.above === this);
      this.#queued = this.#queue?.length ?? 0;
      return;
    }
    const numbers = this.#numbers;
    if ((hasParentMoved || flags & MOVED) && !(flags & FROZEN)) {
      placeInWorld(parentNumbers, numbers);
      this.flags = (this.flags & ~MOVED) | MATRIX_STALE | PARTS_STALE;
      const { below } = this;
      for (let i = 0; i < below.length; i++) below[i]!.#refresh(numbers, true);
    }
    for (const queue = this.#queue; this.#queued > 0;) {
      const child = queue![--this.#queued]!;
      queue![this.#queued] = undefined;
      // It may have been seen to above, or have left since.
      if (child.flags & QUEUED && child.above === this) child.#refresh(numbers, false);
    }
  }
}
