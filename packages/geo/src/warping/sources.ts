import type { FieldShape, FieldSource, Heightfield, Rectangle } from "@orogen/heightmap";
import { allPosts, copyOverlap, inBlocks, overlapOf } from "@orogen/heightmap/simulation";
import { turnOf } from "./places.js";

/** Land in memory, or land that is read window by window. */
export type Land = Heightfield | FieldSource;

/** Keeps blocks of heights by name, so that they are made only once. A `Map` will do; a folder can be shared. */
export interface BlockStore {
  get(name: string): Uint8Array | undefined;
  set(name: string, bytes: Uint8Array): unknown;
}

/** The columns in which a grid goes once around the globe, if it does. */
export function periodOf({ width, georeference }: FieldShape): number | undefined {
  const columns = turnOf(georeference?.crs) / (georeference?.cellWidth ?? 1);
  return columns < width + 0.01 && Math.abs(columns - Math.round(columns)) < 0.01 ? Math.round(columns) : undefined;
}

export function windowAround(windows: readonly Rectangle[]): Rectangle {
  const x = windows.reduce((least, own) => Math.min(least, own.x), Infinity);
  const y = windows.reduce((least, own) => Math.min(least, own.y), Infinity);
  const width = windows.reduce((most, own) => Math.max(most, own.x + own.width - x), 0);
  const height = windows.reduce((most, own) => Math.max(most, own.y + own.height - y), 0);
  return { x, y, width, height };
}

/** Any window, with no-data beyond the land. Land that goes around the globe in `period` columns has no east or west border. */
export function readAround(source: FieldSource, window: Rectangle, period?: number): Float32Array {
  const inside = overlapOf(window, allPosts(source.shape));
  if (inside?.width === window.width && inside.height === window.height) return source.read(window);
  const values = new Float32Array(window.width * window.height).fill(NaN);
  for (const shift of period ? [-period, period, 0] : [0]) {
    const part = overlapOf({ ...window, x: window.x + shift }, allPosts(source.shape));
    if (part) copyOverlap(source.read(part), { ...part, x: part.x - shift }, values, window);
  }
  return values;
}

function meansIn(source: FieldSource, { x, y, width, height }: Rectangle): Float32Array {
  const fine = readAround(source, { x: 2 * x, y: 2 * y, width: 2 * width, height: 2 * height });
  const means = new Float32Array(width * height);
  for (let post = 0; post < means.length; post++) {
    const first = 4 * post - 2 * (post % width);
    let sum = 0;
    let count = 0;
    for (let corner = 0; corner < 4; corner++) {
      const value = fine[first + (corner & 1) + (corner >> 1) * 2 * width]!;
      if (Number.isNaN(value)) continue;
      sum += value;
      count++;
    }
    means[post] = count > 0 ? sum / count : NaN;
  }
  return means;
}

/** Land with half the posts each way. Each is the mean of those of its four that have heights. */
export function halved(source: FieldSource, store?: BlockStore): FieldSource {
  const { width, height, spacing, georeference: grid } = source.shape;
  const shape = {
    ...source.shape,
    width: Math.ceil(width / 2),
    height: Math.ceil(height / 2),
    spacing: { x: 2 * spacing.x, y: 2 * spacing.y },
    georeference: grid && { ...grid, cellWidth: 2 * grid.cellWidth, cellHeight: 2 * grid.cellHeight },
  };
  function make(block: Rectangle): Float32Array {
    const name = `${width}x${height}-${block.x}-${block.y}`;
    const kept = store?.get(name);
    if (kept?.length === 4 * block.width * block.height) return new Float32Array(new Uint8Array(kept).buffer);
    const means = meansIn(source, block);
    if (!means.every(Number.isNaN)) store?.set(name, new Uint8Array(means.buffer));
    return means;
  }
  return inBlocks(shape, make, 9);
}
