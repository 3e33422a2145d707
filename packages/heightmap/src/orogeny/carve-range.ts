import type { Drainage } from "../drainage/drainage.js";
import { Carver } from "./carver.js";
import type { Frame } from "./frames.js";
import type { GrowingRange } from "./growing-range.js";
import { layValleyFloor } from "./valley-floor.js";

/** What `carveRange` takes. */
export interface Carving {
  readonly seed: number;
  readonly steps: number;
  /** Lays sediment in the valleys: a multiple of its usual depth, or with a `survey` the share of that which it buries. */
  readonly floors?: number;
  /** With none, ground at or below 0 is sea. */
  readonly survey?: Frame;
  readonly afterStep?: (stepsLeft: number) => void;
}

/** Lets a range rise and wear on its own grid, in place, and gives the drainage of the last step. */
export function carveRange(land: GrowingRange, { seed, steps, floors, survey, afterStep }: Carving): Drainage {
  const carver = new Carver(land, seed, survey ? undefined : 0);
  for (let stepsLeft = steps - 1; stepsLeft >= 0; stepsLeft--) {
    // The last step cuts the rivers into the new floor.
    if (floors !== undefined && stepsLeft === 0) land.floor = layValleyFloor(land, carver.drainage, survey, floors);
    carver.step();
    afterStep?.(stepsLeft);
  }
  carver.entrenchRivers();
  return carver.drainage;
}
