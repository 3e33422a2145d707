import { crsOf, type GeoKeys, keysForName, keysOfCrs, WGS84_KEYS } from "@orogen/geo/keys";
import type { Position, Properties } from "@orogen/landscape";
import { FormatError, type ReadOptions, type Vectors } from "../format.js";
import { isObject, parseJson } from "../text/json.js";
import { boxOf, positionsOf, ShapeList, withHeightOf } from "./vectors.js";

const DEEPEST = 20;
const METRES = 9001;

const shown = (value: unknown): string => (value === undefined ? "nothing" : JSON.stringify(value).slice(0, 40));

function listIn(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new FormatError(`${what} must be a list, not ${shown(value)}`);
}

function positionOf(value: unknown, { keepsHeights }: ShapeList): Position {
  const [x, y, z] = listIn(value, "a position");
  if (typeof x === "number" && typeof y === "number" && Math.abs(x) + Math.abs(y) < 1e12)
    return withHeightOf(keepsHeights && typeof z === "number" ? [x, y, z] : [], [x, y]);
  throw new FormatError(`a position must be two numbers, not ${shown(value)}`);
}

function addGeometry(shapes: ShapeList, geometry: unknown, properties: Properties | undefined, depth = 0): void {
  if (geometry === null) {
    shapes.addEmpty();
    return;
  }
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : { type: geometry };
  const [, multi, kind] =
    /^(multi)?(point|linestring|polygon|geometrycollection)$/.exec(
      typeof type === "string" ? type.toLowerCase() : "",
    ) ?? [];
  if (kind === undefined) throw new FormatError(`${shown(type)} is no type of GeoJSON geometry`);
  if (kind === "geometrycollection") {
    if (depth > DEEPEST) throw new FormatError("its geometries are nested too deeply", { code: "too-large" });
    listIn(geometries, '"geometries"').forEach((part) => addGeometry(shapes, part, properties, depth + 1));
    return;
  }
  const pathOf = (value: unknown): Position[] =>
    listIn(value, "a line or ring").map((item) => positionOf(item, shapes));
  const list = listIn(coordinates, '"coordinates"');
  if (list.length === 0) {
    shapes.addEmpty();
    return;
  }
  for (const part of multi ? list : [list]) {
    if (kind === "point") shapes.addPoint(positionOf(part, shapes), properties);
    else if (kind === "linestring") shapes.addLine(pathOf(part), properties);
    else shapes.addPolygon(listIn(part, "a polygon").map(pathOf), properties);
  }
}

/** The standard knows only WGS 84, but its forerunner's `crs` is still written, and so are plain metres with none. */
function keysOf(crs: unknown, shapes: ShapeList): GeoKeys {
  const [west, south, east, north] = boxOf(positionsOf(shapes));
  const fitsDegrees = west >= -360 && east <= 360 && south >= -90.001 && north <= 90.001;
  if (crs === undefined) return fitsDegrees ? WGS84_KEYS : {};
  if (crs === null) return {};
  const { name, code } = isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs };
  const text = typeof name === "string" ? name : typeof code === "number" ? `EPSG:${code}` : shown(crs);
  if (/CRS:?84$/i.test(text.trim())) return WGS84_KEYS;
  const epsg = Number(/EPSG\D.*?(\d+)$/i.exec(text.trim())?.[1]);
  return epsg ? keysOfCrs({ epsg }, fitsDegrees) : keysForName(text, METRES);
}

export function vectorsOf(root: unknown, { onNotice, keepHeights }: ReadOptions): Vectors {
  if (!isObject(root) || typeof root.type !== "string")
    throw new FormatError('this is JSON, but no GeoJSON: it has no "type"');
  if (root.type === "Topology")
    throw new FormatError("this is TopoJSON. ogr2ogr converts it to GeoJSON.", { code: "unsupported" });
  const shapes = new ShapeList(keepHeights);
  const features = root.type.toLowerCase() === "featurecollection" ? listIn(root.features, '"features"') : [root];
  for (const [index, feature] of features.entries()) {
    try {
      const isFeature = isObject(feature) && ("geometry" in feature || feature.type === "Feature");
      const { geometry = null, properties } = isFeature ? feature : { geometry: feature };
      addGeometry(
        shapes,
        geometry,
        isObject(properties) && Object.keys(properties).length > 0 ? properties : undefined,
      );
    } catch (cause) {
      throw cause instanceof FormatError ? new FormatError(`feature ${index + 1}: ${cause.message}`, { cause }) : cause;
    }
  }
  return shapes.finish(crsOf(keysOf(root.crs, shapes)), onNotice);
}

export function readGeoJson(bytes: Uint8Array, { onNotice, keepHeights }: ReadOptions = {}): Vectors {
  return vectorsOf(parseJson(bytes, "it", onNotice), { onNotice, keepHeights });
}
