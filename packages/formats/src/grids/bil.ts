import type { Georeference, Heightfield } from "@orogen/heightmap";
import { readRaster, withNoDataAs, writeRaster } from "../binary/raster.js";
import { type Format, FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { chosenBand } from "../heights/channels.js";
import { spareNoData } from "../heights/losses.js";
import { mapField } from "../maps/map-field.js";
import { writePrj } from "../maps/write-prj.js";
import { readMetadataFile } from "../side-cars/metadata.js";
import { readPrj } from "../side-cars/prj.js";
import { extensionOf, fileName, readSideCar, siblingName } from "../side-cars/side-cars.js";
import { readWorldFile } from "../side-cars/world-file.js";
import { encodeText } from "../text/encoding.js";
import { type BandHeader, readBandHeader } from "./band-header.js";
import { cornerEntries, hasSquareCells, headerText } from "./esri-header.js";

/** How far the values step in all. A wrong sample type makes them jump. */
function travel(values: Float32Array, noData: number | undefined): number {
  const valid = values.filter((value) => value !== noData && Math.abs(value) < 1e30);
  // Small integers, read as floats, are nearly 0.
  if (valid.some((value) => value !== 0 && Math.abs(value) < 1e-30)) return Infinity;
  return valid.reduce((sum, value, post) => sum + Math.abs(value - (valid[post - 1] ?? value)), 0);
}

function readBand(
  bytes: Uint8Array,
  { raster, others = [], noData, bandStep }: BandHeader,
  band: number,
  { onNotice }: ReadOptions,
): Float32Array {
  const start = (raster.start ?? 0) + band * bandStep;
  let best = raster;
  let values = readRaster(bytes, { ...raster, start });
  let isOpen = false;
  for (const other of others) {
    const candidate = readRaster(bytes, { ...other, start });
    if (candidate.every((value, post) => value === values[post])) continue;
    isOpen = true;
    if (travel(candidate, noData) < travel(values, noData)) {
      best = other;
      values = candidate;
    }
  }
  if (isOpen)
    onNotice?.(
      `Its header has no PIXELTYPE or BYTEORDER. It is read as ${best.bigEndian ? "big" : "little"}-endian ${best.type}, which gives the smoothest land.`,
      { code: "layout-guessed" },
    );
  return values;
}

function headerBeside(bytes: Uint8Array, options: ReadOptions, usualExtension: string): BandHeader | undefined {
  const name = siblingName(options, ".hdr");
  const text = readSideCar(name, options) ?? readSideCar(`${fileName(options)}.hdr`, options);
  return text === undefined
    ? undefined
    : readBandHeader(text, name, extensionOf(options) || usualExtension, bytes.length);
}

/** GTOPO30 calls its samples .DEM, and ENVI .dat, .img, .raw or nothing. Where the name leaves a doubt, the header must account for the file's length. */
function isDescribed(bytes: Uint8Array, options: ReadOptions): boolean {
  if (extensionOf(options) === ".flt" || readMetadataFile(options)) return false;
  try {
    const { raster, isEnvi = false } = headerBeside(bytes, options, ".bil") ?? {};
    const { start = 0, height = NaN, lineStep = NaN } = raster ?? {};
    const isEnviName = isEnvi && ["", ".img", ".dat"].includes(extensionOf(options));
    return isEnviName || (bytes.length - start) % (height * lineStep) === 0;
  } catch {
    return false;
  }
}

function read(bytes: Uint8Array, options: ReadOptions, usualExtension: string): Heightfield {
  const header = headerBeside(bytes, options, usualExtension);
  if (!header)
    throw new FormatError(
      `its header, ${siblingName(options, ".hdr")}, must be beside it. With no header, it is a RAW file.`,
      { code: "unknown-format", option: "format", value: "raw" },
    );
  const { raster, noData, scales, offsets, keys = readPrj(options) } = header;
  const { width, height } = raster;
  const band = chosenBand(header.bands, options);
  const data = readBand(bytes, header, band, options);
  const [scale, offset] = [scales, offsets].map((list) => (list?.[band] ? list[band] : undefined));
  const placement = header.placement ?? readWorldFile(width, height, options);
  return mapField({ width, height, data, noData, scale, offset, keys, placement }, options);
}

function bilEntries(
  { width, height }: Heightfield,
  { west, north, cellWidth, cellHeight }: Georeference,
): Record<string, string | number> {
  const place = { ULXMAP: west + cellWidth / 2, ULYMAP: north - cellHeight / 2, XDIM: cellWidth, YDIM: cellHeight };
  return {
    BYTEORDER: "I",
    LAYOUT: "BIL",
    NROWS: height,
    NCOLS: width,
    NBANDS: 1,
    NBITS: 32,
    PIXELTYPE: "FLOAT",
    ...place,
  };
}

async function write(
  field: Heightfield,
  options: WriteOptions,
  style: "bil" | "flt",
): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height, data } = field;
  if (!options.sideCars)
    throw new FormatError("this format cannot be read without its .hdr. Give sideCars to take it.", {
      code: "side-car-needed",
      option: "sideCars",
    });
  const noData = spareNoData(field);
  const grid = await writePrj(field, options);
  const entries =
    style === "flt" && hasSquareCells(grid)
      ? { ...cornerEntries(width, height, grid), NODATA_value: noData, byteorder: "LSBFIRST" }
      : { ...bilEntries(field, grid), NODATA: noData };
  options.sideCars.set(siblingName(options, ".hdr"), encodeText(`${headerText(entries)}\n`));
  return writeRaster(data, { width, height, type: "float32" }, withNoDataAs(noData));
}

/** A band of the samples that an Esri or ENVI .hdr describes. It is written as float32. */
export const bil = {
  id: "bil",
  title: "BIL",
  extensions: [".bil", ".bip", ".bsq"],
  hasChannels: true,
  isDescribed,
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => read(bytes, options, ".bil"),
  write: (field: Heightfield, options: WriteOptions = {}): Promise<Uint8Array<ArrayBuffer>> =>
    write(field, options, "bil"),
} as const satisfies Format;

/** Esri's GridFloat, with its .hdr. */
export const flt = {
  id: "flt",
  title: "GridFloat",
  extensions: [".flt"],
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => read(bytes, options, ".flt"),
  write: (field: Heightfield, options: WriteOptions = {}): Promise<Uint8Array<ArrayBuffer>> =>
    write(field, options, "flt"),
} as const satisfies Format;
