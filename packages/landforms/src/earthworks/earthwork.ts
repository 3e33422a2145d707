import type { Heightfield } from "@orogen/heightmap";
import { clamp } from "@orogen/heightmap/simulation";
import { forEachNear, type Place } from "../land/courses.js";
import { mix, softMax } from "../land/fields.js";
import {
  distanceBetween,
  distanceToStretch,
  evened,
  evenlySpaced,
  type Path,
  shareAlong,
  type Vertex,
} from "../sketch/paths.js";

/** A place on the middle of a bench that is level across. */
export interface Station extends Vertex {
  /** From the middle to where the banks begin. */
  readonly half: number;
  /** The slopes of banks that are cut into the ground, and of those that are heaped on it. */
  readonly cut: number;
  readonly fill: number;
}

/** What an earthwork makes of one post. */
export interface Worked {
  /** The nearest station, counted over all lines, and how far the post lies towards the next. */
  station: number;
  share: number;
  /** Of the nearest place on a line. */
  distance: number;
  z: number;
  half: number;
  /** The bench, a bank, or the old ground. */
  ground: number;
}

/** Takes the nearest post beyond the border. */
export const groundAt = (land: Heightfield, { x, y }: Place): number =>
  land.sample(clamp(x / land.spacing.x, 0, land.width - 1), clamp(y / land.spacing.y, 0, land.height - 1));

/** For each post that it reaches, the least of some value, and the stretch that gives it. */
class Envelope {
  readonly posts: number[] = [];
  readonly #values: Float32Array;
  /** One more than the stretch, so that memory which is never reached is never touched. */
  readonly #marks: Int32Array;

  constructor(length: number) {
    this.#values = new Float32Array(length);
    this.#marks = new Int32Array(length);
  }

  /** −1 where it does not reach. */
  stretchAt(post: number): number {
    return this.#marks[post]! - 1;
  }

  valueAt(post: number): number {
    return this.#marks[post] ? this.#values[post]! : Infinity;
  }

  /** Says whether the value is the least so far. */
  lower(post: number, value: number, stretch: number): boolean {
    if (!(Math.fround(value) < this.valueAt(post))) return false;
    if (!this.#marks[post]) this.posts.push(post);
    this.#values[post] = value;
    this.#marks[post] = stretch + 1;
    return true;
  }
}

/**
 * Benches along lines, with banks that run out until they meet the ground. Each bank is spread from post to post, so the work
 * grows with the area that changes.
 *
 *     ground __
 *              \ cut
 *               \____ bench
 *                    \ fill
 *                     \__ ground
 */
export class Earthwork {
  readonly stations: readonly Station[];
  readonly #land: Heightfield;
  /** For each station, the one that its stretch runs to. */
  readonly #ends: readonly Station[];
  /** How far a bank keeps its slope. On a hillside as steep as itself it would never end, so beyond that it steepens into a wall. */
  readonly #lengths: readonly number[];
  readonly #benches: Envelope;
  readonly #cuts: Envelope;
  readonly #fills: Envelope;
  readonly #rounding: number;

  /** Where a bank meets the ground, the edge is rounded over a height of `rounding`. */
  constructor(land: Heightfield, lines: readonly (readonly Station[])[], rounding = 0) {
    this.#land = land;
    this.#rounding = rounding;
    this.#benches = new Envelope(land.data.length);
    this.stations = lines.flat();
    this.#ends = lines.flatMap((line) => line.map((station, index) => line[index + 1] ?? station));
    const cell = Math.max(land.spacing.x, land.spacing.y);
    const lengthAt = (station: Station): number =>
      (2.5 * Math.abs(groundAt(land, station) - station.z)) / Math.min(station.cut, station.fill) +
      2 * station.half +
      cell;
    this.#lengths = lines.flatMap((line) => evened(line.map(lengthAt), 40));
    const bounded = land.with({ edge: "clamp" });
    for (const [stretch, start] of this.stations.entries()) {
      const end = this.#ends[stretch]!;
      const radius = Math.max(start.half, end.half) + 1.5 * cell + distanceBetween(start, end);
      forEachNear(bounded, start, radius, (post) =>
        this.#benches.lower(post, this.#valueAt(post, stretch, 0), stretch),
      );
    }
    this.#cuts = this.#spread(1);
    this.#fills = this.#spread(-1);
  }

  /** Visits each post that it reaches. The land may be changed meanwhile. */
  forEach(visit: (post: number, worked: Readonly<Worked>) => void): void {
    const { width, spacing, data } = this.#land;
    const envelopes = [this.#benches, this.#cuts, this.#fills];
    const firstAt = (post: number): Envelope => envelopes.find((envelope) => envelope.stretchAt(post) >= 0)!;
    for (const post of envelopes.flatMap((envelope) => envelope.posts.filter((own) => firstAt(own) === envelope))) {
      const stretch = firstAt(post).stretchAt(post);
      const start = this.stations[stretch]!;
      const end = this.#ends[stretch]!;
      const x = (post % width) * spacing.x;
      const y = Math.floor(post / width) * spacing.y;
      const share = shareAlong(start, end, x, y);
      const distance = distanceToStretch(start, end, x, y, share);
      const z = mix(start.z, end.z, share);
      const half = mix(start.half, end.half, share);
      const ceiling = this.#cuts.valueAt(post);
      const floor = -this.#fills.valueAt(post);
      const beyond = (envelope: Envelope): number => Math.max(this.#valueAt(post, envelope.stretchAt(post), 0), 1e-6);
      const rounding = clamp(0.5 * (distance - half), 0, this.#rounding);
      const lowered = -softMax(-data[post]!, -ceiling, rounding);
      // Between two legs of a hairpin there is no room for both banks, and the ground runs straight from one to the other.
      const banked =
        floor > ceiling
          ? mix(ceiling, floor, beyond(this.#cuts) / (beyond(this.#cuts) + beyond(this.#fills)))
          : Math.min(softMax(lowered, floor, rounding), ceiling);
      visit(post, { station: stretch, share, distance, z, half, ground: distance <= half ? z : banked });
    }
  }

  /** With a `sign` of 0, the distance from the bench. With 1 the height of the cut bank, and with −1 that of the fill, negated. */
  #valueAt(post: number, stretch: number, sign: number): number {
    const { width, spacing } = this.#land;
    const start = this.stations[stretch]!;
    const end = this.#ends[stretch]!;
    const x = (post % width) * spacing.x;
    const y = Math.floor(post / width) * spacing.y;
    const share = shareAlong(start, end, x, y);
    const beyond = distanceToStretch(start, end, x, y, share) - mix(start.half, end.half, share);
    if (sign === 0) return beyond;
    const length = this.#lengths[stretch]!;
    const over = Math.max(beyond - length, 0);
    const rise = (sign > 0 ? start.cut : start.fill) * (Math.max(beyond, 0) + (over * over) / length);
    return sign * mix(start.z, end.z, share) + rise;
  }

  #areJoined(a: number, b: number): boolean {
    return b >= 0 && b < this.stations.length && this.#ends[Math.min(a, b)] === this.stations[Math.max(a, b)];
  }

  #spread(sign: number): Envelope {
    const { width, height, data } = this.#land;
    const envelope = new Envelope(data.length);
    const queue: number[] = [];
    const offer = (post: number, from: number): void => {
      if (envelope.stretchAt(post) === from) return;
      let stretch = from;
      let value = this.#valueAt(post, stretch, sign);
      for (let way = -1; way <= 1; way += 2)
        while (this.#areJoined(stretch, stretch + way)) {
          const next = this.#valueAt(post, stretch + way, sign);
          if (!(next < value)) break;
          value = next;
          stretch += way;
        }
      if (value < sign * data[post]! + this.#rounding && envelope.lower(post, value, stretch)) queue.push(post);
    };
    for (const post of this.#benches.posts) offer(post, this.#benches.stretchAt(post));
    for (const post of queue) {
      const stretch = envelope.stretchAt(post);
      const column = post % width;
      if (column > 0) offer(post - 1, stretch);
      if (column < width - 1) offer(post + 1, stretch);
      if (post >= width) offer(post - width, stretch);
      if (post < (height - 1) * width) offer(post + width, stretch);
    }
    return envelope;
  }
}

/** Lowers the posts along a line, in place, until each lies below the one before. A grid would otherwise leave small pits in a bed. */
export function keepFalling(
  { width, height, spacing, data }: Heightfield,
  line: Path,
  isKept: (post: number) => boolean = () => false,
): void {
  const seen = new Set<number>();
  let last = Infinity;
  for (const { x, y } of evenlySpaced(line, 0.5 * Math.min(spacing.x, spacing.y))) {
    const post =
      clamp(Math.round(y / spacing.y), 0, height - 1) * width + clamp(Math.round(x / spacing.x), 0, width - 1);
    if (seen.has(post)) continue;
    seen.add(post);
    if (isKept(post)) last = Infinity;
    else last = data[post] = Math.min(data[post]!, Math.fround(last * (1 - 3e-7 * Math.sign(last)) - 1e-6));
  }
}
