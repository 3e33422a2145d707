import type { Rectangle } from "@orogen/heightmap";
import type { TileHeights } from "./tile-heights.js";

/** The triangles of a patch. A `morphTarget` has four values: a place, and which number of the patch's `morph` it follows. */
export interface PatchArrays {
  readonly positions: Float32Array;
  readonly attributes: { readonly morphTarget: Float32Array };
  readonly indices: Uint16Array;
}

/** Which number of a patch's `morph` a vertex follows. */
const Part = { Inside: 0, West: 1, East: 2, North: 3, South: 4 } as const;

const sharedIndices = new Map<number, Uint16Array>();

function indicesFor(columns: number, rows: number): Uint16Array {
  const key = 1024 * columns + rows;
  if (!sharedIndices.has(key)) {
    const corners = [0, columns, 1, 1, columns, columns + 1];
    const cornerAt = (at: number, cell: number): number => cell + Math.floor(cell / (columns - 1)) + corners[at % 6]!;
    sharedIndices.set(
      key,
      new Uint16Array(6 * (columns - 1) * (rows - 1)).map((_, at) => cornerAt(at, Math.floor(at / 6))),
    );
  }
  return sharedIndices.get(key)!;
}

/** Every `stride`th of some posts, and their last row and column. */
function positionsOf(
  { filled, field }: TileHeights,
  posts: Rectangle,
  stride: number,
  columns: number,
  rows: number,
): Float32Array {
  const { width, spacing } = field;
  const positions = new Float32Array(3 * columns * rows);
  for (let row = 0, at = 0; row < rows; row++) {
    const y = posts.y + Math.min(row * stride, posts.height - 1);
    for (let column = 0; column < columns; column++, at += 3) {
      const x = posts.x + Math.min(column * stride, posts.width - 1);
      positions[at] = x * spacing.x;
      positions[at + 1] = filled[y * width + x]!;
      positions[at + 2] = y * spacing.y;
    }
  }
  return positions;
}

/**
 * Where each vertex is in the shape of the next coarser level, and its part. Inside, that is the middle of the coarser
 * edge that it splits. On a side, it is the vertex before, so that a side that has not left that shape has exactly its
 * coarser neighbour's vertices, and no T-junction.
 */
function morphTargetsOf(positions: Float32Array, columns: number, rows: number): Float32Array {
  const targets = new Float32Array(4 * columns * rows);
  for (let row = 0, vertex = 0; row < rows; row++) {
    const down = row < rows - 1 ? (row & 1) * columns : 0;
    const rowPart = row === 0 ? Part.North : row === rows - 1 ? Part.South : Part.Inside;
    for (let column = 0; column < columns; column++, vertex++) {
      const across = column < columns - 1 ? column & 1 : 0;
      const part = column === 0 ? Part.West : column === columns - 1 ? Part.East : rowPart;
      const first = 3 * (part === Part.Inside ? vertex - down + across : vertex - down - across);
      const second = part === Part.Inside ? 3 * (vertex + down - across) : first;
      targets[4 * vertex] = (positions[first]! + positions[second]!) / 2;
      targets[4 * vertex + 1] = (positions[first + 1]! + positions[second + 1]!) / 2;
      targets[4 * vertex + 2] = (positions[first + 2]! + positions[second + 2]!) / 2;
      targets[4 * vertex + 3] = part;
    }
  }
  return targets;
}

export function patchArrays(land: TileHeights, posts: Rectangle, stride: number): PatchArrays {
  const columns = Math.ceil((posts.width - 1) / stride) + 1;
  const rows = Math.ceil((posts.height - 1) / stride) + 1;
  const positions = positionsOf(land, posts, stride, columns, rows);
  return {
    positions,
    attributes: { morphTarget: morphTargetsOf(positions, columns, rows) },
    indices: indicesFor(columns, rows),
  };
}

/** The same posts in full detail, without the triangles that touch no-data. */
export function solidArrays(land: TileHeights, posts: Rectangle): Omit<PatchArrays, "attributes"> {
  const { positions, indices } = patchArrays(land, posts, 1);
  const isSolid = (vertex: number): boolean =>
    !Number.isNaN(land.field.get(posts.x + (vertex % posts.width), posts.y + Math.floor(vertex / posts.width)));
  return {
    positions,
    indices: land.hasHoles
      ? indices.filter((_, at) => indices.subarray(at - (at % 3), at - (at % 3) + 3).every(isSolid))
      : indices,
  };
}
