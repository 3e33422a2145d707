import type { Heightfield } from "@orogen/heightmap";
import { createLandscape, editLandscape, georeferenceOf, type Landscape } from "@orogen/landscape";
import { BakeError } from "../reporting.js";

/** Whether anything of it is tied to a place on the map. */
export function hasPlaces({ layers, water, waterSurface, view }: Landscape): boolean {
  const hasShapes = layers.some(({ polygons, lines, models }) => polygons.length + lines.length + models.length > 0);
  return hasShapes || (water ?? waterSurface ?? view.camera ?? view.target) !== undefined;
}

/** A project's land to work on. If anything is on it, it is given a position, so as to learn where the result lies. */
export function landToChange(landscape: Landscape): Heightfield {
  const { field } = landscape;
  return hasPlaces(landscape) ? field.with({ georeference: georeferenceOf(field) }) : field;
}

/** The project on what has become of its `landToChange`. */
export function withChangedLand(landscape: Landscape, result: Heightfield): Landscape {
  const { field } = landscape;
  if (!hasPlaces(landscape)) return editLandscape(landscape, { field: result });
  if (!result.georeference)
    throw new BakeError(
      "that would move the land from under the project's layers. Write the heights to another format, such as .tif.",
      { code: "land-moved" },
    );
  const hasStayed =
    JSON.stringify(result.georeference) === JSON.stringify(georeferenceOf(field)) && result.height === field.height;
  return editLandscape(landscape, { field: hasStayed ? result.with({ georeference: field.georeference }) : result });
}

/** A mask on the grid of a field, by their places on the map. */
export function onGridOf(field: Heightfield, mask: Heightfield): Heightfield {
  const [own, wanted] = [mask, field].map(({ georeference }) => georeference?.crs?.epsg);
  if (own && wanted && own !== wanted)
    throw new BakeError(`it is in EPSG:${own}, and the land in EPSG:${wanted}. Reproject it with gdalwarp.`, {
      code: "other-crs",
    });
  return editLandscape(createLandscape(mask, { water: mask }), { field }).water!;
}
