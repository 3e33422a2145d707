import type { Grid } from "../field/grid.js";
import { binary } from "../kernels/compiled/descent.js";
import { lazyKernel } from "../kernels/kernel.js";
import { runStencil, STENCIL_BYTES, type StencilRow } from "../kernels/stencil.js";
import { scramble } from "../numeric/random.js";
import { Compass, PIT } from "./compass.js";
import { PitSpiller } from "./spill-pits.js";

interface DescentKernel {
  readonly setTerrain: (spacingX: number, spacingY: number, seaLevel: number) => void;
  readonly setWander: (amount: number, seed: number) => void;
  readonly descentRow: StencilRow;
}

const descentKernel = lazyKernel<DescentKernel>(binary, STENCIL_BYTES);

/** Posts are sorted this many at a time, so that whoever follows the order stays in the cache. */
const BAND = 4096;

/** In place of a count of donors. */
const SORTED = 255;

/** How `Drainage.route` chooses the ways down. */
export interface RouteOptions {
  /** Posts at or below this height are outlets. */
  readonly seaLevel?: number;
  /** From 0, always the steepest descent, to 1, any lower neighbour. Some wander hides the grid's eight directions. */
  readonly wander?: number;
  readonly seed?: number;
}

/**
 * Where the water on a field goes: each post drains to one neighbour, and every path ends at an outlet (the sea,
 * no-data or the border). The arrays are reused by each call of `route`, and take 14 bytes a post.
 */
export class Drainage {
  readonly compass: Compass;
  /** The post that each drains to. An outlet drains to itself. */
  readonly receivers: Int32Array;
  /** The way to each receiver: 0 to 7, clockwise from east. `compass.distances` has its length. */
  readonly directions: Uint8Array;
  /** All posts, each before its receiver. */
  readonly order: Int32Array;
  /** How many posts drain through each, itself included. */
  readonly areas: Int32Array;
  readonly #field: Grid;
  readonly #donorCounts: Uint8Array;
  readonly #spiller: PitSpiller;

  constructor(field: Grid) {
    const { length } = field.data;
    this.#field = field;
    this.compass = new Compass(field);
    this.receivers = new Int32Array(length);
    this.directions = new Uint8Array(length);
    // The sort writes one element past those it keeps.
    this.order = new Int32Array(length + 1).subarray(0, length);
    this.areas = new Int32Array(length);
    this.#donorCounts = new Uint8Array(length);
    this.#spiller = new PitSpiller(this, [this.areas, this.order]);
  }

  /** Routes the field's present heights. */
  route({ seaLevel = -Infinity, wander = 0, seed = 0 }: RouteOptions = {}): void {
    this.#descend(seaLevel, wander, seed);
    this.#spiller.spill(this.#field.data, seed);
    this.#sort();
  }

  /**
   * The sum of `weights` over all posts that drain through each, itself included: with rain as the weights, the discharge.
   * A weight of `NaN` counts as 0. Call `route` first. `out` may be `weights`.
   */
  accumulate(weights: ArrayLike<number>, out: Float64Array = new Float64Array(this.order.length)): Float64Array {
    const { order, receivers } = this;
    if (weights.length !== order.length || out.length !== order.length)
      throw new RangeError(`accumulate needs one value for each of the ${order.length} posts`);
    if (this.areas[0] === 0) throw new Error("accumulate needs the routes: call route first");
    for (let post = 0; post < out.length; post++) out[post] = weights[post]! || 0;
    for (let next = 0; next < order.length; next++) {
      const post = order[next]!;
      if (receivers[post] !== post) out[receivers[post]!]! += out[post]!;
    }
    return out;
  }

  #descend(seaLevel: number, wander: number, seed: number): void {
    const { receivers, directions, compass } = this;
    const { exports: kernel, floats } = descentKernel();
    kernel.setTerrain(this.#field.spacing.x, this.#field.spacing.y, seaLevel);
    kernel.setWander(wander, scramble(seed));
    runStencil(this.#field, new Float32Array(receivers.buffer), floats, () => kernel.descentRow);

    const { offsets } = compass;
    for (let post = 0; post < receivers.length; post++) {
      const direction = receivers[post]!;
      directions[post] = direction;
      receivers[post] = post + offsets[direction]!;
    }
    if (compass.wraps) this.#wrapBorders();
  }

  #wrapBorders(): void {
    const { receivers, directions, compass } = this;
    const { width, height } = this.#field;
    for (let y = 0; y < height; y++) {
      const step = y === 0 || y === height - 1 ? 1 : Math.max(width - 1, 1);
      for (let post = y * width; post < (y + 1) * width; post += step) {
        if (directions[post]! < PIT) receivers[post] = compass.neighbour(post, directions[post]!);
      }
    }
  }

  /** Kahn's topological sort, which also counts the areas. It appends without branching, since no predictor can guess where streams join. */
  #sort(): void {
    const { receivers, order, areas } = this;
    const { length } = receivers;
    const donorCounts = this.#donorCounts.fill(0);
    const queue = new Int32Array(order.buffer);
    areas.fill(1);
    for (let post = 0; post < length; post++) {
      const receiver = receivers[post]!;
      donorCounts[receiver]! += +(receiver !== post);
    }
    for (let start = 0, next = 0, end = 0; start < length; start += BAND) {
      for (let post = start, last = Math.min(start + BAND, length); post < last; post++) {
        queue[end] = post;
        end += +(donorCounts[post] === 0);
      }
      for (; next < end; next++) {
        const post = queue[next]!;
        const receiver = receivers[post]!;
        donorCounts[post] = SORTED;
        if (receiver === post) continue;
        areas[receiver]! += areas[post]!;
        queue[end] = receiver;
        end += +(--donorCounts[receiver]! === 0);
      }
    }
  }
}
