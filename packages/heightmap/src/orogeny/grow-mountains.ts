import { diffuse } from "../erosion/hillslope.js";
import { Random } from "../numeric/random.js";
import { Carver } from "./carver.js";
import { FINAL_MARGIN, FLOOR_SPACING, type Frame, planFrames, surveyFrame } from "./frames.js";
import { type GrowingRange, raiseLand, refineLand } from "./growing-range.js";
import { gridOf } from "./layers.js";
import { layValleyFloor } from "./valley-floor.js";

/** Steps on each grid, from the coarsest. The large forms need the most, and are the cheapest. */
const STEPS = [40, 30, 20, 14, 10, 6, 4, 3];

const stepsOn = (level: number): number => STEPS[Math.min(level, STEPS.length - 1)]!;

/** Grows a range from a very coarse grid to `map`, and writes its heights, in model metres, to `out`. */
export function growMountains(
  map: Frame,
  { seed, floors }: { readonly seed: number; readonly floors: number },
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
    land = land ? refineLand(land, frame, random) : raiseLand(frame, survey, random);
    const carver = new Carver(land, random.uint32());
    const floorIsDue = !land.floor && (frame.spacing <= FLOOR_SPACING || level === frames.length - 1);
    for (let stepsLeft = stepsOn(level); stepsLeft > 0; stepsLeft--) {
      // The last step cuts the rivers into the new floor.
      if (floorIsDue && stepsLeft === 1) land.floor = layValleyFloor(land, carver.drainage, survey, floors);
      carver.step();
      progress((done += frame.width * frame.height) / work);
    }
    carver.entrenchRivers();
  }

  const { frame, heights } = land!;
  // Softens the staircases that streams leave on a grid.
  diffuse(gridOf(frame, heights), 0.15, new Float32Array(heights.length));
  for (let y = 0; y < map.height; y++) {
    const start = (y + FINAL_MARGIN) * frame.width + FINAL_MARGIN;
    out.set(heights.subarray(start, start + map.width), y * map.width);
  }
}
