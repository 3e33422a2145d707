import { AreaTable } from "../drainage/area-table.js";
import { Drainage } from "../drainage/drainage.js";
import { diffuse, measureHollows } from "../erosion/hillslope.js";
import { smoothstep } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import { FLOOR_SPACING } from "./frames.js";
import type { GrowingRange } from "./growing-range.js";
import { gridOf } from "./layers.js";

const HILLSIDE_GRADIENT = 1.25;
const REPOSE = 1.15;
const WANDER = 0.6;

/** How far a hillside moves towards balance in one step. Rivers move much further. */
const PACE = 0.34;

// Shares of one step of diffusion.
const CREEP = 0.04;
const CREEP_UNDER_SOIL = 0.06;
const CREEP_AT_FOOT = 0.05;

/** The height above the valley floor at which sediment has given way to rock. */
const FOOTSLOPE = 30;

/** Metres that a river sinks into the floor, for each e-fold of its area. */
const CHANNEL_DEPTH = 0.9;

/** Every post stands at least this steeply above its receiver, so that no water ponds. */
const LEAST_GRADIENT = 0.0005;

/**
 * How steep a stream is at rest, as a share of a hillside's steepness. It falls slowly with area in gullies, which
 * keeps flanks long and shallowly ribbed, and fast in rivers, which keeps main valleys low.
 */
function relativeGradient(km2: number): number {
  return portable.pow(1 + km2 / 0.014, -0.27) * portable.pow(1 + km2 / 5, -0.55);
}

/** The slope at which a stream that drains so many km² is at rest, under an uplift of 1. */
export const restingGradient = (km2: number): number => HILLSIDE_GRADIENT * relativeGradient(km2);

/** Moves land towards the balance of uplift and stream power, by implicit steps (Braun and Willett 2013). */
export class Carver {
  readonly drainage: Drainage;
  readonly #land: GrowingRange;
  readonly #seed: number;
  readonly #seaLevel: number | undefined;
  readonly #gradients: AreaTable;
  readonly #channelDepths: AreaTable;
  /** Soil shapes hillsides, which coarse grids do not resolve. */
  readonly #soilEffect: number;

  constructor(land: GrowingRange, seed: number, seaLevel?: number) {
    const { frame, heights } = land;
    const cellKm2 = (frame.spacing * frame.spacing) / 1e6;
    this.drainage = new Drainage(gridOf(frame, heights));
    this.#land = land;
    this.#seed = seed;
    this.#seaLevel = seaLevel;
    this.#gradients = new AreaTable(heights.length, (posts) => relativeGradient(posts * cellKm2));
    const channelScale = CHANNEL_DEPTH * Math.min(frame.spacing / 30, 1);
    this.#channelDepths = new AreaTable(heights.length, (posts) => channelScale * portable.log(1 + posts * cellKm2));
    this.#soilEffect = frame.spacing <= FLOOR_SPACING ? 1 : 0;
  }

  step(): void {
    this.#creep();
    this.drainage.route({ wander: WANDER, seed: this.#seed, seaLevel: this.#seaLevel });
    this.#balance();
  }

  /** Sinks the present rivers into the floor itself, so that they are unbroken and finer grids inherit their beds. */
  entrenchRivers(): void {
    const { frame, heights, floor } = this.#land;
    if (!floor) return;
    const { areas } = this.drainage;
    const beds = new Float32Array(heights.length);
    for (let post = 0; post < beds.length; post++) beds[post] = this.#channelDepths.at(areas[post]!);
    // A bed one post wide would turn into a string of pits wherever it runs diagonally.
    diffuse(gridOf(frame, beds), 0.8, new Float32Array(areas.buffer));
    for (let post = 0; post < beds.length; post++) {
      heights[post]! -= beds[post]!;
      floor[post]! -= beds[post]!;
    }
  }

  #creep(): void {
    const { frame, heights, soil, floor } = this.#land;
    // The areas are about to be counted again, so their memory is free.
    const hollows = measureHollows(gridOf(frame, heights), new Float32Array(this.drainage.areas.buffer));
    const underSoil = CREEP_UNDER_SOIL * this.#soilEffect;
    for (let post = 0; post < heights.length; post++) {
      const atFoot = floor && heights[post]! - floor[post]! < 1.5 * FOOTSLOPE ? CREEP_AT_FOOT : 0;
      heights[post]! += (CREEP + underSoil * soil[post]! + atFoot) * hollows[post]!;
    }
  }

  #balance(): void {
    const { heights, uplift, hardness, soil, floor } = this.#land;
    const { order, receivers, directions, areas, compass } = this.drainage;
    const { distances } = compass;
    const gradients = this.#gradients;
    const channelDepths = this.#channelDepths;
    const soilDelay = 0.35 * this.#soilEffect;
    for (let next = order.length - 1; next >= 0; next--) {
      const post = order[next]!;
      const receiver = receivers[post]!;
      const height = heights[post]!;
      const base = heights[receiver]!;
      const distance = distances[directions[post]!]!;

      const relative = gradients.at(areas[post]!);
      const unlimited = HILLSIDE_GRADIENT * uplift[post]! * relative;
      // A soft limit near the angle of repose: a hard one would leave bare pyramids.
      const gradient = ((1 + hardness[post]!) * unlimited) / Math.sqrt(1 + (unlimited * unlimited) / (REPOSE * REPOSE));
      const pace = PACE * (1 - soilDelay * soil[post]!);
      let change = ((base + distance * gradient - height) * pace) / (pace + relative);

      if (floor) {
        // On sediment nothing rises, and rivers cut only a shallow channel.
        const rockiness = smoothstep(0, FOOTSLOPE, height - floor[post]!);
        const depth = channelDepths.at(areas[post]!);
        if (change > 0) change *= rockiness;
        change = Math.max(change - depth * (1 - rockiness), floor[post]! - depth - height);
      }
      heights[post] = receiver === post ? height + change : Math.max(height + change, base + distance * LEAST_GRADIENT);
    }
  }
}
