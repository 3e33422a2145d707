import { datumNamed, utmKeys } from "./datums.js";
import { GeoKey, type GeoKeys, keysForCode, USER_DEFINED } from "./geo-keys.js";
import { PARAMETER_KEYS, type ProjectionParameter } from "./projections.js";

const ORIGIN = ["Central_Meridian", "Latitude_Of_Origin", "False_Easting", "False_Northing"] as const;
const CONIC = ["Standard_Parallel_1", "Standard_Parallel_2", ...ORIGIN] as const;

/** GeoTIFF's number for each method, and its parameters in the order of the file. */
const PROJECTIONS = new Map<string, readonly [number, readonly ProjectionParameter[]]>([
  ["ALBERS", [11, CONIC]],
  ["LAMBERT", [8, CONIC]],
  ["TRANSVERSE", [1, ["Scale_Factor", ...ORIGIN]]],
]);

/** One number, or degrees, minutes and seconds. */
function parameterOf(line: string): number {
  const [first = NaN, minutes = 0, seconds = 0] = line.split(/\s+/).map(Number);
  return first + (line.startsWith("-") ? -1 : 1) * (minutes / 60 + seconds / 3600);
}

function projectedKeys(projection: string, datum: number, lines: readonly string[]): GeoKeys | undefined {
  const [method, parameters] = PROJECTIONS.get(projection) ?? [];
  const values = lines.filter((line) => /^[-+.\d]/.test(line)).map(parameterOf);
  if (!method || values.length !== parameters?.length || !values.every(Number.isFinite)) return undefined;
  return {
    ...keysForCode(USER_DEFINED, "Projected"),
    [GeoKey.Citation]: projection,
    [GeoKey.GeodeticCrs]: datum,
    [GeoKey.Projection]: USER_DEFINED,
    [GeoKey.Method]: method,
    ...Object.fromEntries(parameters.map((name, i) => [PARAMETER_KEYS[name][0], [values[i]!]])),
  };
}

/** The .prj of ArcInfo Workstation, which has a keyword on each line. */
export function keysFromArcInfo(text: string): GeoKeys | undefined {
  const lines = text
    .toUpperCase()
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\/\*.*/, "").trim());
  const valueOf = (keyword: string): string => lines.find((line) => line.startsWith(keyword))?.split(/\s+/)[1] ?? "";
  const [projection, units, datum] = [valueOf("PROJECTION"), valueOf("UNITS"), datumNamed(valueOf("DATUM"))];
  if (datum === undefined) return undefined;
  const heights: GeoKeys = valueOf("ZUNITS") === "FEET" ? { [GeoKey.VerticalUnits]: 9003 } : {};
  if (projection === "GEOGRAPHIC")
    return units === "DS" ? undefined : { ...keysForCode(datum, "Geographic"), ...heights };
  const isSouth = Number(valueOf("YSHIFT")) === 1e7;
  if (units === "FEET" || Number(valueOf("XSHIFT")) || (Number(valueOf("YSHIFT")) && !isSouth)) return undefined;
  const keys =
    projection === "UTM"
      ? utmKeys(datum, Number(valueOf("ZONE")) * (isSouth ? -1 : 1))
      : projectedKeys(projection, datum, lines);
  return keys && { ...keys, [GeoKey.LinearUnits]: 9001, ...heights };
}
