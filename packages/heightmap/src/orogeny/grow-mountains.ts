import { diffuse } from "../erosion/hillslope.js";
import { Random } from "../numeric/random.js";
import { carveRange } from "./carve-range.js";
import { FINAL_MARGIN, FLOOR_SPACING, type Frame, planFrames, surveyFrame } from "./frames.js";
import { type GrowingRange, raiseLand, refineLand } from "./growing-range.js";
import { gridOf } from "./layers.js";

/** Steps on each grid, from the coarsest. The large forms need the most, and are the cheapest. */
const STEPS = [40, 30, 20, 14, 10, 6, 4, 3];

const stepsOn = (level: number): number => STEPS[Math.min(level, STEPS.length - 1)]!;

/** Steers a range as it grows. Ground that it puts at or below 0 is sea. */
export interface RangeGuide {
  /** For each post of the next grid, from 0 to 1: how far the land may be warped on its way there. */
  freedomOn(frame: Frame): Float32Array;
  /** Is called when the range has come to a new grid. It may change the range, and returns what to do after each step there. */
  enter(range: GrowingRange): (stepsLeft: number) => void;
}

/** What `growMountains` takes. */
export interface RangeOptions {
  readonly seed: number;
  /** The share of the land that is valley floor. With a guide, a multiple of the usual depth of sediment. */
  readonly floors: number;
  readonly guide?: RangeGuide;
}

/**
 * The model behind `mountains`. It grows a range from a very coarse grid to `map`, and writes its heights to `out`. Its lengths are
 * those of a massif 11 km wide and about 2 km high; stretch the result for another.
 */
export function growMountains(
  map: Frame,
  { seed, floors, guide }: RangeOptions,
  out: Float32Array,
  progress: (fraction: number) => void,
): void {
  const frames = planFrames(map, seed);
  const survey = surveyFrame(map);
  const work = frames.reduce((sum, { width, height }, level) => sum + width * height * stepsOn(level), 0);
  let done = 0;
  let land: GrowingRange | undefined;
  for (const [level, frame] of frames.entries()) {
    const random = new Random(seed, `mountains ${level}`);
    land = land ? refineLand(land, frame, random, guide?.freedomOn(frame)) : raiseLand(frame, survey, random);
    const steer = guide?.enter(land);
    const floorIsDue = !land.floor && (frame.spacing <= FLOOR_SPACING || level === frames.length - 1);
    carveRange(land, {
      seed: random.uint32(),
      steps: stepsOn(level),
      floors: floorIsDue ? floors : undefined,
      survey: guide ? undefined : survey,
      afterStep(stepsLeft) {
        steer?.(stepsLeft);
        progress((done += frame.width * frame.height) / work);
      },
    });
  }

  const { frame, heights } = land!;
  // Softens the staircases that streams leave on a grid.
  diffuse(gridOf(frame, heights), 0.15, new Float32Array(heights.length));
  for (let y = 0; y < map.height; y++) {
    const start = (y + FINAL_MARGIN) * frame.width + FINAL_MARGIN;
    out.set(heights.subarray(start, start + map.width), y * map.width);
  }
}
