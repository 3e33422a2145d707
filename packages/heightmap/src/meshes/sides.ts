import type { Heightfield } from "../field/heightfield.js";
import type { TerrainMesh } from "./terrain-mesh.js";

type Edge = readonly [start: number, end: number];
const DOWN = [0, -1, 0];

/** The edges that belong to one triangle only. Both ends of each are marked in `nearRim`. */
function openEdges({ indices }: TerrainMesh, nearRim: Uint8Array): Edge[] {
  const open = new Map<string, Edge>();
  for (let at = 0; at < indices.length; at++) {
    const start = indices[at]!;
    const end = indices[at % 3 === 2 ? at - 2 : at + 1]!;
    if (nearRim[start] && nearRim[end] && !open.delete(`${end} ${start}`)) open.set(`${start} ${end}`, [start, end]);
  }
  return [...open.values()];
}

function lengthened(values: Float32Array, more: number): Float32Array {
  const longer = new Float32Array(values.length + more);
  longer.set(values);
  return longer;
}

/** A copy of a mesh with room for more vertices and triangles. */
class Extension {
  readonly mesh: TerrainMesh;
  #vertex: number;
  #index: number;

  constructor({ positions, normals, uvs, indices }: TerrainMesh, vertices: number, triangles: number) {
    this.#vertex = positions.length / 3;
    this.#index = indices.length;
    this.mesh = {
      positions: lengthened(positions, 3 * vertices),
      normals: lengthened(normals, 3 * vertices),
      uvs: lengthened(uvs, 2 * vertices),
      indices: new Uint32Array(indices.length + 3 * triangles),
    };
    this.mesh.indices.set(indices);
  }

  /** A vertex in line with `source`, at another height. It keeps the normal unless given one. */
  vertex(source: number, height: number, normal?: readonly number[]): number {
    const { positions, normals, uvs } = this.mesh;
    positions.set([positions[3 * source]!, height, positions[3 * source + 2]!], 3 * this.#vertex);
    normals.set(normal ?? normals.subarray(3 * source, 3 * source + 3), 3 * this.#vertex);
    uvs.copyWithin(2 * this.#vertex, 2 * source, 2 * source + 2);
    return this.#vertex++;
  }

  triangles(...corners: number[]): void {
    this.mesh.indices.set(corners, this.#index);
    this.#index += corners.length;
  }
}

/** The skirt is lit like the ground above it, so that it does not show as a dark line. */
export function withSkirt(surface: TerrainMesh, nearRim: Uint8Array, depth: number): TerrainMesh {
  const edges = openEdges(surface, nearRim);
  const rim = [...new Set(edges.flat())];
  const skirted = new Extension(surface, rim.length, 2 * edges.length);
  const below = new Map(rim.map((top) => [top, skirted.vertex(top, surface.positions[3 * top + 1]! - depth)]));
  for (const [start, end] of edges)
    skirted.triangles(end, start, below.get(start)!, end, below.get(start)!, below.get(end)!);
  return skirted.mesh;
}

/** Walls and floor have vertices of their own, for sharp corners. Merged by position, the mesh is watertight. */
export function withBase(
  surface: TerrainMesh,
  nearRim: Uint8Array,
  field: Heightfield,
  thickness: number,
): TerrainMesh {
  const { positions, indices } = surface;
  const { min, noDataCount } = field.range();
  const floor = min - thickness;
  const edges = openEdges(surface, nearRim);
  // A rectangle's floor is a fan around its middle. One with holes repeats the surface's triangles.
  const isFan = noDataCount === 0;
  const floorCorners = isFan ? edges.map(([start]) => start) : [...nearRim.keys()];
  const solid = new Extension(
    surface,
    4 * edges.length + floorCorners.length + (isFan ? 1 : 0),
    2 * edges.length + (isFan ? edges.length : indices.length / 3),
  );

  for (const [start, end] of edges) {
    const [east, south] = [
      positions[3 * end]! - positions[3 * start]!,
      positions[3 * end + 2]! - positions[3 * start + 2]!,
    ];
    const length = Math.sqrt(east * east + south * south);
    const outward = [-south / length, 0, east / length];
    const top = (source: number): number => solid.vertex(source, positions[3 * source + 1]!, outward);
    const topEnd = top(end);
    const footStart = solid.vertex(start, floor, outward);
    solid.triangles(topEnd, top(start), footStart, topEnd, footStart, solid.vertex(end, floor, outward));
  }

  const below = new Uint32Array(nearRim.length);
  for (const corner of floorCorners) below[corner] = solid.vertex(corner, floor, DOWN);
  if (isFan) {
    const middle = solid.vertex(0, floor, DOWN);
    solid.mesh.positions.set([positions.at(-3)! / 2, floor, positions.at(-1)! / 2], 3 * middle);
    solid.mesh.uvs.set([0.5, 0.5], 2 * middle);
    for (const [start, end] of edges) solid.triangles(below[end]!, below[start]!, middle);
  } else {
    for (let at = 0; at < indices.length; at += 3)
      solid.triangles(below[indices[at + 2]!]!, below[indices[at + 1]!]!, below[indices[at]!]!);
  }
  return solid.mesh;
}
