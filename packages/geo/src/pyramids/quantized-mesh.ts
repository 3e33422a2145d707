import { portable } from "@orogen/heightmap";

// Cesium's quantized-mesh 1.0, with normals. Every tile is the same regular grid, so neighbours share all vertices of an edge.

/** Along the side of a tile. */
export const MESH_CELLS = 64;

const SIDE = MESH_CELLS + 1;
const MOST_LEVEL = 32_767;
const HEADER_BYTES = 88;
const NORMALS_EXTENSION = 1;

/** Of WGS 84. */
const RADII = [6_378_137, 6_378_137, 6_356_752.314_245_179] as const;

type Point = readonly number[];

const minus = (a: Point, b: Point): Point => [a[0]! - b[0]!, a[1]! - b[1]!, a[2]! - b[2]!];
const dot = (a: Point, b: Point): number => a[0]! * b[0]! + a[1]! * b[1]! + a[2]! * b[2]!;
const cross = (a: Point, b: Point): Point => [
  a[1]! * b[2]! - a[2]! * b[1]!,
  a[2]! * b[0]! - a[0]! * b[2]!,
  a[0]! * b[1]! - a[1]! * b[0]!,
];
const lengthOf = (a: Point): number => Math.sqrt(dot(a, a));

/** From the middle of the Earth, for each post. */
function pointsOf(heights: Float32Array, west: number, north: number, cell: number): Point[] {
  const turns = (start: number, step: number): Point[] =>
    Array.from({ length: SIDE + 2 }, (_, index) => [
      portable.cosDegrees(start + (index - 1) * step),
      portable.sinDegrees(start + (index - 1) * step),
    ]);
  const longitudes = turns(west, cell);
  const flattened = (RADII[2] * RADII[2]) / (RADII[0] * RADII[0]);
  return turns(north, -cell).flatMap(([cos, sin], row) => {
    const radius = RADII[0] / Math.sqrt(1 - (1 - flattened) * sin! * sin!);
    return longitudes.map(([x, y], column) => {
      const height = heights[row * (SIDE + 2) + column]!;
      return [(radius + height) * cos! * x!, (radius + height) * cos! * y!, (radius * flattened + height) * sin!];
    });
  });
}

/** A point above the tile's middle that is hidden behind the globe only if all of the tile is. The globe is scaled to a unit sphere. */
function horizonPoint(points: readonly Point[], middle: Point): Point {
  const scaled = (point: Point): Point => point.map((value, axis) => value / RADII[axis]!);
  const up = scaled(middle).map((value) => value / lengthOf(scaled(middle)));
  let distance = 0;
  for (const point of points.map(scaled)) {
    const length = Math.max(lengthOf(point), 1);
    const nearness =
      (dot(point, up) - lengthOf(cross(point, up)) * Math.sqrt(length * length - 1)) / (length * lengthOf(point));
    distance = Math.max(distance, 1 / Math.max(nearness, 1e-6));
  }
  return up.map((value) => value * distance);
}

/** A direction as two bytes, by folding an octahedron flat. */
function octahedral([x, y, z]: Point): number[] {
  const sum = Math.abs(x!) + Math.abs(y!) + Math.abs(z!);
  const flat =
    z! >= 0
      ? [x! / sum, y! / sum]
      : [(1 - Math.abs(y! / sum)) * (x! < 0 ? -1 : 1), (1 - Math.abs(x! / sum)) * (y! < 0 ? -1 : 1)];
  return flat.map((value) => Math.round(127.5 * (value + 1)));
}

/** The format wants vertices in the order in which triangles first use them. */
function layOut(): { posts: number[]; codes: number[]; edges: number[][] } {
  const numbers = new Map<number, number>();
  const codes: number[] = [];
  for (let post = 0; post < SIDE * MESH_CELLS; post++)
    for (const corner of post % SIDE === MESH_CELLS ? [] : [0, SIDE, 1, 1, SIDE, SIDE + 1]) {
      codes.push(numbers.size - (numbers.get(post + corner) ?? numbers.size));
      if (!numbers.has(post + corner)) numbers.set(post + corner, numbers.size);
    }
  const edge = (first: number, step: number): number[] => [
    SIDE,
    0,
    ...Array.from({ length: SIDE }, (_, index) => numbers.get(first + index * step)!),
  ];
  return {
    posts: [...numbers.keys()],
    codes,
    edges: [edge(0, SIDE), edge(SIDE * MESH_CELLS, 1), edge(MESH_CELLS, SIDE), edge(0, 1)],
  };
}

let layout: ReturnType<typeof layOut> | undefined;

/** Each as its difference from the last, with the sign in the lowest bit. */
const zigZag = (levels: readonly number[]): number[] =>
  levels.map((level, index) => {
    const change = level - (levels[index - 1] ?? 0);
    return (change << 1) ^ (change >> 31);
  });

/** `heights` has the vertices of a tile `side` degrees wide, and one more all around. */
export function quantizedMesh(
  heights: Float32Array,
  west: number,
  north: number,
  side: number,
): Uint8Array<ArrayBuffer> {
  const { posts, codes, edges } = (layout ??= layOut());
  const around = pointsOf(heights, west, north, side / MESH_CELLS);
  const places = posts.map((post) => (Math.floor(post / SIDE) + 1) * (SIDE + 2) + (post % SIDE) + 1);
  const own = places.map((place) => heights[place]!);
  const points = places.map((place) => around[place]!);
  const middle = around[(around.length - 1) / 2]!;
  const min = Math.min(...own);
  const max = Math.max(...own);
  const normals = places.flatMap((place) => {
    const normal = cross(
      minus(around[place + 1]!, around[place - 1]!),
      minus(around[place - SIDE - 2]!, around[place + SIDE + 2]!),
    );
    // At a pole, all posts of a row are one point.
    return octahedral(lengthOf(normal) > 1e-3 ? normal : around[place]!);
  });
  // A count has 32 bits, and so is two of these.
  const shorts = [
    [posts.length, 0],
    zigZag(posts.map((post) => Math.round(((post % SIDE) * MOST_LEVEL) / MESH_CELLS))),
    zigZag(posts.map((post) => Math.round(((MESH_CELLS - Math.floor(post / SIDE)) * MOST_LEVEL) / MESH_CELLS))),
    zigZag(own.map((height) => Math.round(((height - min) * MOST_LEVEL) / (max - min)) || 0)),
    [codes.length / 3, 0],
    codes,
    ...edges,
  ].flat();
  const extension = HEADER_BYTES + 2 * shorts.length;
  const bytes = new Uint8Array(extension + 5 + normals.length);
  const view = new DataView(bytes.buffer);
  const radius = points.reduce((most, point) => Math.max(most, lengthOf(minus(point, middle))), 0);
  for (const [axis, value] of middle.entries()) view.setFloat64(8 * axis, value, true);
  view.setFloat32(24, min, true);
  view.setFloat32(28, max, true);
  for (const [index, value] of [...middle, radius, ...horizonPoint(points, middle)].entries())
    view.setFloat64(32 + 8 * index, value, true);
  new Uint16Array(bytes.buffer, HEADER_BYTES, shorts.length).set(shorts);
  bytes[extension] = NORMALS_EXTENSION;
  view.setUint32(extension + 1, normals.length, true);
  bytes.set(normals, extension + 5);
  return bytes;
}
