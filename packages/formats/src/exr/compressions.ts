import { type Codec, uncompressed } from "../compression/codec.js";
import { deflate } from "../compression/deflate.js";
import { FormatError, viewOf } from "../format.js";
import { PixelType } from "./header.js";
import { type BlockShape, decodePiz } from "./piz.js";

export const ZIP = 3;
const NAMES = ["uncompressed", "RLE", "ZIPS", "ZIP", "PIZ", "PXR24", "B44", "B44A", "DWAA", "DWAB"];

/** Rows in a block of a file with no tiles, for the compressions that can be read. */
const ROWS = [1, 1, 1, 16, 32, 16];

export function rowsPerBlock(compression: number): number {
  const rows = ROWS[compression];
  if (rows) return rows;
  throw new FormatError(
    `its compression, ${NAMES[compression] ?? compression}, cannot be read. Save it with ZIP or PIZ.`,
    { code: "unsupported" },
  );
}

/** Before RLE and ZIP, the even bytes are put before the odd ones, and each is replaced by its step from the last. */
export function shuffle(bytes: Uint8Array): Uint8Array {
  const steps = new Uint8Array(bytes.length);
  for (let parity = 0, at = 0, previous = 128; parity < 2; parity++) {
    for (let i = parity; i < bytes.length; i += 2) {
      steps[at++] = bytes[i]! - previous + 128;
      previous = bytes[i]!;
    }
  }
  return steps;
}

function unshuffle(steps: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(steps.length);
  for (let parity = 0, at = 0, previous = 128; parity < 2; parity++) {
    for (let i = parity; i < bytes.length; i += 2) bytes[i] = previous = (previous + steps[at++]! - 128) & 255;
  }
  return bytes;
}

function decodeRuns(data: Uint8Array, length: number): Uint8Array {
  const result = new Uint8Array(length);
  let written = 0;
  for (let at = 0; at + 1 < data.length;) {
    const count = (data[at++]! << 24) >> 24;
    if (count < 0) result.set(data.subarray(at, (at -= count)), written);
    else result.fill(data[at++]!, written, written + count + 1);
    written += count < 0 ? -count : count + 1;
  }
  return result.subarray(0, written);
}

/** Each row of a channel holds the steps between its samples, one plane for each byte. Floats lose their lowest byte. */
function decodePxr24(data: Uint8Array, length: number, { columns, rows, channels }: BlockShape): Uint8Array {
  const planes = deflate.decode(data, length);
  const result = new Uint8Array(length);
  const view = viewOf(result);
  for (let row = 0, from = 0, to = 0; row < rows; row++) {
    for (const { type, bytes } of channels) {
      const kept = type === PixelType.Float ? 3 : bytes;
      if (from + kept * columns > planes.length) return result.subarray(0, to);
      for (let x = 0, sample = 0; x < columns; x++, to += bytes) {
        for (let plane = 0; plane < kept; plane++)
          sample = (sample + (planes[from + plane * columns + x]! << (8 * (bytes - 1 - plane)))) | 0;
        if (bytes === 2) view.setUint16(to, sample, true);
        else view.setUint32(to, sample, true);
      }
      from += kept * columns;
    }
  }
  return result;
}

export function codecFor(compression: number, shape: BlockShape): Codec {
  const decoders: Record<string, Codec["decode"] | undefined> = {
    RLE: (data, length) => unshuffle(decodeRuns(data, length)),
    ZIPS: (data, length) => unshuffle(deflate.decode(data, length)),
    ZIP: (data, length) => unshuffle(deflate.decode(data, length)),
    PIZ: (data, length) => decodePiz(data, length, shape),
    PXR24: (data, length) => decodePxr24(data, length, shape),
  };
  const name = NAMES[compression]!;
  const decode = decoders[name];
  return decode ? { name, maxRatio: (4 / 3) * deflate.maxRatio, decode } : uncompressed;
}
