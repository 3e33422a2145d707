import { Matrix3, Quaternion, type QuaternionLike, type ReadonlyMatrix4, Vector3 } from "@orogen/math";
import { principalAxes } from "../fitting/principal-axes.js";
import type { Positions } from "../geometry.js";
import type { BoundingVolume } from "./bounding-volume.js";
import { type Axes, boxAround } from "./box-around.js";
import { BoxVolume } from "./box-volume.js";
import type { VolumeJSON } from "./json.js";
import { isBox } from "./measure.js";

const basis = new Matrix3();
const linear = new Matrix3();
const center = new Vector3();
const extent = new Vector3();
const principal = [new Vector3(), new Vector3(), new Vector3()] as const;
const corners = Array.from({ length: 8 }, () => new Vector3());
const cornerPositions = new Float64Array(2 * 8 * 3);

/** The principal axes of two volumes' corners. A sphere counts as eight points at its centre. */
function principalAxesOf(a: BoundingVolume, b: BoundingVolume): Axes {
  for (let corner = 0; corner < 16; corner++) {
    const volume = corner < 8 ? a : b;
    if (corner % 8 === 0 && isBox(volume)) volume.getCorners(corners);
    const { x, y, z } = isBox(volume) ? corners[corner % 8]! : volume.center;
    cornerPositions[3 * corner] = x;
    cornerPositions[3 * corner + 1] = y;
    cornerPositions[3 * corner + 2] = z;
  }
  principalAxes(cornerPositions, basis);
  for (let index = 0; index < 3; index++) basis.getColumn(index, principal[index]);
  return principal;
}

const toMatrix = (axes: Axes): Matrix3 => basis.fromAxes(axes[0], axes[1], axes[2]);

/** The geometry of a box that turns. */
export abstract class OrientedVolume extends BoxVolume {
  /** Unit vectors at right angles, right-handed. Change them by `setRotation`. */
  readonly axes = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)] as const;

  /** The turn from the world's axes to its own. */
  getRotation(out = new Quaternion()): Quaternion {
    return out.fromRotationMatrix(toMatrix(this.axes));
  }

  /** Replaces its axes, and keeps its centre and extent. */
  setRotation(rotation: QuaternionLike): this {
    if (!Quaternion.isValid(rotation)) throw new RangeError("a rotation has a NaN or infinite component");
    return this.setAxes(basis.fromQuaternion(rotation));
  }

  /** Takes the values of another, and keeps no reference to it. */
  override copy(source: this): this {
    super.copy(source);
    for (let index = 0; index < 3; index++) this.axes[index]!.copy(source.axes[index]!);
    return this;
  }

  /** Its type and numbers, for `volumeFromJSON`. An empty one has only its type. */
  override toJSON(): VolumeJSON {
    return this.isEmpty ? super.toJSON() : { ...super.toJSON(), axes: this.axes.flatMap((each) => each.toJSON()) };
  }

  /** @internal */
  protected override readJSON(json: VolumeJSON): this {
    if (super.readJSON(json).isEmpty) return this;
    const axes = Matrix3.fromJSON(json.axes);
    if (!axes.equals(axes.orthonormalize()))
      throw new RangeError("axes must be unit, at right angles and right-handed");
    return this.setAxes(axes);
  }

  /** @internal */
  protected override fit(positions: Positions): void {
    this.setAxes(principalAxes(positions, basis));
    super.fit(positions);
  }

  /** @internal */
  protected override surround(other: BoundingVolume): void {
    this.setAxes(isBox(other) ? toMatrix(other.axes) : basis.setIdentity());
    super.surround(other);
  }

  /** @internal Takes whichever gives the least surface: its own axes, the other's, or the principal axes of both. */
  protected override grow(other: BoundingVolume): void {
    let best: Axes = this.axes;
    let leastSurface = Infinity;
    for (let choice = 0; choice < 3; choice++) {
      const axes = choice === 2 ? principalAxesOf(this, other) : choice === 1 && isBox(other) ? other.axes : this.axes;
      boxAround(this, other, axes, center, extent);
      const surface = extent.x * extent.y + extent.y * extent.z + extent.z * extent.x;
      if (surface >= leastSurface * (1 - 1e-12)) continue;
      leastSurface = surface;
      best = axes;
    }
    boxAround(this, other, best, this.center, this.extent);
    this.setAxes(toMatrix(best));
  }

  /** @internal Under shear the box becomes a parallelepiped. The new box keeps its first edge's direction, and holds the rest. */
  protected deform(matrix: ReadonlyMatrix4): void {
    matrix.toMatrix3(linear).multiplyLocal(toMatrix(this.axes));
    this.setAxes(linear.orthonormalize(basis));
    const onNewAxes = basis.transposeLocal().multiplyLocal(linear).elements;
    for (let i = 0; i < 9; i++) onNewAxes[i] = Math.abs(onNewAxes[i]!);
    basis.apply(this.extent, this.extent);
  }

  private setAxes(rotation: Matrix3): this {
    for (let index = 0; index < 3; index++) rotation.getColumn(index, this.axes[index]);
    return this;
  }
}
