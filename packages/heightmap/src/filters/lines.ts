import { type Edge, resolveEdge } from "../field/edge.js";
import type { Grid } from "../field/grid.js";

/** Columns are copied out this many at a time, so that each cache line of the grid is fetched once. */
const BATCH = 16;

function filterRow(row: Float32Array, edge: Edge, line: Float64Array, filter: (line: Float64Array) => void): void {
  const padding = (line.length - row.length) / 2;
  line.set(row, padding);
  for (let i = 0; i < padding; i++) {
    line[i] = row[resolveEdge(i - padding, row.length, edge)]!;
    line[padding + row.length + i] = row[resolveEdge(row.length + i, row.length, edge)]!;
  }
  filter(line);
  row.set(line.subarray(padding, padding + row.length));
}

/**
 * Runs a filter along every row or column, in place. Each line comes with `padding` posts at either end, from the edge
 * mode, and the filter leaves its result where the posts were.
 */
export function filterLines(
  grid: Grid,
  along: "rows" | "columns",
  padding: number,
  filter: (line: Float64Array) => void,
): void {
  const { width, height, data, edge } = grid;
  if (along === "rows") {
    const line = new Float64Array(width + 2 * padding);
    for (let start = 0; start < data.length; start += width)
      filterRow(data.subarray(start, start + width), edge, line, filter);
    return;
  }
  const padded = height + 2 * padding;
  const batch = Math.min(BATCH, width);
  const lines = new Float64Array(batch * padded);
  for (let first = 0; first < width; first += batch) {
    const count = Math.min(batch, width - first);
    for (let i = 0; i < padded; i++) {
      const from = first + resolveEdge(i - padding, height, edge) * width;
      for (let line = 0; line < count; line++) lines[line * padded + i] = data[from + line]!;
    }
    for (let line = 0; line < count; line++) filter(lines.subarray(line * padded, (line + 1) * padded));
    for (let i = 0; i < height; i++) {
      for (let line = 0; line < count; line++) data[first + i * width + line] = lines[line * padded + padding + i]!;
    }
  }
}
