import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { halfToFloat } from "../binary/half.js";
import { checkCapacity, type Codec, decompress, uncompressed } from "../compression/codec.js";
import { damaged, type ReadOptions, requireBytes, viewOf } from "../format.js";
import { plainField } from "../heights/plain-field.js";
import { parseMetadata } from "../side-cars/metadata.js";
import { decodeText } from "../text/encoding.js";
import { codecFor, rowsPerBlock } from "./compressions.js";
import { type Channel, type Header, PixelType, readHeader } from "./header.js";

const LUMINANCE: Record<string, number | undefined> = { R: 0.299, G: 0.587, B: 0.114 };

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

/** How much each channel counts: red, green and blue by their luminance, or else the likeliest channel alone. */
function weightsOf(channels: readonly Channel[], { onNotice }: ReadOptions): number[] {
  const names = channels.map(({ name }) => name);
  if (["R", "G", "B"].every((name) => names.includes(name)))
    return names.map((name) => (name.length === 1 && LUMINANCE[name]) || 0);
  const likely = [/^Y$/, /height|elev/i, /(^|\.)R$/, /(^|\.)[^A]$/, /^/].map((pattern) =>
    names.findIndex((name) => pattern.test(name)),
  );
  const chosen = likely.find((index) => index >= 0)!;
  if (names.filter((name) => name !== "A").length > 1)
    onNotice?.(`Of its channels ${names.join(", ")}, the heights are read from ${names[chosen]!}.`, {
      code: "channel-chosen",
    });
  return names.map((_, index) => +(index === chosen));
}

function addRow(sums: Float64Array, view: DataView, at: number, { type, bytes }: Channel, weight: number): void {
  for (let x = 0; x < sums.length; x++, at += bytes) {
    if (type === PixelType.Float) sums[x]! += weight * view.getFloat32(at, true);
    else
      sums[x]! += weight * (type === PixelType.Half ? halfToFloat(view.getUint16(at, true)) : view.getUint32(at, true));
  }
}

export function readExr(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const cursor = new Cursor(bytes);
  const header = readHeader(cursor);
  const { width, height, channels, attributes } = header;
  const blocks = listBlocks(cursor, header);
  if (blocks.reduce((sum, { data }) => sum + data.length, 0) > bytes.length) throw damaged("its blocks overlap");
  const weights = weightsOf(channels, options);
  const heights = new Float32Array(width * height);
  for (const { left, top, columns, rows, codec, data, length } of blocks) {
    const view = viewOf(decompress(codec, data, length, "a block"));
    const sums = new Float64Array(columns);
    for (let y = top, at = 0; y < top + rows; y++) {
      sums.fill(0);
      for (const [index, channel] of channels.entries()) {
        if (weights[index]) addRow(sums, view, at, channel, weights[index]);
        at += columns * channel.bytes;
      }
      heights.set(sums, y * width + left);
    }
  }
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
