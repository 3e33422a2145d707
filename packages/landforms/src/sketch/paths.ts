import { clamp } from "@orogen/heightmap/simulation";
import type { Place } from "../land/courses.js";
import { mix } from "../land/fields.js";

/** A place on a shape. Its height is `NaN` if none is given. */
export interface Vertex extends Place {
  readonly z: number;
}

export type Path = readonly Vertex[];

export function distanceBetween(a: Place, b: Place): number {
  return Math.sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

export const between = (a: Vertex, b: Vertex, share: number): Vertex => ({
  x: mix(a.x, b.x, share),
  y: mix(a.y, b.y, share),
  z: mix(a.z, b.z, share),
});

/** The metres from its start to each place. */
export function runsAlong(path: readonly Place[]): number[] {
  let run = 0;
  return path.map((place, index) => (run += index > 0 ? distanceBetween(path[index - 1]!, place) : 0));
}

export const lengthOf = (path: readonly Place[]): number => runsAlong(path).at(-1) ?? 0;

/** From 0 at `from` to 1 at `to`: the point of that stretch that is nearest to a place. */
export function shareAlong(from: Place, to: Place, x: number, y: number): number {
  const east = to.x - from.x;
  const south = to.y - from.y;
  return clamp(((x - from.x) * east + (y - from.y) * south) / (east * east + south * south) || 0, 0, 1);
}

export function distanceToStretch(
  from: Place,
  to: Place,
  x: number,
  y: number,
  share = shareAlong(from, to, x, y),
): number {
  const east = from.x + (to.x - from.x) * share - x;
  const south = from.y + (to.y - from.y) * share - y;
  return Math.sqrt(east * east + south * south);
}

/** The same line with places at even steps of at most `step`. A given height goes to the nearest of them, and the others have none. */
export function evenlySpaced(path: Path, step: number): Vertex[] {
  const runs = runsAlong(path);
  const length = runs.at(-1)!;
  if (length === 0) return [path[0]!, path[0]!];
  const count = Math.ceil(length / step);
  const heights = new Map<number, number>();
  for (const [index, { z }] of path.entries())
    if (!Number.isNaN(z)) heights.set(Math.round((count * runs[index]!) / length), z);
  let stretch = 0;
  return Array.from({ length: count + 1 }, (_, index) => {
    const run = (length * index) / count;
    while (stretch < path.length - 2 && runs[stretch + 1]! < run) stretch++;
    const share = (run - runs[stretch]!) / (runs[stretch + 1]! - runs[stretch]!) || 0;
    return { ...between(path[stretch]!, path[stretch + 1]!, share), z: heights.get(index) ?? NaN };
  });
}

/**
 * A smooth curve through the places, with one at about every `step`. It is a centripetal Catmull-Rom spline, which makes no loops.
 * A path that ends where it starts is smooth there too.
 */
export function curveThrough(path: Path, step: number): Vertex[] {
  const last = path.length - 1;
  const isClosed = last > 2 && distanceBetween(path[0]!, path[last]!) === 0;
  const tangentAt = (index: number, span: number, axis: "x" | "y"): number => {
    const own = path[index]!;
    const before = path[index - 1] ?? (isClosed ? path[last - 1] : undefined);
    const after = path[index + 1] ?? (isClosed ? path[1] : undefined);
    if (!before || !after) return (after ?? own)[axis] - (before ?? own)[axis];
    const back = Math.sqrt(distanceBetween(before, own));
    const on = Math.sqrt(distanceBetween(own, after));
    return (span * (((own[axis] - before[axis]) * on) / back + ((after[axis] - own[axis]) * back) / on)) / (back + on);
  };
  const curve: Vertex[] = [];
  for (let index = 0; index < last; index++) {
    const from = path[index]!;
    const to = path[index + 1]!;
    const length = distanceBetween(from, to);
    const count = Math.ceil(length / step);
    const at = (t: number, axis: "x" | "y"): number =>
      mix(from[axis], to[axis], t * t * (3 - 2 * t)) +
      t *
        (1 - t) *
        ((1 - t) * tangentAt(index, Math.sqrt(length), axis) - t * tangentAt(index + 1, Math.sqrt(length), axis));
    curve.push(from);
    for (let part = 1; part < count; part++) curve.push({ x: at(part / count, "x"), y: at(part / count, "y"), z: NaN });
  }
  return [...curve, path[last]!];
}

/** Each value averaged with its neighbours, some number of times. The ends stay. */
export function evened(values: readonly number[], rounds: number): number[] {
  let result = [...values];
  for (let round = 0; round < rounds; round++)
    result = result.map((own, index, old) =>
      index === 0 || index === old.length - 1 ? own : (old[index - 1]! + own + old[index + 1]!) / 3,
    );
  return result;
}

/** The heights of a path, with those that are missing taken from between the others. They are all `NaN` if it has none. */
export function heightsAlong(path: Path): number[] {
  const runs = runsAlong(path);
  const known = [...path.keys()].filter((index) => !Number.isNaN(path[index]!.z));
  let next = 0;
  return runs.map((run, index) => {
    while (next < known.length - 1 && known[next]! < index) next++;
    const to = known[next];
    if (to === undefined) return NaN;
    const from = known[next - 1] ?? to;
    return mix(path[from]!.z, path[to]!.z, clamp((run - runs[from]!) / (runs[to]! - runs[from]!) || 0, 0, 1));
  });
}

/** The pieces of a path that lie in a box (Liang and Barsky 1984). Where it is cut, it has no height. */
export function clipped(path: Path, least: Place, most: Place): Vertex[][] {
  const pieces: Vertex[][] = [];
  let isOpen = false;
  for (let index = 1; index < path.length; index++) {
    const from = path[index - 1]!;
    const to = path[index]!;
    let enters = 0;
    let leaves = 1;
    for (const axis of ["x", "y"] as const) {
      const change = to[axis] - from[axis];
      if (change === 0 && (from[axis] < least[axis] || from[axis] > most[axis])) leaves = -1;
      if (change === 0) continue;
      const a = (least[axis] - from[axis]) / change;
      const b = (most[axis] - from[axis]) / change;
      enters = Math.max(enters, Math.min(a, b));
      leaves = Math.min(leaves, Math.max(a, b));
    }
    if (enters < leaves) {
      if (!isOpen) pieces.push([enters > 0 ? { ...between(from, to, enters), z: NaN } : from]);
      pieces.at(-1)!.push(leaves < 1 ? { ...between(from, to, leaves), z: NaN } : to);
    }
    isOpen = enters < leaves && leaves === 1;
  }
  return pieces;
}
