import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { checkCapacity, type Codec, decompress } from "../compression/codec.js";
import { concatenate } from "../compression/concatenate.js";
import { decodeLzw, lzw } from "../compression/lzw.js";
import { damaged, type Format, type ReadOptions, startsWith } from "../format.js";
import { decodeTriples } from "../heights/channels.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";

const Block = { Extension: 0x21, Image: 0x2c } as const;
const HAS_PALETTE = 0x80;
const INTERLACED = 0x40;

function readPalette(cursor: Cursor, flags: number): Uint8Array | undefined {
  return flags & HAS_PALETTE ? cursor.take(3 * (2 << (flags & 7)), "its palette") : undefined;
}

function readPieces(cursor: Cursor): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let length; (length = cursor.take(1, "the image")[0]!) > 0;) pieces.push(cursor.take(length, "the image"));
  return concatenate(pieces);
}

/** The rows in the order in which they are stored. Interlaced, that is every eighth, then those between, and so on. */
function rowOrder(height: number, flags: number): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const pass = (y: number): number => (y % 8 === 0 ? 0 : y % 4 === 0 ? 1 : y % 2 === 0 ? 2 : 3);
  return flags & INTERLACED ? rows.sort((a, b) => pass(a) - pass(b)) : rows;
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const cursor = new Cursor(bytes, 10);
  const sharedPalette = readPalette(cursor, cursor.take(3)[0]!);
  for (let block; (block = cursor.number("uint8")) !== Block.Image; readPieces(cursor)) {
    if (block !== Block.Extension) throw damaged("it has no image");
    cursor.take(1);
  }
  cursor.take(4);
  const width = cursor.number("uint16");
  const height = cursor.number("uint16");
  const flags = cursor.number("uint8");
  checkSize(width, height);
  const palette = readPalette(cursor, flags) ?? sharedPalette;
  const symbolBits = cursor.number("uint8");
  if (!palette || symbolBits < 2 || symbolBits > 8) throw damaged("its palette is missing, or does not fit the image");
  const codec: Codec = { ...lzw, decode: (data, length) => decodeLzw(data, length, "gif", symbolBits) };
  const stream = readPieces(cursor);
  checkCapacity(codec, stream.length, width * height, "the image");
  const indices = decompress(codec, stream, width * height, "the image");
  const values = decodeTriples(palette, options);
  const data = new Float32Array(width * height);
  rowOrder(height, flags).forEach((y, row) => {
    for (let x = 0; x < width; x++) data[y * width + x] = values[indices[row * width + x]!] ?? 0;
  });
  return plainField({ width, height, data, white: 255 }, undefined, options);
}

/** The first frame of a GIF. */
export const gif = {
  id: "gif",
  title: "GIF",
  extensions: [".gif"],
  hasChannels: true,
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, "GIF87a") || startsWith(bytes, "GIF89a"),
  read,
} as const satisfies Format;
