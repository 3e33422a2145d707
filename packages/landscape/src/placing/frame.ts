import { portable } from "@orogen/heightmap";
import type { Position } from "../model/landscape.js";
import { closed, lengthOf, type Segment, segmentsOf } from "../regions/area.js";

/** Axes on the ground, turned clockwise by `rotation` degrees about an origin. */
export class Frame {
  readonly #cos: number;
  readonly #sin: number;

  constructor(
    readonly origin: Position,
    readonly rotation: number,
  ) {
    this.#cos = portable.cosDegrees(rotation);
    this.#sin = portable.sinDegrees(rotation);
  }

  static along([from, to]: Segment): Frame {
    return new Frame(from, portable.atan2Degrees(to[1] - from[1], to[0] - from[0]));
  }

  static alongLongestEdge(ring: readonly Position[]): Frame {
    return Frame.along(
      segmentsOf(closed(ring)).reduce((best, edge) => (lengthOf(edge) > lengthOf(best) ? edge : best)),
    );
  }

  toGround(u: number, v: number): Position {
    return [this.origin[0] + u * this.#cos - v * this.#sin, this.origin[1] + u * this.#sin + v * this.#cos];
  }

  fromGround(x: number, z: number): Position {
    const [east, south] = [x - this.origin[0], z - this.origin[1]];
    return [east * this.#cos + south * this.#sin, south * this.#cos - east * this.#sin];
  }

  /** The least u and v of the points, then the greatest. */
  extentOf(points: readonly Position[]): [number, number, number, number] {
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (const [u, v] of points.map(([x, z]) => this.fromGround(x, z))) {
      left = Math.min(left, u);
      top = Math.min(top, v);
      right = Math.max(right, u);
      bottom = Math.max(bottom, v);
    }
    return [left, top, right, bottom];
  }
}
