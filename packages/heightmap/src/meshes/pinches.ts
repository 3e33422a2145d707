import type { TerrainMesh } from "./terrain-mesh.js";

/** How far a vertex is drawn back, as a share of the smaller spacing. */
const GAP = 0.02;

/** The corners around one vertex, in groups whose triangles share edges. */
function fansOf(corners: readonly number[], indices: Uint32Array): number[][] {
  const othersOf = (corner: number): number[] =>
    [1, 2].map((step) => indices[corner - (corner % 3) + ((corner + step) % 3)]!);
  let fans: number[][] = [];
  for (const corner of corners) {
    const others = othersOf(corner);
    const touches = (fan: number[]): boolean => fan.flatMap(othersOf).some((vertex) => others.includes(vertex));
    fans = [...fans.filter((fan) => !touches(fan)), [...fans.filter(touches).flat(), corner]];
  }
  return fans;
}

/**
 * Where two voids touch at a post, four walls would share one edge, which no slicer takes. There each piece of ground but the
 * first gets a vertex of its own, a little way into it.
 */
export function withoutPinches(
  mesh: TerrainMesh,
  nearRim: Uint8Array,
  spacing: number,
): { surface: TerrainMesh; nearRim: Uint8Array } {
  const { positions, indices } = mesh;
  const cornersAt = new Map<number, number[]>();
  for (const [corner, vertex] of indices.entries())
    if (nearRim[vertex]) cornersAt.set(vertex, [...(cornersAt.get(vertex) ?? []), corner]);
  const parted = [...cornersAt.values()].flatMap((corners) => fansOf(corners, indices).slice(1));

  const sources = parted.map(([corner]) => indices[corner!]!);
  const withCopies = (values: Float32Array, width: number): Float32Array => {
    const longer = new Float32Array(values.length + width * sources.length);
    longer.set(values);
    for (const [copy, source] of sources.entries())
      longer.copyWithin(values.length + width * copy, width * source, width * (source + 1));
    return longer;
  };
  const surface = {
    positions: withCopies(positions, 3),
    normals: withCopies(mesh.normals, 3),
    uvs: withCopies(mesh.uvs, 2),
    indices: indices.slice(),
  };
  for (const [copy, fan] of parted.entries()) {
    const vertex = nearRim.length + copy;
    const triangle = [0, 1, 2].map((step) => indices[fan[0]! - (fan[0]! % 3) + step]!);
    const [east = 0, up = 0, south = 0] = [0, 1, 2].map(
      (axis) =>
        triangle.reduce((sum, each) => sum + positions[3 * each + axis]!, 0) / 3 -
        positions[3 * sources[copy]! + axis]!,
    );
    const share = (GAP * spacing) / Math.sqrt(east * east + south * south);
    for (const [axis, step] of [east, up, south].entries()) surface.positions[3 * vertex + axis]! += share * step;
    for (const corner of fan) surface.indices[corner] = vertex;
  }
  const marks = new Uint8Array(nearRim.length + parted.length).fill(1);
  marks.set(nearRim);
  return { surface, nearRim: marks };
}
