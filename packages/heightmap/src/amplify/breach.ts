import type { Rectangle } from "../field/rectangle.js";

/** How far from a pit its way out may end. A post is changed by the posts within twice this. */
export const BREACH_RADIUS = 4;

const SIDE = 2 * BREACH_RADIUS + 1;
const CENTRE = BREACH_RADIUS * SIDE + BREACH_RADIUS;
const UNSEEN = -1;
const STEPS = [1, -1, SIDE, -SIDE, SIDE + 1, SIDE - 1, 1 - SIDE, -1 - SIDE];

function pitsOf(heights: Float32Array, { width, height }: Rectangle): number[] {
  const pits = [];
  for (let row = BREACH_RADIUS; row < height - BREACH_RADIUS; row++) {
    for (let post = row * width + BREACH_RADIUS; post < (row + 1) * width - BREACH_RADIUS; post++) {
      const own = heights[post]!;
      if (heights[post - 1]! < own || heights[post + 1]! < own) continue;
      // The edge of a flat is no pit.
      if (
        (heights[post - 1] === own || heights[post + 1] === own) &&
        (heights[post - width] === own || heights[post + width] === own)
      )
        continue;
      let least = Infinity;
      let most = own;
      for (let at = post - width - 1; at <= post + width; at += width) {
        least = Math.min(least, heights[at]!, heights[at + 1]!, heights[at + 2]!);
        most = Math.max(most, heights[at]!, heights[at + 1]!, heights[at + 2]!);
      }
      if (least >= own && most > own) pits.push(post);
    }
  }
  return pits;
}

/** The posts from the nearest lower one back to a pit, by the way that needs least digging (Lindsay 2016). */
function wayOut(heights: Float32Array, pit: number, width: number, highestDam: number): number[] {
  const postOf = (place: number): number =>
    pit + (Math.floor(place / SIDE) - BREACH_RADIUS) * width + (place % SIDE) - BREACH_RADIUS;
  const cameFrom = new Int16Array(SIDE * SIDE).fill(UNSEEN);
  const open = [{ place: CENTRE, cost: 0 }];
  cameFrom[CENTRE] = CENTRE;
  while (open.length > 0) {
    const cheapest = open.reduce((best, each, index) => (each.cost < open[best]!.cost ? index : best), 0);
    const { place, cost } = open.splice(cheapest, 1)[0]!;
    for (const step of STEPS) {
      const next = place + step;
      if (cameFrom[next] !== UNSEEN || Math.abs((next % SIDE) - (place % SIDE)) > 1) continue;
      cameFrom[next] = place;
      const dam = heights[postOf(next)]! - heights[pit]!;
      if (dam < 0) {
        const way = [];
        for (let back = next; back !== CENTRE; back = cameFrom[back]!) way.push(postOf(back));
        return way;
      }
      if (dam < highestDam) open.push({ place: next, cost: cost + dam + highestDam / 300 });
    }
  }
  return [];
}

/** Opens the small pits that new detail leaves, in place. Each is judged on the land as it was, so their order does not matter. */
export function breachPits(heights: Float32Array, frame: Rectangle, highestDam: (post: number) => number): void {
  const cuts: [post: number, height: number][] = [];
  for (const pit of pitsOf(heights, frame)) {
    const way = wayOut(heights, pit, frame.width, highestDam(pit));
    const drop = (heights[pit]! - heights[way[0]!]!) / 2;
    for (let step = 1; step < way.length; step++)
      cuts.push([way[step]!, heights[pit]! - drop * (1 - step / way.length)]);
  }
  for (const [post, height] of cuts) heights[post] = Math.min(heights[post]!, height);
}
