import { checkOptions } from "../definition/validation.js";
import type { Heightfield, HeightRange } from "../field/heightfield.js";
import { heightQuantile } from "../field/quantile.js";

/** In metres, over the posts that have data. With none, all are `NaN`. */
export interface Statistics extends HeightRange {
  readonly mean: number;
  /** To within 1e-7 of the relief. */
  readonly median: number;
  readonly standardDeviation: number;
}

/** Counts of posts in equal bins from `min` to `max` metres. */
export interface Histogram {
  readonly min: number;
  readonly max: number;
  /** Posts in each of equal bins from `min` to `max`. The last includes `max`. */
  readonly counts: Uint32Array;
}

/** The range, mean, median and standard deviation in metres, without no-data. */
export function statistics(field: Heightfield): Statistics {
  const { data } = field;
  const range = field.range();
  const count = data.length - range.noDataCount;
  let total = 0;
  for (let post = 0; post < data.length; post++) total += data[post]! || 0;
  const mean = total / count;
  let squares = 0;
  for (let post = 0; post < data.length; post++) squares += (data[post]! - mean) * (data[post]! - mean) || 0;
  return { ...range, mean, median: heightQuantile(field, 0.5), standardDeviation: Math.sqrt(squares / count) };
}

/** Counts the posts by height, in 256 bins unless told otherwise. No-data is left out. */
export function histogram(field: Heightfield, options: { readonly bins?: number } = {}): Histogram {
  checkOptions("histogram", options, ["bins"]);
  const { bins = 256 } = options;
  if (!Number.isInteger(bins) || bins < 1 || bins > 1e6)
    throw new RangeError(`bins must be a whole number from 1 to 1000000, not ${bins}`);
  const { min, max } = field.range();
  const counts = new Uint32Array(bins);
  for (const height of field.data) {
    if (!Number.isNaN(height)) counts[Math.min(Math.floor(((height - min) * bins) / (max - min || 1)), bins - 1)]!++;
  }
  return { min, max, counts };
}
