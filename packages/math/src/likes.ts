// What inputs must have, so that plain objects and the classes of three.js serve as well as our own.

/** Anything with an `x` and a `y`. */
export interface Vector2Like {
  readonly x: number;
  readonly y: number;
}

/** Anything with an `x`, a `y` and a `z`. */
export interface Vector3Like extends Vector2Like {
  readonly z: number;
}

/** Anything with an `x`, a `y`, a `z` and a `w`. */
export interface Vector4Like extends Vector3Like {
  readonly w: number;
}

/** A rotation whose `w` is its real part. */
export type QuaternionLike = Vector4Like;

/** Nine numbers, column by column. */
export interface Matrix3Like {
  readonly elements: readonly number[];
  /** These two only keep a matrix of the other size out. */
  readonly size?: 3;
  readonly isMatrix4?: never;
}

/** Sixteen numbers, column by column. */
export interface Matrix4Like {
  readonly elements: readonly number[];
  /** These two only keep a matrix of the other size out. */
  readonly size?: 4;
  readonly isMatrix3?: never;
}

/** Anything with an `origin` and a `direction`. */
export interface Ray3Like {
  readonly origin: Vector3Like;
  readonly direction: Vector3Like;
}

/** Anything with three corners. */
export interface TriangleLike {
  readonly a: Vector3Like;
  readonly b: Vector3Like;
  readonly c: Vector3Like;
}
