import type { Positions } from "../geometry.js";

/** Reorders the slots from `start` up to `end` into two groups that lie apart, and returns where the second starts. */
export interface Splitter {
  split(start: number, end: number): number;
}

/** Three times the centroid of each triangle. They only guide the splits, so float32 will do once they are near 0. */
export function centroidsOf(positions: Positions, corners: ArrayLike<number>): Float32Array {
  const centroids = new Float32Array(corners.length);
  const [x, y, z] = [3 * positions[0]!, 3 * positions[1]!, 3 * positions[2]!];
  for (let at = 0; at < corners.length; at += 3) {
    const a = 3 * corners[at]!;
    const b = 3 * corners[at + 1]!;
    const c = 3 * corners[at + 2]!;
    centroids[at] = positions[a]! + positions[b]! + positions[c]! - x;
    centroids[at + 1] = positions[a + 1]! + positions[b + 1]! + positions[c + 1]! - y;
    centroids[at + 2] = positions[a + 2]! + positions[b + 2]! + positions[c + 2]! - z;
  }
  return centroids;
}

/** Writes the least x, y and z of the centroids in some slots, and then the greatest. */
export function boundCentroids(
  centroids: Float32Array,
  triangles: Uint32Array,
  start: number,
  end: number,
  out: Float64Array,
): void {
  for (let axis = 0; axis < 3; axis++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let slot = start; slot < end; slot++) {
      const value = centroids[3 * triangles[slot]! + axis]!;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    out[axis] = least;
    out[axis + 3] = greatest;
  }
}

/** Splits until no leaf has more than `leafSize` slots, depth first and without recursion. Returns the links. */
export function buildLinks(slotCount: number, leafSize: number, splitter: Splitter): Uint32Array {
  if (slotCount === 0) return new Uint32Array(0);
  let links = new Uint32Array(6 * Math.ceil(slotCount / leafSize));
  links[1] = slotCount;
  let nodeCount = 1;
  const pending = [0];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const start = links[2 * node]!;
    const end = start + links[2 * node + 1]!;
    if (end - start <= leafSize) continue;
    if (2 * nodeCount + 4 > links.length) {
      const full = links;
      (links = new Uint32Array(2 * full.length)).set(full);
    }
    const proposed = splitter.split(start, end);
    // Triangles that share a centroid cannot be told apart, and are halved.
    const middle = proposed > start && proposed < end ? proposed : (start + end) >>> 1;
    links[2 * node] = nodeCount;
    links[2 * node + 1] = 0;
    links[2 * nodeCount] = start;
    links[2 * nodeCount + 1] = middle - start;
    links[2 * nodeCount + 2] = middle;
    links[2 * nodeCount + 3] = end - middle;
    pending.push(nodeCount + 1, nodeCount);
    nodeCount += 2;
  }
  return links.subarray(0, 2 * nodeCount);
}
