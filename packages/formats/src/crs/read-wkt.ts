import { datumNamed, utmKeys } from "./datums.js";
import { GeoKey, type GeoKeys, keysForCode, USER_DEFINED, WKT_PREFIX } from "./geo-keys.js";
import { FOOT, SURVEY_FOOT } from "./units.js";

/** The first node with one of these keywords, whole, and the same with its grandchildren left out. */
function nodeOf(wkt: string, keywords: string): { whole: string; shallow: string } | undefined {
  const start = wkt.search(new RegExp(`\\b(${keywords})\\s*\\[`, "i"));
  let depth = 0;
  let shallow = "";
  let isQuoted = false;
  for (let at = start; start >= 0 && at < wkt.length; at++) {
    const character = wkt[at]!;
    if (character === '"') isQuoted = !isQuoted;
    if (character === "[" && !isQuoted) depth++;
    if (depth <= 2) shallow += character;
    if (character === "]" && !isQuoted && --depth === 0) return { whole: wkt.slice(start, at + 1), shallow };
  }
  return undefined;
}

/** The numbers after the name in the last such node. */
function numbersOf(wkt: string, keywords: string): number[] {
  const nodes = [...wkt.matchAll(new RegExp(`(?:${keywords})\\[\\s*"[^"]*"((?:\\s*,\\s*[\\d.e+-]+)+)`, "gi"))];
  return nodes.at(-1)?.[1]!.split(",").slice(1).map(Number) ?? [];
}

/** Esri's files have no codes, but the commonest systems have fixed names. */
function keysByName(name: string, isProjected: boolean): GeoKeys | undefined {
  const [, datum = "", zone, half] = /^(.*?)[ _/]+UTM.Zone.(\d+)([NS])$/i.exec(name) ?? [];
  if (isProjected) return utmKeys(datumNamed(datum), Number(zone) * (half === "S" ? -1 : 1));
  const code = datumNamed(name.replace(/^GCS_/, ""));
  return code === undefined ? undefined : keysForCode(code, "Geographic");
}

/** The EPSG code of metres or feet. */
function unitCode(metres: number): number | undefined {
  return [1, FOOT, SURVEY_FOOT].flatMap((length, i) => (Math.abs(metres - length) < 1e-8 ? 9001 + i : []))[0];
}

/** Well-known text of either version, as GeoTIFF keys. A CRS with no code keeps its text in them. */
export function keysFromWkt(text: string): GeoKeys | undefined {
  const wkt = text.replace(/\s*[\r\n]\s*/g, "");
  const projected = nodeOf(wkt, "PROJCS|PROJCRS");
  const crs = projected ?? nodeOf(wkt, "GEOGCS|GEOGCRS|GEODCRS");
  if (!crs) return undefined;
  const name = /"([^"]*)"/.exec(crs.whole)?.[1] ?? "";
  const code = Number(/(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/i.exec(crs.shallow)?.[1]);
  const coded =
    code < USER_DEFINED ? keysForCode(code, projected ? "Projected" : "Geographic") : keysByName(name, !!projected);
  const keys: Record<number, GeoKeys[number]> = {
    ...(coded ?? {
      [GeoKey.ModelType]: USER_DEFINED,
      [GeoKey.RasterType]: 1,
      [GeoKey.ProjectedCitation]: WKT_PREFIX + crs.whole,
    }),
    [GeoKey.Citation]: name,
  };
  const [unit = 1] = numbersOf(crs.whole, "UNIT");
  const [semiMajorAxis, inverseFlattening = 0] = numbersOf(crs.whole, "SPHEROID|ELLIPSOID");
  if (projected) keys[GeoKey.LinearUnits] = unitCode(unit) ?? USER_DEFINED;
  if (projected && !unitCode(unit)) keys[GeoKey.LinearUnitSize] = [unit];
  if (!projected && !coded && semiMajorAxis) {
    keys[GeoKey.SemiMajorAxis] = [semiMajorAxis];
    keys[GeoKey.InverseFlattening] = [inverseFlattening];
  }
  const heightUnit = unitCode(numbersOf(nodeOf(wkt, "VERT_?CS|VERTCRS")?.whole ?? "", "UNIT")[0] ?? NaN);
  if (heightUnit) keys[GeoKey.VerticalUnits] = heightUnit;
  return keys;
}
