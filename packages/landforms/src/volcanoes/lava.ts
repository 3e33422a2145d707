import { type Heightfield, portable, Random } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear, type Place } from "../land/courses.js";
import { blurred, coarsened, mix, noiseOn } from "../land/fields.js";

export interface Vents {
  readonly summit: Place;
  /** Of the volcano. */
  readonly radius: number;
  /** Flows start this far from the summit at least. */
  readonly crater: number;
  readonly seed: number;
}

interface Tongue extends Place {
  readonly east: number;
  readonly south: number;
  readonly length: number;
  /** From its middle to its edge. */
  readonly width: number;
}

/** Lava that runs down a volcano's flanks, one flow upon another. Each forks into lobes, and has levees and a wrinkled front. */
export class LavaFlows {
  readonly #land: Heightfield;
  readonly #vents: Vents;
  readonly #random: Random;
  readonly #edges: Float32Array;
  readonly #blocks: Float32Array;
  /** What steers the flows. Its cell is fixed, so that they take the same ways at any spacing. */
  readonly #guide: Heightfield;
  /** Of the flow that is running: the posts that it covers, and how far inside it each lies, in widths. */
  #covered: number[] = [];
  readonly #inside: Float32Array;
  /** From 0 at its fronts to 1 in its channel. */
  readonly #drained: Float32Array;

  constructor(land: Heightfield, vents: Vents, stream: string) {
    const { radius, seed } = vents;
    this.#land = land;
    this.#vents = vents;
    this.#random = new Random(seed, stream);
    this.#edges = noiseOn(land, seed, `${stream} edges`, 0.06 * radius, 4, 0.5);
    this.#blocks = noiseOn(land, seed, `${stream} blocks`, 0.025 * radius, 3, 0.55);
    const coarse = coarsened(land, radius / 100);
    this.#guide = coarse.with({ data: blurred(coarse, coarse.data, 0.01 * radius) });
    this.#inside = new Float32Array(land.data.length);
    this.#drained = new Float32Array(land.data.length);
  }

  /**
   * Adds one flow to `heights`, and marks it in `mask`. `freshness` goes from 0 for a worn swell to 1 for steep and blocky
   * fronts.
   */
  pour(heights: Float32Array, freshness: number, mask?: Float32Array): void {
    const { summit, radius, crater } = this.#vents;
    const random = this.#random;
    const bearing = random.between(0, 360);
    const east = portable.sinDegrees(bearing);
    const south = -portable.cosDegrees(bearing);
    const out = 1.15 * crater + radius * random.next() * random.between(0, mix(1, 0.5, freshness));
    const size = random.next();
    const width = radius * mix(0.014, 0.05, size * size);
    const length = radius * random.between(0.1, 0.3);
    this.#run({ x: summit.x + out * east, y: summit.y + out * south, east, south, length, width }, 2);

    const thickness = width * random.between(0.05, 0.11);
    const rim = mix(0.8, 0.3, freshness);
    for (const post of this.#covered) {
      const inside = this.#inside[post]!;
      const drained = this.#drained[post]!;
      const rise = 1 - Math.min(inside / rim, 1);
      const channel = drained * smoothstep(0.45, 0.85, inside);
      const wrinkles = (1 - drained) * portable.sinDegrees(900 * inside + 200 * this.#edges[post]!);
      const surface = 1 + freshness * (0.1 * wrinkles + 0.16 * this.#blocks[post]! - 0.6 * channel);
      heights[post]! += thickness * (1 - rise * rise) * surface * mix(1, 0.6, drained);
      if (mask) mask[post] = Math.max(mask[post]!, smoothstep(0, 0.15, inside));
      this.#inside[post] = 0;
    }
    this.#covered = [];
  }

  #run(tongue: Tongue, forks: number): void {
    const random = this.#random;
    const guide = this.#guide;
    const step = Math.max(0.4 * tongue.width, 0.003 * this.#vents.radius);
    const groundAt = (x: number, y: number): number => guide.sample(x / guide.spacing.x, y / guide.spacing.y);
    let { x, y, east, south } = tongue;
    let swell = 1;
    for (let run = 0; run < tongue.length; run += step) {
      const fallEast = groundAt(x - step, y) - groundAt(x + step, y);
      const fallSouth = groundAt(x, y - step) - groundAt(x, y + step);
      const fall = Math.sqrt(fallEast * fallEast + fallSouth * fallSouth) + 1e-9;
      east += 0.25 * (fallEast / fall) + random.between(-0.16, 0.16);
      south += 0.25 * (fallSouth / fall) + random.between(-0.16, 0.16);
      const pace = Math.sqrt(east * east + south * south) + 1e-9;
      east /= pace;
      south /= pace;
      x += step * east;
      y += step * south;
      swell = clamp(swell + random.between(-0.1, 0.1), 0.7, 1.3);
      // It spreads where the slope eases.
      const spread = mix(1.4, 0.55, smoothstep(0.08, 0.55, fall / (2 * step)));
      const growth = forks === 2 ? Math.min(1, 0.15 + (2.5 * run) / tongue.length) : 1;
      const drained = forks > 0 ? 1 : smoothstep(0.9, 0.2, run / tongue.length);
      this.#cover({ x, y }, tongue.width * spread * swell * growth, growth, drained);
    }
    for (const side of forks > 0 ? [-1, 1] : []) {
      const turn = side * random.between(0.3, 1);
      const length = tongue.length * random.between(0.3, 0.75);
      const width = tongue.width * random.between(0.6, 0.95);
      this.#run({ x, y, east: east - turn * south, south: south + turn * east, length, width }, forks - 1);
    }
  }

  #cover(place: Place, width: number, fullness: number, drained: number): void {
    const insides = this.#inside;
    forEachNear(this.#land, place, 1.5 * width, (post, distance) => {
      const inside = fullness * (1 + 0.55 * clamp(this.#edges[post]!, -0.8, 0.8) - distance / width);
      if (!(inside > insides[post]!)) return;
      if (insides[post] === 0) this.#covered.push(post);
      insides[post] = Math.max(inside, 1e-9);
      this.#drained[post] = drained;
    });
  }
}
