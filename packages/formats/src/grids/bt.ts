import {
  datumAndZone,
  fitsInDegrees,
  FOOT,
  type GeoKeys,
  horizontalUnit,
  isGeographic,
  keysForCode,
  keysOf,
  NAD27_CODE,
  NAD83_CODE,
  SURVEY_FOOT,
  utmKeys,
  WGS72_CODE,
  WGS84_CODE,
} from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { pack } from "../binary/pack.js";
import { type Raster, readRaster, withNoDataAs, writeRaster } from "../binary/raster.js";
import { type Format, FormatError, type ReadOptions, startsWith, type WriteOptions } from "../format.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";
import { writePrj } from "../maps/write-prj.js";
import { readPrj } from "../side-cars/prj.js";

const LAYOUT = { start: 256, byColumn: true, southFirst: true } as const satisfies Partial<Raster>;
const VOID = -32768;
const DEGREES = 0;
/** Metres in the other horizontal units, by their number. */
const UNITS = [NaN, 1, FOOT, SURVEY_FOOT];
/** A datum's EPSG code is that of its geographic CRS and this. */
const TO_DATUM = 2000;
/** Before version 1.3, datums had the USGS's numbers. */
const OLD_DATUMS: Record<number, number | undefined> = {
  13: NAD27_CODE,
  14: NAD83_CODE,
  22: WGS72_CODE,
  23: WGS84_CODE,
};

function headerKeys(units: number, zone: number, datum: number): GeoKeys | undefined {
  const code = datum > 6000 && datum < 7000 ? datum - TO_DATUM : (OLD_DATUMS[datum] ?? WGS84_CODE);
  return units === DEGREES ? keysForCode(code, "Geographic") : units === 1 ? utmKeys(code, zone) : undefined;
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const cursor = new Cursor(bytes);
  const version = cursor.text(10).slice(7);
  if (!["1.1", "1.2", "1.3"].includes(version))
    throw new FormatError(`it is BT ${version}, and only 1.1 to 1.3 can be read`, { code: "unsupported" });
  const width = cursor.number("int32");
  const height = cursor.number("int32");
  const [sampleBytes = 0, isFloat, units = 0, zone = 0, datum = 0] = Array.from({ length: 5 }, () =>
    cursor.number("int16"),
  );
  const [west = 0, east = 0, south = 0, north = 0] = Array.from({ length: 4 }, () => cursor.number("float64"));
  const hasPrj = cursor.number("int16") === 1 && version !== "1.1";
  const scale = version === "1.3" ? cursor.number("float32") || 1 : 1;
  const data = readRaster(bytes, {
    ...LAYOUT,
    width,
    height,
    type: sampleBytes === 2 ? "int16" : isFloat ? "float32" : "int32",
  });

  const grid = { west, north, cellWidth: (east - west) / width, cellHeight: (north - south) / height };
  const prj = hasPrj ? readPrj(options) : {};
  const isMislabelled = units === DEGREES && !fitsInDegrees(grid, width, height);
  const keys = Object.keys(prj).length > 0 || isMislabelled ? prj : headerKeys(units, zone, datum);
  // With no CRS to say that they are feet, coordinates must be metres.
  const metres = keys ? 1 : (UNITS[units] ?? 1);
  const inMetres = {
    west: west * metres,
    north: north * metres,
    cellWidth: grid.cellWidth * metres,
    cellHeight: grid.cellHeight * metres,
  };
  return mapField(
    { width, height, data, noData: VOID, scale, keys: keys ?? {}, placement: upright(inMetres) },
    options,
  );
}

async function write(field: Heightfield, options: WriteOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height, data, georeference } = field;
  const { west, north, cellWidth, cellHeight } = await writePrj(field, options);
  const keys = keysOf(field);
  const units = isGeographic(keys) ? DEGREES : Math.max(UNITS.indexOf(horizontalUnit(keys)), 1);
  const { datum = WGS84_CODE, zone = 0 } = datumAndZone(georeference?.crs?.epsg) ?? {};
  const bytes = writeRaster(data, { ...LAYOUT, width, height, type: "float32" }, withNoDataAs(VOID));
  const extents = [west, west + width * cellWidth, north - height * cellHeight, north];
  const hasPrj = georeference?.crs ? 1 : 0;
  bytes.set(
    pack(
      "binterr1.3",
      ["int32", width, height],
      ["int16", 4, 1, units, zone, datum + TO_DATUM],
      ["float64", ...extents],
      ["int16", hasPrj],
      ["float32", 1],
    ),
  );
  return bytes;
}

/** The Virtual Terrain Project's Binary Terrain. Its extents are the outer edges of the cells, as GDAL has them. */
export const bt = {
  id: "bt",
  title: "VTP BT",
  extensions: [".bt"],
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, "binterr"),
  read,
  write,
} as const satisfies Format;
