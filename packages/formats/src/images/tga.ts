import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { pack } from "../binary/pack.js";
import { writeRaster } from "../binary/raster.js";
import { type Format, FormatError, latin1, type ReadOptions, requireBytes, type WriteOptions } from "../format.js";
import { decodeColors } from "../heights/channels.js";
import type { ColorValue } from "../heights/color-encodings.js";
import { planLevels } from "../heights/levels.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import { orient } from "../maps/placement.js";
import { readMetadataFile, writeMetadataFile } from "../side-cars/metadata.js";
import { MASKS_555, MASKS_888, paletteOf, pixelReader } from "./pixels.js";

const Kind = { Palette: 1, Color: 2, Grey: 3 } as const;
const RUN_LENGTH = 8;
const RIGHT_FIRST = 0x10;
const TOP_FIRST = 0x20;
const HEADER_BYTES = 18;

/** A packet is a count, and then one pixel to repeat or as many to copy. Packets may cross rows. */
function readPackets(cursor: Cursor, pixelBytes: number, greyAt: (at: number) => number, data: Float32Array): void {
  for (let post = 0; post < data.length;) {
    const packet = cursor.take(1, "the image")[0]!;
    const count = Math.min((packet & 127) + 1, data.length - post);
    const step = packet < 128 ? pixelBytes : 0;
    const start = cursor.at;
    cursor.take((count - 1) * step + pixelBytes, "the image");
    for (let i = 0; i < count; i++) data[post++] = greyAt(start + i * step);
  }
}

function decode(bytes: Uint8Array, valueOf: ColorValue): { width: number; height: number; data: Float32Array } {
  const cursor = new Cursor(bytes);
  const [labelBytes = 0, hasPalette = 0, type = 0] = cursor.take(3);
  const firstEntry = cursor.number("uint16");
  const entries = cursor.number("uint16");
  const entryBits = cursor.number("uint8");
  const width = cursor.seek(12).number("uint16");
  const height = cursor.number("uint16");
  const [bits = 0, flags = 0] = cursor.take(2);
  const kind = type & ~RUN_LENGTH;
  if (hasPalette > 1 || kind < Kind.Palette || kind > Kind.Grey || ![8, 15, 16, 24, 32].includes(bits)) {
    throw new FormatError(`this is not a TGA file: there is no image type ${type} of ${bits} bits`);
  }
  checkSize(width, height);
  cursor.take(labelBytes);
  const entryBytes = Math.ceil(entryBits / 8) || 1;
  const pixelBytes = Math.ceil(bits / 8);
  const palette = paletteOf(cursor.take(hasPalette * entries * entryBytes, "its palette"), entryBytes, valueOf);
  const greyAt =
    kind === Kind.Color
      ? pixelReader(bytes, pixelBytes, pixelBytes === 2 ? MASKS_555 : MASKS_888, valueOf)
      : kind === Kind.Grey
        ? (at: number): number => bytes[at]!
        : (at: number): number => palette[bytes[at]! + (bits > 8 ? 256 * bytes[at + 1]! : 0) - firstEntry] ?? 0;

  requireBytes(bytes, cursor.at, Math.ceil((width * height) / (type & RUN_LENGTH ? 128 : 1)) * pixelBytes, "the image");
  const data = new Float32Array(width * height);
  if (type & RUN_LENGTH) readPackets(cursor, pixelBytes, greyAt, data);
  else for (let post = 0; post < data.length; post++) data[post] = greyAt(cursor.at + post * pixelBytes);
  orient(data, width, { flipRows: !(flags & TOP_FIRST), flipColumns: !!(flags & RIGHT_FIRST) });
  return { width, height, data };
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const image = decodeColors((valueOf) => decode(bytes, valueOf), options);
  return plainField({ ...image, white: 255 }, readMetadataFile(options), options);
}

function write(field: Heightfield, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  if (Math.max(width, height) > 65535)
    throw new FormatError("a TGA has at most 65535 pixels along a side", { code: "too-large" });
  const { storage, levelOf } = planLevels(field, 255, options);
  writeMetadataFile(field, storage, options);
  const bytes = writeRaster(data, { width, height, type: "uint8", start: HEADER_BYTES }, levelOf);
  bytes.set(pack(["uint8", 0, 0, Kind.Grey], new Uint8Array(9), ["uint16", width, height], ["uint8", 8, TOP_FIRST]));
  return bytes;
}

/** Truevision TGA in grey, colour or a palette, plain or run-length coded. It is written as 8-bit grey. */
export const tga = {
  id: "tga",
  title: "TGA",
  extensions: [".tga"],
  hasChannels: true,
  resembles: (bytes: Uint8Array): boolean => latin1(bytes.subarray(-18), 0, 16) === "TRUEVISION-XFILE",
  read,
  isImage: true,
  mayLackPosition: true,
  needsRange: () => true,
  write,
} as const satisfies Format;
