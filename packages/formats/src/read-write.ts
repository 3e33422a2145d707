import type { Heightfield } from "@orogen/heightmap";
import { type FormatChoice, formatToRead, formatToWrite } from "./choose-format.js";
import type { ReadOptions, WriteOptions } from "./format.js";

/** Reads a file of any known format. The bytes are left as they are, unless `consume` is set. */
export async function readHeightfield(
  file: Uint8Array | ArrayBuffer,
  options: FormatChoice & ReadOptions = {},
): Promise<Heightfield> {
  const bytes = ArrayBuffer.isView(file) ? file : new Uint8Array(file);
  return formatToRead(bytes, options).read(bytes, options);
}

/** The bytes of a file in the format that `format` or the extension of `name` asks for. */
export async function writeHeightfield(field: Heightfield, options: FormatChoice & WriteOptions): Promise<Uint8Array> {
  return formatToWrite(options).write(field, options);
}
