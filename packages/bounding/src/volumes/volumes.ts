// The three volumes. They are together because each can turn into the others; their geometry is in their base classes.
import {
  Matrix3,
  Quaternion,
  type QuaternionLike,
  type ReadonlyMatrix4,
  Vector3,
  type Vector3Like,
} from "@orogen/math";
import type { Points, TriangleMesh } from "../geometry.js";
import { checkPoint } from "../rounding.js";
import type { BoundingVolume, VolumeType } from "./bounding-volume.js";
import type { Axes } from "./box-around.js";
import { BoxVolume } from "./box-volume.js";
import { expectType, type VolumeJSON } from "./json.js";
import { OrientedVolume } from "./oriented-volume.js";
import { SphereVolume } from "./sphere-volume.js";

export interface VolumeTypes {
  box: BoundingBox;
  sphere: BoundingSphere;
  "oriented-box": OrientedBoundingBox;
}

const WORLD_AXES: Axes = [Vector3.UNIT_X, Vector3.UNIT_Y, Vector3.UNIT_Z];
const linear = new Matrix3();

/** A box along the world's axes. */
export class BoundingBox extends BoxVolume {
  /** Tells the kinds of volume apart, also in JSON. */
  readonly type = "box";
  /** Always those of the world. */
  readonly axes = WORLD_AXES;

  /** Empty, unless a centre is given. `extent` is half its size. */
  constructor(center?: Vector3Like, extent: Vector3Like = Vector3.ZERO) {
    super();
    if (center) this.set(center, extent);
  }

  /** A new one fitted to the points. With none, it is empty. */
  static fromPoints(points: Points): BoundingBox {
    return new BoundingBox().computeFromPoints(points);
  }

  /** A new one fitted to some of a mesh's triangles, by number, or to all. */
  static fromPrimitives(mesh: TriangleMesh, triangles?: Iterable<number>): BoundingBox {
    return new BoundingBox().computeFromPrimitives(mesh, triangles);
  }

  /** From its lowest and its highest corner. */
  static fromMinMax(min: Vector3Like, max: Vector3Like): BoundingBox {
    checkPoint("min", min);
    checkPoint("max", max);
    return new BoundingBox(
      new Vector3().copy(min).lerpLocal(max, 0.5),
      new Vector3().copy(max).subtractLocal(min).scaleLocal(0.5),
    );
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): BoundingBox {
    return new BoundingBox().readJSON(expectType(json, "box"));
  }

  /** The corner that is lowest on every axis. */
  getMin(out = new Vector3()): Vector3 {
    return this.center.subtract(this.extent, out);
  }

  /** The corner that is highest on every axis. */
  getMax(out = new Vector3()): Vector3 {
    return this.center.add(this.extent, out);
  }

  /** A new volume of any type that holds this one. */
  asType<Type extends VolumeType>(type: Type): VolumeTypes[Type] {
    return convert(this, type);
  }

  /** @internal Arvo's method (1990): the extents go through the matrix's absolute values. */
  protected deform(matrix: ReadonlyMatrix4): void {
    const { elements } = matrix.toMatrix3(linear);
    for (let i = 0; i < 9; i++) elements[i] = Math.abs(elements[i]!);
    linear.apply(this.extent, this.extent);
  }
}

/** A sphere. Fitted to points, it is the smallest one that holds them. */
export class BoundingSphere extends SphereVolume {
  /** Tells the kinds of volume apart, also in JSON. */
  readonly type = "sphere";

  /** Empty, unless a centre is given. */
  constructor(center?: Vector3Like, radius = 0) {
    super();
    if (center !== undefined) this.set(center, radius);
  }

  /** A new one fitted to the points. With none, it is empty. */
  static fromPoints(points: Points): BoundingSphere {
    return new BoundingSphere().computeFromPoints(points);
  }

  /** A new one fitted to some of a mesh's triangles, by number, or to all. */
  static fromPrimitives(mesh: TriangleMesh, triangles?: Iterable<number>): BoundingSphere {
    return new BoundingSphere().computeFromPrimitives(mesh, triangles);
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): BoundingSphere {
    return new BoundingSphere().readJSON(expectType(json, "sphere"));
  }

  /** A new volume of any type that holds this one. */
  asType<Type extends VolumeType>(type: Type): VolumeTypes[Type] {
    return convert(this, type);
  }
}

/** A box with axes of its own. Fitted to points, it lies along their principal axes, the longest first. */
export class OrientedBoundingBox extends OrientedVolume {
  /** Tells the kinds of volume apart, also in JSON. */
  readonly type = "oriented-box";

  /** Empty, unless a centre is given. `extent` is half its size. */
  constructor(
    center?: Vector3Like,
    extent: Vector3Like = Vector3.ZERO,
    rotation: QuaternionLike = Quaternion.IDENTITY,
  ) {
    super();
    if (center) this.set(center, extent).setRotation(rotation);
  }

  /** A new one fitted to the points. With none, it is empty. */
  static fromPoints(points: Points): OrientedBoundingBox {
    return new OrientedBoundingBox().computeFromPoints(points);
  }

  /** A new one fitted to some of a mesh's triangles, by number, or to all. */
  static fromPrimitives(mesh: TriangleMesh, triangles?: Iterable<number>): OrientedBoundingBox {
    return new OrientedBoundingBox().computeFromPrimitives(mesh, triangles);
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): OrientedBoundingBox {
    return new OrientedBoundingBox().readJSON(expectType(json, "oriented-box"));
  }

  /** A new volume of any type that holds this one. */
  asType<Type extends VolumeType>(type: Type): VolumeTypes[Type] {
    return convert(this, type);
  }
}

const CLASSES = { box: BoundingBox, sphere: BoundingSphere, "oriented-box": OrientedBoundingBox };

export function checkVolumeType(type: unknown): asserts type is VolumeType {
  if (typeof type === "string" && Object.hasOwn(CLASSES, type)) return;
  throw new TypeError(`a type of volume is one of ${Object.keys(CLASSES).join(", ")}, not ${JSON.stringify(type)}`);
}

function convert<Type extends VolumeType>(volume: BoundingVolume, type: Type): VolumeTypes[Type] {
  checkVolumeType(type);
  return new CLASSES[type]().mergeLocal(volume) as VolumeTypes[Type];
}

/** The volume, of whichever type, that `toJSON` gave. */
export function volumeFromJSON(json: unknown): BoundingVolume {
  const type = (json as Partial<VolumeJSON> | null | undefined)?.type;
  checkVolumeType(type);
  return CLASSES[type].fromJSON(json);
}
