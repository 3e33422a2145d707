import { type Codec, uncompressed } from "../compression/codec.js";
import { deflate } from "../compression/deflate.js";
import { FormatError, viewOf } from "../format.js";
import { decodeRuns, unshuffle } from "./byte-packing.js";
import { decodeDwa } from "./dwa.js";
import { PixelType } from "./header.js";
import { type BlockShape, decodePiz } from "./piz.js";

export const ZIP = 3;
const NAMES = ["uncompressed", "RLE", "ZIPS", "ZIP", "PIZ", "PXR24", "B44", "B44A", "DWAA", "DWAB"];

/** Rows in a block of a file with no tiles, for the compressions that can be read. */
const ROWS = [1, 1, 1, 16, 32, 16, 0, 0, 32, 256];

export const isLossy = (compression: number): boolean => NAMES[compression]?.startsWith("DWA") ?? false;

export function rowsPerBlock(compression: number): number {
  const rows = ROWS[compression];
  if (rows) return rows;
  throw new FormatError(
    `its compression, ${NAMES[compression] ?? compression}, cannot be read. Save it with ZIP or PIZ.`,
    { code: "unsupported" },
  );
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
    DWAA: (data, length) => decodeDwa(data, length, shape),
    DWAB: (data, length) => decodeDwa(data, length, shape),
  };
  const name = NAMES[compression]!;
  const decode = decoders[name];
  // DWA keeps as little as two words of 64 floats before it deflates them.
  return decode ? { name, maxRatio: (isLossy(compression) ? 64 : 4 / 3) * deflate.maxRatio, decode } : uncompressed;
}
