// The tables stay text, and are searched rather than parsed, so that loading them costs next to nothing.

/** The cells after the code, of each row that starts with it. */
export function rowsIn(table: string, code: number | undefined): string[][] {
  const start = `\n${code}|`;
  const rows = [];
  for (let at = table.indexOf(start); at >= 0; at = table.indexOf(start, at + 1))
    rows.push(table.slice(at + start.length, table.indexOf("\n", at + 1)).split("|"));
  return rows;
}

/** Empty cells, and all those of a missing row, are `undefined`. */
export function numbersIn(table: string, code: number | undefined): (number | undefined)[] {
  return rowsIn(table, code)[0]?.map((cell) => (cell === "" ? undefined : Number(cell))) ?? [];
}
