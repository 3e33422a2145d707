import { filterLines } from "../filters/lines.js";
import type { Grid } from "./grid.js";

/** Stands for infinity, in m², as differences of it must be numbers. */
const FAR = 1e30;

/** The lower envelope of the parabolas that stand on a line's values (Felzenszwalb and Huttenlocher 2012). */
function envelope(line: Float64Array, step: number): void {
  const values = line.slice();
  const roots = new Int32Array(line.length);
  const starts = new Float64Array(line.length);
  let last = -1;
  for (let place = 0; place < line.length; place++) {
    if (values[place]! >= FAR / 2) continue;
    let start = -Infinity;
    for (; last >= 0; last--) {
      const root = roots[last]!;
      start = ((values[place]! - values[root]!) / (step * step * (place - root)) + place + root) / 2;
      if (start > starts[last]!) break;
    }
    roots[++last] = place;
    starts[last] = start;
  }
  for (let place = 0, index = 0; last >= 0 && place < line.length; place++) {
    while (index < last && starts[index + 1]! < place) index++;
    const away = step * (place - roots[index]!);
    line[place] = values[roots[index]!]! + away * away;
  }
}

/** The metres from each post to the nearest that `isTarget`, across an edge that wraps. With no such post, they are infinite. */
export function distancesTo(grid: Grid, isTarget: (post: number) => boolean): Float32Array {
  const { width, height, spacing, edge } = grid;
  const data = grid.data.map((_, post) => (isTarget(post) ? 0 : FAR));
  const squares = { width, height, spacing, edge, data };
  const wraps = edge === "wrap";
  filterLines(squares, "rows", wraps ? width >> 1 : 0, (line) => envelope(line, spacing.x));
  filterLines(squares, "columns", wraps ? height >> 1 : 0, (line) => envelope(line, spacing.y));
  return data.map((square) => (square >= FAR / 2 ? Infinity : Math.sqrt(square)));
}
