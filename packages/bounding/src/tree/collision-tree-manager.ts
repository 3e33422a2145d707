import type { TriangleMesh } from "../geometry.js";
import type { VolumeType } from "../volumes/bounding-volume.js";
import type { TreeOptions } from "./build.js";
import { checkCount, CollisionTree, DEFAULT_LEAF_SIZE } from "./collision-tree.js";

/**
 * Chooses whose trees to drop when there are `excess` too many. `candidates` are the unprotected meshes, from the one
 * whose tree was used longest ago.
 */
export type CollisionTreeController<Mesh> = (candidates: readonly Mesh[], excess: number) => Iterable<Mesh>;

type Settings<Mesh extends TriangleMesh> = Partial<
  Pick<
    CollisionTreeManager<Mesh>,
    "generateTrees" | "treeType" | "maxPrimitivesPerLeaf" | "sort" | "maxElements" | "controller"
  >
>;

interface Entry {
  readonly tree: CollisionTree;
  readonly options: TreeOptions;
}

/** Keeps the collision trees of the meshes in use, and builds them when they are first asked for. */
export class CollisionTreeManager<Mesh extends TriangleMesh = TriangleMesh> {
  /** Whether `getCollisionTree` builds a tree that is missing. */
  generateTrees = true;
  /** The nodes' volumes, for trees built from now on. */
  treeType: VolumeType = "box";
  /** The most triangles in a leaf, for trees built from now on. */
  maxPrimitivesPerLeaf: number = DEFAULT_LEAF_SIZE;
  /** See `TreeOptions`. */
  sort = false;
  /** How many trees to keep. It is applied when a tree is added; protected trees count, but are never dropped. */
  maxElements = 25;
  /** By default, it drops the trees used longest ago. */
  controller: CollisionTreeController<Mesh> = (candidates, excess) => candidates.slice(0, excess);

  /** In order of use, the latest last. */
  private readonly entries = new Map<Mesh, Entry>();
  private readonly protectedSet = new Set<Mesh>();

  /** Takes its settings by name, and refuses one that it does not know. */
  constructor(settings: Settings<Mesh> = {}) {
    for (const [name, value] of Object.entries<unknown>(settings)) {
      if (!Object.hasOwn(this, name)) throw new TypeError(`a CollisionTreeManager has no setting "${name}"`);
      if (value !== undefined) Object.assign(this, { [name]: value });
    }
    checkCount("maxElements", this.maxElements);
  }

  /** How many trees it holds. */
  get size(): number {
    return this.entries.size;
  }

  /** A new list of those whose trees are never dropped for room. */
  get protectedMeshes(): Mesh[] {
    return [...this.protectedSet];
  }

  /** Whether it holds the mesh's tree. Asking does not count as a use. */
  has(mesh: Mesh): boolean {
    return this.entries.has(mesh);
  }

  /** The mesh's tree. It is `undefined` only if there is none and `generateTrees` is off. */
  getCollisionTree(mesh: Mesh): CollisionTree | undefined {
    const entry = this.entries.get(mesh);
    if (!entry) return this.generateTrees ? this.generateCollisionTree(mesh) : undefined;
    this.markUsed(mesh, entry);
    return entry.tree;
  }

  /** Builds a tree now, in place of any that the mesh has. The options override the manager's. */
  generateCollisionTree(mesh: Mesh, overrides: TreeOptions & { readonly protect?: boolean } = {}): CollisionTree {
    const { type = this.treeType, maxPrimitivesPerLeaf = this.maxPrimitivesPerLeaf, sort = this.sort } = overrides;
    const options = { type, maxPrimitivesPerLeaf, sort };
    const tree = CollisionTree.build(mesh, options);
    this.markUsed(mesh, { tree, options });
    if (overrides.protect) this.setProtected(mesh);
    this.evictFor(mesh);
    return tree;
  }

  /** Builds the mesh's tree again, as it was built before, after its vertices or triangles changed. With none, it does nothing. */
  updateCollisionTree(mesh: Mesh): CollisionTree | undefined {
    const options = this.entries.get(mesh)?.options;
    if (!options) return undefined;
    const tree = CollisionTree.build(mesh, options);
    this.entries.set(mesh, { tree, options });
    return tree;
  }

  /** Drops the mesh's tree and its protection. Returns whether it had a tree. */
  removeCollisionTree(mesh: Mesh): boolean {
    this.protectedSet.delete(mesh);
    return this.entries.delete(mesh);
  }

  /** Drops every tree, and all protection. */
  clear(): void {
    this.protectedSet.clear();
    this.entries.clear();
  }

  /** Keeps the mesh's tree, present or future, from being dropped for room. */
  setProtected(mesh: Mesh): void {
    this.protectedSet.add(mesh);
  }

  /** Lets the mesh's tree be dropped for room again. For now it stays. */
  removeProtected(mesh: Mesh): void {
    this.protectedSet.delete(mesh);
  }

  private markUsed(mesh: Mesh, entry: Entry): void {
    this.entries.delete(mesh);
    this.entries.set(mesh, entry);
  }

  private evictFor(newest: Mesh): void {
    const excess = this.entries.size - this.maxElements;
    if (!(excess > 0)) return;
    const mayGo = (mesh: Mesh): boolean => mesh !== newest && !this.protectedSet.has(mesh);
    for (const mesh of this.controller([...this.entries.keys()].filter(mayGo), excess)) {
      if (mayGo(mesh)) this.entries.delete(mesh);
    }
  }
}
