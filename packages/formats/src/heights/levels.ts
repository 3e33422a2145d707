import type { Heightfield } from "@orogen/heightmap";
import type { WriteOptions } from "../format.js";
import type { Storage } from "../side-cars/metadata.js";
import { finiteRange, noticeRounding } from "./losses.js";

export interface Levels {
  /** How to read the levels back. */
  readonly storage: Storage;
  readonly levelOf: (height: number) => number;
}

/** Stretches the heights over the levels from 0 to `white`. No-data takes 0, and the heights then start at 1. */
export function planLevels(field: Heightfield, white: number, options: WriteOptions): Levels {
  const { min, max, noDataCount } = finiteRange(field, options);
  const areIntegers = (): boolean =>
    options.whole ? options.whole.areIntegers === true : field.data.every(Number.isInteger);
  // What came from an image of this depth goes back unchanged.
  if (noDataCount === 0 && min >= 0 && max <= white && max - min > white / 4 && areIntegers()) {
    return { storage: { range: [0, white] }, levelOf: (height) => height };
  }
  const lowest = noDataCount > 0 ? 1 : 0;
  const step = (max - min) / (white - lowest);
  const stepsPerMetre = step > 0 ? 1 / step : 0;
  noticeRounding(step, options, white < 65535 ? " A 16-bit format such as PNG would avoid the terraces." : "");
  if (lowest)
    options.onNotice?.(`${noDataCount} no-data posts are stored as black, which engines import as the lowest ground.`);
  return {
    storage: { range: [min - lowest * step, max], noData: lowest ? 0 : undefined },
    // NaN becomes 0.
    levelOf: (height) => ((height - min) * stepsPerMetre + lowest + 0.5) | 0,
  };
}
