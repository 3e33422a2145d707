import type { Georeference, Heightfield } from "@orogen/heightmap";
import { georeferenceOf, type Position } from "@orogen/landscape";
import type { Post } from "./view.js";

export function positionOf(field: Heightfield, [column, row]: Post): Position {
  const { west, north, cellWidth, cellHeight } = georeferenceOf(field);
  return [west + (column + 0.5) * cellWidth, north - (row + 0.5) * cellHeight];
}

export function postOf({ west, north, cellWidth, cellHeight }: Georeference, [x, y]: Position): Post {
  return [(x - west) / cellWidth - 0.5, (north - y) / cellHeight - 0.5];
}
