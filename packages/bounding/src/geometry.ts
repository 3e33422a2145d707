import type { Vector3Like } from "@orogen/math";

/** Flat x, y, z numbers, or vectors. */
export type Points = ArrayLike<number> | readonly Vector3Like[];

export type Positions = Float32Array | Float64Array;

/** Triangles, as a mesh stores them. */
export interface TriangleMesh {
  /** x, y and z of each vertex. */
  readonly positions: ArrayLike<number>;
  /** Three vertex numbers for each triangle. Without them, every three vertices are a triangle. */
  readonly indices?: ArrayLike<number> | undefined;
  /** For an interleaved buffer: the numbers from one vertex to the next, by default 3, and where the first x is. */
  readonly stride?: number;
  readonly offset?: number;
}

/** JSON turns NaN into null, which an array of floats would take as 0. */
const toNumber = (value: unknown): number => (typeof value === "number" ? value : NaN);

function flatten(points: Points): Positions {
  if (points instanceof Float32Array || points instanceof Float64Array) return points;
  if (typeof (points as Points | undefined)?.length !== "number") throw new TypeError("positions must be an array");
  if (typeof points[0] !== "object" || (points[0] as unknown) === null)
    return Float64Array.from(points as ArrayLike<unknown>, toNumber);
  return Float64Array.from((points as readonly Vector3Like[]).flatMap(({ x, y, z }) => [x, y, z]));
}

/** The mesh with nothing between its positions. */
export function compacted(mesh: TriangleMesh): TriangleMesh {
  const { positions, indices, stride = 3, offset = 0 } = mesh;
  if (stride === 3 && offset === 0) return mesh;
  if (!Number.isInteger(stride) || !Number.isInteger(offset) || stride < 3 || offset < 0)
    throw new RangeError(`stride must be a whole number from 3, and offset from 0, not ${stride} and ${offset}`);
  const length = 3 * Math.max(Math.floor((positions.length - offset - 3) / stride) + 1, 0);
  const own = positions instanceof Float32Array ? new Float32Array(length) : new Float64Array(length);
  for (let at = 0; at < length; at++) own[at] = toNumber(positions[offset + stride * Math.floor(at / 3) + (at % 3)]);
  return { positions: own, indices };
}

/** Checked, flat coordinates. A float array is returned as it is, and must not be changed. */
export function toPositions(points: Points): Positions {
  const positions = flatten(points);
  if (positions.length % 3 !== 0) {
    throw new RangeError(`positions hold x, y and z, so their length must be a multiple of 3, not ${positions.length}`);
  }
  for (let i = 0; i < positions.length; i++) {
    if (Number.isFinite(positions[i])) continue;
    throw new RangeError(`the ${"xyz"[i % 3]!} coordinate of point ${Math.floor(i / 3)} is ${positions[i]!}`);
  }
  return positions;
}

/** A mesh's checked vertex numbers, three for each triangle. It may be the mesh's own array, and must not be changed. */
export function toCorners({ positions, indices }: TriangleMesh): ArrayLike<number> {
  const vertexCount = positions.length / 3;
  const length = indices?.length ?? vertexCount;
  if (length % 3 !== 0) {
    const what = indices ? "the length of indices" : "with no indices, the number of vertices";
    throw new RangeError(`${what} must be a multiple of 3, not ${length}`);
  }
  if (!indices) return new Uint32Array(length).map((_, vertex) => vertex);
  for (let i = 0; i < length; i++) {
    const vertex = indices[i]!;
    if (vertex >= 0 && vertex < vertexCount && Number.isInteger(vertex)) continue;
    throw new RangeError(`index ${i} is ${vertex}, which is out of range for ${vertexCount} vertices`);
  }
  return indices;
}

/** An array of the same float type as `like`. */
export function floatsLike(like: Positions, length: number): Positions {
  return like instanceof Float32Array ? new Float32Array(length) : new Float64Array(length);
}

/** The coordinates of these vertices, in their order. */
export function gather(
  positions: Positions,
  vertices: ArrayLike<number>,
  gathered = floatsLike(positions, 3 * vertices.length),
): Positions {
  for (let i = 0; i < vertices.length; i++) {
    const from = 3 * vertices[i]!;
    gathered[3 * i] = positions[from]!;
    gathered[3 * i + 1] = positions[from + 1]!;
    gathered[3 * i + 2] = positions[from + 2]!;
  }
  return gathered;
}

/** The vertices of some of a mesh's triangles, by number, or of all. Each comes once, or it would skew the principal axes. */
export function cornerPositions(given: TriangleMesh, triangles?: Iterable<number>): Positions {
  const mesh = compacted(given);
  const positions = toPositions(mesh.positions);
  const corners = toCorners(mesh);
  const cornersOf = (triangle: number): number[] => {
    if (Number.isInteger(triangle) && triangle >= 0 && 3 * triangle < corners.length) {
      return [corners[3 * triangle]!, corners[3 * triangle + 1]!, corners[3 * triangle + 2]!];
    }
    throw new RangeError(`triangle ${triangle} is out of range for ${corners.length / 3} triangles`);
  };
  return gather(positions, [...new Set(triangles ? [...triangles].flatMap(cornersOf) : Array.from(corners))]);
}
