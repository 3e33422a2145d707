import { FormatError } from "../format.js";

const Filter = { None: 0, Sub: 1, Up: 2, Average: 3, Paeth: 4 } as const;

/** Whichever neighbour is nearest to left + above − corner. It has no branches, as the winner is unpredictable. */
function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  const cornerWins = (toCorner - toAbove) >> 31;
  const other = above ^ ((above ^ corner) & cornerWins);
  const otherWins = ((toAbove - toLeft) | (toCorner - toLeft)) >> 31;
  return left ^ ((left ^ other) & otherWins);
}

/** Undoes a row's filter in place. `above` is the row before it, already unfiltered; `step` is the bytes in a pixel. */
export function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  switch (filter) {
    case Filter.None:
      return;
    case Filter.Sub:
      for (let i = step; i < row.length; i++) row[i]! += row[i - step]!;
      return;
    case Filter.Up:
      for (let i = 0; i < row.length; i++) row[i]! += above[i]!;
      return;
    case Filter.Average:
      for (let i = 0; i < row.length; i++) row[i]! += (above[i]! + (i < step ? 0 : row[i - step]!)) >> 1;
      return;
    case Filter.Paeth:
      for (let i = 0; i < step; i++) row[i]! += above[i]!;
      for (let i = step; i < row.length; i++) row[i]! += paeth(row[i - step]!, above[i]!, above[i - step]!);
      return;
    default:
      throw new FormatError(`the file is damaged: there is no row filter ${filter}`, { code: "damaged" });
  }
}

/** Writes the filter byte and the filtered row at `at`. Paeth's filter suits smooth land best. */
export function filterRow(row: Uint8Array, above: Uint8Array, step: number, out: Uint8Array, at: number): void {
  out[at++] = Filter.Paeth;
  for (let i = 0; i < step; i++) out[at + i] = row[i]! - above[i]!;
  for (let i = step; i < row.length; i++) out[at + i] = row[i]! - paeth(row[i - step]!, above[i]!, above[i - step]!);
}
