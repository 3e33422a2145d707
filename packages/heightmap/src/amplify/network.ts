import type { Rectangle } from "../field/rectangle.js";
import { smoothstep } from "../numeric/interpolation.js";

/** How many nodes downstream a node is felt. It bounds the reach. */
export const WALK = 6;
/** Nodes this near the sides drain nowhere. */
export const RIM = 5;
/** The furthest that a node lies from its post, in fine posts. */
const STRAY = 1.4;
/** The nodes that must drain to one for its stream to meander. */
const SWINGS_FROM = 20;
/** The same for it to keep its known course on any slope. If each of its nodes chose anew, it would split into strands. */
const KEEPS_COURSE_FROM = 60;

/** The values of the planes that streams are routed by. All but `fine` are of the coarser octave. */
export interface Terrain {
  /** Twice as wide and high. */
  readonly fine: Float32Array;
  readonly sizes: Float32Array;
  readonly rain: Float32Array;
  readonly areas: Float32Array;
  readonly beds: Float32Array;
  readonly ways: Float32Array;
  /** A river that falls less than this in a coarse post keeps to its known course. */
  readonly gentleFall: number;
  /** The network takes these two over. */
  readonly jitterX: Float32Array;
  readonly jitterY: Float32Array;
  /** How far a large river swings off the line of its valley. */
  readonly swingX: Float32Array;
  readonly swingY: Float32Array;
}

const within = (value: number, most: number): number => (value > most ? most : value > -most ? value : -most);

/**
 * The streams of one octave. Each post of the coarser grid has a node, off the post by chance or at the bottom of its valley, so
 * that no stream follows the grid. A node knows the water from a few nodes upstream, and what the coarser octave knew.
 */
export class Network {
  /** From the node's own fine post, in fine posts. */
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly receivers: Int32Array;
  /** In nodes. */
  readonly areas: Float32Array;
  /** The lowest known bed at or upstream of each. */
  readonly beds: Float32Array;
  /** Those that the coarser octave gave. */
  readonly knownBeds: Float32Array;
  /** Metres that its stream falls in a fine post. */
  readonly falls: Float32Array;
  readonly #width: number;
  readonly #height: number;

  constructor({ width, height }: Rectangle, terrain: Terrain) {
    const count = width * height;
    this.#width = width;
    this.#height = height;
    this.x = terrain.jitterX;
    this.y = terrain.jitterY;
    this.receivers = new Int32Array(count);
    this.areas = terrain.rain.slice();
    this.beds = terrain.beds.slice();
    this.knownBeds = terrain.beds.slice();
    this.falls = new Float32Array(count);
    for (let node = 0; node < count; node++) this.receivers[node] = node;
    const heights = new Float32Array(count).fill(Infinity);
    this.forEachRow((first, last, post) => this.#place(first, last, post, terrain, heights));
    this.forEachRow((first, last) => this.#route(first, last, heights));
    this.forEachRow((first, last) => this.#followRivers(first, last, terrain));
    this.#gather(terrain);
    this.#straighten();
    this.#swing(terrain);
  }

  /** Gives the nodes of each row that lie inside the rim, and the fine post of the first. */
  forEachRow(visit: (first: number, last: number, post: number) => void): void {
    const width = this.#width;
    for (let row = RIM; row < this.#height - RIM; row++)
      visit(row * width + RIM, (row + 1) * width - RIM - 1, 4 * row * width + 2 * RIM);
  }

  postOf(node: number): number {
    return 4 * node - 2 * (node % this.#width);
  }

  /** Of a fine plane, at a node whose fine post is `post`. */
  valueAt(fine: Float32Array, node: number, post: number): number {
    const stride = 2 * this.#width;
    const column = Math.floor(this.x[node]!);
    const row = Math.floor(this.y[node]!);
    const east = this.x[node]! - column;
    const at = post + row * stride + column;
    const north = fine[at]! + (fine[at + 1]! - fine[at]!) * east;
    const south = fine[at + stride]! + (fine[at + stride + 1]! - fine[at + stride]!) * east;
    return north + (south - north) * (this.y[node]! - row);
  }

  /** Rows from a node to its neighbour. */
  rowsTo(node: number, neighbour: number): number {
    return +(neighbour > node + 1) - +(neighbour < node - 1);
  }

  /** Columns from a node to its neighbour. */
  columnsTo(node: number, neighbour: number): number {
    return neighbour - node - this.rowsTo(node, neighbour) * this.#width;
  }

  #place(first: number, last: number, post: number, terrain: Terrain, heights: Float32Array): void {
    const { fine, areas, sizes } = terrain;
    for (let node = first; node <= last; node++, post += 2) {
      if (areas[node]! > 3) this.#moveToValleyFloor(node, post, fine, sizes[node]!);
      heights[node] = this.valueAt(fine, node, post);
    }
  }

  /** One step of Newton's method, in the direction in which the ground bends up most. */
  #moveToValleyFloor(node: number, post: number, fine: Float32Array, size: number): void {
    const stride = 2 * this.#width;
    const bendAlong = (step: number): number => fine[post - step]! + fine[post + step]! - 2 * fine[post]!;
    const difference = (bendAlong(1) - bendAlong(stride)) / 2;
    const twist = (bendAlong(stride + 1) - bendAlong(stride - 1)) / 4;
    const spread = Math.sqrt(difference * difference + twist * twist) + 1e-20;
    const bend = bendAlong(stride) + difference + spread;
    if (!(bend > 0)) return;
    const acrossX = Math.sqrt(Math.max(0.5 + difference / spread / 2, 0));
    const acrossY = Math.sqrt(Math.max(0.5 - difference / spread / 2, 0)) * (twist < 0 ? -1 : 1);
    const rise =
      (fine[post + 1]! - fine[post - 1]!) * acrossX + (fine[post + stride]! - fine[post - stride]!) * acrossY;
    const move = within(-rise / 2 / bend, 0.9) - this.x[node]! * acrossX - this.y[node]! * acrossY;
    const share = Math.min(1, bend / (0.2 * size));
    this.x[node] = within(this.x[node]! + share * move * acrossX, STRAY);
    this.y[node] = within(this.y[node]! + share * move * acrossY, STRAY);
  }

  #route(first: number, last: number, heights: Float32Array): void {
    const { x, y, receivers, falls } = this;
    const width = this.#width;
    for (let node = first; node <= last; node++) {
      const height = heights[node]!;
      const ownX = x[node]!;
      const ownY = y[node]!;
      let steepest = 0;
      let receiver = node;
      for (let row = -1; row <= 1; row++) {
        for (let column = -1, other = node + row * width - 1; column <= 1; column++, other++) {
          const drop = height - heights[other]!;
          const east = 2 * column + x[other]! - ownX;
          const south = 2 * row + y[other]! - ownY;
          // Few branches, as no predictor can guess which way is down.
          const squared = (drop * Math.abs(drop)) / (east * east + south * south + 0.3);
          if (!(squared > steepest)) continue;
          steepest = squared;
          receiver = other;
        }
      }
      receivers[node] = receiver;
      falls[node] = Math.sqrt(steepest);
    }
  }

  #followRivers(first: number, last: number, { ways, beds, areas, gentleFall }: Terrain): void {
    for (let node = first; node <= last; node++) {
      if (!(Math.abs(ways[node]!) > 0 && Math.abs(ways[node]!) <= 4)) continue;
      const south = Math.round(ways[node]! / 3);
      const next = node + south * this.#width + ways[node]! - 3 * south;
      const fall = beds[node]! - beds[next]!;
      if (fall >= gentleFall && areas[node]! < KEEPS_COURSE_FROM && this.receivers[node] !== node) continue;
      this.receivers[node] = next;
      this.falls[node] = fall > 0 ? fall / 2 : 0;
    }
  }

  /** Sums are made in the order of the nodes, which is the same in every window. */
  #gather({ rain, areas: knownAreas, beds: knownBeds }: Terrain): void {
    const { receivers, areas, beds } = this;
    const inherited = knownAreas.slice();
    for (let source = 0; source < receivers.length; source++) {
      const area = knownAreas[source]!;
      const bed = knownBeds[source]!;
      const water = rain[source]!;
      const isKnown = area > 0;
      for (let step = 0, node = source; step < WALK && receivers[node] !== node; step++) {
        node = receivers[node]!;
        areas[node]! += water;
        if (!isKnown) continue;
        if (area > inherited[node]!) inherited[node] = area;
        if (bed < beds[node]!) beds[node] = bed;
      }
    }
    for (let node = 0; node < areas.length; node++) if (inherited[node]! > areas[node]!) areas[node] = inherited[node]!;
  }

  #swing({ swingX, swingY, gentleFall }: Terrain): void {
    const { x, y, areas, falls } = this;
    for (let node = 0; node < areas.length; node++) {
      if (!(areas[node]! > SWINGS_FROM)) continue;
      // A torrent runs straighter than a river.
      const ease = 1 - 0.75 * smoothstep(0.5 * gentleFall, 1.5 * gentleFall, falls[node]!);
      const share = ease * smoothstep(SWINGS_FROM, 5 * SWINGS_FROM, areas[node]!);
      x[node] = within(x[node]! + share * swingX[node]!, STRAY);
      y[node] = within(y[node]! + share * swingY[node]!, STRAY);
    }
  }

  /** Draws each node towards the line from its main donor to its receiver. */
  #straighten(): void {
    const { x, y, receivers, areas } = this;
    const donors = new Int32Array(receivers.length).fill(-1);
    for (let node = 0; node < receivers.length; node++) {
      const receiver = receivers[node]!;
      if (receiver !== node && (donors[receiver]! < 0 || areas[node]! > areas[donors[receiver]!]!))
        donors[receiver] = node;
    }
    const oldX = x.slice();
    const oldY = y.slice();
    for (let node = 0; node < receivers.length; node++) {
      const donor = donors[node]!;
      const receiver = receivers[node]!;
      if (donor < 0 || receiver === node) continue;
      const columns = this.columnsTo(node, donor) + this.columnsTo(node, receiver);
      const rows = this.rowsTo(node, donor) + this.rowsTo(node, receiver);
      x[node] = within((2 * oldX[node]! + oldX[donor]! + oldX[receiver]! + 2 * columns) / 4, STRAY);
      y[node] = within((2 * oldY[node]! + oldY[donor]! + oldY[receiver]! + 2 * rows) / 4, STRAY);
    }
  }
}
