import type { Format } from "@orogen/formats";
import type { Heightfield } from "@orogen/heightmap";
import { createLandscape, editLandscape, georeferenceOf, type Landscape } from "@orogen/landscape";
import { BakeError } from "../reporting.js";

/** Whether anything of it is tied to a place on the map. */
export function hasPlaces({ layers, water, waterSurface, drape, view }: Landscape): boolean {
  const hasShapes = layers.some(({ polygons, lines, models }) => polygons.length + lines.length + models.length > 0);
  return hasShapes || (water ?? waterSurface ?? drape ?? view.camera ?? view.target) !== undefined;
}

/** Whether it is a mesh that can show a drape. */
export const hasTexture = ({ parameters = {} }: Format): boolean => "texture" in parameters;

/** Whether a file shows anything of a landscape that is tied to a place. */
export const showsPlaces = (format: Format, { drape }: Landscape): boolean =>
  "writeLandscape" in format || (drape !== undefined && hasTexture(format));

/** A project's land to work on. If anything is on it, it is given a position, so as to learn where the result lies. */
export function landToChange(landscape: Landscape): Heightfield {
  const { field } = landscape;
  return hasPlaces(landscape) ? field.with({ georeference: georeferenceOf(field) }) : field;
}

/** The project on what has become of its `landToChange`. */
export function withChangedLand(landscape: Landscape, result: Heightfield): Landscape {
  const { field } = landscape;
  if (!hasPlaces(landscape)) return editLandscape(landscape, { field: result });
  if (!result.georeference || JSON.stringify(result.georeference.crs) !== JSON.stringify(field.georeference?.crs))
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
    throw new BakeError(`it is in EPSG:${own}, and the land in EPSG:${wanted}. Apply reproject to it first.`, {
      code: "other-crs",
    });
  return editLandscape(createLandscape(mask, { water: mask }), { field }).water!;
}
