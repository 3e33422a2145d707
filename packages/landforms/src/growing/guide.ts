import { type Heightfield, portable } from "@orogen/heightmap";
import { clamp, type Frame, type GrowingRange, type RangeGuide, smoothstep } from "@orogen/heightmap/simulation";
import { mix } from "../land/fields.js";
import type { Vertex } from "../sketch/paths.js";
import { type Bounds, boundsOf, CREST_REACH } from "./bounds.js";
import type { Plan } from "./plan.js";
import type { RiverPlan } from "./river-plan.js";

/** On grids this coarse, divides still move, and are held on the drawn crests. */
const COARSE = 100;

/** Of a river's valley: how far from it the ground is held, beyond what one cell spans. */
const VALLEY = 600;

/**
 * Holds a growing range to a plan. The sea and the rivers' beds are set after every step. The uplift is corrected again and again
 * until the crests have their heights (after Schott and others 2023).
 */
export class PlanGuide implements RangeGuide {
  readonly #uplift: Float32Array;
  readonly #freedom: Float32Array;
  readonly #bounds: Bounds;
  readonly #hardness: Float32Array | undefined;
  #isFirst = true;

  constructor(
    readonly plan: Plan,
    readonly rivers: RiverPlan,
  ) {
    const { layout, wishes } = plan;
    this.#bounds = boundsOf(plan, rivers);
    this.#uplift = plan.uplift.slice();
    this.#hardness = wishes.hardness && layout.layerOf(wishes.hardness);
    this.#freedom = plan.shore.map((inland, post) =>
      mix(0.25, 1, smoothstep(0, 1500, Math.min(inland, this.#bounds.distances[post]!, rivers.distances[post]!))),
    );
  }

  freedomOn(frame: Frame): Float32Array {
    return this.plan.layout.onFrame(this.#freedom, frame);
  }

  enter(range: GrowingRange): (stepsLeft: number) => void {
    const { frame, heights, uplift, hardness } = range;
    const { layout, plateaus, base } = this.plan;
    const on = (layer: Float32Array): Float32Array => layout.onFrame(layer, frame);
    const shore = on(this.plan.shore);
    uplift.set(on(this.#uplift));
    if (this.#isFirst)
      for (let post = 0; post < heights.length; post++)
        heights[post] = 0.05 * heights[post]! + 0.3 * uplift[post]! * Math.min(shore[post]!, 3500);
    this.#isFirst = false;
    const painted = this.#hardness && on(this.#hardness);
    for (let post = 0; painted && post < heights.length; post++)
      hardness[post] = 0.5 * hardness[post]! + 0.45 * (painted[post]! - 0.5);

    const holds: (() => void)[] = [];
    if (base) holds.push(holdBase(range, on(base), on(this.plan.rising), on(this.plan.sinking)));
    for (const shares of frame.spacing > COARSE / 2 ? this.plan.lowlands : []) holds.push(flatten(range, on(shares)));
    if (plateaus)
      holds.push(
        pull(
          range,
          on(plateaus.levels),
          on(plateaus.shares).map((share) => 0.45 * share * share * share),
        ),
      );
    const least = on(this.#bounds.least);
    holds.push(holdCrests(range, { least, most: on(this.#bounds.most), distances: on(this.#bounds.distances) }));
    if (this.rivers.courses.length > 0) holds.push(holdRivers(range, on(this.rivers.distances), on(this.rivers.beds)));
    holds.push(() => holdShore(range, shore, least));
    const hold = (): void => holds.forEach((each) => each());
    hold();
    return (stepsLeft) => {
      if (stepsLeft % (frame.spacing > COARSE ? 3 : 5) === 0 && this.plan.crests.length > 0) this.#correct(range);
      hold();
    };
  }

  /** By how much a crest is too low, as a logarithm. A coarse grid misses its very top. */
  #shortfallAt({ frame, heights }: GrowingRange, place: Vertex): number {
    const reach = Math.max(0.5 * frame.spacing, 70);
    let top = 1;
    for (let around = 0; around < 9; around++) {
      const near = { x: place.x + reach * ((around % 3) - 1), y: place.y + reach * (Math.floor(around / 3) - 1) };
      top = Math.max(top, this.plan.layout.atOnFrame(heights, frame, near));
    }
    return clamp(portable.log(expectedTop(place.z, frame) / top), -0.5, 0.5);
  }

  #correct(range: GrowingRange): void {
    const { frame, heights, uplift, floor } = range;
    const { layout, crests } = this.plan;
    const { grid } = layout;
    const radius = clamp(5 * frame.spacing, 900, 3500);
    const sums = new Float32Array(grid.data.length);
    const weights = new Float32Array(grid.data.length);
    const stride = Math.ceil((0.25 * radius) / (layout.side / 100));
    for (const path of crests)
      for (const place of path.filter((_, index) => index % stride === 0 || index === path.length - 1)) {
        // A drawn river may cut through a ridge.
        if (layout.at(this.rivers.distances, place) < 300) continue;
        spread(grid, { sums, weights }, place, radius, this.#shortfallAt(range, place), path.length === 1 ? 8 : 1);
      }
    const gains = new Float32Array(sums.length).fill(1);
    for (let post = 0; post < gains.length; post++) {
      if (sums[post] === 0) continue;
      const power = (sums[post]! / weights[post]!) * smoothstep(radius, 0.1 * radius, this.#bounds.distances[post]!);
      // The power is within ±0.5, where this is its exponential to 0.4%.
      gains[post] = 1 + power * (1 + (power / 2) * (1 + power / 3));
    }
    for (let post = 0; post < gains.length; post++) this.#uplift[post] = raised(this.#uplift[post]!, gains[post]!);
    const here = layout.onFrame(gains, frame);
    for (let post = 0; post < heights.length; post++) {
      heights[post]! *= here[post]!;
      uplift[post] = raised(uplift[post]!, here[post]!);
      if (floor) floor[post]! *= here[post]!;
    }
  }
}

const raised = (uplift: number, gain: number): number => clamp(uplift * (1 + 0.5 * (gain - 1)), 0.02, 1.2);

/** Adds a value to the weighted sums of the posts around a place. */
function spread(
  { width, height, spacing: { x: cell } }: Heightfield,
  { sums, weights }: Readonly<Record<"sums" | "weights", Float32Array>>,
  { x, y }: Vertex,
  radius: number,
  value: number,
  importance: number,
): void {
  const bottom = Math.min((y + radius) / cell, height);
  for (let row = Math.max(Math.ceil((y - radius) / cell), 0); row < bottom; row++) {
    const south = (row * cell - y) / radius;
    const half = radius * Math.sqrt(Math.max(1 - south * south, 0));
    const right = Math.min((x + half) / cell, width);
    for (let column = Math.max(Math.ceil((x - half) / cell), 0); column < right; column++) {
      const east = (column * cell - x) / radius;
      const near = 1 - Math.sqrt(east * east + south * south);
      const weight = importance * near * near * near * near + 1e-12;
      sums[row * width + column]! += weight * value;
      weights[row * width + column]! += weight;
    }
  }
}

const expectedTop = (height: number, { spacing }: Frame): number => height * (1 - Math.min(spacing / 5000, 0.2));

/** Moves each post a share of the way to a level. */
function pull(range: GrowingRange, levels: Float32Array, shares: Float32Array): () => void {
  return () => {
    for (const layer of [range.heights, range.floor ?? []])
      for (let post = 0; post < layer.length; post++) layer[post] = mix(layer[post]!, levels[post]!, shares[post]!);
  };
}

/** Presses a plain down towards its lowest ground, which keeps the ways of its streams. */
function flatten(range: GrowingRange, shares: Float32Array): () => void {
  const posts: number[] = [];
  for (let post = 0; post < shares.length; post++) if (shares[post]! > 1e-4) posts.push(post);
  return () => {
    const { heights, floor } = range;
    let lowest = Infinity;
    for (const post of posts) if (shares[post]! > 0.7) lowest = Math.min(lowest, heights[post]!);
    for (const post of posts) {
      heights[post]! -= 0.25 * shares[post]! * Math.max(heights[post]! - lowest, 0);
      if (floor) floor[post]! -= 0.09 * shares[post]! * Math.max(floor[post]! - lowest, 0);
    }
  };
}

function holdBase(range: GrowingRange, base: Float32Array, rising: Float32Array, sinking: Float32Array): () => void {
  return () => {
    for (const layer of [range.heights, range.floor ?? []])
      for (let post = 0; post < layer.length; post++)
        layer[post] = mix(base[post]!, layer[post]!, layer[post]! > base[post]! ? rising[post]! : sinking[post]!);
    const { floor, uplift } = range;
    // Sediment lies only within the ranges, or it would end in a scarp.
    for (let post = 0; floor && post < floor.length; post++)
      floor[post] = Math.min(floor[post]!, base[post]! + 400 * (uplift[post]! - 0.02));
  };
}

/** Ground that is pressed down at every step ends as a smooth roof. So its uplift is cut, and on fine grids the roof has some slack. */
function holdCrests({ frame, heights, uplift }: GrowingRange, { least, most, distances }: Bounds): () => void {
  const share = expectedTop(1, frame);
  let slack = 0;
  return () => {
    for (let post = 0; post < heights.length; post++) {
      const own = heights[post]!;
      const excess = own - share * most[post]!;
      if (own < share * least[post]!) heights[post] = share * least[post]!;
      else if (excess > 0 && distances[post]! < CREST_REACH) {
        const nearness = smoothstep(CREST_REACH, 0.5 * CREST_REACH, distances[post]!);
        heights[post] = own - 0.7 * nearness * Math.max(excess - slack * most[post]!, 0);
        uplift[post]! *= 1 - 0.05 * nearness;
      }
    }
    if (frame.spacing < 2 * COARSE) slack = 0.07;
  };
}

function holdRivers(range: GrowingRange, distances: Float32Array, beds: Float32Array): () => void {
  const { heights, frame } = range;
  const slack = 0.7 * frame.spacing;
  const posts: number[] = [];
  for (let post = 0; post < distances.length; post++) if (distances[post]! < VALLEY + slack) posts.push(post);
  return () => {
    for (const post of posts) {
      const distance = distances[post]!;
      const beyond = Math.max(distance - slack, 0);
      // Sediment is yet to bury the feet of the spurs, and bring the bed to its height.
      const bed = beds[post]! - (range.floor ? 0 : Math.min(0.6 * beds[post]!, 40));
      const least = (bed + 0.015 * distance) * smoothstep(VALLEY + slack, 0.7 * VALLEY + slack, distance);
      const most = bed + 0.015 * distance + beyond * (0.6 + beyond / 500);
      heights[post] = clamp(heights[post]!, least, most);
      if (range.floor)
        range.floor[post] = clamp(range.floor[post]!, least, Math.min(most, bed + 3 + beyond * (0.04 + beyond / 4000)));
    }
  };
}

function holdShore({ heights, floor }: GrowingRange, shore: Float32Array, least: Float32Array): void {
  for (let post = 0; post < heights.length; post++) {
    const inland = shore[post]!;
    if (inland > 1000) continue;
    heights[post] =
      inland > 0 ? clamp(heights[post]!, 0.001 * inland + 0.01, Math.max(1.5 * inland + 0.01, 1.1 * least[post]!)) : 0;
    if (floor) floor[post] = Math.min(floor[post]!, inland > 0 ? 0.2 * inland : 0);
  }
}
