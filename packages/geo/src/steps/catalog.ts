import type { Catalog } from "@orogen/heightmap";
import { combine } from "./combine.js";
import { crop } from "./crop.js";
import { place } from "./place.js";
import { reproject } from "./reproject.js";

/** A catalog with this package's steps. Its `crop` and `combine` replace those that know no map. */
export function withGeo<Given extends Catalog>(catalog: Given): Given {
  const own = [combine, crop, place, reproject];
  const others = catalog.operators.filter(({ id }) => !own.some((step) => step.id === id));
  return { ...catalog, operators: [...others, ...own].sort((a, b) => (a.id < b.id ? -1 : 1)) };
}
