import { Compass } from "../drainage/compass.js";
import type { Grid } from "../field/grid.js";
import { softnessOf } from "./weather-ports.js";

/** How much a cut may add to the slope of its sides. */
const SIDE_SLOPE = 0.5;

/** Widens what has been cut from `start`, in place, until its sides slope. No bank falls below the bed beside it, or the sea. */
export function slumpSides(
  land: Grid,
  start: Float32Array,
  hardness: Float32Array | undefined,
  seaLevel: number,
): void {
  const { data } = land;
  const compass = new Compass(land);

  function slump(post: number): void {
    if (!(data[post]! > seaLevel)) return;
    const slope = hardness ? SIDE_SLOPE / softnessOf(hardness[post]!) : SIDE_SLOPE;
    for (let direction = 0; direction < 8; direction++) {
      const other = compass.neighbour(post, direction);
      const rise = slope * compass.distances[direction]!;
      const level = Math.max(start[post]! - (start[other]! - data[other]!) + rise, data[other]! + rise, seaLevel);
      if (level < data[post]!) data[post] = level;
    }
  }

  for (let post = 0; post < data.length; post++) slump(post);
  for (let post = data.length - 1; post >= 0; post--) slump(post);
}
