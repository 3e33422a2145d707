import { choiceParameter, type Feature, type Heightfield, ParameterError } from "@orogen/heightmap";
import type { Landscape, Layer, Position, Properties } from "@orogen/landscape";
import { type ContourOptions, contourParameters, contoursOf, levelOf, mapPoints } from "../contours/lines.js";
import { converterBetween, WGS84_KEYS } from "../crs/convert.js";
import { keysOf } from "../crs/geo-keys.js";
import { type Format, FormatError, type WriteOptions } from "../format.js";
import { gridToWrite } from "../maps/write-position.js";
import { headOf } from "../text/encoding.js";
import { TextWriter } from "../text/text-writer.js";
import { inParts, ownParameters } from "../writers.js";
import { readGeoJson } from "./read-geojson.js";
import { countOf, isClosed, signedArea, withHeightOf } from "./vectors.js";

const parameters = {
  ...contourParameters,
  content: choiceParameter({
    description: "What to write; auto is a project's layers if they have shapes, and otherwise contours",
    choices: ["auto", "contours", "layers"],
    default: "auto",
  }),
};

type Convert = (position: Position) => Position;

const feature = (type: string, coordinates: unknown, properties: Properties): object => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

/** As degrees, about a centimetre. */
const rounded = (coordinate: number): number => Math.round(coordinate * 1e7) / 1e7;

/** `features` gets the way from the land's coordinates to those of the file. */
async function writeCollection(
  field: Heightfield,
  options: WriteOptions,
  features: (convert: Convert) => Iterable<object>,
): Promise<Uint8Array[]> {
  const { west, north, east, south } = field.bounds ?? { west: 0, north: 0, east: 0, south: 0 };
  const converter = field.georeference?.crs
    ? await converterBetween(keysOf(field), WGS84_KEYS, options.onNotice)
    : { obstacle: {} };
  const forward: Convert = converter && "forward" in converter ? converter.forward : (position) => position;
  const isInDegrees =
    !(converter && "obstacle" in converter) && !Number.isNaN(forward([(west + east) / 2, (north + south) / 2])[0]);
  if (!isInDegrees) {
    const cause = field.georeference?.crs ? "Its CRS cannot be converted" : "The land has no CRS";
    options.onNotice?.(
      `${cause}, so the coordinates are its own, and not the longitudes and latitudes that GeoJSON expects.`,
      { code: "not-in-degrees" },
    );
  }
  const convert: Convert = (position) => {
    const [x, y] = isInDegrees ? forward(position) : position;
    if (Number.isNaN(x)) throw new FormatError(`the position ${position.join(", ")} has no longitude and latitude`);
    return withHeightOf(position, [rounded(isInDegrees && !converter && west >= 180 ? x - 360 : x), rounded(y)]);
  };
  const text = new TextWriter();
  let last = `{"type":"FeatureCollection",${isInDegrees ? "" : '"crs":null,'}"features":[`;
  for (const next of features(convert)) {
    text.line(last.endsWith("[") ? last : `${last},`);
    last = JSON.stringify(next);
  }
  text.line(`${last}\n]}`);
  return text.parts();
}

function writeContours(field: Heightfield, options: ContourOptions = {}): Promise<Uint8Array[]> {
  if (ownParameters("geojson", parameters, options).content === "layers")
    throw new ParameterError("geojson", "content", "cannot be layers, as there is no layer with shapes");
  const lines = contoursOf("geojson", field, options);
  const { west, north, cellWidth, cellHeight } = gridToWrite(field, options);
  const onMap = (column: number, row: number): Position => [
    west + (column + 0.5) * cellWidth,
    north - (row + 0.5) * cellHeight,
  ];
  return writeCollection(field, options, function* (convert) {
    for (const line of lines)
      yield feature("LineString", mapPoints(line, onMap).map(convert), { elevation: levelOf(line) });
  });
}

/** Outlines run anticlockwise, and holes the other way. */
function wound(rings: readonly (readonly Position[])[], convert: Convert): Position[][] {
  return rings.map((ring, index) => {
    const points = (isClosed(ring) ? ring : [...ring, ring[0]!]).map(convert);
    return signedArea(points) > 0 === (index === 0) ? points : points.reverse();
  });
}

function* featuresOf({ id, polygons, lines, models }: Layer, convert: Convert): Iterable<object> {
  const own = { "orogen:layer": id };
  for (const { rings, properties } of polygons)
    yield feature("Polygon", wound(rings, convert), { ...properties, ...own });
  for (const { points, properties } of lines)
    yield feature("LineString", points.map(convert), { ...properties, ...own });
  for (const { position, size, rotation, properties } of models)
    yield feature("Point", convert(position), {
      ...properties,
      ...own,
      "orogen:size": size,
      "orogen:rotation": rotation,
    });
}

function converted(type: string, coordinates: unknown, convert: Convert): unknown {
  if (type === "Point") return convert(coordinates as Position);
  if (type === "LineString") return (coordinates as Position[]).map(convert);
  if (type === "Polygon") return wound(coordinates as Position[][], convert);
  return (coordinates as unknown[]).map((part) => converted(type.replace("Multi", ""), part, convert));
}

function writeFeatures(
  features: readonly Feature[],
  land: Heightfield,
  options: WriteOptions = {},
): Promise<Uint8Array[]> {
  return writeCollection(land, options, function* (convert) {
    for (const { geometry, properties } of features)
      yield feature(geometry.type, converted(geometry.type, geometry.coordinates, convert), properties ?? {});
  });
}

function writeLandscape({ field, layers }: Landscape, options: ContourOptions = {}): Promise<Uint8Array[]> {
  const { content, interval } = ownParameters("geojson", parameters, options);
  const wantsContours = content === "contours" || (content === "auto" && interval !== undefined);
  if (wantsContours || layers.every((layer) => countOf(layer) === 0)) return writeContours(field, options);
  return writeCollection(field, options, function* (convert) {
    for (const layer of layers) yield* featuresOf(layer, convert);
  });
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
  writeFeatures,
  writeLandscape,
  ...inParts(writeContours),
} as const satisfies Format;
