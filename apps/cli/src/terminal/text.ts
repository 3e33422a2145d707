/** Names from files and recipes may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return withoutPasswords(text).replace(/\p{Cc}/gu, "?");
}

/** A queue's address may be typed where a file or a flag belongs, and would then be quoted. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/+)\S*@/gi, "$1***@");
}

/** Rows of cells as lines, with the columns lined up. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const pad = (cell: string, column: number): string => printable(cell).padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function byteCount(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function rounded(value: number, digits = 6): string {
  return String(+value.toPrecision(digits));
}
