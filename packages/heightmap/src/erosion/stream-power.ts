import { AreaTable } from "../drainage/area-table.js";
import { Drainage } from "../drainage/drainage.js";
import type { Grid } from "../field/grid.js";
import { portable } from "../numeric/portable-math.js";
import { diffuse, measureHollows } from "./hillslope.js";
import { Rim } from "./rim.js";
import { softnessOf } from "./weather-ports.js";

export interface StreamPowerLaw {
  /** Metres that a slope retreats in one step, where 1 km² drains over it. */
  readonly strength: number;
  /** The exponent m of drainage area. */
  readonly concavity: number;
  /** The coefficient G of Yuan and others (2019). */
  readonly deposition: number;
  /** The share of one step of diffusion. */
  readonly creep: number;
  /** From 0 to 1; see `RouteOptions`. */
  readonly wander: number;
  readonly seaLevel: number;
  /** For each post, from 0 to 1; see `weatherPorts`. */
  readonly hardness?: Float32Array;
  readonly rain?: Float32Array;
}

const SAME_AS_RECEIVER = -1;

/**
 * Erodes a grid in place by ∂h/∂t = −K·Aᵐ·S + G·Qs/A: rivers cut in proportion to their slope and a power of their
 * drainage area, and drop a share of what they carry. It takes 26 bytes a post beside the heights.
 */
export class StreamPower {
  readonly #grid: Grid;
  readonly #law: StreamPowerLaw;
  readonly #drainage: Drainage;
  readonly #rim: Rim;
  readonly #retreat: AreaTable;
  /** The water surface: the ground, or the level of a lake or the sea. */
  readonly #surface: Float32Array;
  /** Sediment on its way, in metres over one cell. */
  readonly #load: Float32Array;
  /**
   * On dry land, the lowest of the posts that drain into each. In a lake, its volume upstream of the post, and then the
   * share of its depth that silts up in this step.
   */
  readonly #room: Float32Array;
  /** Where rain varies: the drainage areas, weighted by it. */
  readonly #discharges: Float64Array | undefined;

  constructor(grid: Grid, law: StreamPowerLaw) {
    const { length } = grid.data;
    const cellKm2 = (grid.spacing.x * grid.spacing.y) / 1e6;
    this.#grid = grid;
    this.#law = law;
    this.#drainage = new Drainage(grid);
    this.#rim = new Rim(grid, this.#drainage.compass, law.seaLevel);
    this.#retreat = new AreaTable(length, (posts) => law.strength * portable.pow(posts * cellKm2, law.concavity));
    this.#surface = new Float32Array(length);
    this.#load = new Float32Array(length);
    this.#room = new Float32Array(length);
    this.#discharges = law.rain && new Float64Array(length);
  }

  step(seed: number): void {
    const { creep, deposition } = this.#law;
    if (creep > 0) this.#creep();
    this.#route(seed);
    this.#incise();
    this.#rim.lower(this.#drainage, this.#load);
    if (deposition === 0) return;
    this.#siltLakes(this.#deposit());
  }

  /** In m², along the courses that the next step would take. It ends the erosion, whose memory it reuses. */
  drainageAreas(seed: number): Float32Array {
    const { data: heights, spacing } = this.#grid;
    this.#route(seed);
    const areas = this.#discharges ?? this.#drainage.areas;
    const result = this.#load;
    for (let post = 0; post < result.length; post++)
      result[post] = Number.isNaN(heights[post]) ? NaN : areas[post]! * spacing.x * spacing.y;
    return result;
  }

  #route(seed: number): void {
    const { seaLevel, wander, rain } = this.#law;
    this.#drainage.route({ seaLevel, wander, seed });
    if (rain) this.#drainage.accumulate(rain, this.#discharges);
  }

  /** Soil creeps on land only, and never takes the shore below the sea. */
  #creep(): void {
    const { data: heights } = this.#grid;
    const { creep, seaLevel, hardness } = this.#law;
    if (seaLevel === -Infinity && !hardness) {
      diffuse(this.#grid, creep, this.#load);
      return;
    }
    const hollows = measureHollows(this.#grid, this.#load);
    for (let post = 0; post < heights.length; post++) {
      const share = hardness ? creep * softnessOf(hardness[post]!) : creep;
      const crept = Math.fround(heights[post]! + share * hollows[post]!);
      if (heights[post]! > seaLevel && crept > seaLevel) heights[post] = crept;
    }
  }

  /** Braun and Willett's (2013) implicit solution, from the outlets upstream. It is stable for any step. */
  #incise(): void {
    const { data: heights } = this.#grid;
    const { order, receivers, directions, areas, compass } = this.#drainage;
    const { distances } = compass;
    const { seaLevel, hardness } = this.#law;
    const retreats = this.#retreat;
    const discharges = this.#discharges;
    const surface = this.#surface;
    const load = this.#load;
    for (let next = order.length - 1; next >= 0; next--) {
      const post = order[next]!;
      const receiver = receivers[post]!;
      const height = heights[post]!;
      const base = receiver === post ? Math.max(height, seaLevel) : surface[receiver]!;
      if (height > base) {
        const usual = discharges ? retreats.between(discharges[post]!) : retreats.at(areas[post]!);
        const retreat = hardness ? usual * softnessOf(hardness[post]!) : usual;
        const cut = ((height - base) * retreat) / (retreat + distances[directions[post]!]!);
        heights[post] = surface[post] = height - cut;
        load[post] = cut;
      } else {
        surface[post] = base;
        load[post] = 0;
      }
    }
  }

  /**
   * Carries the sediment downstream. On dry land it settles, but never dams the river that brought it. Returns the posts
   * under lakes, upstream first, written over the part of the order that is done with.
   */
  #deposit(): Int32Array {
    const { data: heights } = this.#grid;
    const { order, receivers, areas } = this.#drainage;
    const { deposition } = this.#law;
    const surface = this.#surface;
    const load = this.#load;
    const room = this.#room;
    for (let post = 0; post < room.length; post++) room[post] = surface[post]! > heights[post]! ? 0 : Infinity;
    let lakePosts = 0;
    for (let next = 0; next < order.length; next++) {
      const post = order[next]!;
      const receiver = receivers[post]!;
      if (receiver === post) continue;
      const height = heights[post]!;
      const intoLake = surface[receiver]! > heights[receiver]! && receivers[receiver] !== receiver;
      let carried = load[post]!;
      if (surface[post]! > height) {
        order[lakePosts++] = post;
        const volume = room[post]! + surface[post]! - height;
        if (intoLake) {
          room[receiver]! += volume;
          room[post] = SAME_AS_RECEIVER;
        } else {
          room[post] = Math.min(carried / volume, 1);
          carried = Math.max(carried - volume, 0);
        }
      } else {
        const dropped = Math.max(Math.min((deposition * carried) / areas[post]!, room[post]! - height, carried), 0);
        heights[post] = surface[post] = height + dropped;
        carried -= dropped;
      }
      load[receiver]! += carried;
      if (!intoLake && surface[post]! < room[receiver]!) room[receiver] = surface[post]!;
    }
    return order.subarray(0, lakePosts);
  }

  /** Spreads what each lake has trapped over its whole bed. Dropped at the shore, it would build underwater cliffs. */
  #siltLakes(posts: Int32Array): void {
    const { data: heights } = this.#grid;
    const { receivers } = this.#drainage;
    const surface = this.#surface;
    const room = this.#room;
    for (let next = posts.length - 1; next >= 0; next--) {
      const post = posts[next]!;
      const depth = surface[post]! - heights[post]!;
      if (room[post] === SAME_AS_RECEIVER) room[post] = room[receivers[post]!]!;
      heights[post]! += depth * room[post]!;
    }
  }
}
