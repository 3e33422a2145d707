import { type Chunk, heightOnMesh } from "@orogen/heightmap";

const sharedIndices = new Map<number, Uint32Array>();

/** The posts around a chunk, anticlockwise from above. Each has a second vertex below it. */
function rimOf(size: number): number[] {
  const cells = size - 1;
  const side = (first: number, step: number): number[] =>
    Array.from({ length: cells }, (_, index) => first + index * step);
  return [...side(0, size), ...side(cells * size, 1), ...side(size * size - 1, -size), ...side(cells, -1)];
}

function indicesOf(size: number, rim: readonly number[], isLand: (post: number) => boolean): Uint32Array {
  const indices: number[] = [];
  for (let post = 0; post < size * (size - 1); post++) {
    if (post % size === size - 1 || !isLand(post + 1) || !isLand(post + size)) continue;
    if (isLand(post)) indices.push(post, post + size, post + 1);
    if (isLand(post + size + 1)) indices.push(post + 1, post + size, post + size + 1);
  }
  for (const [index, post] of rim.entries()) {
    const next = (index + 1) % rim.length;
    const below = size * size;
    if (isLand(post) && isLand(rim[next]!))
      indices.push(post, below + index, rim[next]!, rim[next]!, below + index, below + next);
  }
  return Uint32Array.from(indices);
}

/**
 * The arrays to draw a chunk with. Towards a coarser neighbour it takes the shape, the normals and the colours of its parent, so
 * the two meet exactly. A short skirt fills the pinholes that rounding leaves.
 */
export class ChunkMesh {
  /** From the chunk's first post. */
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** As in the chunk: sRGB, and roughness. */
  readonly colors: Uint8Array;
  /** Chunks without holes share them. */
  readonly indices: Uint32Array;
  /** It grows whenever the arrays change. */
  version = 0;
  /** The least and the greatest height, with the skirt. */
  readonly range: [min: number, max: number] = [0, 0];
  readonly #heights: Float32Array;
  readonly #rim: readonly number[];
  #corners = "";

  /** @internal */
  constructor(readonly chunk: Chunk) {
    const { size, heights } = chunk;
    this.#rim = rimOf(size);
    const count = size * size + this.#rim.length;
    this.positions = new Float32Array(3 * count);
    this.normals = new Float32Array(3 * count);
    this.colors = new Uint8Array(4 * count);
    this.#heights = new Float32Array(size * size);
    if (!sharedIndices.has(size))
      sharedIndices.set(
        size,
        indicesOf(size, this.#rim, () => true),
      );
    this.indices = heights.includes(NaN)
      ? indicesOf(size, this.#rim, (post) => !Number.isNaN(heights[post]))
      : sharedIndices.get(size)!;
  }

  /** On its triangles as they are now, at a place from its first post. It is `NaN` outside them. */
  heightAt(x: number, z: number): number {
    const { size, spacing } = this.chunk;
    return heightOnMesh({ width: size, height: size, data: this.#heights }, x / spacing, z / spacing);
  }

  /** @internal The corners, row by row, say how far it has left the shape of its parent, from 0 to 1. */
  shape(parent: Chunk | undefined, corners: readonly number[]): void {
    if (corners.join() === this.#corners) return;
    this.#corners = corners.join();
    this.version++;
    const { chunk, positions, normals, colors, range } = this;
    const { size, spacing, column, row } = chunk;
    const cells = size - 1;
    const [northWest, northEast, southWest, southEast] = corners as [number, number, number, number];
    const from = parent ?? chunk;
    const start = ((row & 1) * size + (column & 1)) * (cells / 2);
    range[0] = Infinity;
    range[1] = -Infinity;
    for (let y = 0, post = 0; y < size; y++) {
      const west = northWest + ((southWest - northWest) * y) / cells;
      const east = northEast + ((southEast - northEast) * y) / cells;
      for (let x = 0; x < size; x++, post++) {
        // The post lies at the middle of these two posts of the parent, which may be the same.
        const a = parent ? start + (y >> 1) * size + ((x + 1) >> 1) : post;
        const b = parent ? start + ((y + 1) >> 1) * size + (x >> 1) : post;
        const coarse = (from.heights[a]! + from.heights[b]!) / 2;
        const own = Number.isNaN(coarse) ? 1 : west + ((east - west) * x) / cells;
        const each = (1 - own) / 2;
        const height = own * chunk.heights[post]! + (1 - own) * (coarse || 0);
        this.#heights[post] = height;
        if (height - spacing < range[0]) range[0] = height - spacing;
        if (height > range[1]) range[1] = height;
        positions[3 * post] = x * spacing;
        positions[3 * post + 1] = height || 0;
        positions[3 * post + 2] = y * spacing;
        for (let axis = 0; axis < 3; axis++)
          normals[3 * post + axis] =
            own * chunk.normals[3 * post + axis]! + each * (from.normals[3 * a + axis]! + from.normals[3 * b + axis]!);
        for (let channel = 0; channel < 4; channel++)
          colors[4 * post + channel] =
            0.5 +
            own * chunk.colors[4 * post + channel]! +
            each * (from.colors[4 * a + channel]! + from.colors[4 * b + channel]!);
      }
    }
    if (range[0] > range[1]) range.fill(0);
    for (const [index, post] of this.#rim.entries()) {
      const below = size * size + index;
      positions.copyWithin(3 * below, 3 * post, 3 * post + 3)[3 * below + 1]! -= spacing;
      normals.copyWithin(3 * below, 3 * post, 3 * post + 3);
      colors.copyWithin(4 * below, 4 * post, 4 * post + 4);
    }
  }
}
