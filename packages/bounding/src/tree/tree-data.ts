import type { Triangle } from "@orogen/math";
import type { Positions } from "../geometry.js";
import type { VolumeType } from "../volumes/bounding-volume.js";

/** A collision tree as flat arrays. Triangles are stored in slots, in the order of the leaves. */
export interface TreeData {
  readonly type: VolumeType;
  /** A copy of the vertices, leaf by leaf. Leaves that share one have it each, so that a ray reads one run of memory. */
  readonly positions: Positions;
  /** For each of those vertices, its number in the mesh. */
  readonly vertices: Uint32Array;
  /** How many vertices the mesh has. */
  readonly meshVertexCount: number;
  /** For each slot, the number of its triangle in the mesh. */
  readonly triangles: Uint32Array;
  /** For each slot, three vertices of `positions`. */
  readonly corners: Uint32Array;
  /**
   * Two numbers for each node, the root first. A leaf has its first slot and its count of slots. Any other node has its
   * first child and 0; the second child follows the first, and both come after their parent. An empty tree has no node.
   */
  readonly links: Uint32Array;
  /** Two numbers for each node. For a leaf, where its vertices start and end. */
  readonly vertexRuns: Uint32Array;
  /** Each node's volume, laid out as its `NodeShape` has it. */
  readonly bounds: Positions;
}

export function loadTriangle({ positions, corners }: TreeData, slot: number, out: Triangle): Triangle {
  return out.fromPositions(positions, corners[3 * slot]!, corners[3 * slot + 1]!, corners[3 * slot + 2]!);
}

/** The most nodes on a path from the root. It throws unless the links form a tree over the slots, so no walk can loop. */
export function measureDepth({ links, triangles }: TreeData): number {
  const depths = new Uint32Array(links.length / 2).fill(1, 0, 1);
  let deepest = 0;
  let slots = 0;
  for (let node = 0; node < depths.length; node++) {
    const first = links[2 * node]!;
    const count = links[2 * node + 1]!;
    const isSound = count > 0 ? first + count <= triangles.length : depths[first] === 0 && depths[first + 1] === 0;
    if (!isSound || depths[node] === 0) throw new RangeError(`the tree is damaged at node ${node}`);
    if (count === 0) depths[first] = depths[first + 1] = depths[node]! + 1;
    deepest = Math.max(deepest, depths[node]!);
    slots += count;
  }
  if (slots !== triangles.length)
    throw new RangeError(`the tree is damaged: it holds ${slots} of ${triangles.length} triangles`);
  return deepest;
}
