import type { RunContext } from "../definition/definition.js";
import type { Georeference } from "../field/georeference.js";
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

/** The position of a grid whose first post is the field's post (x, y). */
export function georeferenceFrom({ georeference }: FieldShape, x: number, y: number): Georeference | undefined {
  if (!georeference) return undefined;
  const { west, north, cellWidth, cellHeight } = georeference;
  return { ...georeference, west: west + x * cellWidth, north: north - y * cellHeight };
}

/** The change that drops a position which no longer holds, with a notice if there was one. */
export function dropPosition({ georeference }: Heightfield, { notice }: RunContext): { georeference: undefined } {
  if (georeference) notice("The land no longer lies where it did on the map, so its position is dropped.");
  return { georeference: undefined };
}
