import { keysForCode, WGS84_CODE } from "@orogen/geo/keys";
import type { Georeference, Heightfield } from "@orogen/heightmap";
import { readRaster, writeRaster } from "../binary/raster.js";
import { type Format, FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { finiteRange, noticeRounding } from "../heights/losses.js";
import { plainField } from "../heights/plain-field.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";
import { readMetadataFile, writeMetadataFile } from "../side-cars/metadata.js";
import { fileName } from "../side-cars/side-cars.js";

const VOID = -32768;
const METRES_PER_DEGREE = 111_120;

/** Three arc seconds and one, each also with every other column (north of 50°), and a half. */
const SIZES = [
  [1201, 1201],
  [3601, 3601],
  [601, 1201],
  [1801, 3601],
  [7201, 7201],
] as const;

/** A tile is one degree square, and named for its south-west post. */
function tileNamed(name: string, width: number, height: number): Georeference | undefined {
  const [, northSouth, latitude, eastWest, longitude] = /([ns])(\d\d)_?([ew])(\d{3})/.exec(name.toLowerCase()) ?? [];
  if (latitude === undefined) return undefined;
  const cellWidth = 1 / (width - 1);
  const cellHeight = 1 / (height - 1);
  const west = Number(longitude) * (eastWest === "w" ? -1 : 1) - cellWidth / 2;
  return { west, north: Number(latitude) * (northSouth === "s" ? -1 : 1) + 1 + cellHeight / 2, cellWidth, cellHeight };
}

function read(bytes: Uint8Array, options: ReadOptions, isFloat: boolean): Heightfield {
  const metadata = readMetadataFile(options);
  const [width, height] =
    [...(metadata ? [metadata.size] : []), ...SIZES].find(([x, y]) => (isFloat ? 4 : 2) * x * y === bytes.length) ?? [];
  if (!width || !height)
    throw new FormatError(
      `the file is truncated, or no SRTM tile: ${bytes.length} bytes are neither 1201² nor 3601² posts`,
      { code: "truncated" },
    );
  const data = readRaster(bytes, { width, height, type: isFloat ? "float32" : "int16", bigEndian: true });
  if (metadata?.size[0] === width) return plainField({ width, height, data }, metadata, options);
  const grid = tileNamed(fileName(options), width, height);
  const spacing = options.spacing ?? (grid ? undefined : METRES_PER_DEGREE / (height - 1));
  if (!grid)
    options.onNotice?.(
      "Its name is not like N46E007.hgt, so it has no position, and its spacing is that at the equator.",
      { code: "no-position" },
    );
  const keys = keysForCode(WGS84_CODE, "Geographic");
  return mapField(
    { width, height, data, noData: VOID, keys, placement: grid && upright(grid) },
    { ...options, spacing },
  );
}

function isNamedTile({ width, height, georeference }: Heightfield, name: string): boolean {
  const tile = tileNamed(name, width, height);
  if (!tile || !georeference || !SIZES.some(([x, y]) => x === width && y === height)) return false;
  return (["west", "north", "cellWidth", "cellHeight"] as const).every(
    (key) => Math.abs(tile[key] - georeference[key]) < 1e-7,
  );
}

function write(field: Heightfield, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  const { min, max } = finiteRange(field);
  if (min < -32767 || max > 32767)
    throw new FormatError(`HGT holds ±32767 m, but the heights are ${min} to ${max}`, { code: "unsupported" });
  if (data.some((value) => Math.abs(value % 1) > 0)) noticeRounding(1, options);
  if (isNamedTile(field, fileName(options))) {
    options.sideCars?.delete?.(`${fileName(options)}.json`);
  } else {
    options.onNotice?.(
      "Other programs will refuse or misplace it: they want one degree square in 1201² or 3601² posts, named like N46E007.hgt.",
      { code: "not-standard" },
    );
    writeMetadataFile(field, { noData: VOID }, options);
  }
  return writeRaster(data, { width, height, type: "int16", bigEndian: true }, (value) =>
    value === value ? Math.round(value) : VOID,
  );
}

/** An SRTM tile: whole metres, placed by its name. */
export const hgt = {
  id: "hgt",
  title: "SRTM HGT",
  extensions: [".hgt"],
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => read(bytes, options, false),
  write,
} as const satisfies Format;

/** A tile of NASADEM in floats, placed by its name. */
export const hgts = {
  id: "hgts",
  title: "NASADEM HGTS",
  extensions: [".hgts"],
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => read(bytes, options, true),
} as const satisfies Format;
