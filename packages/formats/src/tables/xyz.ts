import type { Heightfield } from "@orogen/heightmap";
import { type ByteSource, type Format, FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { finiteRange } from "../heights/losses.js";
import { writePrj } from "../maps/write-prj.js";
import { encodeText, headOf } from "../text/encoding.js";
import { shortFloat } from "../text/written-number.js";
import { inParts } from "../writers.js";
import { writeFeatureTable } from "./feature-table.js";
import { readMatrix } from "./matrix.js";
import { readPoints } from "./points.js";
import { Table } from "./table.js";

function openTable(bytes: Uint8Array): Table {
  const table = new Table(bytes);
  if (!table.nextRow()) throw new FormatError("it has no rows of numbers");
  return table;
}

async function writePoints(field: Heightfield, options: WriteOptions, header: string): Promise<Iterable<Uint8Array>> {
  const { width, height, data } = field;
  const { noDataCount } = finiteRange(field);
  if (noDataCount === data.length) throw new FormatError("all posts are no-data, so there is no point to write");
  if (noDataCount > 0) options.onNotice?.(`${noDataCount} no-data posts are left out.`, { code: "no-data-changed" });
  const { west, north, cellWidth, cellHeight } = await writePrj(field, options);
  const delimiter = header ? "," : " ";
  const coordinate = (value: number): string => `${+value.toPrecision(15)}${delimiter}`;
  const xs = Array.from({ length: width }, (_, x) => coordinate(west + (x + 0.5) * cellWidth));
  // The text is nine times the size of the field, so it is made row by row.
  return {
    *[Symbol.iterator]() {
      if (header) yield encodeText(`${header}\n`);
      for (let row = 0; row < height; row++) {
        const y = coordinate(north - (row + 0.5) * cellHeight);
        let text = "";
        data.subarray(row * width, (row + 1) * width).forEach((z, x) => {
          if (z === z) text += `${xs[x]!}${y}${shortFloat(z)}\n`;
        });
        yield encodeText(text);
      }
    },
  };
}

/** Points from a file that need not be in memory. Only the whole text gives the line of a fault, so that is left to `read`. */
function readSource(source: ByteSource, options: ReadOptions = {}): Heightfield | undefined {
  try {
    const table = Table.inPieces(source);
    return table?.nextRow() ? readPoints(table, options) : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** The points of a grid, one on each line, in any order. The CRS is in a .prj. */
export const xyz = {
  id: "xyz",
  title: "XYZ",
  extensions: [".xyz"],
  listsPoints: true,
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => readPoints(openTable(bytes), options),
  readSource,
  ...inParts((field, options: WriteOptions = {}) => writePoints(field, options, "")),
} as const satisfies Format;

/** Points as in XYZ, if it has three columns or a header that names x, y and z. Otherwise, a matrix of heights. */
export const csv = {
  id: "csv",
  title: "CSV",
  extensions: [".csv"],
  listsPoints: true,
  resembles: (bytes: Uint8Array): boolean =>
    /^[-+.,;"\deE \t]*\d[,;" \t]+[-+.\d][-+.,;"\deE \t]*$/m.test(headOf(bytes).replace(/(.{200}).*/g, "$1")),
  read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
    const table = openTable(bytes);
    const columns = table.cells.findLastIndex((value) => !Number.isNaN(value)) + 1;
    const isPoints =
      table.columns !== undefined || table.cells.length === 3 || (table.cells.length === 4 && columns === 3);
    return (isPoints ? readPoints : readMatrix)(table, options);
  },
  ...inParts((field, options: WriteOptions = {}) => writePoints(field, options, "x,y,z")),
  writeFeatures: writeFeatureTable,
} as const satisfies Format;
