import type { Heightfield } from "@orogen/heightmap";
import { Drainage, forEachInDisc } from "@orogen/heightmap/simulation";
import { coarsened } from "./fields.js";

/** A place on the ground, in metres east and south of the first post. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

/** Visits the posts within `radius` metres of a place, with their distance in metres. */
export function forEachNear(
  land: Heightfield,
  { x, y }: Place,
  radius: number,
  visit: (post: number, distance: number) => void,
): void {
  forEachInDisc(land, { x: x / land.spacing.x, y: y / land.spacing.y, radius }, (post, share) =>
    visit(post, share * radius),
  );
}

/** From a place to a post, the short way if the land wraps. */
export function offsetTo({ width, height, spacing, edge }: Heightfield, from: Place, post: number): Place {
  const shorter = (metres: number, period: number): number =>
    edge === "wrap" ? metres - period * Math.round(metres / period) : metres;
  return {
    x: shorter((post % width) * spacing.x - from.x, width * spacing.x),
    y: shorter(Math.floor(post / width) * spacing.y - from.y, height * spacing.y),
  };
}

/** The ways that water takes, as smooth lines. They are found on a grid of a given cell, so that they do not depend on the land's own. */
export class Courses {
  /** The grid, whose posts are the nodes. */
  readonly coarse: Heightfield;
  /** All nodes, each before its receiver. */
  readonly order: Int32Array;
  readonly receivers: Int32Array;
  /** The donor with the most water, or −1 at a source. */
  readonly donors: Int32Array;
  /** In m². */
  readonly areas: Float32Array;
  #x: Float32Array;
  #y: Float32Array;

  constructor(land: Heightfield, cell: number, seaLevel?: number) {
    this.coarse = coarsened(land, cell);
    const { width, spacing, data } = this.coarse;
    const drainage = new Drainage(this.coarse);
    drainage.route({ seaLevel, wander: 0.3 });
    this.order = drainage.order;
    this.receivers = drainage.receivers;
    this.areas = Float32Array.from(drainage.areas, (posts) => posts * spacing.x * spacing.y);
    this.donors = new Int32Array(data.length).fill(-1);
    for (const [node, receiver] of this.receivers.entries())
      if (receiver !== node && !(this.areas[this.donors[receiver]!]! >= this.areas[node]!))
        this.donors[receiver] = node;
    this.#x = data.map((_, node) => (node % width) * spacing.x);
    this.#y = data.map((_, node) => Math.floor(node / width) * spacing.y);
    this.#x = this.evened(this.#x, 4, width * spacing.x);
    this.#y = this.evened(this.#y, 4, this.coarse.height * spacing.y);
  }

  placeOf(node: number): Place {
    return { x: this.#x[node]!, y: this.#y[node]! };
  }

  /** From a node to its receiver, the short way if the land wraps. */
  stepFrom(node: number): Place {
    const { width, height, spacing } = this.coarse;
    const receiver = this.receivers[node]!;
    return {
      x: this.#nearest(this.#x[receiver]! - this.#x[node]!, width * spacing.x),
      y: this.#nearest(this.#y[receiver]! - this.#y[node]!, height * spacing.y),
    };
  }

  /** Values of the nodes, averaged along the courses. A side stream follows its trunk, and does not move it. */
  evened(values: Float32Array, rounds: number, period = Infinity): Float32Array {
    const { donors, receivers } = this;
    for (let round = 0; round < rounds; round++) {
      const old = values;
      values = old.map((own, node) => {
        if (donors[node]! < 0 || receivers[node] === node) return own;
        return (
          own +
          (this.#nearest(old[donors[node]!]! - own, period) + this.#nearest(old[receivers[node]!]! - own, period)) / 3
        );
      });
    }
    return values;
  }

  #nearest(difference: number, period: number): number {
    if (this.coarse.edge === "clamp" || period === Infinity) return difference;
    return difference - period * Math.round(difference / period);
  }
}
