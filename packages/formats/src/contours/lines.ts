import {
  type Contour,
  contours,
  type Heightfield,
  numberParameter,
  ParameterError,
  type ParameterInput,
} from "@orogen/heightmap";
import type { WriteOptions } from "../format.js";
import { finiteRange } from "../heights/losses.js";
import { ownParameters } from "../writers.js";

export const contourParameters = {
  interval: numberParameter({
    description: "Between contours; by default a round number that gives 10 to 25",
    unit: "m",
    min: 0.001,
    max: 1e6,
  }),
};

export type ContourOptions = WriteOptions & ParameterInput<typeof contourParameters>;

export function contoursOf(id: string, field: Heightfield, options: ContourOptions): Contour[] {
  const { interval } = ownParameters(id, contourParameters, options);
  finiteRange(field);
  try {
    const lines = contours(field, { interval });
    if (lines.length === 0)
      options.onNotice?.("The land crosses no contour, so there are no lines.", { code: "no-contours" });
    return lines;
  } catch (cause) {
    throw cause instanceof RangeError ? new ParameterError(id, "interval", `is too fine: ${cause.message}`) : cause;
  }
}

export function mapPoints<Point>({ points }: Contour, convert: (column: number, row: number) => Point): Point[] {
  return Array.from({ length: points.length / 2 }, (_, i) => convert(points[2 * i]!, points[2 * i + 1]!));
}

/** Without the noise that multiplying an interval leaves. */
export const levelOf = ({ height }: Contour): number => +height.toPrecision(12);
