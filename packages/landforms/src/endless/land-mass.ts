import { Random, type Rectangle } from "@orogen/heightmap";
import { carveRange, type Drainage, type GrowingRange } from "@orogen/heightmap/simulation";
import {
  drowningOf,
  geographyOf,
  meanHeightOf,
  noiseIn,
  type Province,
  PROVINCE_RADIUS,
  type World,
} from "./geography.js";
import { LEAST_AREA, STRETCH, WAYS } from "./tributaries.js";
import { sampled, type Sheet } from "./sheets.js";

/** In metres: the spacing on which the geography is laid out. */
export const LAYOUT = 2048;

/** The grids that a land mass is grown on: their spacings, and the steps on each. */
export const GRIDS = [
  { spacing: 4096, steps: 14 },
  { spacing: 2048, steps: 12 },
  { spacing: 1024, steps: 9 },
  { spacing: 512, steps: 5 },
] as const;

/** In kilometres: how far the shore strays from that of the geography. */
export const STRAY = 0.9;

/** A land mass on one grid. Its heights are no-data where it has no land. */
export interface Stage extends Rectangle {
  readonly heights: Float32Array;
  readonly areas: Int32Array;
  readonly ways: Int8Array;
}

/** The smallest window that holds all land with sea around it, and starts and ends on even posts. */
function aroundLand({ x, y, width, values }: Sheet): Rectangle {
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (let post = 0; post < values.length; post++) {
    if (values[post]! <= -STRAY) continue;
    left = Math.min(left, post % width);
    right = Math.max(right, post % width);
    top = Math.min(top, Math.floor(post / width));
    bottom = Math.floor(post / width);
  }
  const west = 2 * Math.floor((x + left) / 2) - 2;
  const north = 2 * Math.floor((y + top) / 2) - 2;
  return {
    x: west,
    y: north,
    width: 2 * Math.ceil((x + right - west) / 2) + 3,
    height: 2 * Math.ceil((y + bottom - north) / 2) + 3,
  };
}

/** The land of one province, grown by uplift and rivers on ever finer grids, as far as it has been asked for. */
export class LandMass {
  readonly #seed: number;
  readonly #inland: Sheet;
  readonly #uplift: Sheet;
  readonly #box: Rectangle;
  readonly #stages: Stage[] = [];
  /** The model on the last grid. */
  #grown: { heights: Sheet; hardness: Sheet } | undefined;

  /** It must have some land. */
  constructor(world: World, { key, x, y }: Province) {
    const cell = LAYOUT / 1000;
    const reach = Math.ceil(PROVINCE_RADIUS / cell) + 5;
    const window = {
      x: Math.round(x / cell) - reach,
      y: Math.round(y / cell) - reach,
      width: 2 * reach + 1,
      height: 2 * reach + 1,
    };
    const { inland, uplift, provinces } = geographyOf(world, window, cell);
    this.#seed = new Random(world.seed, key).uint32();
    this.#inland = {
      ...window,
      values: inland.map((own, post) => (provinces[post]!.key === key ? own : Math.min(own, -3))),
    };
    this.#uplift = { ...window, values: uplift };
    this.#box = aroundLand(this.#inland);
  }

  stage(grid: number): Stage {
    while (this.#stages.length <= grid) this.#stages.push(this.#grow(this.#stages.length));
    return this.#stages[grid]!;
  }

  #grow(grid: number): Stage {
    const { spacing, steps } = GRIDS[grid]!;
    const ratio = LAYOUT / spacing;
    const box = this.#box;
    const window = {
      x: box.x * ratio,
      y: box.y * ratio,
      width: (box.width - 1) * ratio + 1,
      height: (box.height - 1) * ratio + 1,
    };
    // The noise is the land mass's own, and so needs no place in the world.
    const waves = (stream: string, cells: number, octaves = 1): Float32Array =>
      noiseIn(this.#seed, `${stream} ${grid}`, { ...window, x: 0, y: 0 }, 1, cells, octaves);
    const shift = (stream: string): Float32Array => waves(stream, 14, 2).map((cells) => 3.4 * cells);
    const bumps = waves("bumps", 4, 2);
    const veins = waves("veins", 6);
    const inland = sampled(this.#inland, window, ratio);
    const uplift = sampled(this.#uplift, window, ratio);
    const last = this.#grown;
    const heights = last
      ? sampled(last.heights, window, 2, [shift("east"), shift("south")])
      : inland.map((own, post) => 0.15 * Math.max(meanHeightOf(own, uplift[post]!), 0));
    const hardness = last ? sampled(last.hardness, window, 2) : new Float32Array(heights.length);
    for (let post = 0; post < heights.length; post++) {
      inland[post]! += STRAY * Math.min(0.5 * veins[post]! + 0.2 * bumps[post]!, 1);
      hardness[post] = 0.8 * hardness[post]! + 0.3 * veins[post]!;
      heights[post]! += 0.22 * spacing * uplift[post]! * bumps[post]! * Math.min(400 / spacing, 1);
    }
    const holdShore = (): void => {
      for (let post = 0; post < heights.length; post++)
        heights[post] = inland[post]! > 0 ? Math.max(heights[post]!, 0.01 + 0.3 * inland[post]!) : 0;
    };
    holdShore();
    const isLast = grid === GRIDS.length - 1;
    const range: GrowingRange = {
      frame: { ...window, spacing, degrees: 0 },
      heights,
      uplift,
      hardness,
      soil: new Float32Array(heights.length),
    };
    const drainage = carveRange(range, { seed: this.#seed + grid, steps, afterStep: holdShore });
    this.#grown = isLast
      ? undefined
      : { heights: { ...window, values: heights }, hardness: { ...window, values: hardness } };
    return { ...window, ...finished(range, inland, drainage) };
  }
}

/** Lets the sea rise, and makes sure that every river still falls. */
function finished(
  { frame, heights: model, uplift }: GrowingRange,
  inland: Float32Array,
  { order, receivers, directions, areas }: Drainage,
): Omit<Stage, keyof Rectangle> {
  const heights = new Float32Array(model.length);
  const ways = new Int8Array(model.length);
  // A coarse grid has the heights of the valleys, and lacks the ridges between them.
  const ridges = 400 * Math.sqrt(frame.spacing / GRIDS.at(-1)!.spacing - 1);
  for (let next = order.length - 1; next >= 0; next--) {
    const post = order[next]!;
    const least = heights[receivers[post]!]! + 2e-4 * frame.spacing;
    const own =
      STRETCH * model[post]! + Math.min(ridges * uplift[post]!, 0.6 * model[post]!) - drowningOf(uplift[post]!);
    const isLand = inland[post]! > 0 && receivers[post] !== post;
    heights[post] = isLand ? (own < least ? least : own) : NaN;
    ways[post] = isLand && areas[post]! >= LEAST_AREA - 2 ? WAYS[directions[post]!]! : 0;
  }
  return { heights, areas, ways };
}
