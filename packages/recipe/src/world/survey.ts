import { Heightfield, type HeightRange } from "@orogen/heightmap";
import type { Sized } from "../rectangles.js";

/** What a pass finds out about land that is never in memory at once. */
export interface Survey extends HeightRange {
  readonly areIntegers: boolean;
}

export function surveyOf(data: Float32Array, { width, height }: Sized): Survey {
  return { ...new Heightfield({ width, height, data }).range(), areIntegers: data.every(Number.isInteger) };
}

export function joinSurveys(a: Survey, b: Survey): Survey {
  const first = Number.isNaN(a.min) ? b : a;
  const second = Number.isNaN(b.min) ? a : b;
  return {
    min: Math.min(first.min, second.min),
    max: Math.max(first.max, second.max),
    noDataCount: a.noDataCount + b.noDataCount,
    areIntegers: a.areIntegers && b.areIntegers,
  };
}

export function surveysToBytes(surveys: readonly Survey[]): Uint8Array {
  return new Uint8Array(
    Float64Array.from(
      surveys.flatMap(({ min, max, noDataCount, areIntegers }) => [min, max, noDataCount, +areIntegers]),
    ).buffer,
  );
}

export function surveysFrom({ buffer, byteOffset, length }: Uint8Array): Survey[] {
  return Array.from({ length: length / 32 }, (_, index) => {
    const [min, max, noDataCount, areIntegers] = new Float64Array(buffer, byteOffset + 32 * index, 4);
    return { min: min!, max: max!, noDataCount: noDataCount!, areIntegers: areIntegers === 1 };
  });
}
