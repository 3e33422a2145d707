import type { Georeference, Spacing } from "@orogen/heightmap";
import { type Ellipsoid, spacingOfDegrees, spacingOfWebMercator, WGS84 } from "./ground-spacing.js";
import { GeoKey, type GeoKeys, isGeographic, numberKey, textKey } from "./geo-keys.js";

export const FOOT = 0.3048;
export const SURVEY_FOOT = 1200 / 3937;

/** Metres in a unit, by EPSG code. */
const LENGTHS: Record<number, number | undefined> = {
  1025: 0.001,
  1033: 0.01,
  9001: 1,
  9002: FOOT,
  9003: SURVEY_FOOT,
  9005: 0.3047972654,
  9014: 1.8288,
  9036: 1000,
  9096: 0.9144,
};

/** Degrees in a unit, by EPSG code. */
const ANGLES: Record<number, number | undefined> = { 9101: 180 / Math.PI, 9103: 1 / 60, 9104: 1 / 3600, 9105: 0.9 };

/** Vertical systems in feet, by EPSG code: the unit, and the system on the same datum in metres. */
const VERTICAL_IN_FEET: Record<number, readonly [unit: number, metric: number] | undefined> = {
  5702: [SURVEY_FOOT, 7968],
  6360: [SURVEY_FOOT, 5703],
  8050: [FOOT, 5714],
  8052: [SURVEY_FOOT, 5714],
  8228: [FOOT, 5703],
};

/** World Mercator, 3395, stretches within 0.4% of the same. Esri's files have no code, only a name. */
function isWebMercator(keys: GeoKeys): boolean {
  const names = [GeoKey.Citation, GeoKey.ProjectedCitation].map((key) => textKey(keys, key)).join();
  const isNamed = /(Pseudo|Web|World|Maps_Global)[ _-]Mercator/i.test(names);
  return isNamed || [3857, 3785, 3395].includes(numberKey(keys, GeoKey.ProjectedCrs) ?? 0);
}

const NAMED_LENGTHS: readonly (readonly [name: RegExp, metres: number])[] = [
  [/^(m|met(re|er)s?)( ?(a\.?s\.?l|a?msl|above .*))?$/i, 1],
  [/^(dm|decimet(re|er)s?)$/i, 0.1],
  [/^(cm|centimet(re|er)s?)$/i, 0.01],
  [/^(mm|millimet(re|er)s?)$/i, 0.001],
  [/^([µμu]m|micromet(re|er)s?|microns?)$/i, 1e-6],
  [/^(km|kilomet(re|er)s?)$/i, 1000],
  [/^(in|inch(es)?)$/i, 0.0254],
  [/^(yd|yards?)$/i, 0.9144],
  [/^(fath|fathoms?)$/i, 1.8288],
];

export function lengthNamed(name: string): number | undefined {
  if (/ftUS|\bus[- _]?(survey)?[- _]?(ft|foot|feet)\b|f(oo|ee)t_US/i.test(name)) return SURVEY_FOOT;
  if (/\b(ft|foot|feet)\b/i.test(name)) return FOOT;
  const whole = name.trim().replace(/\.$/, "");
  return NAMED_LENGTHS.find(([pattern]) => pattern.test(whole))?.[1];
}

/** Metres in one unit of a projected CRS. GeoTIFF 1.1 leaves the unit to the EPSG code, but its name shows feet. */
export function horizontalUnit(keys: GeoKeys): number {
  const citation = textKey(keys, GeoKey.ProjectedCitation) ?? textKey(keys, GeoKey.Citation) ?? "";
  return (
    LENGTHS[numberKey(keys, GeoKey.LinearUnits) ?? 0] ??
    numberKey(keys, GeoKey.LinearUnitSize) ??
    lengthNamed(citation.split(" + ")[0]!) ??
    1
  );
}

/** Metres in one unit of height, if the band or the keys say. */
export function verticalUnit(keys: GeoKeys, bandUnit = ""): number | undefined {
  const system = numberKey(keys, GeoKey.VerticalCrs);
  return (
    lengthNamed(bandUnit) ??
    LENGTHS[numberKey(keys, GeoKey.VerticalUnits) ?? 0] ??
    VERTICAL_IN_FEET[system ?? 0]?.[0] ??
    lengthNamed(textKey(keys, GeoKey.Citation)?.split(" + ")[1] ?? "") ??
    (system === undefined ? undefined : 1)
  );
}

/** The keys for the same land once its heights are converted to metres. */
export function withMetricHeights(keys: GeoKeys): GeoKeys {
  const metric = VERTICAL_IN_FEET[numberKey(keys, GeoKey.VerticalCrs) ?? 0]?.[1];
  const citation = textKey(keys, GeoKey.Citation)?.split(" + ")[0];
  const converted = Object.fromEntries(Object.entries(keys).filter(([key]) => +key < GeoKey.VerticalCrs));
  if (citation !== undefined) converted[GeoKey.Citation] = citation;
  if (metric !== undefined) converted[GeoKey.VerticalCrs] = metric;
  return converted;
}

export function ellipsoidOf(keys: GeoKeys): Ellipsoid {
  const semiMajorAxis = numberKey(keys, GeoKey.SemiMajorAxis);
  if (!semiMajorAxis) return WGS84;
  const inverse = numberKey(keys, GeoKey.InverseFlattening);
  const semiMinorAxis = numberKey(keys, GeoKey.SemiMinorAxis) ?? semiMajorAxis;
  return { semiMajorAxis, flattening: inverse ? 1 / inverse : 1 - semiMinorAxis / semiMajorAxis };
}

/** The size of a cell in metres on the ground. */
export function groundSpacing(grid: Georeference, rows: number, keys: GeoKeys): Spacing {
  const { north, cellWidth, cellHeight } = grid;
  if (isGeographic(keys)) {
    const unit = ANGLES[numberKey(keys, GeoKey.AngularUnits) ?? 0] ?? 1;
    const inDegrees = { ...grid, north: north * unit, cellWidth: cellWidth * unit, cellHeight: cellHeight * unit };
    return spacingOfDegrees(inDegrees, rows, ellipsoidOf(keys));
  }
  if (isWebMercator(keys)) return spacingOfWebMercator(grid, rows);
  const unit = horizontalUnit(keys);
  return { x: cellWidth * unit, y: cellHeight * unit };
}
