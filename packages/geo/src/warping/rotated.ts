import type { Crs, FieldSource } from "@orogen/heightmap";
import type { GridSteps } from "../ground-spacing.js";
import { boundsAround, gridOf } from "./grids.js";
import type { Mapping } from "./mapping.js";
import { warpedBy } from "./warp.js";

/** Land whose grid is rotated, on one that has north up and cells of the same area. */
export function straightened(
  source: FieldSource,
  { middle, column, row }: GridSteps,
  crs: Crs | undefined,
): FieldSource {
  const { width, height } = source.shape;
  const cornerAt = (across: number, down: number): [number, number] => [
    middle[0] + (across * width * column[0] + down * height * row[0]) / 2,
    middle[1] + (across * width * column[1] + down * height * row[1]) / 2,
  ];
  const { west, east, north, south } = boundsAround([
    cornerAt(-1, -1),
    cornerAt(1, -1),
    cornerAt(-1, 1),
    cornerAt(1, 1),
  ]);
  const area = column[0] * row[1] - column[1] * row[0];
  const cell = Math.sqrt(Math.abs(area));
  const count = (length: number): number => Math.ceil(length / cell - 1e-6);
  const georeference = { west, north, cellWidth: cell, cellHeight: cell, ...(crs && { crs }) };
  const mapping: Mapping = (x, y) => {
    const eastward = west + (x + 0.5) * cell - middle[0];
    const northward = north - (y + 0.5) * cell - middle[1];
    return [
      (eastward * row[1] - northward * row[0]) / area + (width - 1) / 2,
      (northward * column[0] - eastward * column[1]) / area + (height - 1) / 2,
    ];
  };
  return warpedBy(source, gridOf(count(east - west), count(north - south), georeference), mapping, "bicubic");
}
