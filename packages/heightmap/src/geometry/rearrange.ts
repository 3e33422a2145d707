import type { RunContext } from "../definition/definition.js";
import { spacingAt } from "../field/ground-scale.js";
import type { FieldShape, Heightfield, HeightfieldOptions } from "../field/heightfield.js";

/** A field like `field` but for `changes`, whose heights come from a function of the new posts. */
export function rearrange(
  field: Heightfield,
  changes: Partial<HeightfieldOptions>,
  heightAt: (x: number, y: number) => number,
): Heightfield {
  const result = field.with({ ...changes, data: undefined });
  const { width, height, data } = result;
  for (let y = 0, post = 0; y < height; y++) for (let x = 0; x < width; x++) data[post++] = heightAt(x, y);
  return result;
}

/**
 * The position and spacing of a grid of `rows` rows whose first post is the field's post (x, y). Land with no position counts as having
 * its south-west corner at the origin, as in files and under layers, so it gets one when that corner moves.
 */
export function placeFrom(
  land: FieldShape,
  x: number,
  y: number,
  rows: number,
): Pick<FieldShape, "georeference" | "spacing"> {
  const { georeference, spacing, height } = land;
  if (!georeference && x === 0 && y + rows === height) return { georeference, spacing };
  const grid = georeference ?? { west: 0, north: height * spacing.y, cellWidth: spacing.x, cellHeight: spacing.y };
  const moved = { ...grid, west: grid.west + x * grid.cellWidth, north: grid.north - y * grid.cellHeight };
  return { georeference: moved, spacing: spacingAt(land, moved, rows) };
}

/** The change that drops a position which no longer holds, with a notice if there was one. */
export function dropPosition({ georeference }: Heightfield, { notice }: RunContext): { georeference: undefined } {
  if (georeference)
    notice("The land no longer lies where it did on the map, so its position is dropped.", { code: "position-lost" });
  return { georeference: undefined };
}
