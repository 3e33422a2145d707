import { citedWkt, crsOf, GeoKey, type GeoKeys, isGeographic, numberKey, USER_DEFINED } from "./geo-keys.js";
import { METHODS, PARAMETER_KEYS } from "./projections.js";
import { ellipsoidOf, horizontalUnit } from "./units.js";

/** The register is large, so it is loaded only when a code has to be spelled out. */
async function registered(code: number | undefined): Promise<string | undefined> {
  if (code === undefined || code === USER_DEFINED) return undefined;
  const { default: codes } = await import("@esri/proj-codes");
  return codes.lookup(code)?.wkt;
}

async function geographicWkt(keys: GeoKeys): Promise<string | undefined> {
  const known = await registered(numberKey(keys, GeoKey.GeodeticCrs));
  if (known !== undefined || !(GeoKey.SemiMajorAxis in keys)) return known;
  const { semiMajorAxis, flattening } = ellipsoidOf(keys);
  const spheroid = `SPHEROID["Unknown",${semiMajorAxis},${flattening && 1 / flattening}]`;
  return `GEOGCS["Unknown",DATUM["Unknown",${spheroid}],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`;
}

/** The horizontal CRS as well-known text, if it has a code, came as such text, or is a common kind of projection. */
export async function wktOf(keys: GeoKeys): Promise<string | undefined> {
  const crs = crsOf(keys);
  const known = citedWkt(keys) ?? (await registered(crs?.epsg));
  if (!crs || known !== undefined) return known;
  const geographic = await geographicWkt(keys);
  if (isGeographic(keys)) return geographic;
  const method = METHODS[numberKey(keys, GeoKey.Method) ?? 0];
  if (!geographic || !method) return undefined;
  const parameters = Object.entries(PARAMETER_KEYS).flatMap(([name, candidates]) => {
    const value = candidates.map((key) => numberKey(keys, key)).find((found) => found !== undefined);
    return value === undefined ? [] : `PARAMETER["${name}",${value}]`;
  });
  const unit = horizontalUnit(keys);
  const name = (crs.name ?? "Unknown").replaceAll('"', "");
  return `PROJCS["${name}",${geographic},PROJECTION["${method}"],${parameters.join()},UNIT["${unit === 1 ? "Meter" : "Unit"}",${unit}]]`;
}
