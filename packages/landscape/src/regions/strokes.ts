import type { Segment } from "./area.js";
import { BoxTree } from "./box-tree.js";

export function distanceTo(segment: Segment, x: number, z: number): number {
  const from = segment[0];
  const east = segment[1][0] - from[0];
  const south = segment[1][1] - from[1];
  const share =
    Math.min(Math.max(((x - from[0]) * east + (z - from[1]) * south) / (east * east + south * south), 0), 1) || 0;
  const across = from[0] + share * east - x;
  const down = from[1] + share * south - z;
  return Math.sqrt(across * across + down * down);
}

/** Segments in a plane, to find the nearest of. */
export class Strokes {
  /** The one that `distanceFrom` last found. */
  nearest: Segment | undefined;
  readonly #tree: BoxTree;

  constructor(readonly segments: readonly Segment[]) {
    this.#tree = new BoxTree(
      segments.flatMap(([[x0, z0], [x1, z1]]) => [
        Math.min(x0, x1),
        0,
        Math.min(z0, z1),
        Math.max(x0, x1),
        0,
        Math.max(z0, z1),
      ]),
    );
  }

  /** Infinite, if none is within `reach`. */
  distanceFrom(x: number, z: number, reach: number): number {
    let least = Infinity;
    this.#tree.some(x, z, reach, (item) => {
      const distance = distanceTo(this.segments[item]!, x, z);
      if (distance <= reach && distance < least) {
        least = distance;
        this.nearest = this.segments[item];
      }
      return false;
    });
    return least;
  }
}
