import {
  type Crs,
  type Feature,
  type FieldKind,
  type FieldSource,
  type Heightfield,
  type HeightRange,
  type NoticeListener,
  OrogenError,
  type OrogenErrorOptions,
  type ParameterSchemas,
  type Scenery,
  type Size,
} from "@orogen/heightmap";
import type { Landscape, MaskOptions, Shapes } from "@orogen/landscape";

/** A file is empty, cut short, damaged, too large or of a kind that cannot be read or written. */
export class FormatError extends OrogenError {
  override readonly name = "FormatError";

  constructor(message?: string, options?: OrogenErrorOptions) {
    super(message, options, "bad-file");
  }
}

interface FileOptions {
  /** The file's name. It gives the extension, and the names of the side-cars. */
  readonly name?: string;
  /** Gets a sentence about anything that was assumed or lost. */
  readonly onNotice?: NoticeListener;
}

/** What every writer takes beside its own parameters. */
export interface WriteOptions extends FileOptions {
  /** The range of the larger land that the field is a tile of, and whether all its heights are whole numbers. Tiles then share one scale. */
  readonly whole?: HeightRange & { readonly areIntegers?: boolean };
  /** A `mask` is written with 0 as black and 1 as white. Default `heights`, which are stretched from black to white. */
  readonly kind?: FieldKind;
  /** In an image, the values of black and of white, or of 0 and 1 if it holds floats. What lies beyond is cut off. */
  readonly range?: readonly [min: number, max: number];
  /** For the texture of a mesh: what lies on the ground. */
  readonly scenery?: Scenery;
  /** Takes the files that go beside this one, such as its .prj, by their names with no folder. A `Map` will do. */
  readonly sideCars?: {
    set(name: string, bytes: Uint8Array): unknown;
    /** Gets the name of a side-car that the file does not have, and would be misread with. */
    delete?(name: string): unknown;
  };
}

/** What a reader may be told about a file. Heights and lengths are in metres. */
export interface ReadOptions extends FileOptions, MaskOptions {
  /** Gives the files beside this one, such as its .prj, by their names with no folder. A `Map` will do. */
  readonly sideCars?: { get(name: string): Uint8Array | undefined };
  /** The heights, in metres, of black and of white. It overrides a scale in the file. */
  readonly range?: readonly [min: number, max: number];
  /** Like `range`, but only for a plain image that has no scale of its own. `[0, 1]` suits a mask. */
  readonly imageRange?: readonly [min: number, max: number];
  /** Metres between posts. It overrides the file's. */
  readonly spacing?: number;
  /** A stored value that means no-data, beside any that the file declares. */
  readonly noData?: number;
  /** Of a RAW file: posts along each side, or width and height. */
  readonly size?: Size;
  /** Of a RAW file: bits in a sample. 32 is float. */
  readonly depth?: 8 | 16 | 32;
  /** Of a RAW file. */
  readonly endian?: "little" | "big";
  /** The channel or band that holds the heights, by its name, such as `red`, or its number from 1. */
  readonly channel?: string | number;
  /** The name of the file to read, in a zip that holds several. */
  readonly entry?: string;
  /** With it, a vector file is read as a mask on the grid of this field, by `lineWidth` and `feather`. */
  readonly onto?: Heightfield;
  /** Positions in a vector file keep their third coordinate. */
  readonly keepHeights?: boolean;
  /** Of a GeoTIFF that has coarser copies of its land: which to read. 1 is the finest of them, and 0 the land itself. */
  readonly overview?: number;
  /** A grid that is rotated is resampled to have north up, and so keeps its position. */
  readonly northUp?: boolean;
  /** Gives up the bytes, so that the field may be built in their memory. */
  readonly consume?: boolean;
}

/** A file that need not be in memory. */
export interface ByteSource {
  /** In bytes. */
  readonly size: number;
  /** Fills `bytes` from a place in the file before it returns, so it cannot be async. It is never asked for more than the file has. */
  read(bytes: Uint8Array, position: number): void;
  /** Is told of all the pieces that are about to be read, so that a file on a server can get them together. */
  expect?(pieces: readonly (readonly [position: number, length: number])[]): void;
}

/** Takes some bytes out of memory, and gives a function that brings them back. */
export type Spool = (bytes: Uint8Array) => () => Uint8Array;

/** What a writer of windows takes beside its own parameters. */
export interface WindowedWriteOptions extends WriteOptions {
  /** Keeps what is encoded until the file can start. By default, that stays in memory. */
  readonly spool?: Spool;
  readonly onProgress?: (fraction: number) => void | Promise<void>;
}

/** Shapes in the coordinates of their file. */
export interface Vectors extends Shapes {
  readonly crs: Crs | undefined;
}

/** A file format. It sees only bytes, and reports a bad file with a `FormatError`. */
export interface Format {
  readonly id: string;
  readonly title: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Change it whenever it reads or writes differently. Only then may a cache keep what follows from its files. */
  readonly version?: string;
  /** It is an image, and so takes a `range` when it is written. */
  readonly isImage?: boolean;
  /** Its reader heeds the option `channel`. */
  readonly hasChannels?: boolean;
  /** A field with no position can be written as such. Other formats put it at the origin, so tiles must be given one. */
  readonly mayLackPosition?: boolean;
  /** It lists the posts that have heights, so land with none is an empty file. */
  readonly listsPoints?: boolean;
  /** Whether the bytes start as this format does. A format with no signature leaves it out. */
  matches?(bytes: Uint8Array): boolean;
  /** Whether a side-car says that the file is of this format, whatever its extension. */
  isDescribed?(bytes: Uint8Array, options: ReadOptions): boolean;
  /** Whether the bytes could be of this format. It is asked last, when neither signature nor extension tells. */
  resembles?(bytes: Uint8Array): boolean;
  /** What `write` takes beside the `WriteOptions`. */
  readonly parameters?: ParameterSchemas;
  /** Loads what a synchronous `read` or `openWindows` needs for this file, such as a decoder. */
  prepare?(file: Uint8Array | ByteSource): Promise<void>;
  read?(bytes: Uint8Array, options?: ReadOptions): Heightfield | Promise<Heightfield>;
  /** Reads piece by piece, which saves time and memory. It gives `undefined` to leave this file to `read`. */
  readSource?(source: ByteSource, options?: ReadOptions): Heightfield | undefined;
  /** Opens a file of any size, to read rectangles of it. */
  openWindows?(source: ByteSource, options?: ReadOptions): FieldSource;
  /** Whether it scales the heights to their range, so that tiles must be written with `whole`. In an image, a mask or a fixed `range` needs none. */
  needsRange?(options?: WriteOptions): boolean;
  write?(field: Heightfield, options?: WriteOptions): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
  /** The same bytes as `write` in pieces, which may share the field's memory or be made only as they are asked for. */
  writeParts?(field: Heightfield, options?: WriteOptions): Iterable<Uint8Array> | Promise<Iterable<Uint8Array>>;
  /** Writes land of any size, which it reads window by window. */
  writeWindows?(source: FieldSource, options?: WindowedWriteOptions): Promise<Iterable<Uint8Array>>;
  readVectors?(bytes: Uint8Array, options?: ReadOptions): Vectors | Promise<Vectors>;
  /** Writes shapes that are in the map coordinates of `land`, in pieces. */
  writeFeatures?(features: readonly Feature[], land: Heightfield, options?: WriteOptions): Promise<Uint8Array[]>;
  /** For a format that holds more than heights. It has `read` too. */
  readLandscape?(bytes: Uint8Array, options?: ReadOptions): Landscape | Promise<Landscape>;
  /** In pieces. It has `write` too. */
  writeLandscape?(landscape: Landscape, options?: WriteOptions): Uint8Array[] | Promise<Uint8Array[]>;
}

/** Throws unless the file has `length` bytes from `offset` on. */
export function requireBytes(bytes: { readonly length: number }, offset: number, length: number, what: string): void {
  if (offset + length <= bytes.length) return;
  throw new FormatError(
    `the file is truncated: ${what} ends at byte ${offset + length}, but it has only ${bytes.length}`,
    { code: "truncated" },
  );
}

export function startsWith(bytes: Uint8Array, signature: readonly number[] | string): boolean {
  if (typeof signature === "string") return latin1(bytes, 0, signature.length) === signature;
  return signature.every((byte, index) => bytes[index] === byte);
}

/** As arguments of one call. A worker's stack is small. */
const MOST_ARGUMENTS = 4096;

/** A short run of bytes as text, one character for each. */
export function latin1(bytes: Uint8Array, start: number, length: number): string {
  const run = bytes.subarray(start, start + length);
  let text = "";
  for (let at = 0; at < run.length; at += MOST_ARGUMENTS)
    text += String.fromCharCode(...run.subarray(at, at + MOST_ARGUMENTS));
  return text;
}

/** Fills `bytes` from a place in the source. */
export function readInto(source: ByteSource, bytes: Uint8Array, position: number): void {
  const result = (source as { read(...parts: unknown[]): unknown }).read(bytes, position);
  if (typeof (result as Partial<Promise<unknown>> | undefined)?.then === "function")
    throw new TypeError("the read of a ByteSource must fill the bytes before it returns, and so cannot be async");
}

/** The first `length` bytes, or all that there are. */
export function startOf(source: ByteSource, length: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(length, source.size));
  readInto(source, bytes, 0);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function damaged(cause: string, options?: OrogenErrorOptions): FormatError {
  return new FormatError(`the file is damaged: ${cause}`, { code: "damaged", ...options });
}
