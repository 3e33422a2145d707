import { type Heightfield, portable } from "@orogen/heightmap";
import type { Place } from "../land/courses.js";
import type { Path } from "./paths.js";

// A ring is a path that ends where it starts.

export function areaOf(ring: Path): number {
  let twice = 0;
  for (let index = 1; index < ring.length; index++)
    twice += ring[index - 1]!.x * ring[index]!.y - ring[index]!.x * ring[index - 1]!.y;
  return Math.abs(twice) / 2;
}

export function circleAround({ x, y }: Place, radius: number): Path {
  return Array.from({ length: 49 }, (_, index) => ({
    x: x + radius * portable.cosDegrees(7.5 * (index % 48)),
    y: y + radius * portable.sinDegrees(7.5 * (index % 48)),
    z: NaN,
  }));
}

const sideOfLine = (a: Place, b: Place, c: Place): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** A place where a ring or a line crosses itself, if it does. */
export function crossingOf(ring: Path): Place | undefined {
  const edges = ring
    .slice(1)
    .map((to, index) => ({ from: ring[index]!, to, west: Math.min(ring[index]!.x, to.x) }))
    .sort((a, b) => a.west - b.west);
  for (const [index, { from, to }] of edges.entries()) {
    for (let next = index + 1; next < edges.length && edges[next]!.west <= Math.max(from.x, to.x); next++) {
      const other = edges[next]!;
      const start = sideOfLine(other.from, other.to, from);
      const end = sideOfLine(other.from, other.to, to);
      if (!(start * end < 0 && sideOfLine(from, to, other.from) * sideOfLine(from, to, other.to) < 0)) continue;
      const share = start / (start - end);
      return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
    }
  }
  return undefined;
}

/** Visits the posts in a polygon, whose later rings are holes. */
export function forEachInside(
  { width, height, spacing }: Pick<Heightfield, "width" | "height" | "spacing">,
  rings: readonly Path[],
  visit: (post: number) => void,
): void {
  const crossings = new Map<number, number[]>();
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index++) {
      const from = ring[index - 1]!;
      const to = ring[index]!;
      const end = Math.min(Math.ceil(Math.max(from.y, to.y) / spacing.y), height);
      for (let row = Math.max(Math.ceil(Math.min(from.y, to.y) / spacing.y), 0); row < end; row++) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings.get(row)!.push(from.x + ((to.x - from.x) * (row * spacing.y - from.y)) / (to.y - from.y));
      }
    }
  }
  for (const [row, places] of crossings) {
    places.sort((a, b) => a - b);
    for (let index = 1; index < places.length; index += 2) {
      const end = Math.min(Math.ceil(places[index]! / spacing.x), width);
      for (let column = Math.max(Math.ceil(places[index - 1]! / spacing.x), 0); column < end; column++)
        visit(row * width + column);
    }
  }
}
