import type { FieldShape } from "../field/heightfield.js";

/** East and north in the land's map coordinates, and perhaps a height in metres. */
export type MapPosition = readonly [x: number, y: number, height?: number];

type Path = readonly MapPosition[];

/** A geometry of GeoJSON. */
export type Geometry =
  | { readonly type: "Point"; readonly coordinates: MapPosition }
  | { readonly type: "MultiPoint" | "LineString"; readonly coordinates: Path }
  | { readonly type: "MultiLineString" | "Polygon"; readonly coordinates: readonly Path[] }
  | { readonly type: "MultiPolygon"; readonly coordinates: readonly (readonly Path[])[] };

/** One shape, as GeoJSON has it but in the land's map coordinates. */
export interface Feature {
  readonly type: "Feature";
  readonly geometry: Geometry;
  readonly properties?: Readonly<Record<string, unknown>> | null;
}

/** Shapes as a GeoJSON file holds them. A step takes this, or the bare list. */
export interface FeatureCollection {
  readonly type: "FeatureCollection";
  readonly features: readonly Feature[];
}

/** Converts between map coordinates and the columns and rows of the whole land, which may lie between posts. */
export interface MapFrame {
  toPosts(position: MapPosition): [column: number, row: number];
  toMap(column: number, row: number): [x: number, y: number];
}

/** Generated land counts metres from its south-west post. So it does when it comes back from a file, which put it at the origin. */
export function mapFrameOf({ georeference, spacing, height }: Omit<FieldShape, "edge">): MapFrame {
  const isPlaced =
    georeference &&
    (georeference.crs !== undefined ||
      Math.abs(georeference.west) + Math.abs(georeference.north - height * georeference.cellHeight) > 1e-6 * spacing.x);
  const [stepX, stepY] = isPlaced ? [georeference.cellWidth, georeference.cellHeight] : [spacing.x, spacing.y];
  const firstX = isPlaced ? georeference.west + stepX / 2 : 0;
  const firstY = isPlaced ? georeference.north - stepY / 2 : (height - 1) * stepY;
  return {
    toPosts: ([x, y]) => [(x - firstX) / stepX, (firstY - y) / stepY],
    toMap: (column, row) => [firstX + column * stepX, firstY - row * stepY],
  };
}

/** For each level of lists around a geometry's positions, the fewest items. */
const LEAST_ITEMS: Readonly<Record<string, readonly number[] | undefined>> = {
  Point: [],
  MultiPoint: [1],
  LineString: [2],
  MultiLineString: [1, 2],
  Polygon: [1, 3],
  MultiPolygon: [1, 1, 3],
};

function areCoordinates(value: unknown, [least, ...inner]: readonly number[]): boolean {
  if (!Array.isArray(value)) return false;
  if (least === undefined) return (value.length === 2 || value.length === 3) && value.every(Number.isFinite);
  return value.length >= least && value.every((item) => areCoordinates(item, inner));
}

/** What is wrong with a list of features, as the rest of a sentence, or `undefined` if nothing is. */
export function featuresProblem(features: unknown): string | undefined {
  if (!Array.isArray(features)) return "must be a list of GeoJSON features";
  for (const [index, feature] of features.entries()) {
    const { geometry, properties } = Object(feature) as Record<string, unknown>;
    const { type, coordinates } = Object(geometry) as Record<string, unknown>;
    const least = Object.hasOwn(LEAST_ITEMS, String(type)) && LEAST_ITEMS[String(type)];
    const which = `has a wrong feature, number ${index + 1}:`;
    if (!least) return `${which} it needs a "geometry" whose "type" is one of ${Object.keys(LEAST_ITEMS).join(", ")}`;
    if (!areCoordinates(coordinates, least)) {
      const form = least.reduceRight((items, count) => `[${`${items}, `.repeat(count)}…]`, "[x, y]");
      return `${which} the "coordinates" of a ${String(type)} are like ${form}, with a height after y or none`;
    }
    if (typeof (properties ?? {}) !== "object" || Array.isArray(properties))
      return `${which} its "properties" must be an object`;
  }
  return undefined;
}
