import { type Heightfield, portable } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { Courses, forEachNear, offsetTo, type Place } from "../land/courses.js";
import { blurred, mix, noiseOn, steepnessOf } from "../land/fields.js";

const SIDE_SLOPE = 0.62;

/** Places along each step of a course. */
const PLACES = 3;

/** Cells of the streams' grid in one radius of the volcano. */
const CELLS = 230;

export interface RavineOptions {
  /** Of the volcano. */
  readonly radius: number;
  readonly amount: number;
  readonly summit: Place;
  /** In metres from the summit. Streams gather only outside the crater. */
  readonly crater: number;
  /** From 0 to 1: where the volcano lies. */
  readonly cone: Float32Array;
  readonly seed: number;
}

/** How deep the streams of a cone have cut at each post: deepest on the steep middle flanks, and in shallow washes across the apron. */
export function ravineCuts(land: Heightfield, options: RavineOptions): Float32Array {
  const { radius, amount, summit, crater, cone, seed } = options;
  // Swells too low to see would still turn the streams, and bring them together.
  const swells = noiseOn(land, seed, "ravine swells", 0.12 * radius, 4, 0.5);
  const slopes = steepnessOf(land, blurred(land, land.data, 0.03 * radius));
  const uneven = land.data.map((height, post) => height + 0.02 * radius * slopes[post]! * swells[post]!);
  const courses = new Courses(land.with({ data: uneven }), radius / CELLS);
  const { coarse, order, receivers, areas } = courses;
  const cell = coarse.spacing.x;
  const steepness = steepnessOf(coarse, blurred(coarse, coarse.data, 0.025 * radius));
  // Some sectors are young and hardly cut, and others old.
  const ages = noiseOn(coarse, seed, "volcano ages", 0.5 * radius, 5, 0.72);
  const onCone = land.with({ data: blurred(land, cone, 0.03 * radius) });
  const unevenDepths = areas.map((area, node) => {
    const { x, y } = courses.placeOf(node);
    const share = (1000 * area) / (radius * radius);
    const out = offsetTo(coarse, summit, node);
    const belowRim = (Math.sqrt(out.x * out.x + out.y * out.y) - crater) / radius + 0.12 * ages[node]!;
    const growth =
      smoothstep(0.15, 1.8, share) *
      (0.15 + 0.6 * portable.pow(Math.min(share, 45), 0.8)) *
      mix(0.2, 1, smoothstep(0, 0.2, belowRim));
    const age = clamp(0.9 + 2.6 * ages[node]!, 0.12, 2.6);
    const vigour = clamp(1.3 * steepness[node]! - 0.06, 0.03, 0.5);
    return 0.0036 * radius * amount * growth * age * vigour * onCone.sample(x / land.spacing.x, y / land.spacing.y);
  });
  const depths = courses.evened(unevenDepths, 25);
  const walls = noiseOn(land, seed, "ravine walls", 0.05 * radius, 4, 0.68);
  const bendsEast = noiseOn(coarse, seed, "ravine bends east", 0.04 * radius, 3, 0.7);
  const bendsSouth = noiseOn(coarse, seed, "ravine bends south", 0.04 * radius, 3, 0.7);
  const cuts = new Float32Array(land.data.length);
  for (const node of order) {
    const depth = depths[node]!;
    if (depth < 5e-5 * radius) continue;
    const receiver = receivers[node]!;
    const from = courses.placeOf(node);
    const step = courses.stepFrom(node);
    // A side stream hangs above a deep one, rather than gouging its bank.
    const deepening = Math.min(depths[receiver]! - depth, 0.3 * cell);
    for (let place = 0; place < PLACES; place++) {
      const share = place / PLACES;
      const bend = (bends: Float32Array): number => 0.0024 * radius * mix(bends[node]!, bends[receiver]!, share);
      const centre = { x: from.x + share * step.x + bend(bendsEast), y: from.y + share * step.y + bend(bendsSouth) };
      const here = depth + share * deepening;
      const width = here / SIDE_SLOPE + 0.45 * cell;
      forEachNear(land, centre, 1.5 * width, (post, distance) => {
        const across = distance / (width * (1 + 0.6 * clamp(walls[post]!, -0.8, 0.8)));
        cuts[post] = Math.max(cuts[post]!, here * Math.min(1.1 - 1.1 * across, 1));
      });
    }
  }
  return cuts;
}
