import type { Grid } from "../field/grid.js";
import { portable } from "../numeric/portable-math.js";
import type { Random } from "../numeric/random.js";

/** How far a post lies from a fault, in posts: positive on the side that rises. */
export type FaultDistance = (x: number, y: number) => number;

/** A line across the grid. Lines are even in direction and in distance from the centre, so no place is favoured. */
export function randomLine({ width, height }: Grid, random: Random): FaultDistance {
  const degrees = random.between(0, 360);
  const cos = portable.cosDegrees(degrees);
  const sin = portable.sinDegrees(degrees);
  const offset =
    random.between(-0.5, 0.5) * (width * Math.abs(cos) + height * Math.abs(sin)) +
    ((width - 1) * cos + (height - 1) * sin) / 2;
  return (x, y) => x * cos + y * sin - offset;
}

/** A circle whose inside or outside rises. */
export function randomCircle({ width, height }: Grid, random: Random): FaultDistance {
  const radius = random.between(0.05, 0.4) * Math.max(width, height);
  const [centerX, centerY] = [random.between(-radius, width + radius), random.between(-radius, height + radius)];
  const sign = random.next() < 0.5 ? 1 : -1;
  return (x, y) => sign * (radius - Math.sqrt((x - centerX) * (x - centerX) + (y - centerY) * (y - centerY)));
}

/** Adds a function of each post's distance from the fault. It must be level beyond `reach` posts on either side. */
export function addFault(
  { width, height, data }: Grid,
  distanceAt: FaultDistance,
  reach: number,
  lift: (distance: number) => number,
): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width;) {
      const distance = distanceAt(x, y);
      const rise = lift(distance);
      // A step of one post changes the distance by one at most, so this many posts get the same rise.
      const run = Math.min(Math.max(Math.floor(Math.abs(distance) - reach), 1), width - x) | 0;
      if (rise !== 0) for (let post = y * width + x, end = post + run; post < end; post++) data[post]! += rise;
      x += run;
    }
  }
}
