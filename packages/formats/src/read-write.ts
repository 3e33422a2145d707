import { type Heightfield, suggest } from "@orogen/heightmap";
import { type FormatChoice, formatToRead, formatToWrite } from "./choose-format.js";
import type { ReadOptions, WriteOptions } from "./format.js";

const WRITE_OPTIONS = ["name", "format", "formats", "onNotice"];
const READ_OPTIONS = [...WRITE_OPTIONS, "range", "imageRange", "spacing", "noData", "consume"];

/** A mistyped option would otherwise give wrong heights without a word. */
function checkOptions(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`there is no option "${unknown}". ${suggest(unknown, known)}`);
}

/** Reads a file of any known format. The bytes are left as they are, unless `consume` is set. */
export async function readHeightfield(
  file: Uint8Array | ArrayBuffer,
  options: FormatChoice & ReadOptions = {},
): Promise<Heightfield> {
  if (typeof (file as Partial<ArrayBuffer> | undefined)?.byteLength !== "number") {
    throw new TypeError("readHeightfield takes the bytes of a file, as a Uint8Array or an ArrayBuffer");
  }
  checkOptions(options, READ_OPTIONS);
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  return formatToRead(bytes, options).read(bytes, options);
}

/** The bytes of a file in the format that `format` or the extension of `name` asks for. */
export async function writeHeightfield(
  field: Heightfield,
  options: FormatChoice & WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof (field as Partial<Heightfield> | undefined)?.range !== "function") {
    throw new TypeError("writeHeightfield takes a Heightfield. For a picture, use pictureToPng.");
  }
  checkOptions(options, WRITE_OPTIONS);
  return formatToWrite(options).write(field, options);
}
