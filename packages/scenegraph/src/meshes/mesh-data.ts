import { BoundingBox, type BoundingVolume, type VolumeType } from "@orogen/bounding";
import { ChangeLog } from "../fields/change-log.js";
import { check, instanceOf, listOf, optional, recordOf, whole } from "../fields/rules.js";
import { type Fields, Savable } from "../fields/savable.js";

/** Vertex numbers, counted from 0. */
export type Indices = Uint16Array | Uint32Array;

/** The arrays of a mesh. One from `gridMesh` or `adaptiveMesh` of `@orogen/heightmap` will do. */
export interface MeshArrays {
  readonly positions?: Float32Array;
  readonly normals?: Float32Array;
  readonly colors?: Float32Array;
  readonly uvs?: Float32Array;
  readonly attributes?: Readonly<Record<string, Float32Array>>;
  readonly indices?: Indices;
  readonly lods?: readonly Indices[];
}

const floats = instanceOf("a Float32Array", Float32Array);
const indices = instanceOf("a Uint16Array or Uint32Array", Uint16Array, Uint32Array);
const COMPONENTS: Record<string, number[] | undefined> = { positions: [3], normals: [3], colors: [3, 4], uvs: [2] };

/** Vertices and indices, which any number of meshes may share. The arrays are not copied. */
export class MeshData extends Savable {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "MeshData";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    positions: floats,
    normals: optional(floats),
    colors: optional(floats),
    uvs: optional(floats),
    attributes: recordOf(floats),
    indices: optional(indices),
    lods: listOf(indices),
  };

  /** Tells a renderer which parts of the arrays to upload again. */
  readonly changes = new ChangeLog();
  /** x, y and z of each vertex. */
  readonly positions: Float32Array = new Float32Array(0);
  /** Three numbers for each vertex. Without them, triangles are lit flat. */
  readonly normals: Float32Array | undefined;
  /** Red, green, blue and perhaps alpha, from 0 to 1. */
  readonly colors: Float32Array | undefined;
  /** Texture coordinates, two for each vertex, with v = 0 at the top of a picture. */
  readonly uvs: Float32Array | undefined;
  /** For shaders of your own, by name: one to four numbers a vertex. */
  readonly attributes: Readonly<Record<string, Float32Array>> = {};
  /** Without them, the vertices are taken in order. */
  readonly indices: Indices | undefined;
  /** Coarser indices, for the levels of detail from 1 on. */
  readonly lods: readonly Indices[] = [];
  #shapeVersion = 0;
  readonly #bounds = new Map<VolumeType, BoundingVolume>();
  /** Weak, or shared data would keep every mesh that ever used it. */
  #users: WeakRef<{ shapeChanged(): void }>[] = [];
  #liveUsers = 4;

  /** The arrays are kept, not copied. It throws if they do not fit together. */
  constructor(arrays: MeshArrays = {}) {
    super();
    this.assign(arrays);
    this.validate();
  }

  /** A third of the length of `positions`. */
  get vertexCount(): number {
    return this.positions.length / 3;
  }

  /** It grows when positions or indices change. */
  get shapeVersion(): number {
    return this.#shapeVersion;
  }

  /** The arrays with numbers for each vertex, by the names that `markChanged` takes. */
  get vertexArrays(): Record<string, Float32Array> {
    const { positions, normals, colors, uvs } = this;
    return {
      ...this.attributes,
      positions,
      ...(normals && { normals }),
      ...(colors && { colors }),
      ...(uvs && { uvs }),
    };
  }

  /** Replaces the arrays that are named. One that is given as `undefined` is removed. */
  set(arrays: MeshArrays): void {
    const { positions, normals, colors, uvs, attributes, indices, lods } = this;
    const next = new MeshData({ positions, normals, colors, uvs, attributes, indices, lods, ...arrays });
    for (const name in MeshData.fields) Object.assign(this, { [name]: next[name as keyof MeshArrays] });
    this.changes.add();
    this.#shapeChanged();
  }

  /** Call it after writing into an array, with the vertices or indices that changed. Only those are uploaded again. */
  markChanged(name: string, first = 0, count?: number): void {
    const array = name === "indices" ? this.indices : this.vertexArrays[name];
    if (!ArrayBuffer.isView(array))
      throw new RangeError(name === "lods" ? "replace lods by set({ lods })" : `this mesh has no ${name}`);
    const length = name === "indices" ? array.length : this.vertexCount;
    check("first", whole(0, length), first);
    check("count", whole(0, length - first), (count ??= length - first));
    if (name === "indices") this.#checkIndices(array.subarray(first, first + count));
    if (name === "positions") this.#checkPositions(first, first + count);
    const size = array.length / length || 0;
    this.changes.add({ name, start: first * size, end: (first + count) * size });
    if (name === "positions" || name === "indices") this.#shapeChanged();
  }

  /** The volume of a type around its vertices. Do not change it. */
  getBound(type: VolumeType = "box"): BoundingVolume {
    if (!this.#bounds.has(type))
      this.#bounds.set(type, new BoundingBox().asType(type).computeFromPoints(this.positions));
    return this.#bounds.get(type)!;
  }

  /** Also throws if an array or an index does not fit the number of vertices. */
  override validate(): void {
    super.validate();
    const count = Math.floor(this.vertexCount);
    for (const [name, { length }] of Object.entries(this.vertexArrays)) {
      const sizes = Object.hasOwn(COMPONENTS, name) ? COMPONENTS[name]! : [1, 2, 3, 4];
      if (sizes.some((size) => size * count === length)) continue;
      throw new RangeError(
        `${name} must have ${sizes.join(" or ")} numbers for each of ${count} vertices, but has ${length}`,
      );
    }
    this.#checkPositions(0, count);
    for (const list of [this.indices ?? [], ...this.lods]) this.#checkIndices(list);
  }

  /** @internal */
  addUser(user: { shapeChanged(): void }): void {
    if (this.#users.push(new WeakRef(user)) < 2 * this.#liveUsers) return;
    this.#users = this.#users.filter((reference) => reference.deref());
    this.#liveUsers = this.#users.length;
  }

  /** @internal */
  removeUser(user: object): void {
    const index = this.#users.findLastIndex((reference) => reference.deref() === user);
    if (index >= 0) this.#users.splice(index, 1);
  }

  #checkPositions(first: number, end: number): void {
    for (let at = 3 * first; at < 3 * end; at++)
      if (!Number.isFinite(this.positions[at])) throw new RangeError(`vertex ${Math.floor(at / 3)} is not finite`);
  }

  #checkIndices(list: ArrayLike<number>): void {
    const count = this.vertexCount;
    // To WebGL, the greatest 16-bit index means a break.
    if (list instanceof Uint16Array && list.includes(65535))
      throw new RangeError("the index 65535 needs a Uint32Array");
    for (let at = 0; at < list.length; at++) {
      if (list[at]! >= count) throw new RangeError(`an index is ${list[at]!}, but there are only ${count} vertices`);
    }
  }

  #shapeChanged(): void {
    this.#shapeVersion++;
    this.#bounds.clear();
    for (const reference of this.#users) reference.deref()?.shapeChanged();
  }
}
