import { type Heightfield, mountains } from "@orogen/heightmap";
import { SPACING, TILE_SIZE, type TileRequest } from "./world.js";

// Rivers shape a range as a whole, so ranges cannot be made tile by tile. Instead, square ranges that sink towards their
// borders are laid side by side, with a second layer shifted by half a range. The land is the higher of the two.

const CELLS = TILE_SIZE - 1;
/** Along a side of a range. */
const TILES = 4;
const SEA_BED = -170;
const KEPT_RANGES = 16;

const ranges = new Map<string, Heightfield>();

/** From 0 on the border of a range to 1 well inside it. */
function inland(post: number): number {
  const share = Math.min(Math.min(post, TILES * CELLS - post) / (1.1 * CELLS), 1);
  return share * share * (3 - 2 * share);
}

function rangeAt(worldSeed: number, column: number, row: number): Heightfield {
  const seed = Math.imul(worldSeed, 0x2c1b3c6d) ^ Math.imul(column, 0x297a2d39) ^ Math.imul(row, 0x1b873593);
  const key = `${worldSeed},${column},${row}`;
  const range =
    ranges.get(key) ??
    mountains({ size: TILES * CELLS + 1, spacing: SPACING, seed, relief: 1800 + ((seed >>> 8) % 900) });
  // The latest is last, and the first is dropped.
  ranges.delete(key);
  ranges.set(key, range);
  if (ranges.size > KEPT_RANGES) ranges.delete(ranges.keys().next().value!);
  return range;
}

export function heightsOf({ seed, column, row }: TileRequest): Float32Array<ArrayBuffer> {
  const heights = new Float32Array(TILE_SIZE * TILE_SIZE).fill(SEA_BED);
  for (const shift of [0, TILES / 2]) {
    const firstOf = (tile: number): number => Math.floor((tile - shift) / TILES) * TILES + shift;
    const range = rangeAt(seed, firstOf(column), firstOf(row));
    const west = (column - firstOf(column)) * CELLS;
    const north = (row - firstOf(row)) * CELLS;
    for (let y = 0, post = 0; y < TILE_SIZE; y++) {
      for (let x = 0; x < TILE_SIZE; x++, post++) {
        const height = SEA_BED + range.get(west + x, north + y) * inland(west + x) * inland(north + y);
        heights[post] = Math.max(heights[post]!, height);
      }
    }
  }
  return heights;
}
