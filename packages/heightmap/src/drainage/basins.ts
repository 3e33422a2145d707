import { type Compass, PIT } from "./compass.js";

export interface FlowGraph {
  readonly compass: Compass;
  readonly receivers: Int32Array;
  readonly directions: Uint8Array;
}

/** The basin number of every post that reaches an outlet. */
export const DRAINED = 0;

const UNKNOWN = -1;
const LISTED = 1;

/**
 * Which pit each post drains to, and a list of the posts that have been reached from the pits. A post's basin is found
 * when it is first asked for, so the hillsides above the hollows cost nothing.
 */
export class Basins {
  /** The first `listed` are in use. */
  readonly posts: Int32Array;
  listed = 0;
  readonly #graph: FlowGraph;
  /** Twice the basin number, plus `LISTED`. */
  readonly #labels: Int32Array;

  /** The scratch arrays have one element for each post. */
  constructor(graph: FlowGraph, scratch: readonly [Int32Array, Int32Array]) {
    this.#graph = graph;
    [this.#labels, this.posts] = scratch;
  }

  /** Starts again with the pits alone, numbered from 1. */
  listPits(): void {
    const { directions } = this.#graph;
    this.#labels.fill(UNKNOWN);
    this.listed = 0;
    for (let pit = directions.indexOf(PIT); pit >= 0; pit = directions.indexOf(PIT, pit + 1)) {
      this.posts[this.listed++] = pit;
      this.#labels[pit] = (this.listed << 1) | LISTED;
    }
  }

  /** Lists a post whose basin is known, unless it has been listed before. */
  list(post: number): void {
    if (this.#labels[post]! & LISTED) return;
    this.#labels[post]! |= LISTED;
    this.posts[this.listed++] = post;
  }

  of(post: number): number {
    const label = this.#labels[post]!;
    return (label === UNKNOWN ? this.#trace(post) : label) >> 1;
  }

  /** Follows the water down to a known post or an outlet, and labels the whole way. */
  #trace(start: number): number {
    const { receivers } = this.#graph;
    const labels = this.#labels;
    let end = start;
    while (labels[end] === UNKNOWN && receivers[end] !== end) end = receivers[end]!;
    if (labels[end] === UNKNOWN) labels[end] = DRAINED;
    const label = labels[end]! & ~LISTED;
    for (let post = start; post !== end; post = receivers[post]!) labels[post] = label;
    return label;
  }
}
