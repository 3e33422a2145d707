import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { pack } from "../binary/pack.js";
import { writeRaster } from "../binary/raster.js";
import {
  damaged,
  type Format,
  FormatError,
  type ReadOptions,
  requireBytes,
  startsWith,
  viewOf,
  type WriteOptions,
} from "../format.js";
import { decodeColors } from "../heights/channels.js";
import type { ColorValue } from "../heights/color-encodings.js";
import { planLevels } from "../heights/levels.js";
import { unpackBits } from "../heights/packed-bits.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import { orient } from "../maps/placement.js";
import { readMetadataFile, writeMetadataFile } from "../side-cars/metadata.js";
import { writeWorldFile } from "../side-cars/world-file.js";
import { type Masks, MASKS_555, MASKS_888, paletteOf, pixelReader } from "./pixels.js";

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const HEADERS = [OS2_HEADER, WINDOWS_HEADER, 52, 56, 64, 108, 124];
const Coding = { Plain: 0, Runs8: 1, Runs4: 2, Masks: 3, AlphaMasks: 6 } as const;
const Escape = { EndOfRow: 0, EndOfImage: 1, Jump: 2 } as const;

const rowBytesOf = (width: number, bits: number): number => 4 * Math.ceil((width * bits) / 32);

/** Palette indices from runs of 4 or 8 bits. What the runs jump over stays 0. */
function readRuns(cursor: Cursor, width: number, height: number, bits: number): Float32Array {
  requireBytes(cursor.bytes, cursor.at, Math.floor((width * height) / 1024), "the image");
  const indices = new Float32Array(width * height);
  const indexIn = (byte: number, i: number): number => (bits === 8 ? byte : (byte >> (i % 2 ? 0 : 4)) & 15);
  for (let x = 0, y = 0; y < height;) {
    const [count = 0, value = 0] = cursor.take(2, "the image");
    if (count > 0 || value > Escape.Jump) {
      const copied = count > 0 ? undefined : cursor.take(2 * Math.ceil((value * bits) / 16), "the image");
      for (let i = 0; i < (count || value) && x < width; i++)
        indices[y * width + x++] = indexIn(copied?.[(i * bits) >> 3] ?? value, i);
    } else if (value === Escape.EndOfImage) {
      break;
    } else {
      const [east = 0, down = 0] = value === Escape.Jump ? cursor.take(2, "the image") : [-x, 1];
      [x, y] = [x + east, y + down];
    }
  }
  return indices;
}

function readRows(
  cursor: Cursor,
  width: number,
  height: number,
  bits: number,
  masks: Masks,
  valueOf: ColorValue,
): Float32Array {
  const rowBytes = rowBytesOf(width, bits);
  const rows = cursor.take(rowBytes * height, "the image");
  const greyAt = pixelReader(rows, bits / 8, masks, valueOf);
  const values = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    if (bits <= 8) values.set(unpackBits(rows.subarray(y * rowBytes), bits, width, 1), y * width);
    else for (let x = 0; x < width; x++) values[y * width + x] = greyAt(y * rowBytes + (x * bits) / 8);
  }
  return values;
}

export function decodeBmp(
  bytes: Uint8Array,
  valueOf: ColorValue,
): { width: number; height: number; data: Float32Array } {
  const cursor = new Cursor(bytes, 10);
  const start = cursor.number("uint32");
  const headerBytes = cursor.number("uint32");
  const isOs2 = headerBytes === OS2_HEADER;
  const [width = 0, rows = 0] = [0, 1].map(() => cursor.number(isOs2 ? "uint16" : "int32"));
  const bits = cursor.seek(cursor.at + 2).number("uint16");
  const coding = isOs2 ? Coding.Plain : cursor.number("uint32");
  const height = Math.abs(rows);
  checkSize(width, height);
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits)) throw damaged(`BMP has no pixels of ${bits} bits`);
  const hasRuns = (coding === Coding.Runs8 && bits === 8) || (coding === Coding.Runs4 && bits === 4);
  const hasMasks = coding === Coding.Masks || coding === Coding.AlphaMasks;
  if (!hasRuns && !hasMasks && coding !== Coding.Plain)
    throw new FormatError(`its compression, number ${coding}, cannot be read`, { code: "unsupported" });
  cursor.seek(FILE_HEADER + WINDOWS_HEADER);
  const mask = (): number => cursor.number("uint32");
  const masks: Masks = hasMasks ? [mask(), mask(), mask()] : bits === 16 ? MASKS_555 : MASKS_888;

  cursor.seek(start);
  const data = hasRuns ? readRuns(cursor, width, height, bits) : readRows(cursor, width, height, bits, masks, valueOf);
  if (bits <= 8) {
    const palette = paletteOf(bytes.subarray(FILE_HEADER + headerBytes, start), isOs2 ? 3 : 4, valueOf);
    for (let post = 0; post < data.length; post++) data[post] = palette[data[post]!] ?? 0;
  }
  orient(data, width, { flipRows: rows > 0, flipColumns: false });
  return { width, height, data };
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const image = decodeColors((valueOf) => decodeBmp(bytes, valueOf), options);
  return plainField({ ...image, white: 255 }, readMetadataFile(options), options);
}

function write(field: Heightfield, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  const { storage, levelOf } = planLevels(field, 255, options);
  writeMetadataFile(field, storage, options);
  writeWorldFile(field, options);
  const greys = Array.from({ length: 256 }, (_, grey) => grey * 0x010101);
  const start = FILE_HEADER + WINDOWS_HEADER + 4 * greys.length;
  const lineStep = rowBytesOf(width, 8);
  const bytes = writeRaster(data, { width, height, type: "uint8", start, lineStep, southFirst: true }, levelOf);
  const sizes = [bytes.length, 0, start, WINDOWS_HEADER, width, height];
  bytes.set(
    pack(
      "BM",
      ["uint32", ...sizes],
      ["uint16", 1, 8],
      ["uint32", Coding.Plain, lineStep * height, 0, 0, greys.length, 0, ...greys],
    ),
  );
  return bytes;
}

/** Windows and OS/2 bitmaps of any depth, plain or run-length coded. It is written as 8-bit grey. */
export const bmp = {
  id: "bmp",
  title: "BMP",
  extensions: [".bmp", ".dib"],
  hasChannels: true,
  matches: (bytes: Uint8Array): boolean =>
    startsWith(bytes, "BM") && (bytes.length < 18 || HEADERS.includes(viewOf(bytes).getUint32(FILE_HEADER, true))),
  read,
  isImage: true,
  mayLackPosition: true,
  needsRange: () => true,
  write,
} as const satisfies Format;
