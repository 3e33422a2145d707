import { type Heightfield, suggest } from "@orogen/heightmap";
import { unpack } from "./archives/unpack.js";
import { builtInFormats, type FormatChoice, formatToRead, formatToWrite } from "./choose-format.js";
import { type ByteSource, type Format, FormatError, type ReadOptions, startOf, type WriteOptions } from "./format.js";

const WRITE_OPTIONS = ["name", "format", "formats", "onNotice", "sideCars"];
const RAW_OPTIONS = ["size", "depth", "endian"] as const;
const READ_OPTIONS = [...WRITE_OPTIONS, ...RAW_OPTIONS, "entry", "range", "imageRange", "spacing", "noData", "consume"];

/** A mistyped option would otherwise give wrong heights without a word. */
function checkOptions(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`there is no option "${unknown}". ${suggest(unknown, known)}`);
}

export interface OpenedFile {
  readonly field: Heightfield;
  readonly format: Format;
}

type File = Uint8Array | ArrayBuffer | ByteSource;

/** Enough for every signature. */
const HEAD_BYTES = 4096;

function checkRawOptions({ id, title }: Format, options: ReadOptions): void {
  const misplaced = RAW_OPTIONS.find((name) => options[name] !== undefined);
  if (!misplaced || id === "raw") return;
  const advice =
    misplaced === "size" ? "To change the size, apply resample." : "For a RAW output, use --bits and --byte-order.";
  throw new FormatError(`--${misplaced} describes a RAW input, but this is ${title}. ${advice}`);
}

async function openSource(source: ByteSource, options: FormatChoice & ReadOptions): Promise<OpenedFile> {
  const head = startOf(source, HEAD_BYTES);
  const format = (options.formats ?? builtInFormats).find((candidate) => candidate.matches?.(head));
  if (format?.readSource && (options.format ?? format.id) === format.id && options.entry === undefined) {
    checkRawOptions(format, options);
    const field = format.readSource(source, options);
    if (field) return { field, format };
  }
  return openFile(startOf(source, Infinity), { ...options, consume: true });
}

/** Like `readHeightfield`, but it also tells which format the file had. */
export async function openFile(file: File, given: FormatChoice & ReadOptions = {}): Promise<OpenedFile> {
  checkOptions(given, READ_OPTIONS);
  if (typeof (file as Partial<ByteSource> | undefined)?.read === "function")
    return openSource(file as ByteSource, given);
  if (typeof (file as Partial<ArrayBuffer> | undefined)?.byteLength !== "number") {
    throw new TypeError("reading takes the bytes of a file, as a Uint8Array or an ArrayBuffer");
  }
  const { bytes, options } = unpack(ArrayBuffer.isView(file) ? file : new Uint8Array(file as ArrayBuffer), given);
  const format = formatToRead(bytes, options);
  checkRawOptions(format, options);
  return { field: await format.read(bytes, options), format };
}

/** Reads a file of any known format, also inside .gz or .zip. The bytes are left as they are, unless `consume` is set. */
export async function readHeightfield(file: File, options: FormatChoice & ReadOptions = {}): Promise<Heightfield> {
  return (await openFile(file, options)).field;
}

/** The bytes of a file in the format that `format` or the extension of `name` asks for. Further options are that format's parameters. */
export async function writeHeightfield(
  field: Heightfield,
  options: FormatChoice & WriteOptions & Readonly<Record<string, unknown>> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof (field as Partial<Heightfield> | undefined)?.range !== "function") {
    throw new TypeError("writeHeightfield takes a Heightfield. For a picture, use pictureToPng.");
  }
  const format = formatToWrite(options);
  checkOptions(options, [...WRITE_OPTIONS, ...Object.keys(format.parameters ?? {})]);
  return format.write(field, options);
}
