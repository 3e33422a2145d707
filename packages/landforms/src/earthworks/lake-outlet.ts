import { distanceBetween, type Path, type Vertex } from "../sketch/paths.js";
import type { BuildingSite } from "./building-site.js";

/** Where the water of the land goes before any lake is dug, and how high it stands. */
interface OldWays {
  readonly receivers: Int32Array;
  readonly levels: Float32Array;
}

/** From the lowest place on the shore along the old stream, to where that lies below the lake. */
export function outletOf(
  site: BuildingSite,
  ways: OldWays,
  rims: readonly Path[],
  lake: ReadonlySet<number>,
  level: number,
  berm: number,
): Vertex[] {
  const { width, spacing } = site.land;
  const placeOf = (post: number): Vertex => ({
    x: (post % width) * spacing.x,
    y: Math.floor(post / width) * spacing.y,
    z: NaN,
  });
  const starts = rims.flat().map((place) => site.postAt(place));
  let posts = [starts.reduce((best, post) => (ways.levels[post]! < ways.levels[best]! ? post : best))];
  for (let post = posts[0]!; ways.receivers[post] !== post;) {
    post = ways.receivers[post]!;
    if (lake.has(post)) posts = [];
    posts.push(post);
    const isClear = (): boolean =>
      rims.every((rim) => rim.every((place) => distanceBetween(place, placeOf(post)) > berm));
    if (ways.levels[post]! <= level && site.land.data[post]! <= level && !lake.has(post) && isClear()) break;
  }
  // It starts in open water.
  const first = placeOf(posts[0]!);
  let nearest = posts[0]!;
  let least = Infinity;
  for (const post of lake) {
    const distance = distanceBetween(first, placeOf(post));
    if (distance >= least) continue;
    nearest = post;
    least = distance;
  }
  return [nearest, ...posts].map(placeOf);
}
