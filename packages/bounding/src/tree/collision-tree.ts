import type { Ray3Like, Vector3Like } from "@orogen/math";
import { compacted, gather, toPositions, type TriangleMesh } from "../geometry.js";
import type { BoundingVolume, VolumeType } from "../volumes/bounding-volume.js";
import { BoundingBox, checkVolumeType } from "../volumes/volumes.js";
import { buildTree, type TreeOptions } from "./build.js";
import { closestPoint } from "./closest-point.js";
import { overlapVolume } from "./overlap.js";
import { findHit, raycastAll, raycastFirst } from "./raycast.js";
import { deserializeTree, type SerializedTree, serializeTree } from "./serialize.js";
import { type Shapecast, shapecast } from "./shapecast.js";
import { allocateBounds, createNodeVolumes, TreeNodes } from "./tree-nodes.js";
import { overlapTrees, type TreePlacement } from "./tree-pairs.js";
import type { TriangleHit } from "./triangle-hit.js";

export const DEFAULT_LEAF_SIZE = 16;

export function checkCount(name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1)
    throw new RangeError(`${name} must be a whole number of at least 1, not ${value}`);
}

/**
 * A hierarchy of volumes over a mesh's triangles, in flat typed arrays. Queries are in the mesh's own space, and hit
 * triangles from either side. The tree keeps its own copy of what it needs, and never changes a caller's buffer.
 */
export class CollisionTree {
  private constructor(private nodes: TreeNodes) {}

  /** Copies what it needs, so the mesh's arrays may change afterwards. */
  static build(mesh: TriangleMesh, options: TreeOptions = {}): CollisionTree {
    const { type = "box", maxPrimitivesPerLeaf = DEFAULT_LEAF_SIZE, sort = false, ...others } = options;
    const [unknown] = Object.keys(others);
    if (unknown !== undefined)
      throw new TypeError(`a tree has no option "${unknown}", only type, maxPrimitivesPerLeaf and sort`);
    checkVolumeType(type);
    checkCount("maxPrimitivesPerLeaf", maxPrimitivesPerLeaf);
    const data = buildTree(compacted(mesh), { type, maxPrimitivesPerLeaf, sort });
    return new CollisionTree(new TreeNodes(data).measure());
  }

  /** Takes over what `serialize` gave, without building anything. */
  static deserialize(serialized: SerializedTree): CollisionTree {
    return new CollisionTree(new TreeNodes(deserializeTree(serialized)).measure());
  }

  /** The kind of volume that its nodes are. */
  get type(): VolumeType {
    return this.nodes.data.type;
  }

  /** How many triangles it was built over. */
  get triangleCount(): number {
    return this.nodes.data.triangles.length;
  }

  /** A new volume around all triangles. */
  getBounds(): BoundingVolume {
    const { shape, data, depth } = this.nodes;
    return (depth > 0 ? shape.load(data.bounds, 0, createNodeVolumes()) : new BoundingBox()).asType(this.type);
  }

  /** The nearest hit, or `undefined` with `out` untouched. */
  raycastFirst(ray: Ray3Like, maxDistance = Infinity, out?: TriangleHit): TriangleHit | undefined {
    return raycastFirst(this.nodes, ray, maxDistance, out);
  }

  /** One hit for each triangle met, nearest first. The hits in `out` are overwritten by its next use. */
  raycastAll(ray: Ray3Like, maxDistance = Infinity, out?: TriangleHit[]): TriangleHit[] {
    return raycastAll(this.nodes, ray, maxDistance, out);
  }

  /** Whether the ray hits anything: the quickest test, for shadows and lines of sight. */
  raycastAny(ray: Ray3Like, maxDistance = Infinity): boolean {
    return findHit(this.nodes, ray, maxDistance, true) >= 0;
  }

  /** The point of the mesh nearest to `point`, or `undefined` if none is within `maxDistance`. */
  closestPoint(point: Vector3Like, maxDistance = Infinity, out?: TriangleHit): TriangleHit | undefined {
    return closestPoint(this.nodes, point, maxDistance, out);
  }

  /** Whether any triangle touches or enters the volume. */
  intersectsVolume(volume: BoundingVolume): boolean {
    return overlapVolume(this.nodes, volume);
  }

  /** The numbers of the triangles that touch or enter the volume, in no set order. */
  findTriangles(volume: BoundingVolume, out: number[] = []): number[] {
    overlapVolume(this.nodes, volume, out);
    return out;
  }

  /**
   * Walks the tree by tests of your own, and says whether one of them stopped it.
   *
   * @example
   * ```ts
   * const tree = CollisionTree.build({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] });
   * const reachesUp = tree.shapecast({
   *   intersectsBounds: (volume) => volume.center.y + volume.radius > 0.5,
   *   intersectsTriangle: ({ a, b, c }) => Math.max(a.y, b.y, c.y) > 0.5,
   * });
   * ```
   */
  shapecast(tests: Shapecast): boolean {
    return shapecast(this.nodes, tests);
  }

  /** Whether any two triangles of the trees touch or cross. A mesh wholly inside another meets none of its triangles. */
  intersectsTree(other: CollisionTree, placement?: TreePlacement): boolean {
    return overlapTrees(this.nodes, other.nodes, placement);
  }

  /** The triangles that touch or cross, two numbers a pair: one of this tree, then one of the other. */
  findTrianglePairs(other: CollisionTree, placement?: TreePlacement, out: number[] = []): number[] {
    overlapTrees(this.nodes, other.nodes, placement, out);
    return out;
  }

  /**
   * Takes the mesh's positions again after its vertices have moved. Queries stay
   * right after any move, but slow down as neighbours drift apart; then build again.
   */
  refit(positions: ArrayLike<number>, layout: Pick<TriangleMesh, "stride" | "offset"> = {}): this {
    const { data, shape } = this.nodes;
    const checked = toPositions(compacted({ ...layout, positions }).positions);
    if (checked.length !== 3 * data.meshVertexCount) {
      throw new RangeError(
        `the length of positions must stay ${3 * data.meshVertexCount}, not become ${checked.length}`,
      );
    }
    if (checked.BYTES_PER_ELEMENT === data.positions.BYTES_PER_ELEMENT) {
      gather(checked, data.vertices, data.positions);
    } else {
      const bounds = allocateBounds(data.type, data.links, checked);
      this.nodes = new TreeNodes({ ...data, bounds, positions: gather(checked, data.vertices) });
    }
    shape.fit(this.nodes.data);
    this.nodes.measure();
    return this;
  }

  /** A copy for `postMessage(data, transfer)` or IndexedDB. This tree stays usable. */
  serialize(): { data: SerializedTree; transfer: ArrayBuffer[] } {
    return serializeTree(this.nodes.data);
  }
}
