import { angularUnit, isGeographic, keysOf, WGS84_KEYS } from "@orogen/geo/keys";
import { choiceParameter, type Feature, type Geometry, type Heightfield } from "@orogen/heightmap";
import type { Position } from "@orogen/landscape";
import { FormatError, type WriteOptions } from "../format.js";
import { converterBetween } from "../maps/convert-positions.js";
import { TextWriter } from "../text/text-writer.js";
import { ownParameters } from "../writers.js";
import { cutLine, cutPolygon } from "./antimeridian.js";
import { closed, withHeightOf } from "./vectors.js";

export const coordinateParameters = {
  coordinates: choiceParameter({
    description: "Longitude and latitude, as the standard demands, or those of the land's own CRS",
    choices: ["degrees", "land"],
    default: "degrees",
  }),
};

type Path = readonly Position[];

/** The way from the land's coordinates to degrees, with longitudes that run on past 180° rather than jump. */
type ToDegrees = (path: Path) => Position[];

async function toDegreesFor(field: Heightfield, { onNotice }: WriteOptions): Promise<ToDegrees | undefined> {
  if (!field.georeference?.crs) return undefined;
  const keys = keysOf(field);
  const converter = await converterBetween(keys, WGS84_KEYS, onNotice);
  if (!converter) return (path) => [...path];
  const { west, north, east, south } = field.bounds!;
  if ("obstacle" in converter || Number.isNaN(converter.forward([(west + east) / 2, (north + south) / 2])[0]))
    return undefined;
  const degreesPerUnit = isGeographic(keys) ? angularUnit(keys) : 0;
  return (path) => {
    let expected: number | undefined;
    return path.map((position, index) => {
      const [longitude, latitude] = converter.forward(position);
      if (Number.isNaN(longitude))
        throw new FormatError(`the position ${position.join(", ")} has no longitude and latitude`);
      const near = (expected ?? longitude) + degreesPerUnit * (position[0] - (path[index - 1] ?? position)[0]);
      expected = longitude + 360 * Math.round((near - longitude) / 360);
      return withHeightOf(position, [expected, latitude]);
    });
  };
}

/** As degrees, about a centimetre. */
const rounded = (path: Path): Position[] =>
  path.map((point) => withHeightOf(point, [Math.round(point[0] * 1e7) / 1e7, Math.round(point[1] * 1e7) / 1e7]));

function partsOf(kind: string, coordinates: unknown, toDegrees: ToDegrees | undefined): unknown[] {
  const lineParts = (path: Path): Path[] => (toDegrees ? cutLine(toDegrees(path)) : [path]).map(rounded);
  if (kind === "Point") return lineParts([coordinates as Position])[0]!.slice();
  if (kind === "LineString") return lineParts(coordinates as Path);
  const [outline, ...holes] = (coordinates as Path[]).map(closed);
  // Each hole is led to from the outline, so as to be on the same turn of the globe.
  const rings = [
    toDegrees?.(outline!) ?? outline!,
    ...holes.map((hole) => toDegrees?.([outline![0]!, ...hole]).slice(1) ?? hole),
  ];
  return cutPolygon(rings, !!toDegrees).map((polygon) => polygon.map(rounded));
}

function written({ type, coordinates }: Geometry, toDegrees: ToDegrees | undefined): object {
  const kind = type.replace("Multi", "");
  const parts = (kind === type ? [coordinates] : coordinates).flatMap((part) => partsOf(kind, part, toDegrees));
  return kind === type && parts.length === 1
    ? { type, coordinates: parts[0] }
    : { type: `Multi${kind}`, coordinates: parts };
}

/** The features are in the coordinates of the land. */
export async function writeFeatures(
  features: Iterable<Feature>,
  land: Heightfield,
  options: WriteOptions,
): Promise<Uint8Array[]> {
  const isOwn = ownParameters("geojson", coordinateParameters, options).coordinates === "land";
  const toDegrees = isOwn ? undefined : await toDegreesFor(land, options);
  const { crs } = land.georeference ?? {};
  // The standard has no word for another CRS, but GIS programs know this one of its forerunner.
  const named = isOwn && crs?.epsg ? { type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${crs.epsg}` } } : null;
  if (isOwn && crs && !named)
    options.onNotice?.("Its CRS has no EPSG code, so the file cannot name it.", { code: "crs-lost" });
  if (!toDegrees && !isOwn) {
    const cause = land.georeference?.crs ? "Its CRS cannot be converted" : "The land has no CRS";
    options.onNotice?.(
      `${cause}, so the coordinates are its own, and not the longitudes and latitudes that GeoJSON expects.`,
      { code: "not-in-degrees" },
    );
  }
  const text = new TextWriter();
  let last = `{"type":"FeatureCollection",${toDegrees ? "" : `"crs":${JSON.stringify(named)},`}"features":[`;
  for (const { geometry, properties } of features) {
    text.line(last.endsWith("[") ? last : `${last},`);
    last = JSON.stringify({ type: "Feature", properties: properties ?? {}, geometry: written(geometry, toDegrees) });
  }
  text.line(`${last}\n]}`);
  return text.parts();
}
