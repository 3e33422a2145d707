import { type FieldShape, type FieldSource, type Rectangle, sourceOf } from "@orogen/heightmap";
import { copyOverlap, overlapOf } from "@orogen/heightmap/simulation";
import { mappingBetween } from "./mapping.js";
import { layOutMosaic } from "./mosaic-layout.js";
import type { Land } from "./sources.js";
import { warped, warpedBy, type WarpOptions } from "./warp.js";

/** How pieces of land are joined. */
export interface MosaicOptions extends WarpOptions {
  /** In metres: each piece fades in from its border, where another lies under it. Default 0. */
  readonly feather?: number;
  /** Of the pieces, for messages. */
  readonly names?: readonly string[];
}

/** The posts of a window, and with a feather how far each lies within its piece. */
interface Layer {
  readonly window: Rectangle;
  readonly heights: Float32Array;
  readonly depths: Float32Array | undefined;
}

/** How far each post of a grid lies within a piece: from 0 at the border to 1 at `feather`. */
function depthsIn(piece: FieldShape, grid: FieldShape, feather: number): FieldSource {
  const { width, height, spacing } = piece;
  const read = (window: Rectangle): Float32Array =>
    new Float32Array(window.width * window.height).map((_, post) => {
      const x = window.x + (post % window.width);
      const y = window.y + Math.floor(post / window.width);
      const across = (Math.min(x, width - 1 - x) + 0.5) * spacing.x;
      const down = (Math.min(y, height - 1 - y) + 0.5) * spacing.y;
      return Math.min(across, down, feather) / feather;
    });
  return warpedBy({ shape: piece, read }, grid, mappingBetween(grid, piece), "nearest");
}

function layOver(upper: Layer, { window, heights, depths }: Layer): void {
  const part = upper.window;
  for (let y = 0, from = 0; y < part.height; y++) {
    let to = (part.y + y - window.y) * window.width + part.x - window.x;
    for (const end = to + part.width; to < end; to++, from++) {
      const height = upper.heights[from]!;
      if (Number.isNaN(height)) continue;
      if (!depths) {
        heights[to] = height;
        continue;
      }
      // Each of the two counts for nothing at its own border.
      const depth = upper.depths![from]! || 1e-6;
      const share = depth / (depth + depths[to]! * (1 - depth));
      heights[to] = Number.isNaN(heights[to]) ? height : heights[to]! + (height - heights[to]!) * share;
      depths[to] = Math.max(depths[to]!, depth);
    }
  }
}

/**
 * Joins pieces of land by their positions, on the grid of the finest. Where they overlap, the finer one counts, or else the
 * later; a void in one is filled from the others. Pieces are read only as the result is.
 *
 * @example
 * ```ts
 * const land = fieldOf(mosaic([west, east]));
 * ```
 */
export function mosaic(
  lands: readonly Land[],
  { feather = 0, names = [], method, onNotice }: MosaicOptions = {},
): FieldSource {
  if (!(feather >= 0 && feather < Infinity)) throw new RangeError(`feather must be 0 or more, not ${feather}`);
  const sources = lands.map(sourceOf);
  const { shape, pieces } = layOutMosaic(
    sources.map((source) => source.shape),
    names,
    onNotice,
  );
  function read(wanted: Rectangle): Float32Array {
    const heights = new Float32Array(wanted.width * wanted.height).fill(NaN);
    const joined = { window: wanted, heights, depths: feather > 0 ? new Float32Array(heights.length) : undefined };
    let isEmpty = true;
    for (const { index, window, grid } of pieces) {
      const part = overlapOf(window, wanted);
      if (!part) continue;
      const source = sources[index]!;
      const within = { ...part, x: part.x - window.x, y: part.y - window.y };
      const own = warped(source, grid, { method }).read(within);
      const depths = joined.depths && depthsIn(source.shape, grid, feather).read(within);
      if (isEmpty && !depths) copyOverlap(own, part, heights, wanted);
      else layOver({ window: part, heights: own, depths }, joined);
      isEmpty = false;
    }
    return heights;
  }
  return { shape, read };
}
