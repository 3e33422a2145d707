import { boundCentroids, type Splitter } from "./splitting.js";

const BITS = 10;
const CELLS = 1 << BITS;

/** Puts two zero bits between each two of a ten-bit number. */
function spread(bits: number): number {
  bits = (bits | (bits << 16)) & 0x030000ff;
  bits = (bits | (bits << 8)) & 0x0300f00f;
  bits = (bits | (bits << 4)) & 0x030c30c3;
  return (bits | (bits << 2)) & 0x09249249;
}

/**
 * Orders triangles along a Morton curve once, after which each split is a binary search (Lauterbach and others 2009).
 * Where many share one cell of the curve, they get a finer curve of their own.
 */
export class MortonSplitter implements Splitter {
  private readonly codes: Int32Array;
  private readonly spareCodes: Int32Array;
  private readonly spareTriangles: Uint32Array;
  private readonly counts = new Int32Array(CELLS);
  private readonly box = new Float64Array(6);

  /** `scratch` has three elements for each triangle. */
  constructor(
    private readonly centroids: Float32Array,
    private readonly triangles: Uint32Array,
    { buffer }: Uint32Array,
  ) {
    const { length } = triangles;
    this.codes = new Int32Array(buffer, 0, length).fill(0);
    this.spareCodes = new Int32Array(buffer, 4 * length, length);
    this.spareTriangles = new Uint32Array(buffer, 8 * length, length);
  }

  split(start: number, end: number): number {
    const { codes } = this;
    if (codes[start] === codes[end - 1]) this.order(start, end);
    const differing = codes[start]! ^ codes[end - 1]!;
    if (differing === 0) return start;
    const bit = 1 << (31 - Math.clz32(differing));
    let low = start;
    let high = end - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (codes[middle]! & bit) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private order(start: number, end: number): void {
    const { centroids, triangles, codes, spareCodes, spareTriangles, box } = this;
    boundCentroids(centroids, triangles, start, end, box);
    // One scale for all axes keeps the cells cubic, so flat land is not cut into layers.
    const scale = (CELLS - 0.5) / Math.max(box[3]! - box[0]!, box[4]! - box[1]!, box[5]! - box[2]!);
    if (!(scale > 0 && scale < Infinity)) return;
    for (let slot = start; slot < end; slot++) {
      const at = 3 * triangles[slot]!;
      const x = spread(((centroids[at]! - box[0]!) * scale) | 0);
      const y = spread(((centroids[at + 1]! - box[1]!) * scale) | 0);
      const z = spread(((centroids[at + 2]! - box[2]!) * scale) | 0);
      spareCodes[slot] = (x << 2) | (z << 1) | y;
    }
    spareTriangles.set(triangles.subarray(start, end), start);
    this.sortByDigit(start, end, 0, [spareCodes, spareTriangles], [codes, triangles]);
    this.sortByDigit(start, end, BITS, [codes, triangles], [spareCodes, spareTriangles]);
    this.sortByDigit(start, end, 2 * BITS, [spareCodes, spareTriangles], [codes, triangles]);
  }

  /** One pass of a radix sort. */
  private sortByDigit(
    start: number,
    end: number,
    shift: number,
    [codes, triangles]: [Int32Array, Uint32Array],
    [sortedCodes, sortedTriangles]: [Int32Array, Uint32Array],
  ): void {
    const counts = this.counts.fill(0);
    for (let slot = start; slot < end; slot++) counts[(codes[slot]! >> shift) & (CELLS - 1)]!++;
    for (let digit = 0, next = start; digit < CELLS; digit++) {
      const count = counts[digit]!;
      counts[digit] = next;
      next += count;
    }
    for (let slot = start; slot < end; slot++) {
      const target = counts[(codes[slot]! >> shift) & (CELLS - 1)]!++;
      sortedCodes[target] = codes[slot]!;
      sortedTriangles[target] = triangles[slot]!;
    }
  }
}
