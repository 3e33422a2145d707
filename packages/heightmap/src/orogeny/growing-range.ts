import { smoothstep } from "../numeric/interpolation.js";
import type { Random } from "../numeric/random.js";
import { type Frame, MASSIF } from "./frames.js";
import { noiseLayer, quantile, Transfer } from "./layers.js";

const LOWLAND_UPLIFT = 0.3;
const MASSIF_UPLIFT = 0.6;
const WARP_CELLS = 0.6;
const HARDNESS_VARIATION = 0.18;

// The height of new bumps, as a share of the spacing.
const ROUGHNESS = 0.16;
const FLOOR_ROUGHNESS = 0.009;

/** A mountain range in the making, on one grid. */
export interface GrowingRange {
  readonly frame: Frame;
  readonly heights: Float32Array;
  /** How fast the rock rises, about 1 in the heart of a massif. */
  readonly uplift: Float32Array;
  /** About 0; harder rock holds steeper slopes. */
  readonly hardness: Float32Array;
  /** From 0, bare and finely cut rock, to 1, smooth slopes under soil. */
  readonly soil: Float32Array;
  /** The surface of the sediment in the valleys. It lies below the ground everywhere else. */
  floor?: Float32Array;
}

/**
 * The first, coarse land. The main valleys follow one contour of a smooth noise, because contours never end: every
 * lowland has a way out. The contour and the uplift are chosen by rank, so that every seed has both valleys and massifs.
 */
export function raiseLand(frame: Frame, survey: Frame, random: Random): GrowingRange {
  const folds = noiseLayer(frame, random, 2 * MASSIF, 3, 0.35);
  const summits = noiseLayer(frame, random, MASSIF, 2);
  const valleyLevel = quantile(frame, folds, survey, random.between(0.3, 0.7));
  const fromValley = folds.map((fold) => Math.abs(fold - valleyLevel));
  const crest = quantile(frame, fromValley, survey, 0.85);
  const rise = fromValley.map((distance, post) => smoothstep(0, crest, distance) * (1 + 0.5 * summits[post]!));
  const typicalRise = quantile(frame, rise, survey, 0.8);
  const uplift = rise.map((value) => LOWLAND_UPLIFT + (MASSIF_UPLIFT * value) / typicalRise);
  return {
    frame,
    heights: noiseLayer(frame, random, 2 * frame.spacing).map((bump, post) => 600 * uplift[post]! + 30 * bump),
    uplift,
    hardness: new Float32Array(uplift.length),
    soil: noiseLayer(frame, random, 5000, 2).map((value) => smoothstep(-0.3, 0.6, value)),
  };
}

/** Moves the land to a finer grid. A warp bends the valleys of the old grid, and noise seeds smaller ones. */
export function refineLand(coarse: GrowingRange, frame: Frame, random: Random, freedom?: Float32Array): GrowingRange {
  const { spacing } = frame;
  const noise = (cells: number, octaves?: number): Float32Array => noiseLayer(frame, random, cells * spacing, octaves);
  const shift = (): Float32Array => (freedom ? noise(7).map((cells, post) => cells * freedom[post]!) : noise(7));
  const transfer = new Transfer(coarse.frame, frame, [shift(), shift()], WARP_CELLS);
  const heights = transfer.bicubic(coarse.heights);
  const floor = coarse.floor && transfer.bicubic(coarse.floor);
  const uplift = transfer.bilinear(coarse.uplift);
  const hardness = transfer.bilinear(coarse.hardness);
  const soil = transfer.bilinear(coarse.soil);

  const veins = noise(6);
  const bumps = noise(4, 2);
  for (let post = 0; post < heights.length; post++) {
    hardness[post] = 0.8 * hardness[post]! + HARDNESS_VARIATION * veins[post]!;
    const bump = ROUGHNESS * spacing * uplift[post]! * bumps[post]!;
    if (floor) {
      // The same noise makes rivers meander on the valley floor.
      floor[post]! += FLOOR_ROUGHNESS * spacing * veins[post]!;
      const bareness = (0.55 - 0.38 * soil[post]!) * smoothstep(0, spacing, heights[post]! - floor[post]!);
      heights[post] = Math.max(heights[post]! + bump * bareness, floor[post]!);
    } else {
      heights[post]! += bump;
    }
  }
  return { frame, heights, uplift, hardness, soil, floor };
}
