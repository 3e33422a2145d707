import type { FieldShape, FieldSource, Rectangle } from "@orogen/heightmap";
import { clamp, inBlocks } from "@orogen/heightmap/simulation";
import { type BlockStore, halved, periodOf, readAround } from "../warping/sources.js";

/** The coarsest level of the filling has about this many posts along its longer side. Beyond its land, it is at 0. */
const TOP_POSTS = 16;

function padded(source: FieldSource, across: number, down: number): FieldSource {
  const { width, height, georeference } = source.shape;
  const { west, north, cellWidth, cellHeight } = georeference!;
  const shape: FieldShape = {
    ...source.shape,
    width: width + 2 * across,
    height: height + 2 * down,
    georeference: { ...georeference!, west: west - across * cellWidth, north: north + down * cellHeight },
  };
  return { shape, read: (window) => readAround(source, { ...window, x: window.x - across, y: window.y - down }) };
}

/** Gives the height of a coarser level, which has no voids, at the posts of a block. */
function interpolating(coarser: FieldSource, block: Rectangle): (column: number, row: number) => number {
  const x = Math.max((block.x >> 1) - 1, 0);
  const y = Math.max((block.y >> 1) - 1, 0);
  const width = Math.min((block.width >> 1) + 3, coarser.shape.width - x);
  const height = Math.min((block.height >> 1) + 3, coarser.shape.height - y);
  const coarse = coarser.read({ x, y, width, height });
  return (column, row) => {
    const near = (column >> 1) - x;
    const far = clamp(near + (column & 1 ? 1 : -1), 0, width - 1);
    const upper = ((row >> 1) - y) * width;
    const lower = clamp((row >> 1) - y + (row & 1 ? 1 : -1), 0, height - 1) * width;
    return (9 * coarse[upper + near]! + 3 * (coarse[upper + far]! + coarse[lower + near]!) + coarse[lower + far]!) / 16;
  };
}

/** Of those of the nine posts from `first` on that have heights, or `NaN`. */
function meanFrom(values: Float32Array, first: number, width: number): number {
  let sum = 0;
  let count = 0;
  for (let start = first; start < first + 3 * width; start += width)
    for (let post = start; post < start + 3; post++) {
      if (Number.isNaN(values[post])) continue;
      sum += values[post]!;
      count++;
    }
  return sum / count;
}

/** A void beside the land takes the height of that, so that there is no step. Any other takes that of the next coarser level. */
function filledFrom(source: FieldSource, coarser: FieldSource | undefined): FieldSource {
  function make(block: Rectangle): Float32Array {
    const values = source.read(block);
    if (!values.includes(NaN)) return values;
    const { x, y, width, height } = block;
    const around = readAround(source, { x: x - 1, y: y - 1, width: width + 2, height: height + 2 });
    const coarseAt = coarser ? interpolating(coarser, block) : () => 0;
    for (let row = 0, post = 0; row < height; row++)
      for (let column = 0; column < width; column++, post++) {
        if (!Number.isNaN(values[post])) continue;
        const beside = meanFrom(around, row * (width + 2) + column, width + 2);
        values[post] = Number.isNaN(beside) ? coarseAt(x + column, y + row) : beside;
      }
    return values;
  }
  return inBlocks(source.shape, make, 16);
}

/** The land with room for an apron around it, and then ever coarser means of that. */
export function levelsOf(source: FieldSource, store?: BlockStore): FieldSource[] {
  let stride = 1;
  while (TOP_POSTS * stride < Math.max(source.shape.width, source.shape.height)) stride *= 2;
  const levels = [periodOf(source.shape) === undefined ? padded(source, 3 * stride, 3 * stride) : source];
  for (; stride > 1; stride /= 2) levels.push(halved(levels.at(-1)!, store));
  return levels;
}

/**
 * Land with no voids, and an apron that leads its borders down to 0, by pulling the means of coarser levels down (after Gortler
 * and others 1996). Its overviews are those levels.
 */
export function filled(levels: readonly FieldSource[]): FieldSource {
  const [full, ...overviews] = levels.reduceRight<FieldSource[]>(
    (done, level) => [filledFrom(level, done[0]), ...done],
    [],
  );
  return { ...full!, overviews };
}
