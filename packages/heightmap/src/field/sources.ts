import { OrogenError } from "../messages/messages.js";
import { blocksUnder, copyOverlap } from "./blocks.js";
import { type FieldShape, type FieldSource, Heightfield } from "./heightfield.js";
import { sizeProblem } from "./limits.js";
import { RecentValues } from "./recent.js";
import type { Rectangle } from "./rectangle.js";

/** The window that holds all of a grid. */
export const allPosts = ({ width, height }: Pick<FieldShape, "width" | "height">): Rectangle => ({
  x: 0,
  y: 0,
  width,
  height,
});

/** The posts that two windows have in common, if they have any. */
export function overlapOf(first: Rectangle, second: Rectangle): Rectangle | undefined {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  const width = Math.min(first.x + first.width, second.x + second.width) - x;
  const height = Math.min(first.y + first.height, second.y + second.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** `values` are the posts of `from`, which must hold all that is read. */
export function sourceOver(shape: FieldShape, values: Float32Array, from: Rectangle): FieldSource {
  return {
    shape,
    read(window) {
      const own = new Float32Array(window.width * window.height);
      copyOverlap(values, from, own, window);
      return own;
    },
  };
}

/** Land in memory, as land that is read window by window. Land that is such already stays as it is. */
export function sourceOf(land: Heightfield | FieldSource): FieldSource {
  if ("read" in land) return land;
  const { width, height, spacing, edge, georeference, data } = land;
  return sourceOver({ width, height, spacing, edge, georeference }, data, allPosts(land));
}

/** All of some land, in memory. */
export function fieldOf(source: FieldSource): Heightfield {
  const { width, height } = source.shape;
  const problem = sizeProblem(width, height);
  if (problem) throw new OrogenError(problem, { code: "too-large" });
  return new Heightfield({ ...source.shape, data: source.read(allPosts(source.shape)) });
}

/** Along the side of a block of `inBlocks`. */
export const BLOCK_SIDE = 256;

/** A source that makes fixed blocks, which end at its border, and keeps the latest `count` of them. */
export function inBlocks(shape: FieldShape, make: (block: Rectangle) => Float32Array, count = 25): FieldSource {
  const kept = new RecentValues<Float32Array>(count);
  return {
    shape,
    read(window) {
      const values = new Float32Array(window.width * window.height);
      for (const square of blocksUnder(window, BLOCK_SIDE)) {
        const block = overlapOf(square, allPosts(shape))!;
        const own = kept.get(`${block.x} ${block.y}`, () => make(block));
        copyOverlap(own, block, values, window);
      }
      return values;
    },
  };
}
