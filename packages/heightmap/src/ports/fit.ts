import type { Regridding } from "../definition/part.js";
import { ParameterError } from "../definition/validation.js";
import type { FieldShape, Heightfield } from "../field/heightfield.js";
import { regridWhole } from "../geometry/regrid.js";
import { resampling } from "../geometry/resampling.js";
import type { NoticeListener } from "../messages/messages.js";
import { mapFrameOf } from "./features.js";
import type { FieldKind } from "./ports.js";

/** Which input of which step is being fitted. */
export interface FitOptions {
  readonly id: string;
  readonly input: string;
  readonly kind: FieldKind;
  readonly onNotice?: NoticeListener;
}

/** Whether the corner posts of the two are within a post of each other on the map. */
export function coverSameGround(source: FieldShape, grid: FieldShape): boolean {
  const from = mapFrameOf(source);
  const to = mapFrameOf(grid);
  const slack = Math.max(1, grid.width / source.width, grid.height / source.height);
  return [0, 1].every((corner) => {
    const [column, row] = to.toPosts(from.toMap(corner * (source.width - 1), corner * (source.height - 1)));
    return Math.max(Math.abs(column - corner * (grid.width - 1)), Math.abs(row - corner * (grid.height - 1))) <= slack;
  });
}

/**
 * How a step's further field is stretched over the step's own grid, corner to corner, or `undefined` if the two have one
 * size. Throws a `ParameterError` if both have a CRS and lie in different places.
 */
export function fitting(source: FieldShape, grid: FieldShape, options: FitOptions): Regridding | undefined {
  const { id, input, kind, onNotice } = options;
  const { width, height, spacing, georeference } = grid;
  if (source.width === width && source.height === height) return undefined;
  const sizes = `${source.width}×${source.height} posts`;
  if (!coverSameGround(source, grid)) {
    if (source.georeference?.crs && georeference?.crs)
      throw new ParameterError(id, input, `has ${sizes}, and covers other ground than the land; crop it first`);
    onNotice?.(`Its ${input} has ${sizes}, and is stretched over the land's ${width}×${height}.`, {
      code: "stretched",
    });
  }
  // Neither way overshoots: a measure stays within its range, and a mask within 0 to 1.
  const method = kind === "measure" ? "bilinear" : "bicubic";
  const regridding = resampling(source, { size: [width, height], method }, "mask");
  return { ...regridding, shape: { ...regridding.shape, spacing, georeference } };
}

/** The field on the grid of a step, by `fitting`. One that has the grid's size is returned as it is. */
export function fitToGrid(field: Heightfield, grid: FieldShape, options: FitOptions): Heightfield {
  const regridding = fitting(field, grid, options);
  return regridding ? regridWhole(field, regridding) : field;
}
