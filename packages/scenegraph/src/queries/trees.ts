import { CollisionTree, type CollisionTreeManager } from "@orogen/bounding";
import { check, oneOf, optional, type Rule } from "../fields/rules.js";
import type { Mesh } from "../meshes/mesh.js";
import type { MeshData } from "../meshes/mesh-data.js";
import type { Spatial } from "../spatials/spatial.js";
import { builtAt, checkTriangles, SceneTreeManager } from "./scene-tree-manager.js";

/** How exact a pick or a collision is, and where its trees are kept. */
export interface QueryOptions {
  /** Default `triangles`, of which lines and points have none. */
  readonly by?: "triangles" | "bounds";
  /** Default `collisionTrees`. */
  readonly trees?: CollisionTreeManager<MeshData>;
}

/** The trees that picks and collisions use, unless they are given a manager of their own. */
export const collisionTrees = /* @__PURE__ */ new SceneTreeManager({ maxElements: 256 });

const queryOptions: Rule = {
  wanted: 'an object such as { by: "bounds" }',
  test: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
};
const by = optional(oneOf(["triangles", "bounds"]));

export function isByBounds(options: QueryOptions): boolean {
  check("the options of a query", queryOptions, options);
  check("by", by, options.by);
  return options.by === "bounds";
}

/** The tree of the data as it is now. A manager that may not generate one does not get to keep it. */
export function treeOf(mesh: Mesh, { trees = collisionTrees }: QueryOptions): CollisionTree {
  checkTriangles(mesh);
  const data = mesh.meshData;
  // A tree that was put into a plain manager by hand is of an unknown version, and so counts as of the first.
  const isStale = trees.has(data) && (builtAt.get(trees.getCollisionTree(data)!) ?? 0) !== data.shapeVersion;
  const tree = (isStale ? trees.updateCollisionTree(data) : trees.getCollisionTree(data)) ?? CollisionTree.build(data);
  builtAt.set(tree, data.shapeVersion);
  return tree;
}

/** What is drawn in the ortho bucket is in pixels, and so not in the world that is searched. */
export function isSearched(child: Spatial): boolean {
  return child.collidable && child.queueBucket !== "ortho";
}
