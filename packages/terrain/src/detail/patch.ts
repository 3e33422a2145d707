import type { BoundingBox, BoundingVolume } from "@orogen/bounding";
import type { Rectangle } from "@orogen/heightmap";
import type { ReadonlyMatrix4 } from "@orogen/math";
import { Mesh, type MeshArrays, type Node } from "@orogen/scenegraph";

/** A piece of a terrain at one level of detail. The terrain makes and drops them, and they are not among its children. */
export class TerrainPatch extends Mesh {
  /** How far its inside and its west, east, north and south sides are from each vertex's `morphTarget` to its position. */
  readonly morph: number[] = [1, 1, 1, 1, 1];
  readonly #terrain: Node;
  readonly #bound: BoundingBox;

  /** @internal */
  constructor(
    terrain: Node,
    /** 0 has every post, and each further level every other of those. */
    readonly level: number,
    /** The part of the heightfield that it covers, in posts. */
    readonly posts: Rectangle,
    arrays: MeshArrays,
    box: BoundingBox,
  ) {
    super({ meshData: arrays });
    this.#terrain = terrain;
    this.#bound = box.clone();
    this.uniforms = { morph: this.morph };
    this.setModelBound(box);
  }

  /** The terrain that made it, which does not list it as a child. */
  override get parent(): Node {
    return this.#terrain;
  }

  /** The terrain's own, as its vertices are in the terrain's space. */
  override get worldMatrix(): ReadonlyMatrix4 {
    return this.#terrain.worldMatrix;
  }

  /** Worked out on each read, so that it follows the terrain. */
  override get worldBound(): BoundingVolume {
    return this.modelBound.transform(this.worldMatrix, this.#bound);
  }
}
