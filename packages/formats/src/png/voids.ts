import { decompress } from "../compression/codec.js";
import { compress } from "../compression/compress.js";
import { deflate } from "../compression/deflate.js";
import type { Chunk } from "./chunks.js";

// Maps ignore alpha, so encoded heights have their no-data in a chunk: a deflated bit for each post, the lowest first.

/** The letter case says: optional, private, and to be dropped by an editor that changes the pixels. */
const TYPE = "voID";

export function voidsChunk(heights: Float32Array): Chunk {
  const bits = new Uint8Array(Math.ceil(heights.length / 8));
  for (let post = 0; post < heights.length; post++)
    if (Number.isNaN(heights[post])) bits[post >> 3]! |= 1 << (post & 7);
  return { type: TYPE, data: compress(bits) };
}

/** In place. */
export function restoreVoids(heights: Float32Array, chunks: readonly Chunk[]): void {
  const chunk = chunks.find(({ type }) => type === TYPE);
  if (!chunk) return;
  const bits = decompress(deflate, chunk.data, Math.ceil(heights.length / 8), "its list of no-data posts");
  for (let post = 0; post < heights.length; post++) if ((bits[post >> 3]! >> (post & 7)) & 1) heights[post] = NaN;
}
