import { codeOfLength, FOOT, SURVEY_FOOT } from "../units.js";
import { childOf, childrenOf, epsgOf, findIn, numberIn, parseWkt, unitOf, type WktNode } from "../wkt/parse.js";
import { boundShiftIn, GEOGRAPHIC_NODE, PROJECTED_NODE } from "../wkt/read.js";
import { datumNamed, utmKeys } from "./common-datums.js";
import { GeoKey, type GeoKeys, keysForCode, USER_DEFINED, WKT_PREFIX } from "./geo-keys.js";

/** Esri's files have no codes, but the commonest systems have fixed names. */
function keysByName(name: string, isProjected: boolean): GeoKeys | undefined {
  const [, datum = "", zone, half] = /^(.*?)[ _/]+UTM.Zone.(\d+)([NS])$/i.exec(name) ?? [];
  if (isProjected) return utmKeys(datumNamed(datum), Number(zone) * (half?.toUpperCase() === "S" ? -1 : 1));
  const code = datumNamed(name.replace(/^GCS_/, ""));
  return code === undefined ? undefined : keysForCode(code, "Geographic");
}

const keyIf = (key: number, value: GeoKeys[number] | undefined): GeoKeys =>
  value === undefined ? {} : { [key]: value };

function lengthKeys(metres: number): GeoKeys {
  const index = [1, FOOT, SURVEY_FOOT].findIndex((length) => Math.abs(metres - length) < 1e-8);
  if (index >= 0) return { [GeoKey.LinearUnits]: 9001 + index };
  return { [GeoKey.LinearUnits]: USER_DEFINED, [GeoKey.LinearUnitSize]: [metres] };
}

function ellipsoidKeys(crs: WktNode): GeoKeys {
  const shape = findIn([crs], /^(SPHEROID|ELLIPSOID)$/);
  const semiMajorAxis = (numberIn(shape) ?? 0) * (unitOf(shape) ?? 1);
  if (!semiMajorAxis) return {};
  return { [GeoKey.SemiMajorAxis]: [semiMajorAxis], [GeoKey.InverseFlattening]: [numberIn(shape, 2) || 0] };
}

function verticalKeys(vertical: WktNode | undefined): GeoKeys {
  const unit = codeOfLength(unitOf(vertical));
  const isDown =
    /^down$/i.test(childOf(vertical, /^AXIS$/)?.values[1] ?? "") ||
    childrenOf(vertical, /^PARAMETER$/).some((each) => /^direction$/i.test(each.values[0]!) && numberIn(each) === -1);
  return { ...keyIf(GeoKey.VerticalUnits, unit), ...keyIf(GeoKey.VerticalCitation, isDown ? "depth" : undefined) };
}

/** Well-known text of either version, as GeoTIFF keys. A CRS with no code keeps its text in them. */
export function keysFromWkt(text: string): GeoKeys | undefined {
  const roots = parseWkt(text.replace(/\s*[\r\n]\s*/g, ""));
  const projected = findIn(roots, PROJECTED_NODE);
  const crs = projected ?? findIn(roots, GEOGRAPHIC_NODE);
  if (!crs) return undefined;
  const name = crs.values[0] ?? "";
  const code = epsgOf(crs) ?? NaN;
  const coded =
    code > 0 && code < USER_DEFINED
      ? keysForCode(code, projected ? "Projected" : "Geographic")
      : keysByName(name, !!projected);
  const shift = boundShiftIn(roots);
  return {
    ...(coded ?? {
      [GeoKey.ModelType]: USER_DEFINED,
      [GeoKey.RasterType]: 1,
      [GeoKey.ProjectedCitation]: WKT_PREFIX + crs.text,
      ...keyIf(GeoKey.ToWgs84, shift?.every(Number.isFinite) ? shift : undefined),
    }),
    [GeoKey.Citation]: name,
    ...(projected ? lengthKeys(unitOf(projected) || 1) : !coded && ellipsoidKeys(crs)),
    ...verticalKeys(findIn(roots, /^(VERT_?CS|VERTCRS|VERTICALCRS)$/)),
  };
}
