import { checkField, checkOptions } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";

/** A line of one height. On the map, with north up, the higher ground is on its right. */
export interface Contour {
  /** In metres. */
  readonly height: number;
  /** x and y of each point, in posts. A closed line ends on its first point. */
  readonly points: Float64Array;
  readonly closed: boolean;
}

const MAX_LEVELS = 10_000;

/** A round interval, 1, 2 or 5 times a power of ten, that gives 10 to 25 lines over the relief. */
export function roundInterval(relief: number): number {
  if (!(relief > 0 && relief < Infinity)) return 1;
  let power = 1;
  while (power * 10 > relief) power /= 10;
  while (power * 100 <= relief) power *= 10;
  return power * (relief <= 25 * power ? 1 : relief <= 50 * power ? 2 : 5);
}

/**
 * Marching squares. For each level it maps the grid edge where a line enters a cell to the edge where it leaves. Edge
 * 2p runs east from post p, and edge 2p + 1 south.
 */
function traceCells({ width, height, data }: Heightfield, interval: number): Map<number, Map<number, number>> {
  const linksByLevel = new Map<number, Map<number, number>>();
  for (let post = 0; post < width * (height - 1); post++) {
    if (post % width === width - 1) continue;
    // Clockwise from the north-west; edge i runs from corner i to the next.
    const corners = [data[post]!, data[post + 1]!, data[post + width + 1]!, data[post + width]!];
    const edges = [2 * post, 2 * post + 3, 2 * (post + width), 2 * post + 1];
    for (let step = Math.floor(Math.min(...corners) / interval); step * interval <= Math.max(...corners); step++) {
      const isHigh = (corner: number): boolean => corners[corner & 3]! >= step * interval;
      // At a saddle, the mean decides whether the high corners are joined.
      const turn = corners.reduce((sum, z) => sum + z) / 4 >= step * interval ? 1 : 3;
      for (let from = 0; from < 4; from++) {
        if (!isHigh(from) || isHigh(from + 1)) continue;
        let to = from + turn;
        while (isHigh(to) || !isHigh(to + 1)) to += turn;
        if (!linksByLevel.has(step)) linksByLevel.set(step, new Map());
        linksByLevel.get(step)!.set(edges[from]!, edges[to & 3]!);
      }
    }
  }
  return linksByLevel;
}

function follow({ width, data }: Heightfield, height: number, links: Map<number, number>, first: number): Contour {
  const points: number[] = [];
  let last = first;
  for (let edge: number | undefined = first; edge !== undefined; edge = links.get(last), links.delete(last)) {
    const post = Math.floor(edge / 2);
    const runsSouth = edge % 2;
    const share = (height - data[post]!) / (data[post + (runsSouth ? width : 1)]! - data[post]!);
    points.push((post % width) + (runsSouth ? 0 : share), Math.floor(post / width) + (runsSouth ? share : 0));
    last = edge;
  }
  return { height, points: Float64Array.from(points), closed: last === first };
}

/** The contours at every multiple of `interval` metres, lowest first. Lines end at the border and at no-data. */
export function contours(field: Heightfield, options: { readonly interval?: number } = {}): Contour[] {
  checkField("contours", "the input", field);
  checkOptions("contours", options, ["interval"]);
  const { min, max } = field.range();
  const { interval = roundInterval(max - min) } = options;
  if (
    !(interval > 0 && interval < Infinity) ||
    (max - min) / interval > MAX_LEVELS ||
    Math.max(max, -min) / interval > 1e15
  ) {
    throw new RangeError(`an interval must be above 0 and give at most ${MAX_LEVELS} levels, not ${interval} m`);
  }
  const lines: Contour[] = [];
  for (const [step, links] of [...traceCells(field, interval)].sort(([a], [b]) => a - b)) {
    const entered = new Set(links.values());
    const openEnds = [...links.keys()].filter((edge) => !entered.has(edge));
    for (const edge of [...openEnds, ...links.keys()])
      if (links.has(edge)) lines.push(follow(field, step * interval, links, edge));
  }
  // A peak exactly at a level gives a line of no length.
  return lines.filter(({ points }) => points.some((value, at) => value !== points[at % 2]));
}
