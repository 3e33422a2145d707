import { CollisionTree, CollisionTreeManager } from "@orogen/bounding";
import { check, oneOf, optional } from "../fields/rules.js";
import type { Mesh } from "../meshes/mesh.js";
import type { MeshData } from "../meshes/mesh-data.js";
import type { Spatial } from "../spatials/spatial.js";

export interface QueryOptions {
  /** Default `triangles`, of which lines and points have none. */
  readonly by?: "triangles" | "bounds";
  /** Default `collisionTrees`. */
  readonly trees?: CollisionTreeManager<MeshData>;
}

/** The trees that picks and collisions use, unless they are given a manager of their own. */
export const collisionTrees = /* @__PURE__ */ new CollisionTreeManager<MeshData>({ maxElements: 256 });

const builtAt = new WeakMap<CollisionTree, number>();
const by = optional(oneOf(["triangles", "bounds"]));

export function isByBounds(options: QueryOptions): boolean {
  check("by", by, options.by);
  return options.by === "bounds";
}

/** The tree of the data as it is now. A manager that may not generate one does not get to keep it. */
export function treeOf({ meshData: data, name }: Mesh, { trees = collisionTrees }: QueryOptions): CollisionTree {
  if ((data.indices?.length ?? data.vertexCount) % 3 !== 0)
    throw new RangeError(`the corners of the mesh "${name}" do not make whole triangles`);
  // A tree that was put there by hand is of an unknown version, and so counts as of the first.
  const isStale = trees.has(data) && (builtAt.get(trees.getCollisionTree(data)!) ?? 0) !== data.shapeVersion;
  const tree = (isStale ? trees.updateCollisionTree(data) : trees.getCollisionTree(data)) ?? CollisionTree.build(data);
  builtAt.set(tree, data.shapeVersion);
  return tree;
}

/** What is drawn in the ortho bucket is in pixels, and so not in the world that is searched. */
export function isSearched(child: Spatial): boolean {
  return child.collidable && child.queueBucket !== "ortho";
}
