import type { Compass } from "../drainage/compass.js";
import { forEachInDisc } from "../field/discs.js";
import type { Grid } from "../field/grid.js";
import type { Heightfield } from "../field/heightfield.js";

/** In posts. The time to carve a bed grows with the square of its width. */
export const WIDEST = 100;

/** Lowers `result` to a bowl that rises from `bed` at a post to the land at `radius` metres. It is `forEachInDisc`, unrolled for speed. */
export function cutBowl(land: Grid, result: Float32Array, post: number, bed: number, radius: number): void {
  const { width, height, spacing, data } = land;
  const wraps = land.edge === "wrap";
  const [column, row] = [post % width, Math.floor(post / width)];
  const curvature = 1 / (radius * radius);
  const rows = Math.min(Math.floor(radius / spacing.y), height);
  for (let y = row - rows; y <= row + rows; y++) {
    if (!wraps && (y < 0 || y >= height)) continue;
    const south = (y - row) * spacing.y;
    const start = ((y + height) % height) * width;
    const columns = Math.min(Math.floor(Math.sqrt(Math.max(radius * radius - south * south, 0)) / spacing.x), width);
    const last = wraps ? column + columns : Math.min(column + columns, width - 1);
    for (let x = wraps ? column - columns : Math.max(column - columns, 0); x <= last; x++) {
      const east = (x - column) * spacing.x;
      const near = start + (x < 0 ? x + width : x < width ? x : x - width);
      const level = bed + (data[near]! - bed) * (east * east + south * south) * curvature;
      if (level < result[near]!) result[near] = level;
    }
  }
}

/** The slope of the sides of a gorge, and the posts over which its line is evened out. */
const GORGE_SLOPE = 0.8;
const GORGE_SPAN = 5;

/** One post of a river. */
export interface Bed {
  readonly post: number;
  readonly level: number;
  /** What it would be below the land, if nothing were in its way. */
  readonly depth: number;
  readonly radius: number;
}

/** The land with a gorge wherever a bed lies too deep for its own banks. */
export function withGorges(land: Heightfield, beds: readonly Bed[], receivers: Int32Array): Heightfield {
  const { width, height, spacing, data } = land;
  const result = land.clone();
  const towards = (from: number, to: number, period: number): number =>
    to - from - period * Math.round((to - from) / period);
  for (const { post, level, depth, radius } of beds) {
    if (!(data[post]! - level > Math.max(radius, 1.5 * depth))) continue;
    const cut = data[post]! - level - depth;
    const column = post % width;
    const row = Math.floor(post / width);
    let x = column;
    let y = row;
    for (let step = 0, next = post; step < GORGE_SPAN; step++, next = receivers[next]!) {
      x += towards(column, next % width, width) / GORGE_SPAN;
      y += towards(row, Math.floor(next / width), height) / GORGE_SPAN;
    }
    const slopes = Math.min(cut / GORGE_SLOPE, (WIDEST * spacing.x) / 2);
    forEachInDisc(land, { x, y, radius: radius + slopes }, (near, share) => {
      const lowered = data[near]! - cut * Math.min(1, ((1 - share) * (radius + slopes)) / slopes);
      if (lowered < result.data[near]!)
        result.data[near] = Math.min(Math.max(lowered, level + depth), result.data[near]!);
    });
  }
  return result;
}

/** Gives lakes back their beds, and the posts around them the height that holds the water. */
export function restoreLakes(land: Heightfield, carved: Float32Array, depths: Float32Array, compass: Compass): void {
  for (let post = 0; post < depths.length; post++) {
    if (!(depths[post]! > 0)) continue;
    carved[post] = land.data[post]!;
    const surface = land.data[post]! + depths[post]!;
    for (let direction = 0; direction < 8; direction++) {
      const other = compass.neighbour(post, direction);
      carved[other] = Math.max(carved[other]!, Math.min(surface, land.data[other]!));
    }
  }
}
