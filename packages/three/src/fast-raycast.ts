import { CollisionTree, type TriangleMesh } from "@orogen/bounding";
import {
  BufferAttribute,
  BufferGeometry,
  type InterleavedBufferAttribute,
  type Intersection,
  Matrix4,
  Mesh,
  Ray,
  type Raycaster,
} from "three";

type Attribute = BufferAttribute | InterleavedBufferAttribute;

const trees = new WeakMap<BufferGeometry, { readonly tree: CollisionTree; readonly sources: readonly unknown[] }>();

const ray = new Ray();
const inverse = new Matrix4();

/** Stands in for the mesh, with one triangle in its range. */
const probe = new Mesh(new BufferGeometry());

const versionOf = (attribute: Attribute): number => ("data" in attribute ? attribute.data : attribute).version;

function layoutOf(position: Attribute): TriangleMesh {
  const { array, count, itemSize } = position;
  // Quantised positions are decoded by three.
  if (!(array instanceof Float32Array))
    return { positions: new Float64Array(3 * count).map((_, at) => position.getComponent(Math.floor(at / 3), at % 3)) };
  return "data" in position
    ? { positions: array, stride: position.data.stride, offset: position.offset }
    : { positions: array, stride: itemSize };
}

/** The collision tree of a geometry. It is built when first needed, and again after `needsUpdate` on its positions or its index. */
export function collisionTreeOf(geometry: BufferGeometry): CollisionTree {
  const { index } = geometry;
  const position = geometry.getAttribute("position");
  const sources = [position, versionOf(position), index, index?.version];
  const kept = trees.get(geometry);
  if (kept?.sources.every((source, at) => source === sources[at])) return kept.tree;
  const tree = CollisionTree.build({ ...layoutOf(position), indices: index?.array });
  trees.set(geometry, { tree, sources });
  return tree;
}

/** Frees a geometry's tree sooner than the geometry itself. */
export function forgetCollisionTree(geometry: BufferGeometry): void {
  trees.delete(geometry);
}

/**
 * A `raycast` for a mesh that gives the hits of three's own, sooner. Skinned, morphed and instanced meshes are left to three.
 *
 * @example
 * ```ts
 * mesh.raycast = fastRaycast;
 * ```
 */
export function fastRaycast(this: Mesh, raycaster: Raycaster, hits: Intersection[]): void {
  const { geometry } = this;
  const isPlain = !("isSkinnedMesh" in this || "isInstancedMesh" in this || "isBatchedMesh" in this);
  if (!isPlain || geometry.morphAttributes.position || !geometry.hasAttribute("position")) {
    (Object.getPrototypeOf(this) as Mesh).raycast.call(this, raycaster, hits);
    return;
  }
  const found = collisionTreeOf(geometry).raycastAll(
    ray.copy(raycaster.ray).applyMatrix4(inverse.copy(this.matrixWorld).invert()),
  );
  if (found.length === 0) return;
  // three judges the sides, groups and distances of the few triangles that are met, and describes their hits.
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  const { attributes, index, groups, boundingSphere, drawRange } = geometry;
  Object.assign(probe.geometry, { attributes, index, groups, boundingSphere });
  probe.material = this.material;
  probe.matrixWorld.copy(this.matrixWorld);
  const first = hits.length;
  for (const { triangle } of found) {
    if (3 * triangle < drawRange.start || 3 * triangle >= drawRange.start + drawRange.count) continue;
    probe.geometry.setDrawRange(3 * triangle, 3);
    probe.raycast(raycaster, hits);
  }
  for (let at = first; at < hits.length; at++) hits[at]!.object = this;
  Object.assign(probe.geometry, { attributes: {}, index: null });
}
