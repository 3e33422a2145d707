import { type GeoKeys, keysForCode } from "./geo-keys.js";

/** The datums that elevation files name in words: the EPSG code, and what to add a northern UTM zone to, up to which. */
const DATUMS = [
  { name: /WGS.?(19)?84/i, code: 4326, utm: 32600, lastZone: 60 },
  { name: /WGS.?(19)?72/i, code: 4322, utm: 32200, lastZone: 60 },
  { name: /(NAD|North.America(n)?).?(19)?83/i, code: 4269, utm: 26900, lastZone: 23 },
  { name: /(NAD|North.America(n)?).?(19)?27/i, code: 4267, utm: 26700, lastZone: 22 },
];

/** The EPSG code of WGS 84 in degrees. */
export const WGS84_CODE = 4326;
/** Longitudes and latitudes, as GPS gives them. */
export const WGS84_KEYS = keysForCode(WGS84_CODE, "Geographic");
/** The EPSG code of WGS 72 in degrees. */
export const WGS72_CODE = 4322;
/** The EPSG code of NAD83 in degrees. */
export const NAD83_CODE = 4269;
/** The EPSG code of NAD27 in degrees. */
export const NAD27_CODE = 4267;

/** The code of the geographic CRS whose datum has exactly this name. */
export function datumNamed(text: string): number | undefined {
  return DATUMS.find(({ name }) => text.replace(name, "") === "" && text !== "")?.code;
}

/** Southern zones are negative. */
export function utmKeys(datum: number | undefined, zone: number): GeoKeys | undefined {
  const found = DATUMS.find(({ code }) => code === datum);
  if (!found || !Number.isInteger(zone) || zone === 0 || Math.abs(zone) > found.lastZone) return undefined;
  if (zone < 0 && found.lastZone < 60) return undefined;
  return keysForCode(found.utm + (zone > 0 ? zone : 100 - zone), "Projected");
}

/** The inverse of `utmKeys`, with zone 0 for a geographic CRS. */
export function datumAndZone(epsg = 0): { datum: number; zone: number } | undefined {
  for (const { code, utm, lastZone } of DATUMS) {
    if (epsg === code) return { datum: code, zone: 0 };
    if (epsg > utm && epsg <= utm + lastZone) return { datum: code, zone: epsg - utm };
    if (lastZone === 60 && epsg > utm + 100 && epsg <= utm + 160) return { datum: code, zone: utm + 100 - epsg };
  }
  return undefined;
}
