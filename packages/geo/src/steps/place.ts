import { defineOperator, type FieldShape, ParameterError, type Regridding } from "@orogen/heightmap";
import { sourceOver } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { type Coordinates, crsConverter } from "../convert.js";
import { utmAt } from "../warping/places.js";
import { latitudeParameter, longitudeParameter } from "./parameters.js";

/** The same grid with its middle at a longitude and latitude, in the zone of UTM there. */
export function placedAt({ width, height, spacing }: FieldShape, position: Coordinates): FieldShape {
  const crs = utmAt(position);
  const [x, y] = crsConverter("EPSG:4326", crs).forward(position);
  const georeference = {
    west: x - (width * spacing.x) / 2,
    north: y + (height * spacing.y) / 2,
    cellWidth: spacing.x,
    cellHeight: spacing.y,
    crs,
  };
  return { width, height, spacing, edge: "clamp", georeference };
}

function placing(land: FieldShape, { latitude, longitude }: { latitude?: number; longitude?: number }): Regridding {
  if (latitude === undefined || longitude === undefined)
    throw new ParameterError("place", latitude === undefined ? "latitude" : "longitude", "is missing");
  return {
    shape: placedAt(land, [longitude, latitude]),
    sourceOf: (wanted) => wanted,
    fill: (wanted, values, from) => sourceOver(land, values, from).read(wanted),
  };
}

/** Puts land on the map, with its middle at a place. It keeps its posts, and gets the zone of UTM there. */
export const place = defineOperator({
  id: "place",
  title: "Place on the map",
  description: "Puts the middle of the land at a latitude and longitude",
  category: "geometry",
  version: buildId,
  reach: "global",
  masking: "none",
  resultKind: "input",
  parameters: {
    latitude: latitudeParameter("The latitude of the middle"),
    longitude: longitudeParameter("The longitude of the middle"),
  },
  example: { latitude: 46.5, longitude: 8 },
  regrid: placing,
  run: (field, parameters) => field.with({ ...placing(field, parameters).shape, data: field.data.slice() }),
});
