import type { Point3 } from "@orogen/heightmap";

const LEAF_SIZE = 3;
/** Below this depth, nodes are halved by count, which bounds the stack. */
const DEEPEST_BY_PLACE = 40;

/** Finite, so that a ray along a box's side gives 0 and not NaN. */
const reciprocal = (value: number): number => (Math.abs(value) < 1e-200 ? 1e200 : 1 / value);

// Faster than Math.min and Math.max, which must mind NaN and −0.
const smaller = (a: number, b: number): number => (a < b ? a : b);
const larger = (a: number, b: number): number => (a > b ? a : b);

/** A hierarchy over boxes, each six numbers: the least x, y and z, then the greatest. It splits at the middle of the longest side. */
export class BoxTree {
  readonly #items: Uint32Array;
  readonly #bounds: Float64Array;
  /** For a leaf, its first item and their count. Otherwise its second child, and minus one less its axis. The first child is next. */
  readonly #links: Int32Array;
  readonly #stack = new Int32Array(DEEPEST_BY_PLACE + 34);
  #nodeCount = 0;

  constructor(boxes: ArrayLike<number>) {
    const count = boxes.length / 6;
    this.#items = new Uint32Array(count).map((_, item) => item);
    this.#bounds = new Float64Array(12 * count);
    this.#links = new Int32Array(4 * count);
    if (count > 0) this.#build(boxes, 0, count, 0);
  }

  /** Visits the items that may come within `reach` of a place on the map, until `visit` returns true. */
  some(x: number, z: number, reach: number, visit: (item: number) => boolean): boolean {
    const bounds = this.#bounds;
    const links = this.#links;
    const stack = this.#stack;
    stack[0] = 0;
    for (let size = this.#nodeCount > 0 ? 1 : 0; size > 0;) {
      const node = stack[--size]!;
      const at = 6 * node;
      if (
        x + reach < bounds[at]! ||
        z + reach < bounds[at + 2]! ||
        x - reach > bounds[at + 3]! ||
        z - reach > bounds[at + 5]!
      )
        continue;
      const link = links[2 * node]!;
      const count = links[2 * node + 1]!;
      for (let index = link; index < link + count; index++) if (visit(this.#items[index]!)) return true;
      if (count > 0) continue;
      stack[size++] = link;
      stack[size++] = node + 1;
    }
    return false;
  }

  /** The distance to the nearest hit, or else `nearest`. `hit` returns a nearer distance, the one it was given, or 0 to stop. */
  cast(origin: Point3, direction: Point3, nearest: number, hit: (item: number, nearest: number) => number): number {
    const bounds = this.#bounds;
    const links = this.#links;
    const stack = this.#stack;
    const { x, y, z } = origin;
    const perX = reciprocal(direction.x);
    const perY = reciprocal(direction.y);
    const perZ = reciprocal(direction.z);
    // Which of a box's two bounds the ray meets first.
    const nearX = perX < 0 ? 3 : 0;
    const nearY = perY < 0 ? 3 : 0;
    const nearZ = perZ < 0 ? 3 : 0;
    stack[0] = 0;
    for (let size = this.#nodeCount > 0 ? 1 : 0; size > 0 && nearest > 0;) {
      const node = stack[--size]!;
      const at = 6 * node;
      let enter = larger((bounds[at + nearX]! - x) * perX, (bounds[at + 2 + nearZ]! - z) * perZ);
      let exit = smaller((bounds[at + 3 - nearX]! - x) * perX, (bounds[at + 5 - nearZ]! - z) * perZ);
      enter = larger(larger(enter, 0), (bounds[at + 1 + nearY]! - y) * perY);
      exit = smaller(smaller(exit, nearest), (bounds[at + 4 - nearY]! - y) * perY);
      if (enter > exit) continue;
      const link = links[2 * node]!;
      const count = links[2 * node + 1]!;
      for (let index = link; index < link + count; index++) nearest = hit(this.#items[index]!, nearest);
      if (count > 0) continue;
      const isBackwards = (count === -1 ? nearX : count === -2 ? nearY : nearZ) > 0;
      stack[size++] = isBackwards ? node + 1 : link;
      stack[size++] = isBackwards ? link : node + 1;
    }
    return nearest;
  }

  #build(boxes: ArrayLike<number>, start: number, end: number, depth: number): number {
    const items = this.#items;
    const bounds = this.#bounds;
    const node = this.#nodeCount++;
    let axis = 0;
    let widest = -1;
    let middle = 0;
    for (let side = 0; side < 3; side++) {
      let least = Infinity;
      let most = -Infinity;
      let firstCentre = Infinity;
      let lastCentre = -Infinity;
      for (let index = start; index < end; index++) {
        const low = boxes[6 * items[index]! + side]!;
        const high = boxes[6 * items[index]! + side + 3]!;
        if (low < least) least = low;
        if (high > most) most = high;
        if (low + high < firstCentre) firstCentre = low + high;
        if (low + high > lastCentre) lastCentre = low + high;
      }
      bounds[6 * node + side] = least;
      bounds[6 * node + side + 3] = most;
      if (lastCentre - firstCentre > widest) {
        axis = side;
        widest = lastCentre - firstCentre;
        middle = (firstCentre + lastCentre) / 2;
      }
    }
    if (end - start <= LEAF_SIZE) {
      this.#links.set([start, end - start], 2 * node);
      return node;
    }
    let split = start;
    for (let index = start; index < end; index++) {
      const item = items[index]!;
      if (boxes[6 * item + axis]! + boxes[6 * item + axis + 3]! >= middle) continue;
      items[index] = items[split]!;
      items[split++] = item;
    }
    if (split === start || split === end || depth >= DEEPEST_BY_PLACE) split = (start + end) >>> 1;
    this.#build(boxes, start, split, depth + 1);
    this.#links.set([this.#build(boxes, split, end, depth + 1), -1 - axis], 2 * node);
    return node;
  }
}
