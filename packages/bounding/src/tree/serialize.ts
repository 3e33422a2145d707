import { toCorners, toPositions } from "../geometry.js";
import { checkVolumeType } from "../volumes/volumes.js";
import type { TreeData } from "./tree-data.js";
import { NODE_SHAPES } from "./tree-nodes.js";

const VERSION = 1;

/** A collision tree as typed arrays, which structured cloning keeps. Only `CollisionTree.deserialize` reads them. */
export interface SerializedTree {
  readonly version: number;
  readonly [part: string]: unknown;
}

export function serializeTree(data: TreeData): { data: SerializedTree; transfer: ArrayBuffer[] } {
  const arrays = {
    positions: data.positions.slice(),
    vertices: data.vertices.slice(),
    vertexRuns: data.vertexRuns.slice(),
    triangles: data.triangles.slice(),
    corners: data.corners.slice(),
    links: data.links.slice(),
    bounds: data.bounds.slice(),
  };
  return {
    data: { version: VERSION, ...data, ...arrays },
    transfer: Object.values(arrays).map(({ buffer }) => buffer),
  };
}

function isConsistent({
  type,
  positions,
  vertices,
  meshVertexCount,
  vertexRuns,
  triangles,
  corners,
  links,
  bounds,
}: TreeData): boolean {
  return (
    corners.length === 3 * triangles.length &&
    positions.length === 3 * vertices.length &&
    vertexRuns.length === links.length &&
    bounds.length === (links.length / 2) * NODE_SHAPES[type].stride &&
    bounds.every(Number.isFinite) &&
    vertices.every((vertex) => vertex < meshVertexCount) &&
    vertexRuns.every((vertex) => vertex <= vertices.length)
  );
}

export function deserializeTree({ version, ...parts }: SerializedTree): TreeData {
  const data = parts as unknown as TreeData;
  if (version !== VERSION) throw new TypeError(`a serialized tree must be of version ${VERSION}, not ${version}`);
  const { type, positions, vertices, vertexRuns, triangles, corners, links, bounds } = data;
  checkVolumeType(type);
  if (
    ![positions, vertices, vertexRuns, triangles, corners, links, bounds].every((array) => ArrayBuffer.isView(array))
  ) {
    throw new TypeError("a serialized tree holds typed arrays, which JSON does not keep");
  }
  if (!isConsistent(data))
    throw new RangeError("the tree is damaged, or was transferred away: its arrays do not match");
  toCorners({ positions: toPositions(positions), indices: corners });
  return data;
}
