import { Heightfield, type Rectangle } from "@orogen/heightmap";
import { Drainage, RecentValues, restingGradient, smoothstep } from "@orogen/heightmap/simulation";
import { mix } from "../land/fields.js";
import { noiseIn } from "./geography.js";
import { sampled } from "./sheets.js";

/** A window of land with its drainage. */
export interface DrainedLand {
  readonly heights: Float32Array;
  /** The posts that drain through each. */
  readonly areas: Float32Array;
  /** The step to the next post downstream, as 3 × south + east, or 0 where there is no channel. */
  readonly ways: Float32Array;
  /** Negative on the sea bed. */
  readonly uplift: Float32Array;
}

/** 3 × south + east, for each direction of the compass. */
export const WAYS = [1, 4, 3, 2, -1, -4, -3, -2];

/** A channel is handed on to the next grid from this many posts on. */
export const LEAST_AREA = 5;

/** The model's mountains are of middling height, and are stretched by this. */
export const STRETCH = 1.3;

const STEPS = 3;
/** How far a post moves towards balance in one step. */
const PACE = 0.75;
/** In metres: soil matters on grids as fine as this. */
const SOIL_SPACING = 64;
const LEAST_GRADIENT = 4e-4;
const REPOSE = 1.1;
/** The uplift of a valley floor. */
const FLOOR = 0.025;
/** Metres of floor on each side of a river, for the root of its area in km². */
const FLOOR_WIDTH = 70;
/** In place of the height of a fixed post, so that it is an outlet. */
const SUNK = -1e6;

/** For each spacing, by the posts that drain through a place. */
const gradientTables = new RecentValues<Float32Array>(8);

const southOf = (way: number): number => Math.round(way / 3);

/** Draws the channels of the coarser land on the finer grid. Each is smoothed, and moved as the land is. It gives which posts they hold. */
function layChannels(
  coarse: DrainedLand,
  from: Rectangle,
  fine: DrainedLand,
  to: Rectangle,
  shifts: readonly Float32Array[],
): Uint8Array {
  const { ways, areas, heights } = coarse;
  const nextOf = (node: number): number => node + southOf(ways[node]!) * (from.width - 3) + ways[node]!;
  const isInside = (node: number): boolean => {
    const x = 2 * (from.x + (node % from.width)) - to.x;
    const y = 2 * (from.y + Math.floor(node / from.width)) - to.y;
    return x >= 6 && y >= 6 && x < to.width - 6 && y < to.height - 6;
  };
  const nodes: number[] = [];
  const mainWays = new Int8Array(ways.length);
  const mainAreas = new Float32Array(ways.length);
  for (let node = 0; node < ways.length; node++) {
    if (ways[node] === 0 || !isInside(node)) continue;
    nodes.push(node);
    if (areas[node]! <= mainAreas[nextOf(node)]!) continue;
    mainAreas[nextOf(node)] = areas[node]!;
    mainWays[nextOf(node)] = ways[node]!;
  }
  const postOf = (node: number): number => {
    const post =
      (2 * (from.y + Math.floor(node / from.width)) - to.y) * to.width + 2 * (from.x + (node % from.width)) - to.x;
    const entry = mainWays[node] || ways[node]!;
    const south = southOf(ways[node]!) - southOf(entry);
    const east = ways[node]! - entry - 3 * south;
    const move = (bend: number, shift: number): number =>
      Math.max(Math.min(Math.round(0.45 * bend - 2 * shift), 3), -3);
    return post + move(south, shifts[1]![post]!) * to.width + move(east, shifts[0]![post]!);
  };

  const isFixed = new Uint8Array(fine.heights.length);
  for (const node of nodes) {
    const next = nextOf(node);
    const start = postOf(node);
    const end = postOf(next);
    const across = (end % to.width) - (start % to.width);
    const down = Math.floor(end / to.width) - Math.floor(start / to.width);
    const steps = Math.max(Math.abs(across), Math.abs(down));
    const fall = Math.max(heights[node]! - heights[next]!, 0);
    for (let step = 0, post = start; step < steps; step++) {
      const east = Math.round((across * (step + 1)) / steps) - Math.round((across * step) / steps);
      const south = Math.round((down * (step + 1)) / steps) - Math.round((down * step) / steps);
      const bed = heights[node]! - (fall * step) / steps;
      // Where two meet, the lower one leads on.
      if (!isFixed[post] || bed < fine.heights[post]!) {
        fine.heights[post] = bed;
        fine.ways[post] = 3 * south + east;
      }
      fine.areas[post] = Math.max(fine.areas[post]!, 4 * areas[node]!);
      isFixed[post] = 1;
      post += south * to.width + east;
    }
  }
  return isFixed;
}

/** Softens the staircases that streams leave on a grid. */
function creep(heights: Float32Array, isFixed: Uint8Array, width: number, old: Float32Array): void {
  old.set(heights);
  for (let post = width; post < heights.length - width; post++)
    if (!isFixed[post])
      heights[post] =
        0.4 * old[post]! + 0.15 * (old[post - 1]! + old[post + 1]! + old[post - width]! + old[post + width]!);
}

interface Slopes {
  /** The metres of valley floor that are left beyond each post. */
  readonly floors: Float32Array;
  readonly paces: Float32Array;
  readonly veins: Float32Array;
  readonly gradients: Float32Array;
  readonly spacing: number;
}

/** One step towards balance, from the channels upwards. The last is short, and notes the streams. */
function settle(
  { heights, uplift, areas: notedAreas, ways }: DrainedLand,
  { order, receivers, directions, areas, compass: { distances } }: Drainage,
  { floors, paces, veins, gradients, spacing }: Slopes,
  isLast: boolean,
): void {
  const share = isLast ? 0.4 : 1;
  for (let next = order.length - 1; next >= 0; next--) {
    const post = order[next]!;
    const receiver = receivers[post]!;
    if (receiver === post) continue;
    const distance = distances[directions[post]!]!;
    const floor = (floors[post] = floors[receiver]! - distance);
    let rise = uplift[post]!;
    if (floor > -spacing && rise > FLOOR)
      rise = mix(rise, FLOOR, smoothstep(-spacing, spacing, floor * (1 + veins[post]!)));
    const area = areas[post]!;
    const unlimited = rise * gradients[area < 511 ? area : 511]!;
    const gradient =
      ((1 + 0.5 * veins[post]!) * unlimited) / Math.sqrt(1 + (unlimited * unlimited) / (REPOSE * REPOSE));
    const base = heights[receiver]!;
    const moved = mix(heights[post]!, base + distance * gradient, share * paces[post]!);
    const least = base + distance * LEAST_GRADIENT;
    heights[post] = moved > least ? moved : least;
    if (!isLast) continue;
    uplift[post] = rise;
    notedAreas[post] = area;
    ways[post] = area >= LEAST_AREA ? WAYS[directions[post]!]! : 0;
  }
}

/**
 * Land on a grid twice as fine, with the next order of streams. The known channels stay as they are, and the slopes between
 * them move towards the balance of uplift and stream power. No stream there is long, so a post depends only on those near it.
 */
export function addTributaries(
  coarse: DrainedLand,
  from: Rectangle,
  to: Rectangle,
  spacing: number,
  seed: number,
): DrainedLand {
  const waves = (stream: string, cells: number, octaves = 1): Float32Array =>
    noiseIn(seed, `${stream} ${spacing}`, to, 1, cells, octaves);
  const shifts = [waves("east", 11, 2), waves("south", 11, 2)] as const;
  for (const shift of shifts) for (let post = 0; post < shift.length; post++) shift[post]! *= 1.7;
  const bumps = waves("bumps", 3.3);
  const veins = waves("veins", 7, 2);
  const heights = sampled({ ...from, values: coarse.heights }, to, 2, shifts);
  const uplift = sampled({ ...from, values: coarse.uplift }, to, 2, shifts);
  const land = { heights, uplift, areas: new Float32Array(heights.length), ways: new Float32Array(heights.length) };
  const isFixed = layChannels(coarse, from, land, to, shifts);
  for (let post = 0; post < heights.length; post++) if (uplift[post]! <= 0) isFixed[post] = 1;

  const cellKm2 = (spacing * spacing) / 1e6;
  const gradients = gradientTables.get(`${spacing}`, () =>
    Float32Array.from({ length: 512 }, (_, posts) => STRETCH * restingGradient(posts * cellKm2)),
  );
  const routed = new Heightfield({ width: to.width, height: to.height, spacing });
  const drainage = new Drainage(routed);
  // Under soil, small streams leave the slopes smooth. There is most of it on low hills.
  const soil = spacing > SOIL_SPACING ? undefined : noiseIn(seed, "soil", to, spacing, 9000, 3);
  const floors = new Float32Array(heights.length);
  const paces = new Float32Array(heights.length).fill(PACE);
  for (let post = 0; post < heights.length; post++) {
    const beyond = land.areas[post]! * cellKm2 - 4;
    if (beyond > 0) floors[post] = Math.min(FLOOR_WIDTH * Math.sqrt(beyond), 4 * spacing);
    if (soil) paces[post]! *= 0.2 + 0.65 * smoothstep(0.35, -0.5, soil[post]! + 0.3 - 0.5 * uplift[post]!);
  }
  const slopes = { floors, paces, veins, gradients, spacing };
  const { data: uneven } = routed;
  for (let step = 0; step < STEPS; step++) {
    // Uneven ground makes streams gather, and hides the grid.
    const unevenness = spacing * (step === 0 ? 0.7 : 0.35);
    for (let post = 0; post < heights.length; post++)
      uneven[post] = isFixed[post] ? SUNK : heights[post]! + unevenness * uplift[post]! * bumps[post]!;
    drainage.route({ seaLevel: SUNK });
    if (step === STEPS - 1) creep(heights, isFixed, to.width, uneven);
    settle(land, drainage, slopes, step === STEPS - 1);
  }
  for (let post = 0; post < heights.length; post++) {
    land.areas[post] ||= 1;
    if (isFixed[post] && floors[post]! > spacing) uplift[post] = Math.min(uplift[post]!, FLOOR);
  }
  return land;
}
