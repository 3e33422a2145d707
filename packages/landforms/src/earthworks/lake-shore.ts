import type { Heightfield, Random } from "@orogen/heightmap";
import { clamp } from "@orogen/heightmap/simulation";
import { noiseAround } from "../land/around.js";
import { nearestOn } from "../sketch/nearest.js";
import { evened, evenlySpaced, lengthOf, type Path } from "../sketch/paths.js";
import { groundAt } from "./earthwork.js";

/** Places around a shore. */
const PLACES = 360;

const evenedAround = (values: readonly number[], rounds: number): number[] =>
  evened([...values, ...values, ...values], rounds).slice(PLACES, 2 * PLACES);

/** A ring with its corners rounded, bays in the valleys and points on the spurs, up to about `metres` long. */
export function shoreOf(land: Heightfield, ring: Path, metres: number, random: Random): Path {
  if (metres === 0) return ring;
  const even = evenlySpaced(ring, (1.0001 * lengthOf(ring)) / PLACES).slice(1);
  const xs = evenedAround(
    even.map(({ x }) => x),
    120,
  );
  const ys = evenedAround(
    even.map(({ y }) => y),
    120,
  );
  const turning = xs.reduce((sum, x, index) => sum + x * (ys[(index + 1) % PLACES]! - ys.at(index - 1)!), 0);
  const grounds = xs.map((x, index) => groundAt(land, { x, y: ys[index]! }));
  const broad = evenedAround(grounds, 300);
  const hollows = evenedAround(
    grounds.map((ground, index) => clamp((broad[index]! - ground) / (0.3 * metres), -0.8, 0.8)),
    6,
  );
  const bays = noiseAround(random, 45, 4, 0.6);
  return Array.from({ length: PLACES + 1 }, (_, count) => {
    const index = count % PLACES;
    const east = xs[(index + 8) % PLACES]! - xs.at(index - 8)!;
    const south = ys[(index + 8) % PLACES]! - ys.at(index - 8)!;
    const out = Math.sign(turning) * metres * (bays(index / PLACES, 0) + 0.7 * hollows[index]! + 0.1);
    const push = out / (Math.sqrt(east * east + south * south) + 1e-9);
    return { x: xs[index]! + push * south, y: ys[index]! - push * east, z: NaN };
  });
}

/** Visits the posts in a box that reaches `margin` metres beyond a shore, with their distance from it. */
export function forEachNearShore(
  land: Heightfield,
  rims: readonly Path[],
  margin: number,
  visit: (post: number, distance: number) => void,
): void {
  const { spacing } = land;
  const spanOf = (axis: "x" | "y", count: number): [first: number, length: number] => {
    const places = Float64Array.from(rims.flat(), (place) => place[axis]).sort();
    const first = clamp(Math.floor((places[0]! - margin) / spacing[axis]), 0, count - 1);
    return [first, clamp(Math.ceil((places.at(-1)! + margin) / spacing[axis]), first, count - 1) - first + 1];
  };
  const [left, width] = spanOf("x", land.width);
  const [top, height] = spanOf("y", land.height);
  const moved = rims.map((rim) => rim.map(({ x, y, z }) => ({ x: x - left * spacing.x, y: y - top * spacing.y, z })));
  const { distances } = nearestOn(land.with({ width, height, data: undefined, georeference: undefined }), moved);
  for (let at = 0; at < distances.length; at++)
    visit((top + Math.floor(at / width)) * land.width + left + (at % width), distances[at]!);
}
