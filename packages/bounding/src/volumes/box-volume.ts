import { Vector3, type Vector3Like } from "@orogen/math";
import { spanAlong } from "../fitting/points.js";
import type { Positions } from "../geometry.js";
import { checkPoint } from "../rounding.js";
import { BoundingVolume } from "./bounding-volume.js";
import { type Axes, boxAround } from "./box-around.js";
import type { VolumeJSON } from "./json.js";

/** What an axis-aligned and an oriented box share: the one is the other with the world's axes. */
export abstract class BoxVolume extends BoundingVolume {
  /** Unit vectors at right angles, right-handed. */
  abstract readonly axes: Axes;

  /** From the centre to a corner. It is negative if the box is empty. */
  get radius(): number {
    return this.isEmpty ? -1 : this.extent.length();
  }

  /** The space inside, which is 0 if it is empty. */
  get volume(): number {
    return this.isEmpty ? 0 : 8 * this.extent.x * this.extent.y * this.extent.z;
  }

  /** Copies both. Extents are 0 or more, and either all finite or all infinite. */
  set(center: Vector3Like, extent: Vector3Like): this {
    checkPoint("a centre", center);
    const { x, y, z } = extent;
    if (!(x >= 0 && y >= 0 && z >= 0) || (x + y + z === Infinity && Math.min(x, y, z) < Infinity)) {
      throw new RangeError(`extents must be 0 or more, and all finite or all infinite, not ${x}, ${y}, ${z}`);
    }
    this.center.copy(center);
    this.extent.set(x, y, z);
    return this;
  }

  /** The eight corners, or none if it is empty or infinite. Bits 0, 1 and 2 of an index are set on the +x, +y and +z side. */
  getCorners(out: Vector3[] = []): Vector3[] {
    const { center, extent, axes } = this;
    const count = this.isEmpty || this.isInfinite ? 0 : 8;
    for (let corner = 0; corner < count; corner++) {
      const x = corner & 1 ? extent.x : -extent.x;
      const y = corner & 2 ? extent.y : -extent.y;
      const z = corner & 4 ? extent.z : -extent.z;
      (out[corner] ??= new Vector3()).set(
        center.x + (x * axes[0].x + y * axes[1].x + z * axes[2].x),
        center.y + (x * axes[0].y + y * axes[1].y + z * axes[2].y),
        center.z + (x * axes[0].z + y * axes[1].z + z * axes[2].z),
      );
    }
    out.length = count;
    return out;
  }

  /** Whether it is of the same type and its numbers, axes included, are within 1e-8. */
  override equals(other: BoundingVolume): boolean {
    if (!super.equals(other) || !(other instanceof BoxVolume)) return false;
    return this.isEmpty || this.axes.every((axis, index) => axis.equals(other.axes[index]!));
  }

  /** Its type and numbers, for `volumeFromJSON`. An empty one has only its type. */
  toJSON(): VolumeJSON {
    const { type, center, extent } = this;
    return this.isEmpty
      ? { type }
      : { type, center: center.toJSON(), extent: this.isInfinite ? "Infinity" : extent.toJSON() };
  }

  /** @internal */
  protected readJSON({ center, extent }: VolumeJSON): this {
    if (center === undefined && extent === undefined) return this;
    const size = extent === "Infinity" ? new Vector3(Infinity, Infinity, Infinity) : Vector3.fromJSON(extent);
    return this.set(Vector3.fromJSON(center), size);
  }

  /** @internal Fits along the present axes. Extents are measured from the centre as it is stored, so no point is left outside. */
  protected fit(positions: Positions): void {
    const { center, axes } = this;
    const first = new Vector3().fromArray(positions);
    center.copy(first);
    for (const axis of axes) {
      const [least, greatest] = spanAlong(positions, first, axis);
      center.addScaledLocal(axis, (least + greatest) / 2);
    }
    this.extent.fromArray(axes.map((axis) => Math.max(...spanAlong(positions, center, axis).map(Math.abs))));
  }

  /** @internal */
  protected surround(other: BoundingVolume): void {
    boxAround(other, other, this.axes, this.center, this.extent);
  }

  /** @internal */
  protected grow(other: BoundingVolume): void {
    boxAround(this, other, this.axes, this.center, this.extent);
  }
}
