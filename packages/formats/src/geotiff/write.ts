import type { Heightfield } from "@orogen/heightmap";
import type { WriteOptions } from "../format.js";
import { gridToWrite } from "../maps/write-position.js";
import { formatGdalMetadata } from "./gdal-metadata.js";
import { placementTags } from "./placement.js";
import { SampleFormat } from "./tags.js";
import { type Tags, writeDirectory } from "./write-directory.js";

const STRIP_BYTES = 1 << 16;
const PART_POSTS = 1 << 18;
const QUIET_NAN = 0x7fc00000;
const INFINITY = 0x7f800000;

function imageTags({ width, height }: Heightfield, dataStart: number): Tags {
  const rowsPerStrip = Math.min(Math.ceil(STRIP_BYTES / (width * 4)), height);
  const firstRows = Array.from({ length: Math.ceil(height / rowsPerStrip) }, (_, strip) => strip * rowsPerStrip);
  return {
    ImageWidth: { longs: [width] },
    ImageLength: { longs: [height] },
    BitsPerSample: { shorts: [32] },
    Compression: { shorts: [1] },
    Photometric: { shorts: [1] },
    SamplesPerPixel: { shorts: [1] },
    PlanarConfiguration: { shorts: [1] },
    SampleFormat: { shorts: [SampleFormat.Float] },
    RowsPerStrip: { longs: [rowsPerStrip] },
    StripOffsets: { longs: firstRows.map((row) => dataStart + row * width * 4) },
    StripByteCounts: { longs: firstRows.map((row) => Math.min(rowsPerStrip, height - row) * width * 4) },
    GdalNoData: { ascii: "nan" },
  };
}

/** Adding this to a float's bits, less the sign, carries into the sign only for a NaN. */
const NAN_CARRY = 0x007fffff;

function hasNaN(words: Int32Array): boolean {
  let carries = 0;
  for (let i = 0; i < words.length; i++) carries |= (words[i]! & 0x7fffffff) + NAN_CARRY;
  return carries < 0;
}

/** Processors differ in the sign and payload of the NaNs they compute, and the file must not. */
function withPlainNaNs(words: Int32Array): Uint8Array {
  const plain = hasNaN(words) ? words.map((bits) => ((bits & 0x7fffffff) > INFINITY ? QUIET_NAN : bits)) : words;
  return new Uint8Array(plain.buffer, plain.byteOffset, plain.byteLength);
}

/** Uncompressed float32. Even the largest field stays below the 4 GiB of a classic TIFF. */
export function writeGeotiff(field: Heightfield, options: WriteOptions = {}): Uint8Array[] {
  const { data, edge } = field;
  const tags: Tags = {
    ...placementTags(field, gridToWrite(field, options)),
    ...(edge !== "clamp" && { GdalMetadata: { ascii: formatGdalMetadata({ OROGEN_EDGE: edge }) } }),
  };
  const dataStart = writeDirectory({ ...tags, ...imageTags(field, 0) }).length;
  const parts = [writeDirectory({ ...tags, ...imageTags(field, dataStart) })];
  const words = new Int32Array(data.buffer, data.byteOffset, data.length);
  for (let start = 0; start < words.length; start += PART_POSTS) {
    parts.push(withPlainNaNs(words.subarray(start, start + PART_POSTS)));
  }
  return parts;
}
