import type { Heightfield } from "@orogen/heightmap";
import { FormatError, type ReadOptions } from "../format.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import { mapField } from "../maps/map-field.js";
import { type Placement, placementOf } from "../maps/placement.js";
import { readPrj } from "../side-cars/prj.js";
import type { Table } from "./table.js";

/** The even step between the values, or 0. */
function stepOf(values: readonly number[]): number {
  const step = (values.at(-1)! - values[0]!) / (values.length - 1);
  return values.every((value, i) => Math.abs(value - values[0]! - i * step) <= 0.2 * Math.abs(step)) ? step || 0 : 0;
}

const isCount = (values: readonly number[]): boolean =>
  values.length > 1 && (values[0] === 0 || values[0] === 1) && values.every((value, i) => value === values[0]! + i);

interface Labels {
  readonly top: boolean;
  readonly left: boolean;
  readonly placement?: Placement;
}

/** Data frames are saved with the numbers of their rows or columns, and pivot tables with their coordinates. */
function labelsOf(rows: readonly Float32Array[], top: readonly number[], left: readonly number[]): Labels {
  const xs = top.slice(1);
  const ys = left.slice(1);
  if (Number.isNaN(top[0]) && stepOf(xs) && stepOf(ys)) {
    const affine = [stepOf(xs), 0, xs[0]!, 0, stepOf(ys), ys[0]!] as const;
    return {
      top: true,
      left: true,
      placement: isCount(xs) && isCount(ys) ? undefined : placementOf(affine, 0.5, xs.length, ys.length),
    };
  }
  // In a ramp, the next row or column counts on as well.
  return {
    top: top.length > 4 && rows.length > 1 && isCount(top) && !stepOf([...rows[1]!]),
    left: left.length > 4 && top.length > 1 && isCount(left) && !stepOf(rows.map((row) => row[1]!)),
  };
}

/** Whether two columns side by side hold each pair of a few values once, as the x and y of a grid do. */
function seemsPoints(rows: readonly Float32Array[]): boolean {
  if (rows.length < 16 || rows[0]!.length < 4 || rows[0]!.length > 8) return false;
  const distinct = (valueOf: (row: Float32Array) => unknown): number => new Set(rows.map(valueOf)).size;
  return [0, 1].some((column) => {
    const first = distinct((row) => row[column]);
    const second = distinct((row) => row[column + 1]);
    const pairs = distinct((row) => row.subarray(column, column + 2).join());
    return Math.min(first, second) > 2 && first * second <= 1.5 * rows.length && pairs >= 0.9 * rows.length;
  });
}

/** Rows of heights, from the north, from the current row on. */
export function readMatrix(table: Table, options: ReadOptions): Heightfield {
  const { length } = table.cells;
  let rows: Float32Array[] = [];
  const top: number[] = table.cells.map((_, column) => table.at(column));
  const left: number[] = [];
  const emptyBefore: number[] = [];
  let endsEmpty = length > 1;
  do {
    endsEmpty &&= table.scanner.text() === "";
    if (table.cells.length !== length)
      throw table.error(
        `it has ${table.cells.length} values, but the first row has ${length}. The file may be truncated`,
      );
    checkSize(length, rows.length + 1);
    emptyBefore.push(table.emptyRowsBefore);
    left.push(table.at(0));
    rows.push(Float32Array.from(table.cells, (_, column) => table.at(column)));
  } while (table.nextRow());
  // A separator at the end of each line makes an empty column.
  if (endsEmpty) rows = rows.map((row) => row.subarray(0, -1));
  if (seemsPoints(rows))
    throw new FormatError(
      "its rows seem to be points, but nothing says which columns are east, north and height. Name them in a first line, such as id,y,x,z.",
      { code: "columns-unknown" },
    );
  const labels = labelsOf(rows, top.slice(0, rows[0]!.length), left);
  const skipped = [labels.top && "row", labels.left && "column"].filter(Boolean).join(" and ");
  if (skipped)
    options.onNotice?.(
      `It has ${labels.placement ? "coordinates" : "labels"}, and no heights, in its first ${skipped}.`,
      { code: "text-skipped" },
    );
  rows = rows.slice(+labels.top).map((row) => row.subarray(+labels.left));
  // Where rows have labels, one with none is no row of the land.
  const gaps = emptyBefore.slice(+labels.top).map((count, y) => (y === 0 || labels.left ? 0 : count));
  const emptyRows = gaps.reduce((sum, count) => sum + count, 0);
  const width = rows[0]!.length;
  const height = rows.length + emptyRows;
  checkSize(width, height);
  const data = new Float32Array(width * height).fill(NaN);
  for (let index = 0, y = 0; index < rows.length; index++, y++) data.set(rows[index]!, (y += gaps[index]!) * width);
  if (emptyRows > 0)
    options.onNotice?.(`Rows of empty cells between its heights are read as no-data: ${emptyRows} in all.`, {
      code: "empty-rows",
    });
  table.report(options);
  if (labels.placement)
    return mapField({ width, height, data, placement: labels.placement, keys: readPrj(options) }, options);
  options.onNotice?.(`It is read as a ${width}×${height} matrix of heights, north row first.`, {
    code: "layout-guessed",
  });
  return plainField({ width, height, data }, undefined, options);
}
