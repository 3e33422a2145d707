import { resolveEdge } from "../field/edge.js";
import type { Grid } from "../field/grid.js";

/** Columns are copied out this many at a time, so that each cache line of the grid is fetched once. */
const BATCH = 16;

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
  const [length, lineCount, step, lineStep] = along === "rows" ? [width, height, 1, width] : [height, width, width, 1];
  const padded = length + 2 * padding;
  const batch = Math.min(along === "rows" ? 1 : BATCH, lineCount);
  const lines = new Float64Array(batch * padded);
  for (let first = 0; first < lineCount; first += batch) {
    const count = Math.min(batch, lineCount - first);
    for (let i = 0; i < padded; i++) {
      const from = first * lineStep + resolveEdge(i - padding, length, edge) * step;
      for (let line = 0; line < count; line++) lines[line * padded + i] = data[from + line]!;
    }
    for (let line = 0; line < count; line++) filter(lines.subarray(line * padded, (line + 1) * padded));
    for (let i = 0; i < length; i++) {
      for (let line = 0; line < count; line++)
        data[first * lineStep + i * step + line] = lines[line * padded + padding + i]!;
    }
  }
}
