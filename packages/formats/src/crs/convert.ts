import type { NoticeListener } from "@orogen/heightmap";
import type { Position } from "@orogen/landscape";
import { WGS84_CODE } from "./datums.js";
import { crsOf, GeoKey, type GeoKeys, keysForCode } from "./geo-keys.js";
import { wktOf } from "./write-wkt.js";

export const WGS84_KEYS = keysForCode(WGS84_CODE, "Geographic");

/** Helmert shifts to WGS 84 from the EPSG register, for common datums that proj4 has none for, or a wrong one. Good to 1–10 m. */
const SHIFTS: Record<string, string | undefined> = {
  D_Australian_1966: "-127.8,-52.3,152.9",
  D_Belge_1972: "-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747",
  D_Deutsches_Hauptdreiecksnetz: "598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
  D_European_1950: "-87,-98,-121",
  D_GGRS_1987: "-199.87,74.79,246.62",
  D_Hungarian_1972: "52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191",
  D_Israel: "23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262",
  D_Kuwait_Utility: "-20.8,11.3,2.4",
  D_Monte_Mario: "-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68",
  D_New_Zealand_1949: "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993",
  D_North_American_1927: "-8,160,176",
  D_NTF: "-168,-60,320",
  D_Pulkovo_1942: "25,-141,-78.5,0,0.35,0.736,0",
  D_Tokyo: "-146.414,507.337,680.507",
  D_Vietnam_2000: "-191.90441429,-39.30318279,-111.45032835,0.00928836,-0.01975479,0.00427372,0.252906278",
};

/** proj4's mark for a datum that it has no shift for. */
const NO_DATUM = 5;
/** That of WGS 84 and GRS 80. But for four of the above, datums on them agree within a few metres. */
const MODERN_RADIUS = 6378137;

/** Where a position cannot be converted, it gives `NaN`. */
export interface Converter {
  readonly forward: (position: Position) => Position;
  readonly inverse: (position: Position) => Position;
}

/** The CRS that stands in the way. */
export interface Unconvertible {
  readonly obstacle: GeoKeys;
}

export function crsTitle(keys: GeoKeys): string {
  const { epsg, name } = crsOf(keys) ?? {};
  return epsg ? `EPSG:${epsg}` : name ? `"${name}"` : "one with no name";
}

/** What proj4 takes without complaint, but puts kilometres from where GDAL does. */
const MISREAD = /PROJECTION\["(Equidistant_Cylindrical_Ellipsoidal|Plate_Carree)"\]|"Krovak".*"X_Scale",\s*1/;

/** Rewords what proj4 would misread. */
function forProj4(wkt: string): string {
  const shifted = (whole: string, name: string, spheroid: string): string =>
    SHIFTS[name] ? `DATUM["Shifted",${spheroid},TOWGS84[${SHIFTS[name]}]]` : whole;
  const trueScale = (_: string, start: string, degrees: string): string =>
    `${start}"lat_ts",${(+degrees * Math.PI) / 180}`;
  // It tells the pole by the sign of the parallel, but only under the name of the south pole.
  return wkt
    .replace(/DATUM\["(\w+)",(SPHEROID\[[^\]]*\])\]/, shifted)
    .replace(/(PROJECTION\["Mercator"\].*)"Standard_Parallel_1",([^\]]*)/, trueScale)
    .replace('"Longitude_Of_Origin"', '"Central_Meridian"')
    .replace('PROJECTION["Stereographic"]', 'PROJECTION["stere"]')
    .replace(/(?<=PROJECTION\[")(Stereographic_North_Pole|Polar_Stereographic_Variant_B)/, "Stereographic_South_Pole");
}

const radiusIn = (wkt: string): number => Number(/(?:SPHEROID|ELLIPSOID)\["[^"]*",\s*([\d.]+)/.exec(wkt)?.[1]);
const isEarth = (radius: number): boolean => Math.abs(radius - 6.375e6) < 2e4;

function isSame(a: GeoKeys, b: GeoKeys): boolean {
  const code = crsOf(a)?.epsg;
  const isOwnUnit = (keys: GeoKeys): unknown =>
    keys[GeoKey.LinearUnits] ?? a[GeoKey.LinearUnits] ?? b[GeoKey.LinearUnits];
  return code === undefined
    ? JSON.stringify(a) === JSON.stringify(b)
    : code === crsOf(b)?.epsg && isOwnUnit(a) === isOwnUnit(b);
}

/** It is `undefined` if the two are the same. */
export async function converterBetween(
  from: GeoKeys,
  to: GeoKeys,
  onNotice?: NoticeListener,
): Promise<Converter | Unconvertible | undefined> {
  if (isSame(from, to)) return undefined;
  const texts = [await wktOf(from), await wktOf(to)];
  if (texts[0] !== undefined && texts[0] === texts[1]) return undefined;
  const { default: proj4 } = await import("proj4");
  const radii = texts.map((wkt) => radiusIn(wkt ?? ""));
  const projections = [];
  for (const [index, keys] of [from, to].entries()) {
    // Other worlds have no place on this one.
    if (texts[index] === undefined || MISREAD.test(texts[index]) || (!isEarth(radii[index]!) && radii[0] !== radii[1]))
      return { obstacle: keys };
    try {
      projections.push(new proj4.Proj(forProj4(texts[index])));
    } catch {
      return { obstacle: keys };
    }
    const { datum } = projections[index] as unknown as { datum: { datum_type: number } };
    if (datum.datum_type === NO_DATUM && radii[index] !== MODERN_RADIUS && radii[0] !== radii[1])
      onNotice?.(`No shift is known for the datum of ${crsTitle(keys)}, so positions may be some hundred metres off.`, {
        code: "datum-unknown",
      });
  }
  // By way of WGS 84: proj4 would leave out one datum's shift where the other, such as ETRS89, has none.
  const [first, second] = projections.map((projection) => proj4(projection, proj4.WGS84));
  const through =
    (out: typeof first, back: typeof first) =>
    ([x, y]: Position): Position => {
      try {
        const [east = NaN, north = NaN] = back!.inverse(out!.forward([x, y]));
        return Number.isFinite(east + north) ? [east, north] : [NaN, NaN];
      } catch {
        return [NaN, NaN];
      }
    };
  return { forward: through(first, second), inverse: through(second, first) };
}
