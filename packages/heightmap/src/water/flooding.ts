import { Drainage, type RouteOptions } from "../drainage/drainage.js";
import type { Grid } from "../field/grid.js";

export function drain(grid: Grid, options: RouteOptions): Drainage {
  const drainage = new Drainage(grid);
  drainage.route(options);
  return drainage;
}

/** The level to which water rises over each post before it flows on. With a `gradient`, that surface slopes towards its outlet. */
export function waterLevels(
  { data }: Grid,
  { order, receivers, directions, compass }: Drainage,
  gradient = 0,
): Float32Array {
  const levels = data.slice();
  for (let next = order.length - 1; next >= 0; next--) {
    const post = order[next]!;
    const downstream = levels[receivers[post]!]!;
    if (levels[post]! > downstream || receivers[post] === post) continue;
    // Any gradient must survive rounding to float32.
    const least = gradient > 0 ? 2e-7 * Math.abs(downstream) : 0;
    levels[post] = downstream + Math.max(gradient * compass.distances[directions[post]!]!, least);
  }
  return levels;
}
