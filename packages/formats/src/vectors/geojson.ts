import { choiceParameter, type Feature, type Heightfield, ParameterError } from "@orogen/heightmap";
import type { Landscape, Layer, Position } from "@orogen/landscape";
import { type ContourOptions, contourParameters, contoursOf, levelOf, mapPoints } from "../contours/lines.js";
import type { Format, WriteOptions } from "../format.js";
import { gridToWrite } from "../maps/write-position.js";
import { headOf } from "../text/encoding.js";
import { inParts, ownParameters } from "../writers.js";
import { readGeoJson } from "./read-geojson.js";
import { countOf, feature } from "./vectors.js";
import { coordinateParameters, writeFeatures } from "./write-geojson.js";

const parameters = {
  ...contourParameters,
  ...coordinateParameters,
  content: choiceParameter({
    description: "What to write; auto is a project's layers if they have shapes, and otherwise contours",
    choices: ["auto", "contours", "layers"],
    default: "auto",
  }),
};

function writeContours(field: Heightfield, options: ContourOptions = {}): Promise<Uint8Array[]> {
  if (ownParameters("geojson", parameters, options).content === "layers")
    throw new ParameterError("geojson", "content", "cannot be layers, as there is no layer with shapes");
  const lines = contoursOf("geojson", field, options);
  const { west, north, cellWidth, cellHeight } = gridToWrite(field, options);
  const onMap = (column: number, row: number): Position => [
    west + (column + 0.5) * cellWidth,
    north - (row + 0.5) * cellHeight,
  ];
  function* features(): Iterable<Feature> {
    for (const line of lines)
      yield feature({ type: "LineString", coordinates: mapPoints(line, onMap) }, { elevation: levelOf(line) });
  }
  return writeFeatures(features(), field, options);
}

function* featuresOf({ id, polygons, lines, models }: Layer): Iterable<Feature> {
  const own = { "orogen:layer": id };
  for (const { rings, properties } of polygons)
    yield feature({ type: "Polygon", coordinates: rings }, { ...properties, ...own });
  for (const { points, properties } of lines)
    yield feature({ type: "LineString", coordinates: points }, { ...properties, ...own });
  for (const { position, size, rotation, properties } of models)
    yield feature(
      { type: "Point", coordinates: position },
      { ...properties, ...own, "orogen:size": size, "orogen:rotation": rotation },
    );
}

function writeLandscape({ field, layers }: Landscape, options: ContourOptions = {}): Promise<Uint8Array[]> {
  const { content, interval } = ownParameters("geojson", parameters, options);
  const wantsContours = content === "contours" || (content === "auto" && interval !== undefined);
  if (wantsContours || layers.every((layer) => countOf(layer) === 0)) return writeContours(field, options);
  return writeFeatures(
    layers.flatMap((layer) => [...featuresOf(layer)]),
    field,
    options,
  );
}

/** Written in WGS 84, as RFC 7946 demands: a landscape's layers, or contours as lines with an `elevation`. */
export const geojson = {
  id: "geojson",
  title: "GeoJSON",
  extensions: [".geojson"],
  resembles: (bytes: Uint8Array): boolean =>
    /^\s*\{.*"(features|geometry|geometries|coordinates)"\s*:/s.test(headOf(bytes)),
  parameters,
  readVectors: readGeoJson,
  writeFeatures: (features: readonly Feature[], land: Heightfield, options: WriteOptions = {}): Promise<Uint8Array[]> =>
    writeFeatures(features, land, options),
  writeLandscape,
  ...inParts(writeContours),
} as const satisfies Format;
