import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";

// The model works at one size, and the generator stretches its result. All lengths in this folder are model metres.

/** The width of a massif. */
export const MASSIF = 11_000;

/** The side of a square that holds a few massifs and the valley between them. */
export const SCENE = 15_360;

const COARSEST_SPACING = 960;

/** Valley floors are laid on the first grid that is at least this fine. */
export const FLOOR_SPACING = 170;

/** A square-celled grid about the centre of the map, turned by an angle. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly spacing: number;
  readonly degrees: number;
}

/** Posts around the finished map, which keep the model's borders out of it. */
export const FINAL_MARGIN = 8;

/** Cells around the map on the coarser grids, where rivers that cross its border rise. */
const MARGIN_CELLS = 12;

/** The part of the land over which shares are measured: the map, or a whole scene around a smaller one. */
export function surveyFrame({ width, height, spacing }: Frame): Frame {
  const step = 320;
  const posts = (count: number): number => Math.round(Math.max((count - 1) * spacing, SCENE) / step) + 1;
  return { width: posts(width), height: posts(height), spacing: step, degrees: 0 };
}

/**
 * The grids that lead to `map`, each twice as fine as the last. Their spacings are fixed, so that the same land at a
 * finer spacing only adds grids at the end. Each is turned differently, so that no grid direction builds up.
 */
export function planFrames(map: Frame, seed: number): Frame[] {
  const random = new Random(seed, "mountains frames");
  const frames: Frame[] = [];
  for (let spacing = COARSEST_SPACING; spacing > map.spacing * Math.SQRT2; spacing /= 2) {
    const least = spacing * 2 > FLOOR_SPACING ? SCENE : 0;
    const east = Math.max((map.width - 1) * map.spacing, least) / spacing + 2 * MARGIN_CELLS;
    const south = Math.max((map.height - 1) * map.spacing, least) / spacing + 2 * MARGIN_CELLS;
    // A long strip is turned less, or the grid around it would be mostly waste.
    const turn = random.between(10, 35) * Math.min(1, (2 * Math.min(east, south)) / Math.max(east, south));
    const cos = portable.cosDegrees(turn);
    const sin = portable.sinDegrees(turn);
    frames.push({
      width: Math.ceil(east * cos + south * sin) + 1,
      height: Math.ceil(east * sin + south * cos) + 1,
      spacing,
      degrees: frames.length % 2 ? turn : -turn,
    });
  }
  return [...frames, { ...map, width: map.width + 2 * FINAL_MARGIN, height: map.height + 2 * FINAL_MARGIN }];
}
