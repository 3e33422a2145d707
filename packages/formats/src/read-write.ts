import { type Heightfield, suggest } from "@orogen/heightmap";
import { unpack } from "./archives/unpack.js";
import { type FormatChoice, formatToRead, formatToWrite } from "./choose-format.js";
import { type Format, FormatError, type ReadOptions, type WriteOptions } from "./format.js";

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

/** Like `readHeightfield`, but it also tells which format the file had. */
export async function openFile(
  file: Uint8Array | ArrayBuffer,
  given: FormatChoice & ReadOptions = {},
): Promise<OpenedFile> {
  if (typeof (file as Partial<ArrayBuffer> | undefined)?.byteLength !== "number") {
    throw new TypeError("reading takes the bytes of a file, as a Uint8Array or an ArrayBuffer");
  }
  checkOptions(given, READ_OPTIONS);
  const { bytes, options } = unpack(ArrayBuffer.isView(file) ? file : new Uint8Array(file), given);
  const format = formatToRead(bytes, options);
  const misplaced = RAW_OPTIONS.find((name) => options[name] !== undefined);
  if (misplaced && format.id !== "raw") {
    const advice =
      misplaced === "size" ? "To change the size, apply resample." : "For a RAW output, use --bits and --byte-order.";
    throw new FormatError(`--${misplaced} describes a RAW input, but this is ${format.title}. ${advice}`);
  }
  return { field: await format.read(bytes, options), format };
}

/** Reads a file of any known format, also inside .gz or .zip. The bytes are left as they are, unless `consume` is set. */
export async function readHeightfield(
  file: Uint8Array | ArrayBuffer,
  options: FormatChoice & ReadOptions = {},
): Promise<Heightfield> {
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
