import { halfToFloat } from "../binary/half.js";
import { FormatError } from "../format.js";
import { unpackBits } from "../heights/packed-bits.js";
import { SampleFormat } from "./tags.js";

/** How the samples of a strip or tile are stored. */
export interface SampleLayout {
  readonly bits: number;
  readonly format: number;
  readonly predictor: number;
  readonly littleEndian: boolean;
  /** Samples in one pixel of the block. */
  readonly channels: number;
  /** Samples in one row of the block. */
  readonly rowLength: number;
}

export type Samples =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

const Predictor = { None: 1, Horizontal: 2, FloatingPoint: 3 } as const;

/** 2 to the power of the bias and the bits of the fraction. */
const FLOAT24_ONE = /* @__PURE__ */ Number(1n << 79n);

type View = (buffer: ArrayBufferLike, offset: number, length: number) => Samples;

const VIEWS: Record<number, Record<number, View | undefined> | undefined> = {
  [SampleFormat.Unsigned]: {
    8: (...range) => new Uint8Array(...range),
    16: (...range) => new Uint16Array(...range),
    32: (...range) => new Uint32Array(...range),
    64: (...range) => Float64Array.from(new BigUint64Array(...range), Number),
  },
  [SampleFormat.Signed]: {
    8: (...range) => new Int8Array(...range),
    16: (...range) => new Int16Array(...range),
    32: (...range) => new Int32Array(...range),
    64: (...range) => Float64Array.from(new BigInt64Array(...range), Number),
  },
  [SampleFormat.Float]: {
    16: (...range) => Float32Array.from(new Uint16Array(...range), halfToFloat),
    32: (...range) => new Float32Array(...range),
    64: (...range) => new Float64Array(...range),
  },
};

export function checkSampleLayout({ bits, format, predictor }: SampleLayout): void {
  const isInteger = format === SampleFormat.Unsigned || format === SampleFormat.Signed;
  const isOdd = isInteger ? bits >= 1 && bits <= 24 : format === SampleFormat.Float && bits === 24;
  const isPacked = isOdd && predictor === Predictor.None;
  if (!VIEWS[format]?.[bits] && !isPacked) {
    throw new FormatError(`samples of ${bits} bits in sample format ${format} cannot be read as heights`, {
      code: "unsupported",
    });
  }
  if (predictor < Predictor.None || predictor > Predictor.FloatingPoint) {
    throw new FormatError(`the file is damaged: there is no predictor ${predictor}`, { code: "damaged" });
  }
}

function swapBytes(bytes: Uint8Array, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low]!;
      bytes[low] = bytes[high]!;
      bytes[high] = byte;
    }
  }
}

/** Running sums along each row, of integers of `size` bytes, whatever the samples mean. */
function sumRows(bytes: Uint8Array, size: number, rowLength: number, channels: number): void {
  const { buffer, byteOffset } = bytes;
  const length = bytes.length / size;
  const words = size === 8 ? new BigUint64Array(buffer, byteOffset, length) : undefined;
  const values = words ? undefined : VIEWS[SampleFormat.Unsigned]![size * 8]!(buffer, byteOffset, length);
  for (let start = 0; start < length; start += rowLength) {
    const end = start + rowLength;
    if (values) for (let i = start + channels; i < end; i++) values[i]! += values[i - channels]!;
    if (words) for (let i = start + channels; i < end; i++) words[i]! += words[i - channels]!;
  }
}

/** Adobe's floating-point predictor stores each row as planes of bytes, the most significant first. */
function joinPlanes(planes: Uint8Array, size: number, rowLength: number): Uint8Array {
  const joined = new Uint8Array(planes.length);
  for (let start = 0, read = 0; start < planes.length; start += rowLength * size) {
    for (let byte = size - 1; byte >= 0; byte--) {
      for (let i = 0; i < rowLength; i++) joined[start + i * size + byte] = planes[read++]!;
    }
  }
  return joined;
}

/** A sign, 7 bits of exponent and 16 of fraction. */
function float24(bits: number): number {
  const exponent = (bits >> 16) & 127;
  const fraction = bits & 0xffff;
  const finite = Number(BigInt(exponent === 0 ? 2 * fraction : 0x10000 + fraction) << BigInt(exponent)) / FLOAT24_ONE;
  return (bits & 0x800000 ? -1 : 1) * (exponent < 127 ? finite : fraction ? NaN : Infinity);
}

/** Samples of a width that no typed array has. */
function decodePacked(
  block: Uint8Array,
  rows: number,
  { bits, format, littleEndian, rowLength }: SampleLayout,
): Samples {
  const isFloat = format === SampleFormat.Float;
  const bytes = isFloat && littleEndian ? new Uint8Array(block) : block;
  if (bytes !== block) swapBytes(bytes, 3);
  const packed = unpackBits(bytes, bits, rowLength, rows);
  if (isFloat) return Float32Array.from(packed, float24);
  return format === SampleFormat.Signed
    ? Int32Array.from(packed, (value) => (value << (32 - bits)) >> (32 - bits))
    : packed;
}

/** The samples of a decompressed block, which is left as it is. The host is taken to be little-endian. */
export function decodeSamples(block: Uint8Array, rows: number, layout: SampleLayout): Samples {
  const { bits, format, predictor, littleEndian, channels, rowLength } = layout;
  const view = VIEWS[format]?.[bits];
  if (!view) return decodePacked(block, rows, layout);

  const size = bits / 8;
  const isReady = predictor === Predictor.None && littleEndian && block.byteOffset % size === 0;
  let bytes = isReady ? block : new Uint8Array(block);
  if (predictor === Predictor.FloatingPoint) {
    sumRows(bytes, 1, rowLength * size, channels);
    bytes = joinPlanes(bytes, size, rowLength);
  } else {
    if (!littleEndian) swapBytes(bytes, size);
    if (predictor === Predictor.Horizontal) sumRows(bytes, size, rowLength, channels);
  }
  return view(bytes.buffer, bytes.byteOffset, rows * rowLength);
}
