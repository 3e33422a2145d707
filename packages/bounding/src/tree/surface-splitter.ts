import { gather, type Positions } from "../geometry.js";
import { boundCentroids, type Splitter } from "./splitting.js";
import { boundVertices, clearBox, growBox, halfSurface } from "./flat-boxes.js";

const BINS = 16;

/** Sorts each node's triangles into bins, and splits where the two sides' surface times count is least (Wald 2007). */
export class SurfaceSplitter implements Splitter {
  private readonly triangleBoxes: Float64Array;
  private readonly spread = new Float64Array(6);
  private readonly binBoxes = new Float64Array(6 * BINS);
  private readonly binCounts = new Int32Array(BINS);
  private readonly sweep = new Float64Array(6);
  /** The cost of a split before each bin. */
  private readonly costs = new Float64Array(BINS);

  constructor(
    private readonly centroids: Float32Array,
    private readonly triangles: Uint32Array,
    positions: Positions,
    corners: ArrayLike<number>,
  ) {
    this.triangleBoxes = new Float64Array(2 * corners.length);
    const points = gather(positions, corners);
    for (let at = 0; at < corners.length; at += 3) boundVertices(this.triangleBoxes, 2 * at, points, at, at + 3);
  }

  split(start: number, end: number): number {
    const { triangles, spread, costs } = this;
    boundCentroids(this.centroids, triangles, start, end, spread);
    let leastCost = Infinity;
    let bestAxis = -1;
    let bestBin = 0;
    for (let axis = 0; axis < 3; axis++) {
      if (spread[axis] === spread[axis + 3]) continue;
      this.priceSplits(start, end, axis);
      for (let bin = 1; bin < BINS; bin++)
        if (costs[bin]! < leastCost) {
          leastCost = costs[bin]!;
          bestAxis = axis;
          bestBin = bin;
        }
    }
    // With no surface to go by, as when all triangles lie on one line, the middle keeps the tree shallow.
    if (leastCost === 0) bestBin = BINS / 2;
    let middle = start;
    for (let slot = start; slot < end && bestAxis >= 0; slot++) {
      const triangle = triangles[slot]!;
      if (this.binOf(triangle, bestAxis) >= bestBin) continue;
      triangles[slot] = triangles[middle]!;
      triangles[middle++] = triangle;
    }
    return middle;
  }

  private binOf(triangle: number, axis: number): number {
    const least = this.spread[axis]!;
    return (((this.centroids[3 * triangle + axis]! - least) * (BINS - 0.001)) / (this.spread[axis + 3]! - least)) | 0;
  }

  private priceSplits(start: number, end: number, axis: number): void {
    const { triangles, triangleBoxes, binBoxes, binCounts, sweep, costs } = this;
    binCounts.fill(0);
    for (let bin = 0; bin < BINS; bin++) clearBox(binBoxes, 6 * bin);
    for (let slot = start; slot < end; slot++) {
      const bin = this.binOf(triangles[slot]!, axis);
      binCounts[bin]!++;
      growBox(binBoxes, 6 * bin, triangleBoxes, 6 * triangles[slot]!);
    }
    clearBox(sweep, 0);
    for (let bin = 1, count = 0; bin < BINS; bin++) {
      growBox(sweep, 0, binBoxes, 6 * (bin - 1));
      costs[bin] = (count += binCounts[bin - 1]!) * halfSurface(sweep, 0);
    }
    clearBox(sweep, 0);
    for (let bin = BINS - 1, count = 0; bin > 0; bin--) {
      growBox(sweep, 0, binBoxes, 6 * bin);
      costs[bin]! += (count += binCounts[bin]!) * halfSurface(sweep, 0);
    }
  }
}
