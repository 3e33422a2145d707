import { filterLines } from "../filters/lines.js";
import type { Grid } from "./grid.js";

/** Stands for infinity, in m², as differences of it must be numbers. */
const FAR = 1e30;

/** Each is at least as long as a line. */
interface Scratch {
  readonly values: Float64Array;
  readonly roots: Int32Array;
  readonly starts: Float64Array;
}

/** Turns a line of 0 and `FAR` into the squares of the distances along it to a 0. */
function scan(line: Float64Array, step: number): void {
  for (let place = 0, last = -Infinity; place < line.length; place++) {
    if (line[place] === 0) last = place;
    line[place] = place - last;
  }
  for (let place = line.length - 1, next = Infinity; place >= 0; place--) {
    if (line[place] === 0) next = place;
    const away = step * Math.min(line[place]!, next - place);
    line[place] = Math.min(away * away, FAR);
  }
}

/** The lower envelope of the parabolas that stand on a line's values (Felzenszwalb and Huttenlocher 2012). */
function envelope(line: Float64Array, step: number, { values, roots, starts }: Scratch): void {
  values.set(line);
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
  const data = new Float32Array(grid.data.length);
  for (let post = 0; post < data.length; post++) if (!isTarget(post)) data[post] = FAR;
  const length = 2 * height;
  const scratch = { values: new Float64Array(length), roots: new Int32Array(length), starts: new Float64Array(length) };
  const squares = { width, height, spacing, edge, data };
  const wraps = edge === "wrap";
  filterLines(squares, "rows", wraps ? width >> 1 : 0, (line) => scan(line, spacing.x));
  filterLines(squares, "columns", wraps ? height >> 1 : 0, (line) => envelope(line, spacing.y, scratch));
  for (let post = 0; post < data.length; post++)
    data[post] = data[post]! >= FAR / 2 ? Infinity : Math.sqrt(data[post]!);
  return data;
}
