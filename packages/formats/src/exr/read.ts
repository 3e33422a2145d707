import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { halfToFloat } from "../binary/half.js";
import { checkCapacity, type Codec, decompress, uncompressed } from "../compression/codec.js";
import { damaged, type ReadOptions, requireBytes, viewOf } from "../format.js";
import { askedChannel, decodeLevels, RGB } from "../heights/channels.js";
import { plainField } from "../heights/plain-field.js";
import { parseMetadata } from "../side-cars/metadata.js";
import { decodeText } from "../text/encoding.js";
import { codecFor, isLossy, rowsPerBlock } from "./compressions.js";
import { type Channel, type Header, PixelType, readHeader } from "./header.js";

interface Block {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly codec: Codec;
  readonly data: Uint8Array;
  readonly length: number;
}

/** The blocks of the full resolution, which come first in the table. */
function listBlocks(cursor: Cursor, header: Header): Block[] {
  const { width, height, channels, compression, tile } = header;
  const scanRows = rowsPerBlock(compression);
  const [blockWidth, blockHeight] = tile ?? [width, scanRows];
  const across = Math.ceil(width / blockWidth);
  const down = Math.ceil(height / blockHeight);
  requireBytes(cursor.bytes, cursor.at, 8 * across * down, "its table of blocks");
  return Array.from({ length: across * down }, (_, index) => {
    const [column, row] = [index % across, Math.floor(index / across)];
    const left = column * blockWidth;
    const top = row * blockHeight;
    const chunk = new Cursor(cursor.bytes, cursor.uint64() + (header.isMultiPart ? 4 : 0));
    const place = tile ? [column, row, 0, 0] : [header.top + top];
    if (place.some((wanted) => chunk.number("int32") !== wanted))
      throw damaged(`block ${index} is not where its table says`);
    const data = chunk.take(chunk.number("int32"), `block ${index}`);
    const shape = { columns: Math.min(blockWidth, width - left), rows: Math.min(blockHeight, height - top), channels };
    const length = shape.columns * shape.rows * channels.reduce((sum, { bytes }) => sum + bytes, 0);
    // A block that would not shrink is stored as it is.
    const codec = data.length >= length ? uncompressed : codecFor(compression, shape);
    checkCapacity(codec, data.length, length, `block ${index}`);
    return { left, top, ...shape, codec, data, length };
  });
}

/** It is `undefined` if the colours are to be read. */
function channelOfHeights(names: readonly string[], options: ReadOptions): number | undefined {
  const asked = askedChannel(names, options);
  if (asked !== undefined) return asked;
  const indexOf = (pattern: RegExp): number => names.findIndex((name) => pattern.test(name));
  const named = indexOf(/height|elev/i);
  if (named < 0 && RGB.every((name) => names.includes(name))) return undefined;
  const chosen = [named, ...[/^Y$/, /(^|\.)R$/, /(^|\.)[^A]$/, /^/].map(indexOf)].find((index) => index >= 0)!;
  if (names.filter((name) => name !== "A").length > 1)
    options.onNotice?.(`Of its channels ${names.join(", ")}, the heights are read from ${names[chosen]!}.`, {
      code: "channel-chosen",
      option: "channel",
    });
  return chosen;
}

function readRow(row: Float64Array, view: DataView, at: number, { type, bytes }: Channel): void {
  for (let x = 0; x < row.length; x++, at += bytes) {
    if (type === PixelType.Float) row[x] = view.getFloat32(at, true);
    else row[x] = type === PixelType.Half ? halfToFloat(view.getUint16(at, true)) : view.getUint32(at, true);
  }
}

/** `wanted` are one channel, or the three that `valueOf` gets. */
function decodeBlocks(
  { width, height, channels }: Header,
  blocks: readonly Block[],
  wanted: readonly number[],
  valueOf?: (first: number, second: number, third: number) => number,
): Float32Array {
  const heights = new Float32Array(width * height);
  for (const { left, top, columns, rows, codec, data, length } of blocks) {
    const view = viewOf(decompress(codec, data, length, "a block"));
    const lines = wanted.map(() => new Float64Array(columns));
    const [first, second, third] = lines;
    for (let y = top, at = 0; y < top + rows; y++) {
      for (const [index, channel] of channels.entries()) {
        if (wanted.includes(index)) readRow(lines[wanted.indexOf(index)]!, view, at, channel);
        at += columns * channel.bytes;
      }
      if (valueOf) for (let x = 0; x < columns; x++) first![x] = valueOf(first![x]!, second![x]!, third![x]!);
      heights.set(first!, y * width + left);
    }
  }
  return heights;
}

export function readExr(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const cursor = new Cursor(bytes);
  const header = readHeader(cursor);
  const { width, height, channels, attributes } = header;
  const blocks = listBlocks(cursor, header);
  if (blocks.reduce((sum, { data }) => sum + data.length, 0) > bytes.length) throw damaged("its blocks overlap");
  const names = channels.map(({ name }) => name);
  const chosen = channelOfHeights(names, options);
  const colors = RGB.map((name) => names.indexOf(name));
  const heights =
    chosen === undefined
      ? decodeLevels((valueOf) => decodeBlocks(header, blocks, colors, valueOf), options)
      : decodeBlocks(header, blocks, [chosen]);
  if (isLossy(header.compression) && (chosen === undefined || /(^|\.)([RGBY]|[RB]Y)$/.test(names[chosen]!)))
    options.onNotice?.("DWA compression is lossy, so its heights may be off by 1% or more.", { code: "lossy" });
  const json = attributes.get("orogen");
  const metadata = json && parseMetadata(decodeText(json));
  const field = plainField({ width, height, data: heights }, metadata, options);
  if (!metadata && !options.range && !options.imageRange && heights.every((value) => !(Math.abs(value) > 1))) {
    options.onNotice?.("Its values are within ±1, and are read as metres.", {
      code: "no-height-scale",
      option: "range",
    });
  }
  return field;
}
