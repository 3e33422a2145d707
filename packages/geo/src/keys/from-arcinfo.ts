import { type ParameterName, PARAMETERS } from "../projections/parameters.js";
import { datumNamed, utmKeys, WGS84_CODE } from "./common-datums.js";
import { GeoKey, type GeoKeys, keysForCode, keysForName, USER_DEFINED } from "./geo-keys.js";

const ORIGIN = ["longitude", "latitude", "easting", "northing"] as const;
const CONIC = ["parallel1", "parallel2", ...ORIGIN] as const;

/** GeoTIFF's number for each method, and its parameters in the order of the file. */
const PROJECTIONS = new Map<string, readonly [number, readonly ParameterName[]]>([
  ["ALBERS", [11, CONIC]],
  ["LAMBERT", [8, CONIC]],
  ["TRANSVERSE", [1, ["scale", ...ORIGIN]]],
]);

const DATUM_ALIASES = new Map(
  Object.entries({ NAR_C: "NAD83", GRS1980: "NAD83", NAS_C: "NAD27", CLARKE1866: "NAD27", WGE: "WGS84" }),
);

/** EPSG codes, by a name or by how many make a metre. */
const HEIGHT_UNITS = new Map(Object.entries({ FEET: 9003, "3.28": 9003, "100": 1033, "1000": 1025 }));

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
    ...Object.fromEntries(parameters.map((name, i) => [PARAMETERS[name].geoKeys[0]!, [values[i]!]])),
  };
}

/** The .prj of ArcInfo Workstation, which has a keyword on each line. */
export function keysFromArcInfo(text: string): GeoKeys | undefined {
  const lines = text
    .toUpperCase()
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\/\*.*/, "").trim());
  const valueOf = (keyword: string): string => lines.find((line) => line.startsWith(keyword))?.split(/\s+/)[1] ?? "";
  const projection = valueOf("PROJECTION");
  if (projection === "") return undefined;
  const datumName = valueOf("DATUM") || valueOf("SPHEROID");
  const datum = datumNamed(DATUM_ALIASES.get(datumName) ?? datumName);
  const heightUnit = HEIGHT_UNITS.get(valueOf("ZUNITS").replace(/\.0*$|(?<=^3\.28)\d*/, ""));
  const heights: GeoKeys = heightUnit ? { [GeoKey.VerticalUnits]: heightUnit } : {};
  if (projection === "GEOGRAPHIC")
    return valueOf("UNITS") === "DS" ? undefined : { ...keysForCode(datum ?? WGS84_CODE, "Geographic"), ...heights };
  const unit = valueOf("UNITS") === "FEET" ? 9003 : 9001;
  const isSouth = Number(valueOf("YSHIFT")) === 1e7;
  const isPlain =
    datum !== undefined && unit === 9001 && !Number(valueOf("XSHIFT")) && (isSouth || !Number(valueOf("YSHIFT")));
  const keys = !isPlain
    ? undefined
    : projection === "UTM"
      ? utmKeys(datum, Number(valueOf("ZONE")) * (isSouth ? -1 : 1))
      : projectedKeys(projection, datum, lines);
  return { ...(keys ?? keysForName(projection, unit)), [GeoKey.LinearUnits]: unit, ...heights };
}
