import { type Georeference, type GroundScale, type Spacing, spacingOnGround } from "@orogen/heightmap";
import { type CrsDefinition, type Projected, WGS84_ELLIPSOID } from "./definition.js";
import { type GeoKeys, isGeographic } from "./keys/geo-keys.js";
import { angularUnit, definitionOf, horizontalUnit, ownEllipsoid } from "./keys/to-definition.js";
import { mapOf } from "./map.js";
import { length } from "./projections/angles.js";
import { lambertConic } from "./projections/conic.js";
import { equirectangular, mercator, webMercator } from "./projections/cylindrical.js";
import type { Pair } from "./projections/projection.js";
import { Spheroid } from "./projections/spheroid.js";
import { transverseMercator } from "./projections/transverse.js";

/** A map that is true to scale within this share is taken at its word, so that square cells stay square. */
const NEARLY_TRUE = 0.01;

/** Surveyors take a zone's metres as they stand, even where a country stretches one zone over its neighbours. */
const NEARLY_TRUE_ZONE = 0.03;

function toleranceOf({ method, parameters: { parallel1 = 0, parallel2 = parallel1 } }: Projected): number {
  const isZone =
    method.make === transverseMercator || (method.make === lambertConic && Math.abs(parallel1 - parallel2) < 6);
  return isZone ? NEARLY_TRUE_ZONE : NEARLY_TRUE;
}

const PARALLELS = new Map([
  [equirectangular, "even"],
  [mercator, "mercator"],
  [webMercator, "web-mercator"],
] as const);

/** For a map whose rows are parallels, which is where the scale changes most. */
export function groundScaleOf(keys: GeoKeys): GroundScale | undefined {
  if (isGeographic(keys)) {
    const unit = angularUnit(keys);
    // The Earth's ellipsoids are too alike for it to matter which one a code stands for.
    const ellipsoid = ownEllipsoid(keys) ?? WGS84_ELLIPSOID;
    return { parallels: "even", ...ellipsoid, equator: 0, degreesPerUnit: { x: unit, y: unit } };
  }
  const definition = definitionOf(keys);
  const parallels = definition?.projected?.axes === "en" && PARALLELS.get(definition.projected.method.make);
  if (!definition?.projected || !parallels) return undefined;
  const { datum, projected } = definition;
  const { forward } = mapOf(definition);
  const meridian = datum.primeMeridian + (projected.parameters.longitude ?? 0);
  const [west, equator] = forward(meridian, 0);
  const [east, north] = forward(meridian + 90, 45);
  const x = 90 / (east - west);
  const degreesPerUnit = { x, y: parallels === "even" ? 45 / (north - equator) : x };
  if (!(x > 0 && x < Infinity)) return undefined;
  // Web Mercator is true to scale nowhere.
  const nominal = parallels !== "web-mercator" && { nominal: { unit: projected.unit, tolerance: NEARLY_TRUE } };
  return { parallels, ...datum.ellipsoid, equator, degreesPerUnit, ...nominal };
}

/** Metres on the ground for each unit of the map, in one direction. */
function localScale(definition: CrsDefinition, [x, y]: Pair, [towardsX, towardsY]: Pair): number {
  const { inverse } = mapOf(definition);
  const spheroid = new Spheroid(definition.datum.ellipsoid);
  const reach = spheroid.radius / 1e5 / definition.projected!.unit;
  const share = reach / length(towardsX, towardsY);
  const [from, to] = [-share, share].map((by) => spheroid.geocentric(...inverse(x + by * towardsX, y + by * towardsY)));
  const [a, b, c] = from!.map((value, axis) => to![axis]! - value);
  return Number((length(length(a!, b!), c!) / (2 * reach)).toPrecision(7));
}

/** How the map's coordinates change from one column to the next, and from one row to the next. */
export interface GridSteps {
  readonly middle: Pair;
  readonly column: Pair;
  readonly row: Pair;
}

/** The size in metres of the middle cell of a grid that may be rotated. */
export function spacingOfSteps({ middle, column, row }: GridSteps, keys: GeoKeys): Spacing {
  const scale = groundScaleOf(keys);
  if (scale) {
    const { x, y } = spacingOnGround(scale, { north: middle[1], cellWidth: 1, cellHeight: 1 }, 0);
    return { x: length(x * column[0], y * column[1]), y: length(x * row[0], y * row[1]) };
  }
  const definition = definitionOf(keys);
  const unit = horizontalUnit(keys);
  const measured = [column, row].map((step) => (definition ? localScale(definition, middle, step) : NaN));
  const tolerance = definition?.projected ? toleranceOf(definition.projected) : 0;
  const isFarFromTrue =
    measured.every((each) => each > 0) && measured.some((each) => Math.abs(each / unit - 1) > tolerance);
  const [x = unit, y = unit] = isFarFromTrue ? measured : [];
  const lengthOf = ([along, across]: Pair): number =>
    along && across ? length(along, across) : Math.abs(along + across);
  return { x: lengthOf(column) * x, y: lengthOf(row) * y };
}

export function spacingOfGrid(grid: Georeference, columns: number, rows: number, keys: GeoKeys): Spacing {
  const { west, north, cellWidth, cellHeight } = grid;
  const scale = groundScaleOf(keys);
  if (scale) return spacingOnGround(scale, grid, rows);
  const middle: Pair = [west + (cellWidth * columns) / 2, north - (cellHeight * rows) / 2];
  return spacingOfSteps({ middle, column: [cellWidth, 0], row: [0, cellHeight] }, keys);
}
