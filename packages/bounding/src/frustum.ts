import { Matrix4, type Matrix4Like, Plane, Vector3, type Vector3Like } from "@orogen/math";
import { checkPoint } from "./rounding.js";
import type { BoundingVolume } from "./volumes/bounding-volume.js";

const normal = new Vector3();

/**
 * The space that a camera sees, as six planes that face inwards. Its tests never reject what is visible; like all such
 * tests, they may keep a large volume that passes just outside an edge.
 */
export class Frustum {
  /** The mask with a bit for each plane, with which the root of a hierarchy is tested. */
  static readonly ALL_PLANES = 0b111111;
  /** What `cull` returns for a volume that is out of view. */
  static readonly OUTSIDE = -1;

  /** Left, right, bottom, top, near and far. */
  readonly planes: readonly Plane[] = Array.from({ length: 6 }, () => new Plane());

  /** From a projection matrix times a view matrix, with WebGL's depth of −1 … 1. */
  constructor(viewProjection: Matrix4Like = Matrix4.IDENTITY) {
    this.fromMatrix(viewProjection);
  }

  /** Each plane is the last row plus or minus another (Gribb and Hartmann 2001). */
  fromMatrix(viewProjection: Matrix4Like): this {
    if (!Matrix4.isValid(viewProjection)) throw new RangeError("a projection has a NaN or infinite element");
    const m = viewProjection.elements;
    for (let index = 0; index < 6; index++) {
      const plane = this.planes[index]!;
      const row = index >> 1;
      const sign = index & 1 ? -1 : 1;
      normal.set(m[3]! + sign * m[row]!, m[7]! + sign * m[row + 4]!, m[11]! + sign * m[row + 8]!);
      // A far plane at infinity has no normal, and everything is before it.
      if (normal.lengthSquared() === 0) plane.set(Vector3.UNIT_Z, -Infinity);
      else plane.set(normal, -(m[15]! + sign * m[row + 12]!));
    }
    return this;
  }

  /**
   * Tests a volume against the planes in `mask`. It returns `Frustum.OUTSIDE`, or else the mask of the planes that cut
   * the volume: only those can reject anything inside it, so pass that on for its children. 0 means wholly in view.
   *
   * The plane that rejects a volume is kept in its `checkPlane` and tried first next time.
   */
  cull(volume: BoundingVolume, mask: number = Frustum.ALL_PLANES): number {
    if (volume.isEmpty || mask === Frustum.OUTSIDE) return Frustum.OUTSIDE;
    for (let tried = 0, index = volume.checkPlane; tried < 6 && mask !== 0; tried++, index = (index + 1) % 6) {
      if (!(mask & (1 << index))) continue;
      const side = volume.whichSide(this.planes[index]!);
      if (side === "positive") mask &= ~(1 << index);
      if (side !== "negative") continue;
      volume.checkPlane = index;
      return Frustum.OUTSIDE;
    }
    return mask;
  }

  /** Whether any of the volume may be in view. */
  intersects(volume: BoundingVolume): boolean {
    return this.cull(volume) !== Frustum.OUTSIDE;
  }

  /** Whether the point is in view or on the border. */
  intersectsPoint(point: Vector3Like): boolean {
    checkPoint("a point", point);
    for (let index = 0; index < 6; index++) if (this.planes[index]!.whichSide(point) === "negative") return false;
    return true;
  }
}
