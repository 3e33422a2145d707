import { groundSpacing } from "@orogen/geo";
import type { FieldShape, Georeference } from "@orogen/heightmap";
import type { WriteOptions } from "../format.js";

/** A field with no position is put with its south-west corner at the origin, so that other programs get its spacing. */
export function gridToWrite(field: FieldShape, { onNotice }: WriteOptions): Georeference {
  const { georeference, spacing, width, height } = field;
  if (!georeference) return { west: 0, north: height * spacing.y, cellWidth: spacing.x, cellHeight: spacing.y };
  const { x, y } = groundSpacing({ width, height, georeference });
  if (Math.abs(x / spacing.x - 1) > 0.01 || Math.abs(y / spacing.y - 1) > 0.01) {
    onNotice?.(
      "The spacing is not kept, because it does not fit the field's position. To change the cell size, apply resample.",
      { code: "spacing-lost" },
    );
  }
  return georeference;
}
