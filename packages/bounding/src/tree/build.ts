import { gather, toCorners, toPositions, type TriangleMesh } from "../geometry.js";
import type { VolumeType } from "../volumes/bounding-volume.js";
import { MortonSplitter } from "./morton-splitter.js";
import { packLeaves } from "./pack-leaves.js";
import { buildLinks, centroidsOf } from "./splitting.js";
import { SurfaceSplitter } from "./surface-splitter.js";
import type { TreeData } from "./tree-data.js";
import { allocateBounds, NODE_SHAPES } from "./tree-nodes.js";

/** How a collision tree is built, which changes its speed and size, but not what it finds. */
export interface TreeOptions {
  /** The nodes' volumes. Default `box`, which is the fastest to build and to cast rays at. */
  readonly type?: VolumeType;
  /** Default 16. Fewer make a larger tree, with less to test in each leaf. */
  readonly maxPrimitivesPerLeaf?: number;
  /**
   * Sorts the triangles afresh at every split, by surface area. It builds several times slower, and pays off where
   * triangles differ greatly in size. Default false: they are ordered once, along a space-filling curve.
   */
  readonly sort?: boolean;
}

/** Fresh memory is much of the cost of a build, so arrays that have served are used again. */
export function buildTree(mesh: TriangleMesh, { type, maxPrimitivesPerLeaf, sort }: Required<TreeOptions>): TreeData {
  const positions = toPositions(mesh.positions);
  const indices = toCorners(mesh);
  const triangles = new Uint32Array(indices.length / 3);
  for (let slot = 0; slot < triangles.length; slot++) triangles[slot] = slot;

  const centroids = centroidsOf(positions, indices);
  const scratch = new Uint32Array(indices.length);
  const splitter = sort
    ? new SurfaceSplitter(centroids, triangles, positions, indices)
    : new MortonSplitter(centroids, triangles, scratch);
  const links = buildLinks(triangles.length, maxPrimitivesPerLeaf, splitter);

  const slots = { links, triangles, corners: new Uint32Array(centroids.buffer), meshVertexCount: positions.length / 3 };
  const runs = packLeaves(slots, indices, scratch);
  const bounds = allocateBounds(type, links, positions);
  const data = { type, ...slots, ...runs, bounds, positions: gather(positions, runs.vertices) };
  NODE_SHAPES[type].fit(data);
  return data;
}
