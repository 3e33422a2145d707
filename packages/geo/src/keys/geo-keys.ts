import type { Crs } from "@orogen/heightmap";

/** Key numbers from OGC GeoTIFF 1.1. */
export const GeoKey = {
  ModelType: 1024,
  RasterType: 1025,
  Citation: 1026,
  GeodeticCrs: 2048,
  GeodeticCitation: 2049,
  Datum: 2050,
  PrimeMeridian: 2051,
  AngularUnits: 2054,
  AngularUnitSize: 2055,
  Ellipsoid: 2056,
  SemiMajorAxis: 2057,
  SemiMinorAxis: 2058,
  InverseFlattening: 2059,
  PrimeMeridianLongitude: 2061,
  ToWgs84: 2062,
  ProjectedCrs: 3072,
  ProjectedCitation: 3073,
  Projection: 3074,
  Method: 3075,
  LinearUnits: 3076,
  LinearUnitSize: 3077,
  VerticalCrs: 4096,
  VerticalCitation: 4097,
  VerticalUnits: 4099,
} as const;

export const USER_DEFINED = 32767;
/** The raster type of a file whose coordinates are those of the centres of cells. */
export const PIXEL_IS_POINT = 2;
export const ModelType = { Projected: 1, Geographic: 2 } as const;

/** A number is a short in the file, and an array holds doubles. */
export type GeoKeys = NonNullable<Crs["geoKeys"]>;

export function numberKey(keys: GeoKeys, key: number): number | undefined {
  const value = keys[key];
  return typeof value === "object" ? value[0] : typeof value === "number" ? value : undefined;
}

export function textKey(keys: GeoKeys, key: number): string | undefined {
  const value = keys[key];
  return typeof value === "string" ? value : undefined;
}

/** Esri's way to keep a CRS that has no code: its well-known text, in a citation. GDAL reads it too. */
export const WKT_PREFIX = "ESRI PE String = ";

/** The text that the CRS came as, if it has no code. */
export function citedWkt(keys: GeoKeys): string | undefined {
  const citations = [GeoKey.ProjectedCitation, GeoKey.Citation].map((key) => textKey(keys, key) ?? "");
  return citations.map((text) => text.split(WKT_PREFIX)[1]).find((wkt) => wkt !== undefined);
}

/** The keys for an EPSG code. */
export function keysForCode(code: number, model: keyof typeof ModelType): GeoKeys {
  const key = model === "Geographic" ? GeoKey.GeodeticCrs : GeoKey.ProjectedCrs;
  return { [GeoKey.ModelType]: ModelType[model], [GeoKey.RasterType]: 1, [key]: code };
}

/** For a projected CRS of which only the name and the EPSG code of the unit are understood. */
export function keysForName(name: string, unit: number): GeoKeys {
  return {
    [GeoKey.ModelType]: USER_DEFINED,
    [GeoKey.RasterType]: 1,
    [GeoKey.Citation]: `${name} (not understood)`,
    [GeoKey.LinearUnits]: unit,
  };
}

/** Whether its coordinates are longitudes and latitudes. */
export function isGeographic(keys: GeoKeys): boolean {
  if (keys[GeoKey.ModelType] === USER_DEFINED) return citedWkt(keys)?.startsWith("GEO") ?? false;
  const model = keys[GeoKey.ModelType];
  return model === undefined
    ? GeoKey.GeodeticCrs in keys && !(GeoKey.ProjectedCrs in keys)
    : model === ModelType.Geographic;
}

/** The EPSG code of the horizontal CRS. */
export function codeOf(keys: GeoKeys): number | undefined {
  const code = numberKey(keys, isGeographic(keys) ? GeoKey.GeodeticCrs : GeoKey.ProjectedCrs);
  return code && code !== USER_DEFINED ? code : undefined;
}

export function nameOf(keys: GeoKeys): string | undefined {
  const citations = [GeoKey.Citation, isGeographic(keys) ? GeoKey.GeodeticCitation : GeoKey.ProjectedCitation];
  return citations
    .map((key) => textKey(keys, key))
    .find((text) => text && text !== "unknown" && !text.startsWith(WKT_PREFIX))
    ?.split(/[|\n]/)[0];
}
