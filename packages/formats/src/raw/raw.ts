import { choiceParameter, type Heightfield, ParameterError, type ParameterInput } from "@orogen/heightmap";
import { readRaster, writeRaster } from "../binary/raster.js";
import { type Format, FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { bitsParameter, type Levels, planFloats, planLevels } from "../heights/levels.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import { type Metadata, readMetadataFile, writeMetadataFile } from "../side-cars/metadata.js";
import { extensionOf, fileName } from "../side-cars/side-cars.js";
import { ownParameters } from "../writers.js";
import { inferLayout, layoutInWords, type RawLayout, SAMPLE_TYPES } from "./infer.js";

type Depth = RawLayout["depth"];

const DEPTHS: Record<string, Depth | undefined> = { ".r8": 8, ".r16": 16, ".r32": 32, ".f32": 32 };

const parameters = {
  bits: bitsParameter,
  byteOrder: choiceParameter({
    description: "Of a sample; little is also called Windows or IBM PC",
    choices: ["little", "big"],
    default: "little",
  }),
};

const whiteOf = (depth: Depth): number | undefined => (depth === 32 ? undefined : (1 << depth) - 1);

function layoutOf(bytes: Uint8Array, metadata: Metadata | undefined, options: ReadOptions): RawLayout {
  const size = options.size ?? metadata?.size;
  const [width, height] = typeof size === "number" ? [size, size] : (size ?? []);
  if (width !== undefined) checkSize(width, height!);
  const depth = options.depth ?? metadata?.raw?.depth ?? DEPTHS[extensionOf(options)];
  const endian = options.endian ?? metadata?.raw?.endian;
  if (depth !== undefined && !(depth in SAMPLE_TYPES)) throw new FormatError(`a depth is 8, 16 or 32, not ${depth}`);
  if (
    metadata?.raw &&
    !options.size &&
    !options.depth &&
    bytes.length !== (width! * height! * metadata.raw.depth) / 8
  ) {
    throw new FormatError(
      `the file is truncated, or ${fileName(options)}.json is not its own: that describes ${width!}×${height!} posts of ${metadata.raw.depth} bits`,
      { code: "truncated" },
    );
  }
  const layout = inferLayout(bytes, { width, height, depth, endian });
  if (!width || !depth || (!endian && depth > 8)) {
    options.onNotice?.(`It has no header. By its length and smoothness, it is read as ${layoutInWords(layout)}.`, {
      code: "raw-layout-guessed",
      option: "size",
    });
  }
  return layout;
}

/** Whether the land crosses from 65535 to 0, and never from 32767 to 32768. */
function wrapsAround(levels: Float32Array): boolean {
  // Black and white alone are a mask.
  const isNear = (level: number): boolean => levels.some((value) => value !== level && Math.abs(value - level) < 100);
  return isNear(65535) && isNear(0) && !levels.some((value) => value > 16384 && value < 49152 && value !== 32768);
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const metadata = readMetadataFile(options);
  const { width, height, depth, endian } = layoutOf(bytes, metadata, options);
  const southFirst = metadata?.raw?.southFirst;
  const data = readRaster(bytes, { width, height, type: SAMPLE_TYPES[depth], bigEndian: endian === "big", southFirst });
  if (depth !== 16 || metadata || !wrapsAround(data))
    return plainField({ width, height, data, white: whiteOf(depth) }, metadata, options);
  options.onNotice?.("Its values jump between 0 and 65535, so they are read as signed metres.", {
    code: "signed-assumed",
  });
  return plainField({ width, height, data: data.map((value) => (value << 16) >> 16) }, metadata, options);
}

export function writeRaw(
  field: Heightfield,
  raw: NonNullable<Metadata["raw"]>,
  { storage, levelOf }: Levels,
  options: WriteOptions,
): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  writeMetadataFile(field, { ...storage, raw }, options);
  const { depth, endian, southFirst } = raw;
  return writeRaster(
    data,
    { width, height, type: SAMPLE_TYPES[depth], bigEndian: endian === "big", southFirst },
    levelOf,
  );
}

function write(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof parameters> = {},
): Uint8Array<ArrayBuffer> {
  const { bits = DEPTHS[extensionOf(options)] ?? 16, byteOrder } = ownParameters("raw", parameters, options);
  if (bits !== 8 && bits !== 16 && bits !== 32)
    throw new ParameterError("raw", "bits", `must be 8, 16 or 32, not ${bits}`);
  const white = whiteOf(bits);
  const levels = white ? planLevels(field, white, options) : planFloats(field, options);
  return writeRaw(field, { depth: bits, endian: byteOrder, southFirst: false }, levels, options);
}

/** Samples with no header, north row first. What neither a side-car nor the options say is inferred. */
export const raw = {
  id: "raw",
  title: "RAW",
  extensions: [".raw", ".r8", ".r16", ".r32", ".f32"],
  isImage: true,
  mayLackPosition: true,
  parameters,
  read,
  needsRange: (options: WriteOptions & { readonly bits?: number } = {}): boolean =>
    (options.bits ?? DEPTHS[extensionOf(options)]) !== 32,
  write,
} as const satisfies Format;
