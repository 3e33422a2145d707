import { type Axes, type CrsDefinition, type Datum, ellipsoidFrom, isAxes, type Projected } from "../definition.js";
import { type Method, methodWhere } from "../projections/methods.js";
import { type ParameterName, PARAMETERS, parametersFrom, parameterWhere } from "../projections/parameters.js";
import { registeredGeographic } from "../register/register.js";
import { childOf, childrenOf, epsgOf, findIn, numberIn, parseWkt, unitOf, type WktNode } from "./parse.js";

export const PROJECTED_NODE = /^(PROJCS|PROJCRS|PROJECTEDCRS)$/;
export const GEOGRAPHIC_NODE = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEO(GRAPHIC|DETIC)CRS)$/;
const WEB_MERCATOR = 1024;

const lettersOf = (name = ""): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** Files round the size of a degree in their own ways. */
const toDegrees = (radians: number | undefined): number | undefined =>
  radians && Number(((radians * 180) / Math.PI).toPrecision(8));

/** Version 2 wraps a CRS in another node to give its shift. */
export function boundShiftIn(roots: readonly WktNode[]): number[] | undefined {
  const transformation = findIn(roots, /^ABRIDGEDTRANSFORMATION$/);
  const values = childrenOf(transformation, /^PARAMETER$/).map((each) => numberIn(each)!);
  if (values.length === 3) return values;
  if (values.length !== 7) return undefined;
  const sign = /coordinate.frame/i.test(childOf(transformation, /^METHOD$/)?.values[0] ?? "") ? -1 : 1;
  return values.map((value, index) => (index < 3 ? value : index < 6 ? sign * value : (value - 1) * 1e6));
}

function datumOf(geographic: WktNode): Datum | undefined {
  const node = childOf(geographic, /^((GEODETIC)?DATUM|TRF|ENSEMBLE)$/);
  const shape = childOf(node, /^(SPHEROID|ELLIPSOID)$/);
  const ellipsoid = ellipsoidFrom((numberIn(shape) ?? NaN) * (unitOf(shape) ?? 1), numberIn(shape, 2) ?? NaN);
  const meridian = childOf(geographic, /^PRIMEM/);
  const primeMeridian = (numberIn(meridian) ?? 0) * (toDegrees(unitOf(meridian)) ?? 1);
  const toWgs84 = childOf(node, /^TOWGS84$/)?.values.map(Number);
  const code = epsgOf(node) ?? registeredGeographic(epsgOf(geographic))?.datum.code;
  if (!ellipsoid || !Number.isFinite(primeMeridian) || toWgs84?.some(Number.isNaN)) return undefined;
  return { code, name: node!.values[0], ellipsoid, primeMeridian, toWgs84 };
}

function methodOf(crs: WktNode, conversion: WktNode): Method | undefined {
  const node = childOf(conversion, /^(PROJECTION|METHOD)$/);
  const name = lettersOf(node?.values[0]);
  // Version 1 has no name for Web Mercator, so GDAL notes it in PROJ's words.
  const isWeb = name.startsWith("mercator") && childOf(crs, /^EXTENSION$/)?.text.includes("nadgrids=@null");
  if (isWeb) return methodWhere(({ epsg }) => epsg.includes(WEB_MERCATOR));
  return methodWhere(({ names }) => names.some((each) => lettersOf(each) === name));
}

function axesOf(crs: WktNode): Axes | undefined {
  const [first = "", second = ""] = childrenOf(crs, /^AXIS$/).map(({ values }) => values[1]?.[0]?.toLowerCase());
  const initials = first + second;
  // GIS files put eastings first. The axes of a polar map both point north, or both south.
  if (first !== "" && (first === second || initials === "ne")) return "en";
  return isAxes(initials) ? initials : undefined;
}

/** Esri gives the axes of Krovak's projection as a mirror and a turn. */
const ESRI_AXES: Record<string, Axes | undefined> = { "1,1,0": "sw", "-1,1,90": "en" };

function projectedOf(crs: WktNode, angleUnit: number): Projected | undefined {
  const conversion = childOf(crs, /^CONVERSION$/) ?? crs;
  const method = methodOf(crs, conversion);
  const unit = unitOf(crs) ?? 1;
  const nodes = new Map(childrenOf(conversion, /^PARAMETER$/).map((node) => [lettersOf(node.values[0]), node]));
  let axes: Axes | undefined = axesOf(crs) ?? method?.axes ?? "en";
  if (nodes.has("xscale")) {
    const mirror = ["xscale", "yscale", "xyplanerotation"];
    axes = ESRI_AXES[mirror.map((name) => numberIn(nodes.get(name))).join()];
    for (const name of mirror) nodes.delete(name);
  }
  if (numberIn(nodes.get("auxiliaryspheretype")) === 0) nodes.delete("auxiliaryspheretype");
  const entries = [...nodes].map(([spelling, node]): [ParameterName | undefined, number] => {
    const name = parameterWhere(({ spellings }) => spellings.test(spelling));
    const own = unitOf(node);
    const factors = { angle: toDegrees(own) ?? angleUnit, length: own ?? unit, ratio: own ?? 1 };
    return [name, (numberIn(node) ?? NaN) * factors[name ? PARAMETERS[name].kind : "ratio"]];
  });
  const parameters = parametersFrom(entries);
  return method && parameters && axes && unit > 0 ? { method, parameters, unit, axes } : undefined;
}

/** Well-known text: OGC's or Esri's version 1, or version 2. */
export function definitionFromWkt(text: string): CrsDefinition | undefined {
  const roots = parseWkt(text);
  const projectedNode = findIn(roots, PROJECTED_NODE);
  const geographic = findIn(projectedNode?.children ?? roots, GEOGRAPHIC_NODE);
  const datum = geographic && datumOf(geographic);
  const angleUnit = toDegrees(unitOf(geographic)) ?? 1;
  if (!datum || !(angleUnit > 0)) return undefined;
  if (!projectedNode) return { datum, angleUnit };
  const projected = projectedOf(projectedNode, angleUnit);
  return projected && { datum, angleUnit, projected };
}
