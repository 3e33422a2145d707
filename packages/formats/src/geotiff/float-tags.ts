import type { FieldShape } from "@orogen/heightmap";
import type { WriteOptions } from "../format.js";
import { gridToWrite } from "../maps/write-position.js";
import { formatGdalMetadata } from "./gdal-metadata.js";
import { placementTags } from "./placement.js";
import { SampleFormat } from "./tags.js";
import type { Tags } from "./write-directory.js";

const QUIET_NAN = 0x7fc00000;
const INFINITY = 0x7f800000;

/** Of one band of uncompressed float32. */
export const floatTags = ({ width, height }: FieldShape): Tags => ({
  ImageWidth: { longs: [width] },
  ImageLength: { longs: [height] },
  BitsPerSample: { shorts: [32] },
  Compression: { shorts: [1] },
  Photometric: { shorts: [1] },
  SamplesPerPixel: { shorts: [1] },
  PlanarConfiguration: { shorts: [1] },
  SampleFormat: { shorts: [SampleFormat.Float] },
  GdalNoData: { ascii: "nan" },
});

/** Where the land lies, and how it goes on beyond its border. */
export const landTags = (land: FieldShape, options: WriteOptions): Tags => ({
  ...placementTags(land, gridToWrite(land, options)),
  ...(land.edge !== "clamp" && { GdalMetadata: { ascii: formatGdalMetadata({ OROGEN_EDGE: land.edge }) } }),
});

const isNaNWord = (bits: number): boolean => (bits & 0x7fffffff) > INFINITY;

function hasOtherNaN(words: Int32Array): boolean {
  for (let i = 0; i < words.length; i++) if (isNaNWord(words[i]!) && words[i] !== QUIET_NAN) return true;
  return false;
}

/** Processors differ in the sign and payload of the NaNs they compute, and the file must not. */
export function withPlainNaNs(values: Float32Array): Uint8Array {
  const words = new Int32Array(values.buffer, values.byteOffset, values.length);
  const plain = hasOtherNaN(words) ? words.map((bits) => (isNaNWord(bits) ? QUIET_NAN : bits)) : words;
  return new Uint8Array(plain.buffer, plain.byteOffset, plain.byteLength);
}
