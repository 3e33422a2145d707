import { type Heightfield, numberParameter, ParameterError } from "@orogen/heightmap";
import { withNoDataAs } from "../binary/raster.js";
import type { WriteOptions } from "../format.js";
import type { Storage } from "../side-cars/metadata.js";
import { finiteRange, noticeRounding } from "./losses.js";

export interface Levels {
  /** How to read the levels back. */
  readonly storage: Storage;
  readonly levelOf: (height: number) => number;
}

type Range = readonly [min: number, max: number];

/** The values of black and of white, where they do not follow the field's own. */
export function fixedRangeOf({ kind, range }: WriteOptions = {}): Range | undefined {
  if (range && !(range[0] < range[1] && Number.isFinite(range[1] - range[0])))
    throw new ParameterError("write", "range", `must be two numbers with the lower first, not ${range.join(", ")}`);
  return range ?? (kind === "mask" ? [0, 1] : undefined);
}

/** Gives the share of the way from black to white, and says if any value lies beyond. */
function sharesIn([black, white]: Range, field: Heightfield, { onNotice }: WriteOptions): (value: number) => number {
  const { min, max } = field.range();
  // Float32 arithmetic leaves a mask a hair beyond its ends.
  const slack = 1e-6 * (white - black);
  if (min < black - slack || max > white + slack) {
    const span = `${+min.toPrecision(6)} to ${+max.toPrecision(6)}`;
    onNotice?.(`Its values run from ${span}, and are cut off at ${black} and ${white}.`, {
      code: "cut-off",
      option: "range",
    });
  }
  return (value) => Math.min(Math.max((value - black) / (white - black), 0), 1);
}

/** For an image of floats: the values as they are, or from 0 to 1 if a range is given. */
export function planFloats(field: Heightfield, options: WriteOptions): Levels {
  const range = options.range && fixedRangeOf(options);
  const plain = withNoDataAs(NaN);
  if (!range) return { storage: {}, levelOf: plain };
  const shareOf = sharesIn(range, field, options);
  return { storage: { range: [...range] }, levelOf: (value) => plain(shareOf(value)) };
}

function fixedLevels(field: Heightfield, range: Range, white: number, options: WriteOptions): Levels {
  const shareOf = sharesIn(range, field, options);
  const { noDataCount } = field.range();
  if (noDataCount > 0)
    options.onNotice?.(`${noDataCount} no-data posts are stored as black, and so become ${range[0]}.`, {
      code: "no-data-changed",
    });
  if (options.kind !== "mask") noticeRounding((range[1] - range[0]) / white, options);
  // NaN becomes 0.
  return { storage: { range: [...range] }, levelOf: (value) => (shareOf(value) * white + 0.5) | 0 };
}

/**
 * The levels from 0 to `white`. Unless their range is fixed, the heights are stretched over them; no-data then takes 0,
 * and the heights start at 1.
 */
export function planLevels(field: Heightfield, white: number, options: WriteOptions): Levels {
  const fixed = fixedRangeOf(options);
  if (fixed) return fixedLevels(field, fixed, white, options);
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
  noticeRounding(step, options, white < 65535 ? " 16 bits, as in a PNG, would avoid the terraces." : "");
  if (lowest)
    options.onNotice?.(`${noDataCount} no-data posts are stored as black, which engines import as the lowest ground.`, {
      code: "no-data-changed",
    });
  return {
    storage: { range: [min - lowest * step, max], noData: lowest ? 0 : undefined },
    // NaN becomes 0.
    levelOf: (height) => ((height - min) * stepsPerMetre + lowest + 0.5) | 0,
  };
}

/** The parameter of the formats that have more than one depth. */
export const bitsParameter = numberParameter({
  description: "In a sample: 8 or 16, and in RAW also 32 for floats. By default 16, or as a RAW file's extension says",
  integer: true,
  min: 8,
  max: 32,
});
