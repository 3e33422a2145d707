import type { FieldShape, Georeference, Heightfield } from "@orogen/heightmap";
import type { Position } from "../model/landscape.js";

/** Where a field lies on the map. One with no position has its south-west corner at the origin, as in the files it is written to. */
export function georeferenceOf(field: FieldShape): Georeference {
  const { georeference, spacing, height } = field;
  return georeference ?? { west: 0, north: height * spacing.y, cellWidth: spacing.x, cellHeight: spacing.y };
}

/** Converts between the map and the field's own metres, east and south of post (0, 0). */
export class MapGrid {
  readonly #field: Heightfield;
  readonly #grid: Georeference;

  constructor(field: Heightfield) {
    this.#field = field;
    this.#grid = georeferenceOf(field);
  }

  /** In cells from the north-west corner, so that the first post is at (0.5, 0.5). */
  toCells([x, y]: Position): Position {
    const { west, north, cellWidth, cellHeight } = this.#grid;
    return [(x - west) / cellWidth, (north - y) / cellHeight];
  }

  toLocal(position: Position): Position {
    const [column, row] = this.toCells(position);
    const { spacing } = this.#field;
    return [(column - 0.5) * spacing.x, (row - 0.5) * spacing.y];
  }

  toMap(x: number, z: number): Position {
    const { west, north, cellWidth, cellHeight } = this.#grid;
    const { spacing } = this.#field;
    return [west + (x / spacing.x + 0.5) * cellWidth, north - (z / spacing.y + 0.5) * cellHeight];
  }

  equals(other: MapGrid): boolean {
    return (
      (["west", "north", "cellWidth", "cellHeight"] as const).every((key) => this.#grid[key] === other.#grid[key]) &&
      this.#field.width === other.#field.width &&
      this.#field.height === other.#field.height
    );
  }
}
