import type { Heightfield } from "./heightfield.js";

const BINS = 4096;

/** The height that a `share` of the posts lie below, to within 1e-7 of the relief. It narrows a histogram, so nothing is sorted. */
export function heightQuantile(field: Heightfield, share: number): number {
  const { data } = field;
  const { min, max, noDataCount } = field.range();
  if (!(max > min) || share === 0) return min;
  const rank = Math.min(Math.floor(share * (data.length - noDataCount)), data.length - noDataCount - 1);
  let start = min;
  let width = max - min;
  for (let round = 0; round < 2; round++) {
    // The first and last bins take what lies outside.
    const counts = new Uint32Array(BINS + 2);
    width /= BINS;
    for (let post = 0; post < data.length; post++) {
      const bin = Math.floor((data[post]! - start) / width) + 1;
      if (!Number.isNaN(bin)) counts[Math.min(Math.max(bin, 0), BINS + 1)]!++;
    }
    let bin = 0;
    for (let seen = counts[0]!; seen <= rank; seen += counts[bin]!) bin++;
    start += (bin - 1) * width;
  }
  return start;
}
