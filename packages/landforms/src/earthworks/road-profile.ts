import { distanceBetween, evened, heightsAlong, lengthOf, type Path, type Vertex } from "../sketch/paths.js";
import type { Shape } from "../sketch/shapes.js";
import type { BuildingSite } from "./building-site.js";
import { groundAt } from "./earthwork.js";
import { gradedFit } from "./graded-fit.js";

export interface Road {
  readonly shape: Shape;
  /** At even steps. A height is one that it must have. */
  readonly line: Path;
  /** Half the width of the level bench. */
  readonly half: number;
  readonly maxGrade: number;
  /** It runs evenly from one given height to the next, whatever the ground does. */
  readonly isRamped: boolean;
  readonly isRouted: boolean;
}

/** A road is laid out for this share of its grade, since a grid rounds it. */
const RESERVE = 0.95;

/** In metres, between a bridge and the water. */
const CLEARANCE = 1.5;

/** The weight of a height that is as good as fixed, where the ground has 1. */
const FIRM = 1e6;

/** The places of all roads, and how far each may lie above its neighbours. */
class Network {
  readonly places: readonly (Vertex & { readonly road: Road; readonly index: number })[];
  /** For each place, the greatest rise to the next one of its road. It is infinite at the road's end. */
  readonly #rises: number[];
  /** Pairs of places where two benches overlap, and so have one height. */
  readonly meetings: [number, number][] = [];

  constructor(readonly roads: readonly Road[]) {
    this.places = roads.flatMap((road) => road.line.map((place, index) => ({ ...place, road, index })));
    this.#rises = this.places.map(({ road, index }) => {
      const next = road.line[index + 1];
      return next ? road.maxGrade * distanceBetween(road.line[index]!, next) : Infinity;
    });
    this.#findMeetings();
  }

  /** With a `sign` of 1 the highest profile within the grades that lies nowhere above `limits`, and with −1 the lowest that lies nowhere below. */
  envelope(limits: readonly number[], sign: number, share: number): number[] {
    const values = limits.map((limit) => (Number.isNaN(limit) ? Infinity : sign * limit));
    const rises = this.#rises.map((rise) => share * rise);
    for (let hasChanged = true; hasChanged;) {
      for (let index = 1; index < values.length; index++)
        values[index] = Math.min(values[index]!, values[index - 1]! + rises[index - 1]!);
      for (let index = values.length - 2; index >= 0; index--)
        values[index] = Math.min(values[index]!, values[index + 1]! + rises[index]!);
      hasChanged = this.meetings.some(([a, b]) => values[a] !== values[b]);
      for (const [a, b] of this.meetings) values[a] = values[b] = Math.min(values[a]!, values[b]!);
    }
    return values.map((value) => sign * value);
  }

  /** Values of all places, road by road. */
  split(values: readonly number[]): number[][] {
    let start = 0;
    return this.roads.map(({ line }) => values.slice(start, (start += line.length)));
  }

  #findMeetings(): void {
    const { places } = this;
    const size = 2 * this.roads.reduce((most, { half }) => Math.max(most, half), 0);
    const keyOf = (x: number, y: number): number => Math.floor(x / size) * 1e7 + Math.floor(y / size);
    const cells = new Map<number, number[]>();
    for (const [index, { x, y }] of places.entries()) {
      if (!cells.has(keyOf(x, y))) cells.set(keyOf(x, y), []);
      cells.get(keyOf(x, y))!.push(index);
    }
    for (const [index, own] of places.entries()) {
      const step = distanceBetween(own.road.line[0]!, own.road.line[1]!);
      const nearest = new Map<Road, { other: number; distance: number }>();
      for (let around = 0; around < 9; around++)
        for (const other of cells.get(
          keyOf(own.x + size * ((around % 3) - 1), own.y + size * (Math.floor(around / 3) - 1)),
        ) ?? []) {
          const { road, index: along } = places[other]!;
          const distance = distanceBetween(own, places[other]!);
          // The legs of a hairpin meet only where one runs on the other.
          const run = road === own.road ? Math.abs(along - own.index) * step : Infinity;
          if (run < (distance < road.half ? 2.5 : 12) * road.half) continue;
          if (distance < (nearest.get(road)?.distance ?? road.half + own.road.half))
            nearest.set(road, { other, distance });
        }
      for (const { other } of nearest.values()) this.meetings.push([index, other]);
    }
  }
}

function refuseSteep({ sketch }: BuildingSite, network: Network, given: readonly number[], index: number): never {
  const places = network.places.map((place, at) => ({ ...place, z: given[at]! }));
  const own = places[index]!;
  const reached = network.envelope(
    places.map((place) => (place === own ? own.z : NaN)),
    -1,
    1,
  );
  const other = places.find(({ z }, at) => z < reached[at]! - 1e-6)!;
  const run = Math.abs(own.index - other.index) * distanceBetween(own.road.line[0]!, own.road.line[1]!);
  const percent = (grade: number): string => `${+(100 * grade).toFixed(1)}%`;
  const need =
    other.road === own.road && run > 0
      ? `need a grade of ${percent((own.z - other.z) / run)}, which is over`
      : `lie on roads that meet, number ${other.road.shape.number} and this, and are too far apart for`;
  const heights = [other, own].map((place) => `${+place.z.toFixed(1)} m at ${sketch.inWords(place)}`).join(" and ");
  return sketch.refuse(
    own.road.shape,
    `the heights of ${heights} ${need} its maxGrade of ${percent(own.road.maxGrade)}`,
    "too-steep",
  );
}

/** The best fit of one road by itself. It is gentler in tight bends, and starts and ends on the ground unless that upsets its balance. */
function fitOf(
  road: Road,
  targets: readonly number[],
  weights: readonly number[],
  share: number,
  cell: number,
): number[] {
  const { line, maxGrade, isRouted } = road;
  const step = lengthOf(line) / (line.length - 1);
  const rises = line.map((_, index) => {
    const from = line[Math.max(index - 2, 0)]!;
    const to = line[Math.min(index + 3, line.length - 1)]!;
    const run = step * (Math.min(index + 3, line.length - 1) - Math.max(index - 2, 0));
    // An arc is longer than its chord by the square of its turn over 24.
    const turn = Math.sqrt(24 * Math.max(1 - distanceBetween(from, to) / run, 0));
    return (share * maxGrade * step) / (1 + (cell * turn) / run);
  });
  const fit = (own: readonly number[]): number[] =>
    evened(
      gradedFit(targets, own, (index) => rises[index]!),
      12,
    );
  const pinned = fit(
    weights.map((weight, index) => (index % (line.length - 1) === 0 ? Math.max(weight, FIRM / 1000) : weight)),
  );
  const gaps = pinned.map((z, index) => z - targets[index]!);
  const surplus = Math.abs(gaps.reduce((sum, gap) => sum + gap, 0));
  return isRouted || surplus < gaps.reduce((sum, gap) => sum + 0.2 * Math.abs(gap) + 0.1, 0) ? pinned : fit(weights);
}

/**
 * The heights of roads along their lines. They keep their grades and given heights, and meet at one height. Within that they lie as
 * near to the ground as they can.
 */
export function roadProfiles(site: BuildingSite, roads: readonly Road[]): number[][] {
  const network = new Network(roads);
  const { places } = network;
  const steepAt = (heights: readonly number[], share: number): number => {
    const highest = network.envelope(heights, 1, share);
    return heights.findIndex((z, index) => z > highest[index]! + 1e-6);
  };
  const ramps = roads.flatMap(({ line, isRamped }) => (isRamped ? heightsAlong(line) : line.map(({ z }) => z)));
  for (const heights of [places.map(({ z }) => z), ramps])
    if (steepAt(heights, 1) >= 0) refuseSteep(site, network, heights, steepAt(heights, 1));
  const share = steepAt(ramps, RESERVE) < 0 ? RESERVE : 1;
  const highest = network.envelope(ramps, 1, share);
  const bridges = places.map((place) =>
    site.isWet(site.postAt(place)) ? site.water[site.postAt(place)]! + CLEARANCE : NaN,
  );
  const banks = places.map(({ x, y, road: { half } }, index) => {
    const around = [
      [half, 0],
      [-half, 0],
      [0, half],
      [0, -half],
    ].map(([east, south]) => site.waterBeside(site.postAt({ x: x + east!, y: y + south! })) + 0.1);
    const levels = [bridges[index]!, ...around].filter((level) => !Number.isNaN(level));
    return levels.length > 0 ? Math.max(...levels) : NaN;
  });
  const overWater = network.envelope(banks, -1, share);
  const lowest = network.envelope(ramps, -1, share).map((least, index) => Math.max(least, overWater[index]!));
  const allowed = (wanted: readonly number[]): number[] => {
    const above = network.envelope(wanted, -1, share);
    return network
      .envelope(wanted, 1, share)
      .map((below, index) => Math.min(Math.max((below + above[index]!) / 2, lowest[index]!), highest[index]!));
  };

  const grounds = places.map((place, index) =>
    Number.isNaN(bridges[index]) ? groundAt(site.land, place) : bridges[index]!,
  );
  const fitted = (targets: readonly number[], weights: readonly number[]): number[] => {
    const byRoad = network.split(weights);
    return allowed(
      network.split(targets).flatMap((own, index) => fitOf(roads[index]!, own, byRoad[index]!, share, site.cell)),
    );
  };
  const targets = grounds.map((ground, index) => (Number.isNaN(ramps[index]) ? ground : ramps[index]!));
  const weights = ramps.map((z) => (Number.isNaN(z) ? 1 : FIRM));
  // The first fit finds the heights of the crossings, and the second balances the stretches between them.
  const first = fitted(targets, weights);
  for (const index of network.meetings.flat()) {
    targets[index] = first[index]!;
    weights[index] = FIRM;
  }
  return network.split(fitted(targets, weights));
}
