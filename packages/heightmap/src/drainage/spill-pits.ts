import { scramble } from "../numeric/random.js";
import { Basins, DRAINED, type FlowGraph } from "./basins.js";
import { OUTLET } from "./compass.js";

/**
 * Gives every pit a way out over the lowest pass of its basin, without changing any height.
 *
 * The passes are the minimum spanning tree of the basins (Cordonnier, Bovy and Braun 2019), found by Borůvka's rounds:
 * each closed basin takes its lowest pass, and the path from the pass down to its pit is reversed. Every round at least
 * halves the closed basins, and a basin is explored from its pit outwards, no higher than its best pass so far.
 */
export class PitSpiller {
  readonly #graph: FlowGraph;
  readonly #basins: Basins;
  // By basin number, from 1.
  #parent = new Int32Array(0);
  #passLevel = new Float64Array(0);
  #passPost = new Int32Array(0);
  #passDirection = new Uint8Array(0);

  /** The scratch arrays have one element for each post. */
  constructor(graph: FlowGraph, scratch: readonly [Int32Array, Int32Array]) {
    this.#graph = graph;
    this.#basins = new Basins(graph, scratch);
  }

  spill(heights: Float32Array, seed: number): void {
    this.#basins.listPits();
    const basinCount = 1 + this.#basins.listed;
    this.#parent = new Int32Array(basinCount);
    for (let basin = 0; basin < basinCount; basin++) this.#parent[basin] = basin;
    this.#passLevel = new Float64Array(basinCount);
    this.#passPost = new Int32Array(basinCount);
    this.#passDirection = new Uint8Array(basinCount);
    while (this.#basins.listed > 0) {
      this.#findPasses(heights, seed);
      this.#openPasses();
    }
    this.#drainClosedWorld(heights);
  }

  /** Finds each closed basin's lowest pass, and keeps for the next round only the posts on its rim or still unexplored. */
  #findPasses(heights: Float32Array, seed: number): void {
    const { compass } = this.#graph;
    const { offsets } = compass;
    const basins = this.#basins;
    const { posts } = basins;
    const parent = this.#parent;
    const passLevel = this.#passLevel.fill(Infinity);
    this.#passPost.fill(-1);
    let kept = 0;
    for (let next = 0; next < basins.listed; next++) {
      const post = posts[next]!;
      const basin = parent[basins.of(post)]!;
      if (basin === DRAINED) continue;
      const height = heights[post]!;
      posts[kept] = post;
      if (height > passLevel[basin]!) {
        kept++;
        continue;
      }
      const isBorder = compass.isBorder(post);
      let onRim = 0;
      for (let direction = 0; direction < 8; direction++) {
        const other = isBorder ? compass.neighbour(post, direction) : post + offsets[direction]!;
        // The border and no-data are passes too, even where the land beside them falls inwards.
        const isOpen = (other === post && !compass.wraps) || Number.isNaN(heights[other]);
        if (!isOpen && parent[basins.of(other)] === basin) {
          basins.list(other);
          continue;
        }
        onRim = 1;
        const sill = isOpen ? height : Math.max(height, heights[other]!);
        // Ties are broken at random, or rivers would cross flats along the grid.
        const level = sill + (scramble(seed ^ (post + other)) >>> 8) * 1e-13;
        if (!(level <= passLevel[basin]!)) continue;
        passLevel[basin] = level;
        this.#passPost[basin] = post;
        this.#passDirection[basin] = isOpen ? OUTLET : direction;
      }
      kept += onRim;
    }
    basins.listed = kept;
  }

  #openPasses(): void {
    const parent = this.#parent;
    let opened = false;
    for (let basin = 1; basin < parent.length; basin++) {
      const post = this.#passPost[basin]!;
      if (post < 0) continue;
      const direction = this.#passDirection[basin]!;
      const beyond = direction === OUTLET ? post : this.#graph.compass.neighbour(post, direction);
      const target = direction === OUTLET ? DRAINED : this.#root(this.#basins.of(beyond));
      if (target === basin) continue;
      parent[basin] = target;
      this.#redirect(post, beyond, direction);
      opened = true;
    }
    for (let basin = 1; basin < parent.length; basin++) parent[basin] = this.#root(basin);
    if (!opened) this.#basins.listed = 0;
  }

  /** Land that wraps and has no sea ends as one basin with no pass: its lowest post becomes the outlet. */
  #drainClosedWorld(heights: Float32Array): void {
    if (this.#parent.every((root) => root === DRAINED)) return;
    let lowest = 0;
    for (let post = 1; post < heights.length; post++) if (heights[post]! < heights[lowest]!) lowest = post;
    this.#redirect(lowest, lowest, OUTLET);
  }

  #root(basin: number): number {
    const parent = this.#parent;
    while (parent[basin] !== basin) basin = parent[basin] = parent[parent[basin]!]!;
    return basin;
  }

  /** Points a post at a new receiver, and turns its old path downstream around to flow to it. */
  #redirect(post: number, receiver: number, direction: number): void {
    const { receivers, directions } = this.#graph;
    for (;;) {
      const next = receivers[post]!;
      const nextDirection = directions[post]! ^ 4;
      receivers[post] = receiver;
      directions[post] = direction;
      if (next === post) return;
      receiver = post;
      direction = nextDirection;
      post = next;
    }
  }
}
