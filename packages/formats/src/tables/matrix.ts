import type { Heightfield } from "@orogen/heightmap";
import type { ReadOptions } from "../format.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import type { Table } from "./table.js";

function isRuler(values: ArrayLike<number>): boolean {
  const step = values[1]! - values[0]!;
  return (
    step !== 0 &&
    Array.from(values).every((value, i) => Math.abs(value - values[0]! - i * step) <= 1e-3 * Math.abs(step) * i)
  );
}

/** Data frames are saved with their row and column numbers, around an empty corner. */
function hasLabels([top, ...rows]: Float32Array[]): boolean {
  return (
    Number.isNaN(top![0]) &&
    rows.length > 1 &&
    top!.length > 2 &&
    isRuler(top!.subarray(1)) &&
    isRuler(rows.map((row) => row[0]!))
  );
}

/** Rows of heights, from the north, from the current row on. */
export function readMatrix(table: Table, options: ReadOptions): Heightfield {
  const { length } = table.cells;
  let rows: Float32Array[] = [];
  let endsEmpty = length > 1;
  do {
    endsEmpty &&= table.scanner.text() === "";
    if (table.cells.length !== length)
      throw table.error(
        `it has ${table.cells.length} values, but the first row has ${length}. The file may be truncated`,
      );
    checkSize(length, rows.length + 1);
    rows.push(Float32Array.from(table.cells, (_, column) => table.at(column)));
  } while (table.nextRow());
  // A separator at the end of each line makes an empty column.
  if (endsEmpty) rows = rows.map((row) => row.subarray(0, -1));
  if (hasLabels(rows)) {
    options.onNotice?.("Its first row and column are skipped as labels.");
    rows = rows.slice(1).map((row) => row.subarray(1));
  }
  const [width, height] = [rows[0]!.length, rows.length];
  const data = new Float32Array(width * height);
  rows.forEach((row, y) => data.set(row, y * width));
  table.report(options);
  options.onNotice?.(`It is read as a ${width}×${height} matrix of heights, north row first.`);
  return plainField({ width, height, data }, undefined, options);
}
