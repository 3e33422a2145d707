import { sizeProblem } from "@orogen/heightmap";
import { FormatError, type ReadOptions } from "../format.js";

/** How a file says its stored values become metres. */
export interface Encoding {
  readonly noData?: number;
  readonly scale?: number;
  readonly offset?: number;
  /** The stored value of white, if the values are unsigned samples. */
  readonly white?: number;
}

/** No height is this large; programs use ±3.4e38 and 1.7e38, rounded in many ways, for no-data. */
const ABSURD = 1e30;

const RUN = 4096;

const USUAL_VOIDS = [-32768, -32767, -999999, -99999, -9999];

export function checkSize(width: number, height: number): void {
  const problem = sizeProblem(width, height);
  if (problem) throw new FormatError(problem);
}

export function luminance(red: number, green: number, blue: number): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

interface Survey {
  min: number;
  max: number;
  absurd: number;
}

const isWithin = (value: number, min: number, max: number): boolean => value >= min && value <= max;

/** Most runs hold no no-data, and their range shows that in one quick pass. */
function markRun(values: Float32Array, noData: Float32Array, survey: Survey): void {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (min <= -ABSURD || max >= ABSURD || isWithin(noData[0]!, min, max) || isWithin(noData[1]!, min, max)) {
    markEach(values, noData, survey);
    return;
  }
  survey.min = Math.min(survey.min, min);
  survey.max = Math.max(survey.max, max);
}

function markEach(values: Float32Array, noData: Float32Array, survey: Survey): void {
  const first = noData[0]!;
  const second = noData[1]!;
  for (let i = 0; i < values.length; i++) {
    const value = values[i]!;
    if (value === first || value === second) values[i] = NaN;
    else if (value < survey.min || value > survey.max) widen(values, i, survey);
  }
}

function widen(values: Float32Array, index: number, survey: Survey): void {
  const value = values[index]!;
  if (Math.abs(value) >= ABSURD) {
    values[index] = NaN;
    survey.absurd++;
  } else {
    survey.min = Math.min(survey.min, value);
    survey.max = Math.max(survey.max, value);
  }
}

function markNoData(values: Float32Array, declared = NaN, asked = NaN): Survey {
  const noData = Float32Array.of(declared, asked);
  const survey = { min: Infinity, max: -Infinity, absurd: 0 };
  // Many short calls are optimised sooner and better than one long loop.
  for (let start = 0; start < values.length; start += RUN) markRun(values.subarray(start, start + RUN), noData, survey);
  return survey;
}

/** Turns stored values into metres and no-data in place, by the file's encoding and the caller's overrides. */
export function decodeHeights(values: Float32Array, encoding: Encoding, options: ReadOptions): void {
  const { range, onNotice } = options;
  const { min, max, absurd } = markNoData(values, encoding.noData, options.noData);
  if (absurd > 0 && !(Math.abs(encoding.noData ?? 0) >= ABSURD)) {
    onNotice?.(`${absurd} posts are infinite or beyond ±1e30, and are read as no-data.`, { code: "absurd-values" });
  }
  if (USUAL_VOIDS.includes(min)) {
    onNotice?.(`The lowest value is ${min}, which often marks voids.`, {
      code: "likely-no-data",
      option: "noData",
      value: min,
    });
  }

  let { scale = 1, offset = 0 } = encoding;
  if (range) {
    if (encoding.white === undefined && (min < -0.01 || max > 1.01)) {
      throw new FormatError(
        `a range is for images and values from 0 to 1, but this file holds ${min} to ${max}. Use normalize.`,
      );
    }
    scale = (range[1] - range[0]) / (encoding.white ?? 1);
    offset = range[0];
  }
  if (scale !== 1 || offset !== 0) for (let i = 0; i < values.length; i++) values[i] = values[i]! * scale + offset;
}
