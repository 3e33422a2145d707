import { type CollisionTree, CollisionTreeManager, type TreeOptions } from "@orogen/bounding";
import { check, isPlainObject, type Rule } from "../fields/rules.js";
import type { Mesh } from "../meshes/mesh.js";
import { MeshData } from "../meshes/mesh-data.js";
import type { Spatial } from "../spatials/spatial.js";

type Overrides = TreeOptions & { readonly protect?: boolean };

/** The `shapeVersion` of the data that a tree was built from. */
export const builtAt = /* @__PURE__ */ new WeakMap<CollisionTree, number>();

// Spatials import this file, so they are known by a method.
const branch: Rule = {
  wanted: "a Spatial or a MeshData",
  test: (value) => typeof (value as Partial<Spatial> | null | undefined)?.depthFirst === "function",
};
const treeOptions: Rule = { wanted: "an object such as { protect: true }", test: isPlainObject };

export function checkTriangles({ meshData: data, name }: Mesh): void {
  if ((data.indices?.length ?? data.vertexCount) % 3 !== 0)
    throw new RangeError(`the corners of the mesh "${name}" do not make whole triangles`);
}

function triangleMeshesOf(root: Spatial): Mesh[] {
  check("what a tree belongs to", branch, root);
  return [...root.depthFirst()].filter(
    (spatial): spatial is Mesh => "primitive" in spatial && spatial.primitive === "triangles",
  );
}

/** Data that meshes share comes once. */
const dataOf = (meshes: readonly Mesh[]): MeshData[] => [...new Set(meshes.map(({ meshData }) => meshData))];

/** A manager whose methods also take a spatial, for all meshes of triangles at or below it. Terrain builds its trees on demand. */
export class SceneTreeManager extends CollisionTreeManager<MeshData> {
  /** Builds a tree now, and not at the first query, in place of any that the data has. */
  override generateCollisionTree(data: MeshData, overrides?: Overrides): CollisionTree;
  /** Returns how many trees it built. Beyond `maxElements`, only those that are protected are sure to stay. */
  override generateCollisionTree(spatial: Spatial, overrides?: Overrides): number;
  override generateCollisionTree(target: MeshData | Spatial, overrides: Overrides = {}): CollisionTree | number {
    if (target instanceof MeshData) {
      check("the options of a tree", treeOptions, overrides);
      const tree = super.generateCollisionTree(target, overrides);
      builtAt.set(tree, target.shapeVersion);
      return tree;
    }
    const meshes = triangleMeshesOf(target);
    meshes.forEach(checkTriangles);
    return dataOf(meshes).map((data) => this.generateCollisionTree(data, overrides)).length;
  }

  /** Builds the data's tree again now, as it was built before. With none, it does nothing. */
  override updateCollisionTree(data: MeshData): CollisionTree | undefined;
  /** Returns how many trees it built again. A mesh with no tree gets none. */
  override updateCollisionTree(spatial: Spatial): number;
  override updateCollisionTree(target: MeshData | Spatial): CollisionTree | undefined | number {
    if (!(target instanceof MeshData))
      return dataOf(triangleMeshesOf(target)).filter((data) => this.updateCollisionTree(data)).length;
    const tree = super.updateCollisionTree(target);
    if (tree) builtAt.set(tree, target.shapeVersion);
    return tree;
  }

  /** Drops the trees and their protection, also for meshes elsewhere that share the data. Returns whether there was any. */
  override removeCollisionTree(target: MeshData | Spatial): boolean {
    const all = target instanceof MeshData ? [target] : dataOf(triangleMeshesOf(target));
    return all.filter((data) => super.removeCollisionTree(data)).length > 0;
  }
}
