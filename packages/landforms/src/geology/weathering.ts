import type { Heightfield } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { blurred, mix, noiseOn, steepnessOf } from "../land/fields.js";
import type { Column } from "./column.js";

/** What is left of the slope on top of a cap. */
const BENCH = 0.35;

/**
 * Where ground that lay at a share of a pair's thickness comes to lie. The cap steepens into a cliff, above scree that
 * flattens out into a bench. `foot` moves the cliff along the slope, from −1 to 1.
 *
 *            ____ bench
 *           |     cap
 *          /      scree
 *     __--
 */
function weathered(cap: number, hardness: number, foot: number, share: number): number {
  const run = cap / (1 + 3 * hardness * hardness);
  const bench = (1 - run) * hardness * (0.34 + 0.22 * foot);
  const tread = mix(1, BENCH, hardness);
  const top = tread * bench;
  const slope = share / (1 - run - bench);
  if (slope < 1) return (1 - cap - top) * slope * mix(1, 0.25 + 0.75 * slope, hardness);
  if (share < 1 - bench) return 1 - top - (cap * (1 - bench - share)) / run;
  return 1 - tread * (1 - share);
}

export interface Weathering {
  readonly column: Column;
  readonly thickness: number;
  /** At each post, from 0 to 1: how far the beds show. */
  readonly shares: Float32Array;
  /** From 0 to 1: how much each bed comes and goes along its length. */
  readonly patchiness: number;
  /** From 0 to 1: how far the beds stray from their levels. */
  readonly looseness: number;
  readonly seed: number;
  readonly stream: string;
}

/** Reshapes slopes where they cross the beds. `levels` are heights in the column, and change in place. */
export function weather(land: Heightfield, levels: Float32Array, weathering: Weathering): void {
  const { column, thickness, shares, patchiness, looseness, seed, stream } = weathering;
  const cell = Math.sqrt(land.spacing.x * land.spacing.y);
  const steepness = steepnessOf(land, levels);
  const general = blurred(land, steepness, 0.3 * thickness);
  const patchesA = noiseOn(land, seed, `${stream} patches`, 12 * thickness, 4);
  const patchesB = noiseOn(land, seed, `${stream} lenses`, 14 * thickness, 4);
  const jointsA = noiseOn(land, seed, `${stream} joints`, 2.4 * thickness, 6, 0.6);
  const jointsB = noiseOn(land, seed, `${stream} cracks`, 2.9 * thickness, 6, 0.6);
  function weatheredAt(level: number, post: number): number {
    const pair = column.pairAt(level);
    const [a, b] = pair.grain;
    const patch = a * patchesA[post]! + b * patchesB[post]!;
    const hardness =
      clamp(pair.hardness * (1 + 2.2 * patchiness * patch), 0, 1) * mix(0.5, 1, smoothstep(0.1, 0.7, general[post]!));
    const cap = clamp(pair.cap * (1 + 1.3 * patchiness * (b * patchesA[post]! - a * patchesB[post]!)), 0.1, 0.6);
    // Water opens the joints into sharp clefts, between rounded buttresses.
    const cleft = clamp(2.6 * Math.abs(a * jointsA[post]! + b * jointsB[post]!) - 0.8, -1, 1);
    const foot = cleft * Math.min(0.3 + 0.8 * general[post]!, 1);
    return pair.base + pair.thickness * weathered(cap, hardness, foot, (level - pair.base) / pair.thickness);
  }
  for (let post = 0; post < levels.length; post++) {
    // Small faults and slumps keep the ledges from running parallel.
    const shift = looseness * thickness * (0.5 * patchesA[post]! + 0.14 * jointsB[post]!);
    const level = levels[post]! + shift;
    const span = steepness[post]! * cell;
    const share = shares[post]! * smoothstep(0.7 * thickness, 0.3 * thickness, span);
    if (share === 0) continue;
    // The mean over what one cell spans, so that a cliff has no jagged steps.
    const mean = (weatheredAt(level - 0.25 * span, post) + weatheredAt(level + 0.25 * span, post)) / 2;
    levels[post]! += share * (mean - level);
  }
}
