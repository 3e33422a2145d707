import { Heightfield, portable, smooth } from "@orogen/heightmap";
import FlatQueue from "flatqueue";
import { distanceBetween, evened, evenlySpaced, lengthOf, type Path, type Vertex } from "../sketch/paths.js";
import type { BuildingSite } from "./building-site.js";
import { groundAt } from "./earthwork.js";
import { gradedFit } from "./graded-fit.js";

// A shortest path over places and headings, with costs for grade, bends and water (after Galin and others 2010).

const HEADINGS = 16;
/** Cells along the longer side of the area that is searched. */
const MOST_CELLS = 260;

/** A hairpin climbs too fast, which the stretches beside it must make up for. So ever gentler ways are tried, until one fits. */
const GRADE_SHARES = [0.8, 0.6, 0.45];

// Costs, in metres of level road.
/** For each metre that a climb lacks of the run that it needs. */
const TOO_STEEP = 3;
/** For each cell, in turning by one heading. */
const BEND = 0.35;
/** For each metre. */
const SIDE_SLOPE = 0.8;
const WATER = 60;
/** For each metre, over ground that lies a metre above or below the straight way. */
const BULGE = 0.6;

/** Real ways cost far more than the least that is left, so the search loses little by counting that this many times. */
const HASTE = 1.3;

const divisor = (a: number, b: number): number => (b === 0 ? Math.abs(a) : divisor(b, a % b));

/** Moves in 56 directions, by their headings. The longest fill the gaps beside the grid's axes. */
const MOVES = Array.from({ length: HEADINGS }, (_, heading) =>
  Array.from({ length: 17 * 17 }, (_, index) => ({ east: (index % 17) - 8, south: Math.floor(index / 17) - 8 }))
    .filter(({ east, south }) => Math.max(Math.abs(east), Math.abs(south)) <= 4 || Math.abs(east * south) === 8)
    .filter(({ east, south }) => divisor(east, south) === 1)
    .filter(
      ({ east, south }) =>
        Math.round((portable.atan2Degrees(south, east) * HEADINGS) / 360 + HEADINGS) % HEADINGS === heading,
    )
    .map(({ east, south }) => ({ east, south, cells: Math.sqrt(east * east + south * south) })),
);

export interface Rules {
  readonly width: number;
  /** Half the width of the bench. */
  readonly half: number;
  readonly maxGrade: number;
  readonly seaLevel: number | undefined;
}

/** Gives the places after `from`, and the heading at the last. */
function routeLeg(
  site: BuildingSite,
  from: Vertex,
  to: Vertex,
  rules: Rules,
  grade: number,
  firstHeading?: number,
): [Vertex[], number | undefined] {
  const { land } = site;
  const climb = Math.abs(groundAt(land, to) - groundAt(land, from));
  const margin = Math.max(0.6 * distanceBetween(from, to), (0.15 * climb) / grade, 20 * rules.width);
  const west = Math.max(Math.min(from.x, to.x) - margin, 0);
  const north = Math.max(Math.min(from.y, to.y) - margin, 0);
  const across = Math.min(Math.max(from.x, to.x) + margin, (land.width - 1) * land.spacing.x) - west;
  const down = Math.min(Math.max(from.y, to.y) + margin, (land.height - 1) * land.spacing.y) - north;
  const cell = Math.max(Math.max(across, down) / MOST_CELLS, 2.2 * rules.half);
  const width = Math.floor(across / cell) + 1;
  const height = Math.floor(down / cell) + 1;
  const placeOf = (node: number): Vertex => ({
    x: west + (node % width) * cell,
    y: north + Math.floor(node / width) * cell,
    z: NaN,
  });
  const nodeAt = ({ x, y }: Vertex): number =>
    Math.min(Math.max(Math.round((y - north) / cell), 0), height - 1) * width +
    Math.min(Math.max(Math.round((x - west) / cell), 0), width - 1);
  const start = nodeAt(from);
  const goal = nodeAt(to);

  const rough = new Float32Array(width * height).map((_, node) => groundAt(land, placeOf(node)));
  // Cut and fill take care of the small bumps.
  const grounds = smooth(new Heightfield({ width, height, data: rough }), { radius: 1 }).data;
  const { seaLevel = Math.min(rough[start]!, rough[goal]!) > 0 ? 0 : -Infinity } = rules;
  const tolls = rough.map((ground, node) => {
    const { x, y } = placeOf(node);
    const around = [
      { x: x + cell / 2, y },
      { x: x - cell / 2, y },
      { x, y: y + cell / 2 },
      { x, y: y - cell / 2 },
    ];
    if (ground < seaLevel || [{ x, y }, ...around].some((place) => site.isWet(site.postAt(place)))) return WATER;
    const [east, westward, south, northward] = around.map((place) => groundAt(land, place)) as [
      number,
      number,
      number,
      number,
    ];
    return (
      1 +
      (SIDE_SLOPE * ((east - westward) * (east - westward) + (south - northward) * (south - northward))) / (cell * cell)
    );
  });

  const costs = new Float64Array(grounds.length * HEADINGS).fill(Infinity);
  const parents = new Int32Array(costs.length).fill(-1);
  /** The least cost at which each place has been left on each heading. */
  const departures = costs.slice();
  const isDone = new Uint8Array(costs.length);
  const left = grounds.map((ground, node) =>
    Math.max(distanceBetween(placeOf(node), placeOf(goal)), Math.abs(grounds[goal]! - ground) / grade),
  );
  const queue = new FlatQueue<number>();
  for (let heading = 0; heading < HEADINGS; heading++) {
    const turn = Math.abs(((heading - (firstHeading ?? heading) + 1.5 * HEADINGS) % HEADINGS) - HEADINGS / 2);
    costs[start * HEADINGS + heading] = turn > 2 ? 40 * turn * cell : 0;
    queue.push(start * HEADINGS + heading, costs[start * HEADINGS + heading]!);
  }
  for (let state = queue.pop(); state !== undefined; state = queue.pop()) {
    if (isDone[state]) continue;
    isDone[state] = 1;
    const node = Math.floor(state / HEADINGS);
    if (node === goal) {
      const places: Vertex[] = [];
      for (let at = parents[state]!; parents[at]! >= 0; at = parents[at]!)
        places.push(placeOf(Math.floor(at / HEADINGS)));
      return [[...places.reverse(), to], state % HEADINGS];
    }
    const column = node % width;
    const row = Math.floor(node / width);
    for (let turn = -3; turn <= 3; turn++) {
      const heading = (state + turn + HEADINGS) % HEADINGS;
      const departure = costs[state]! + BEND * cell * turn * turn;
      if (!(departure < departures[node * HEADINGS + heading]!)) continue;
      departures[node * HEADINGS + heading] = departure;
      for (const { east, south, cells } of MOVES[heading]!) {
        if (column + east < 0 || column + east >= width || row + south < 0 || row + south >= height) continue;
        const next = node + south * width + east;
        const nextState = next * HEADINGS + heading;
        if (isDone[nextState] || departure + cells * cell >= costs[nextState]!) continue;
        const a = node + (south >> 1) * width + (east >> 1);
        const b = next - (south >> 1) * width - (east >> 1);
        const middle = (grounds[a]! + grounds[b]!) / 2;
        const run = cells * cell;
        const bulge = Math.abs(middle - (grounds[node]! + grounds[next]!) / 2);
        const lack = Math.max(Math.abs(grounds[next]! - grounds[node]!) / grade - run, 0);
        const quarter = Math.trunc(south / 4) * width + Math.trunc(east / 4);
        const passed = Math.max(tolls[node + quarter]!, tolls[a]!, tolls[b]!, tolls[next - quarter]!, tolls[next]!);
        const toll = passed + BULGE * bulge;
        const cost = departure + run * toll + TOO_STEEP * lack * (1 + lack / run);
        if (!(cost < costs[nextState]!)) continue;
        costs[nextState] = cost;
        parents[nextState] = state;
        queue.push(nextState, cost + HASTE * left[next]!);
      }
    }
  }
  return [[to], undefined];
}

/** How far above or below the ground a road along a line would have to run. A line that is too short for its climb counts as worse. */
function depthOf({ land }: BuildingSite, line: Path, maxGrade: number): number {
  const grounds = line.map((place) => groundAt(land, place));
  const rise = (0.9 * maxGrade * lengthOf(line)) / (line.length - 1);
  const fit = gradedFit(
    grounds,
    grounds.map(() => 1),
    () => rise,
  );
  const shortfall = Math.abs(grounds.at(-1)! - grounds[0]!) - rise * (line.length - 1);
  return fit.reduce((most, z, index) => Math.max(most, Math.abs(z - grounds[index]!)), 0) + 3 * Math.max(shortfall, 0);
}

/** A way through the places of a path that keeps its grade on the ground as far as it can, and keeps out of the water. */
export function routeThrough(site: BuildingSite, path: Path, rules: Rules): Path {
  const legs: Path[] = [[path[0]!]];
  let heading: number | undefined;
  for (let index = 1; index < path.length; index++) {
    let best: { line: Path; depth: number; heading: number | undefined } | undefined;
    for (const share of GRADE_SHARES) {
      const [leg, last] = routeLeg(site, path[index - 1]!, path[index]!, rules, share * rules.maxGrade, heading);
      const even = evenlySpaced([path[index - 1]!, ...leg], 1.5 * rules.half);
      const xs = evened(
        even.map(({ x }) => x),
        3,
      );
      const ys = evened(
        even.map(({ y }) => y),
        3,
      );
      const line = even.map(({ z }, at) => ({ x: xs[at]!, y: ys[at]!, z }));
      const depth = depthOf(site, line, rules.maxGrade);
      if (!best || depth < 0.85 * best.depth) best = { line, depth, heading: last };
      if (depth < 2.5 * rules.half) break;
    }
    heading = best!.heading;
    legs.push(best!.line.slice(1));
  }
  return legs.flat();
}
