import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { pack } from "../binary/pack.js";
import { accessTo, type Raster, readRaster, type SampleType, withNoDataAs, writeRaster } from "../binary/raster.js";
import { type Format, FormatError, type ReadOptions, startsWith } from "../format.js";
import { plainField } from "../heights/plain-field.js";
import { formatMetadata, type Metadata, parseMetadata } from "../side-cars/metadata.js";
import { decodeText, encodeText } from "../text/encoding.js";
import { inParts } from "../writers.js";

/** The four digits of a matrix's type are its byte order, 0, its place in this list, and 0 for numbers or 1 for text. */
const TYPES: readonly SampleType[] = ["float64", "float32", "int32", "int16", "uint16", "uint8"];
const DOUBLES = 0;
const TEXT = 51;
const METADATA_NAME = "orogen";

interface Matrix extends Raster {
  readonly name: string;
  readonly isNumeric: boolean;
}

function readMatrices(bytes: Uint8Array): Matrix[] {
  const matrices: Matrix[] = [];
  const bigEndian = bytes[0] === 0 && bytes[3] !== 0;
  for (const cursor = new Cursor(bytes, 0, bigEndian); cursor.at < bytes.length;) {
    const [code = 0, height = 0, width = 0, isComplex = 0, nameBytes = 0] = Array.from({ length: 5 }, () =>
      cursor.number("uint32"),
    );
    const type = TYPES[Math.floor((code - (bigEndian ? 1000 : 0)) / 10)];
    if (!type || isComplex > 1 || nameBytes > 256)
      throw new FormatError("this is not a level-4 MAT file, or it is damaged", { code: "damaged" });
    const name = cursor.text(nameBytes).slice(0, -1);
    matrices.push({
      name,
      width,
      height,
      type,
      bigEndian,
      start: cursor.at,
      byColumn: true,
      isNumeric: code % 10 === 0,
    });
    cursor.take(width * height * accessTo(type).bytes * (1 + isComplex), `the matrix ${JSON.stringify(name)}`);
  }
  return matrices;
}

function metadataIn(bytes: Uint8Array, matrices: readonly Matrix[]): Metadata | undefined {
  const text = matrices.find(({ name, isNumeric }) => name === METADATA_NAME && !isNumeric);
  return text && parseMetadata(decodeText(Uint8Array.from(readRaster(bytes, text))));
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  if (startsWith(bytes, "MATLAB "))
    throw new FormatError("it is a newer MAT file, and only level 4 can be read. Save it again with save -v4.", {
      code: "unsupported",
    });
  const matrices = readMatrices(bytes);
  const [largest, ...others] = matrices
    .filter(({ isNumeric }) => isNumeric)
    .sort((a, b) => b.width * b.height - a.width * a.height);
  if (!largest) throw new FormatError("it has no matrix of numbers, or is truncated", { code: "truncated" });
  if (others.length > 0)
    options.onNotice?.(`Of its ${others.length + 1} matrices the largest, ${JSON.stringify(largest.name)}, is read.`, {
      code: "matrix-chosen",
    });
  return plainField({ ...largest, data: readRaster(bytes, largest) }, metadataIn(bytes, matrices), options);
}

function writeParts(field: Heightfield): Uint8Array[] {
  const { width, height, data } = field;
  const head = (code: number, rows: number, columns: number, name: string): Uint8Array =>
    pack(["uint32", code, rows, columns, 0, name.length + 1], `${name}\0`);
  const json = encodeText(formatMetadata(field));
  const heights = writeRaster(data, { width, height, type: "float64", byColumn: true }, withNoDataAs(NaN));
  return [head(TEXT, 1, json.length, METADATA_NAME), json, head(DOUBLES, height, width, "heights"), heights];
}

/** The largest matrix in a MATLAB level-4 file, north row first. */
export const matlab = {
  id: "mat",
  title: "MATLAB level 4",
  extensions: [".mat"],
  mayLackPosition: true,
  read,
  ...inParts(writeParts),
} as const satisfies Format;
