import { length } from "./angles.js";
import type { ProjectionParameters } from "./parameters.js";
import type { Spheroid } from "./spheroid.js";

export type Pair = readonly [number, number];

/**
 * Degrees from the central meridian and the equator, to metres east and north of the origin, and back. Where there is no
 * answer, it is `NaN`.
 */
export interface Projection {
  readonly forward: (longitude: number, latitude: number) => Pair;
  readonly inverse: (x: number, y: number) => Pair;
}

export type ProjectionMaker = (spheroid: Spheroid, parameters: ProjectionParameters) => Projection;

export const NOWHERE: Pair = [NaN, NaN];

const NUDGE = 1e-6;

/** Finds the inverse by Newton's method, with steps that are halved until they help. */
export function withSolvedInverse(forward: Projection["forward"], guess: Projection["inverse"]): Projection {
  function inverse(x: number, y: number): Pair {
    const missOf = (place: Pair): Pair => {
      const [foundX, foundY] = forward(...place);
      return [foundX - x, foundY - y];
    };
    const within = (longitude: number, latitude: number): Pair => [
      Math.max(-180, Math.min(180, longitude)),
      Math.max(-90, Math.min(90, latitude)),
    ];
    let place = within(...guess(x, y));
    let miss = missOf(place);
    for (let round = 0; round < 50 && length(...miss) > 1e-6; round++) {
      const [longitude, latitude] = place;
      const east = longitude > 0 ? -NUDGE : NUDGE;
      const north = latitude > 0 ? -NUDGE : NUDGE;
      const [a, c] = missOf([longitude + east, latitude]).map((value, axis) => (value - miss[axis]!) / east);
      const [b, d] = missOf([longitude, latitude + north]).map((value, axis) => (value - miss[axis]!) / north);
      const determinant = a! * d! - b! * c!;
      const stepEast = (b! * miss[1] - d! * miss[0]) / determinant;
      const stepNorth = (c! * miss[0] - a! * miss[1]) / determinant;
      const before = length(...miss);
      for (let share = 1; share > 1e-3 && !(length(...miss) < before); share /= 2) {
        place = within(longitude + share * stepEast, latitude + share * stepNorth);
        miss = missOf(place);
      }
      if (!(length(...miss) < before)) break;
    }
    return length(...miss) < 0.01 ? place : NOWHERE;
  }
  return { forward, inverse };
}

/** A first guess, as if the map were a plate carrée about its origin. */
export function guessFlat(spheroid: Spheroid, latitude = 0): Projection["inverse"] {
  const degree = (spheroid.radius * Math.PI) / 180;
  return (x, y) => [x / degree, Math.max(-80, Math.min(80, latitude + y / degree))];
}
