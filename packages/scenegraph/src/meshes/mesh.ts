import { BoundingBox, BoundingVolume } from "@orogen/bounding";
import type { ReadonlyMatrix4 } from "@orogen/math";
import { check, instanceOf, optional, recordOf, whole } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import type { PickQuery } from "../queries/picking.js";
import { Spatial, type SpatialSettings } from "../spatials/spatial.js";
import { MaterialState } from "../states/material-state.js";
import { type Uniform, uniform } from "../states/shader-state.js";
import { type Indices, type MeshArrays, MeshData } from "./mesh-data.js";

/** How vertices are joined, as in WebGL's draw modes. */
export type Primitive = "triangles" | "lines" | "line-strip" | "line-loop" | "points";

/** What a mesh's constructor takes. Plain arrays become a `MeshData`. */
export type MeshSettings = SpatialSettings & {
  meshData?: MeshData | MeshArrays;
  lodLevel?: number;
  uniforms?: Mesh["uniforms"];
};

/** One place where a mesh's data is drawn. */
export interface Placement {
  readonly matrix: ReadonlyMatrix4;
  readonly bound: BoundingVolume;
  /** Of an `InstancedMesh`. */
  readonly instance?: number;
}

const FITTED_BOX = new BoundingBox();
const level = whole(0);
const materialState = instanceOf("a MaterialState", MaterialState);

/** Triangles in a scene. */
export class Mesh extends Spatial {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Mesh";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Spatial.fields,
    meshData: instanceOf("a MeshData", MeshData),
    lodLevel: level,
    uniforms: optional(recordOf(uniform)),
    givenBound: instanceOf("a BoundingVolume", BoundingVolume),
  };

  /** 0 is the finest. Picks and collisions always use that. */
  lodLevel = 0;
  /** For a shader: numbers for this mesh alone, in place of those of its `ShaderState`. */
  uniforms: Record<string, Uniform> | undefined;
  #data: MeshData | undefined;
  #givenBound: BoundingVolume = FITTED_BOX;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: MeshSettings = {}) {
    super();
    this.assign(settings);
  }

  /** How its vertices are joined when it is drawn. */
  get primitive(): Primitive {
    return "triangles";
  }

  /** Its vertices and indices, which other meshes may share. */
  get meshData(): MeshData {
    return this.#data ?? (this.meshData = new MeshData());
  }

  set meshData(data: MeshData) {
    check("meshData", Mesh.fields.meshData!, data);
    this.#data?.removeUser(this);
    (this.#data = data).addUser(this);
    this.shapeChanged();
  }

  /** The volume around it in its own space. Do not change it. */
  get modelBound(): BoundingVolume {
    return this.#givenBound.isEmpty ? this.meshData.getBound(this.#givenBound.type) : this.#givenBound;
  }

  /** What `setModelBound` was given. */
  get givenBound(): BoundingVolume {
    return this.#givenBound;
  }

  set givenBound(bound) {
    check("a model bound", Mesh.fields.givenBound!, bound);
    this.#givenBound = bound.clone();
    this.shapeChanged();
  }

  /** The indices of its level of detail. */
  get drawnIndices(): Indices | undefined {
    const { indices, lods } = this.meshData;
    return lods[Math.min(this.lodLevel, lods.length) - 1] ?? indices;
  }

  /** At its level of detail. Lines and points have none. */
  override get triangleCount(): number {
    return this.primitive === "triangles"
      ? Math.floor((this.drawnIndices?.length ?? this.meshData.vertexCount) / 3)
      : 0;
  }

  /** All those of its data, whatever the level of detail. */
  override get vertexCount(): number {
    return this.meshData.vertexCount;
  }

  /** Replaces its own `MaterialState`, and refuses any other kind. */
  override setMaterial(material: MaterialState): void {
    check("the material of a mesh", materialState, material);
    this.setRenderState(material);
  }

  /** 0 is the finest. With fewer levels, it takes its last. */
  override setLodLevel(lodLevel: number): void {
    check("a level of detail", level, lodLevel);
    this.lodLevel = lodLevel;
  }

  /** An empty volume gives the type to fit, and any other is copied as it is. */
  override setModelBound(bound: BoundingVolume): void {
    this.givenBound = bound;
  }

  /** Fits its bound to its vertices again, in place of any that was given. */
  override updateModelBound(): void {
    this.givenBound = this.#givenBound.clone().setEmpty();
    this.meshData.markChanged("positions");
  }

  /** Where it is in the world: once, or once for each instance. */
  placements(): Iterable<Placement> {
    return [{ matrix: this.worldMatrix, bound: this.worldBound }];
  }

  /** Adds the ray's hits at each of its placements. */
  override pickSelf(query: PickQuery): void {
    for (const placement of this.placements()) query.tryMesh(this, placement);
  }

  /** @internal */
  shapeChanged(): void {
    this.markBoundChanged();
  }

  protected override assign(settings: object): void {
    const { meshData } = settings as MeshSettings;
    super.assign(
      meshData && !(meshData instanceof MeshData) ? { ...settings, meshData: new MeshData(meshData) } : settings,
    );
  }

  protected override fitBound(previous: BoundingVolume | undefined): BoundingVolume {
    const bound = this.localBound();
    return bound.transform(this.worldMatrix, previous?.type === bound.type ? previous : undefined);
  }

  /** The volume around all that it draws, in its own space. */
  protected localBound(): BoundingVolume {
    return this.modelBound;
  }
}
