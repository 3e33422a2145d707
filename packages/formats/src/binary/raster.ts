import { requireBytes, viewOf } from "../format.js";
import { checkSize } from "../heights/stored-values.js";

interface Access {
  readonly bytes: number;
  get(view: DataView, at: number, little: boolean): number;
  set(view: DataView, at: number, value: number, little: boolean): void;
}

// prettier-ignore
const ACCESS = {
  uint8: { bytes: 1, get: (view, at) => view.getUint8(at), set: (view, at, value) => view.setUint8(at, value) },
  int8: { bytes: 1, get: (view, at) => view.getInt8(at), set: (view, at, value) => view.setInt8(at, value) },
  uint16: { bytes: 2, get: (view, at, little) => view.getUint16(at, little), set: (view, at, value, little) => view.setUint16(at, value, little) },
  int16: { bytes: 2, get: (view, at, little) => view.getInt16(at, little), set: (view, at, value, little) => view.setInt16(at, value, little) },
  uint32: { bytes: 4, get: (view, at, little) => view.getUint32(at, little), set: (view, at, value, little) => view.setUint32(at, value, little) },
  int32: { bytes: 4, get: (view, at, little) => view.getInt32(at, little), set: (view, at, value, little) => view.setInt32(at, value, little) },
  float32: { bytes: 4, get: (view, at, little) => view.getFloat32(at, little), set: (view, at, value, little) => view.setFloat32(at, value, little) },
  float64: { bytes: 8, get: (view, at, little) => view.getFloat64(at, little), set: (view, at, value, little) => view.setFloat64(at, value, little) },
} satisfies Record<string, Access>;

export type SampleType = keyof typeof ACCESS;

export const accessTo = (type: SampleType): Access => ACCESS[type];

/** Uncompressed samples in a file. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly type: SampleType;
  readonly bigEndian?: boolean;
  /** The offset of the first sample. */
  readonly start?: number;
  readonly southFirst?: boolean;
  /** Whether a line of samples is a column, and not a row. */
  readonly byColumn?: boolean;
  /** Bytes from one sample to the next, and from one line to the next, where there are gaps. */
  readonly sampleStep?: number;
  readonly lineStep?: number;
}

interface Steps {
  /** The offset of the north-west sample. */
  readonly origin: number;
  readonly east: number;
  readonly south: number;
  readonly end: number;
}

function stepsOf(raster: Raster): Steps {
  const { width, height, type, start = 0, southFirst, byColumn, sampleStep = ACCESS[type].bytes } = raster;
  const { lineStep = sampleStep * (byColumn ? height : width) } = raster;
  const [east, down] = byColumn ? [lineStep, sampleStep] : [sampleStep, lineStep];
  const end = start + (width - 1) * east + (height - 1) * down + ACCESS[type].bytes;
  return { origin: southFirst ? start + (height - 1) * down : start, east, south: southFirst ? -down : down, end };
}

/** The stored values, row by row from the north. */
export function readRaster(bytes: Uint8Array, raster: Raster): Float32Array {
  const { width, height, type, bigEndian } = raster;
  checkSize(width, height);
  const { origin, east, south, end } = stepsOf(raster);
  requireBytes(bytes, 0, end, `its ${width}×${height} grid`);
  const view = viewOf(bytes);
  const access = accessTo(type);
  const values = new Float32Array(width * height);
  const readRow = (row: Float32Array, at: number): void => {
    for (let x = 0; x < row.length; x++, at += east) row[x] = access.get(view, at, !bigEndian);
  };
  for (let y = 0; y < height; y++) readRow(values.subarray(y * width, (y + 1) * width), origin + y * south);
  return values;
}

/** A file with `start` empty bytes for a header, and then what `store` makes of each height. */
export function writeRaster(
  heights: Float32Array,
  raster: Raster,
  store: (height: number) => number,
): Uint8Array<ArrayBuffer> {
  const { width, height, type, bigEndian, start = 0, lineStep = 0 } = raster;
  const { origin, east, south, end } = stepsOf(raster);
  const bytes = new Uint8Array(Math.max(end, start + height * lineStep));
  const view = viewOf(bytes);
  const access = accessTo(type);
  const writeRow = (row: Float32Array, at: number): void => {
    for (let x = 0; x < row.length; x++, at += east) access.set(view, at, store(row[x]!), !bigEndian);
  };
  for (let y = 0; y < height; y++) writeRow(heights.subarray(y * width, (y + 1) * width), origin + y * south);
  return bytes;
}

/** For `writeRaster`. Even where no-data stays `NaN` it is replaced, as processors differ in the bits of their NaNs. */
export function withNoDataAs(noData: number): (height: number) => number {
  return (height) => (height === height ? height : noData);
}
