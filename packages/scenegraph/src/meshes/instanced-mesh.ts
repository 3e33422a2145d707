import { BoundingBox, type BoundingVolume } from "@orogen/bounding";
import { Matrix4, type ReadonlyColor, type ReadonlyMatrix4, type ReadonlyTransform } from "@orogen/math";
import { ChangeLog } from "../fields/change-log.js";
import { check, optional, type Rule, whole } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import { Mesh, type MeshSettings, type Placement } from "./mesh.js";

const scratch = new Matrix4();

const inGroupsOf = (size: number): Rule => ({
  wanted: `a Float32Array of ${size} numbers for each instance`,
  test: (value) => value instanceof Float32Array && value.length % size === 0,
});

/** One call draws all instances with one winding, so none can be mirrored. */
function checkPlace(matrix: ReadonlyMatrix4, index: number): ReadonlyMatrix4 {
  if (Matrix4.isValid(matrix) && matrix.determinant() >= 0) return matrix;
  throw new RangeError(`instance ${index} is mirrored, or is not finite. Mirror the whole mesh instead.`);
}

/** One mesh at many places, drawn by one call and culled as a whole. */
export class InstancedMesh extends Mesh {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "InstancedMesh";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Mesh.fields,
    instanceMatrices: inGroupsOf(16),
    instanceColors: optional(inGroupsOf(4)),
  };

  /** Tells a renderer which matrices and colours to upload again. */
  readonly instanceChanges = new ChangeLog();
  #matrices: Float32Array = new Float32Array(0);
  #colors: Float32Array | undefined;
  #bound: BoundingBox | undefined;

  /** `count` makes that many instances, all at its origin. */
  constructor(
    options: MeshSettings & { count?: number; instanceMatrices?: Float32Array; instanceColors?: Float32Array } = {},
  ) {
    const { count, ...settings } = options;
    super();
    check("count", optional(whole(0)), count);
    if (count) this.#matrices = Float32Array.from({ length: 16 * count }, (_, at) => +((at % 16) % 5 === 0));
    this.assign(settings);
    this.validate();
  }

  /** How many instances there are. To change it, set `instanceMatrices`. */
  get count(): number {
    return this.#matrices.length / 16;
  }

  /** A column-major matrix for each instance, within the mesh's own space. It is copied: change one by `setInstance`. */
  get instanceMatrices(): Float32Array {
    return this.#matrices;
  }

  set instanceMatrices(matrices) {
    check("instanceMatrices", InstancedMesh.fields.instanceMatrices!, matrices);
    for (let at = 0; at < matrices.length; at += 16) checkPlace(scratch.fromArray(matrices, at), at / 16);
    this.#matrices = matrices.slice();
    this.#colors &&= Float32Array.from({ length: 4 * this.count }, (_, at) => this.#colors?.[at] ?? 1);
    this.instanceChanges.add();
    this.shapeChanged();
  }

  /** Red, green, blue and alpha for each instance. It is copied. */
  get instanceColors(): Float32Array | undefined {
    return this.#colors;
  }

  set instanceColors(colors) {
    check("instanceColors", InstancedMesh.fields.instanceColors!, colors);
    this.#colors = colors?.slice();
    this.instanceChanges.add();
  }

  /** Of all instances together. */
  override get triangleCount(): number {
    return this.count * super.triangleCount;
  }

  /** Of all instances together. */
  override get vertexCount(): number {
    return this.count * super.vertexCount;
  }

  /** A copy of an instance's matrix, within the mesh's own space. */
  getInstance(index: number, out = new Matrix4()): Matrix4 {
    this.#checkIndex(index);
    return out.fromArray(this.#matrices, 16 * index);
  }

  /** Places an instance within the mesh's own space. A mirror is refused. */
  setInstance(index: number, place: ReadonlyTransform | ReadonlyMatrix4): void {
    this.#checkIndex(index);
    checkPlace("elements" in place ? place : place.toMatrix4(scratch), index).toArray(this.#matrices, 16 * index);
    this.instanceChanges.add({ name: "instanceMatrices", start: 16 * index, end: 16 * index + 16 });
    this.shapeChanged();
  }

  /** The others are white until they are set. */
  setInstanceColor(index: number, color: ReadonlyColor): void {
    this.#checkIndex(index);
    this.instanceColors ??= new Float32Array(4 * this.count).fill(1);
    color.toArray(this.#colors, 4 * index);
    this.instanceChanges.add({ name: "instanceColors", start: 4 * index, end: 4 * index + 4 });
  }

  /** Where each instance is in the world, worked out as it is read. */
  override *placements(): Iterable<Placement> {
    for (let instance = 0; instance < this.count; instance++) {
      const matrix = this.worldMatrix.multiply(this.getInstance(instance, scratch));
      yield { matrix, bound: this.modelBound.transform(matrix), instance };
    }
  }

  /** Also throws if the colours are not one for each instance. */
  override validate(): void {
    super.validate();
    const colors = (this.#colors?.length ?? 4 * this.count) / 4;
    if (colors !== this.count) throw new RangeError(`there are ${this.count} instances, but colours for ${colors}`);
  }

  /** @internal */
  override shapeChanged(): void {
    this.#bound = undefined;
    super.shapeChanged();
  }

  protected override localBound(): BoundingVolume {
    if (this.#bound) return this.#bound;
    const bound = new BoundingBox();
    const one = this.modelBound.clone();
    for (let at = 0; at < this.#matrices.length; at += 16)
      bound.mergeLocal(this.modelBound.transform(scratch.fromArray(this.#matrices, at), one));
    return (this.#bound = bound);
  }

  #checkIndex(index: number): void {
    if (!(Number.isInteger(index) && index >= 0 && index < this.count))
      throw new RangeError(`there is no instance ${index} among ${this.count}`);
  }
}
