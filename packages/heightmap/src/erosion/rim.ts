import { type Compass, OUTLET } from "../drainage/compass.js";
import type { Drainage } from "../drainage/drainage.js";
import type { Grid } from "../field/grid.js";

/** How many posts beyond the rim the land is held fixed. With no fixed level, rivers would dig without end. It is never below the lowest post. */
const BASE_LEVEL_POSTS = 4;

/** The mean fall towards a post's missing neighbours, continued from the opposite ones. It is 0 away from the rim. */
function outwardFall(heights: Float32Array, compass: Compass, post: number): number {
  let total = 0;
  let count = 0;
  for (let direction = 0; direction < 8; direction++) {
    const other = compass.neighbour(post, direction);
    if ((other !== post || compass.wraps) && !Number.isNaN(heights[other])) continue;
    total += heights[compass.neighbour(post, direction ^ 4)]! - heights[post]! || 0;
    count++;
  }
  return count > 0 ? total / count : 0;
}

/** The posts beside the border and no-data. The land goes on past them, so they erode too, and leave no raised lip. */
export class Rim {
  readonly #heights: Float32Array;
  readonly #posts: number[] = [];
  readonly #floors: number[] = [];

  constructor({ data: heights }: Grid, compass: Compass, seaLevel: number) {
    this.#heights = heights;
    const lowest = heights.reduce((least, height) => (height < least ? height : least), Infinity);
    const hasHoles = heights.includes(NaN);
    for (let post = 0; post < heights.length; post++) {
      if (!(heights[post]! > seaLevel) || !(hasHoles || compass.isBorder(post))) continue;
      const fall = outwardFall(heights, compass, post);
      if (fall <= 0) continue;
      this.#posts.push(post);
      this.#floors.push(Math.max(heights[post]! - BASE_LEVEL_POSTS * fall, lowest, seaLevel));
    }
  }

  /** Sinks each outlet as far as its main stream has just cut. */
  lower({ receivers, directions, areas, compass }: Drainage, cuts: Float32Array): void {
    const heights = this.#heights;
    for (const [index, post] of this.#posts.entries()) {
      if (directions[post] !== OUTLET) continue;
      let mainArea = 0;
      let cut = 0;
      for (let direction = 0; direction < 8; direction++) {
        const other = compass.neighbour(post, direction);
        if (other === post || receivers[other] !== post || areas[other]! <= mainArea) continue;
        mainArea = areas[other]!;
        cut = cuts[other]!;
      }
      heights[post] = Math.min(heights[post]!, Math.max(heights[post]! - cut, this.#floors[index]!));
    }
  }
}
