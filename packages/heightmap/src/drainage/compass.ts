import type { Grid } from "../field/grid.js";

// Directions 0 to 7 run clockwise from east, so `direction ^ 4` is the opposite one.
const STEP_X = [1, 1, 0, -1, -1, -1, 0, 1];
const STEP_Y = [0, 1, 1, 1, 0, -1, -1, -1];

/** In place of a direction: no neighbour is lower. */
export const PIT = 8;

/** In place of a direction: water leaves the map here. */
export const OUTLET = 9;

/** The eight neighbours of the posts of a grid, by index. */
export class Compass {
  /** Metres to the neighbour in each direction; 0 for a pit or an outlet. */
  readonly distances: Float64Array = new Float64Array(10);
  /** What to add to an index to step in each direction, away from the borders; 0 for a pit or an outlet. */
  readonly offsets: Int32Array = new Int32Array(10);
  readonly wraps: boolean;
  readonly width: number;
  readonly height: number;

  constructor({ width, height, spacing, edge }: Grid) {
    this.width = width;
    this.height = height;
    // One step outside, `opposite` and `wrap` agree.
    this.wraps = edge !== "clamp";
    for (let direction = 0; direction < 8; direction++) {
      const [x, y] = [STEP_X[direction]!, STEP_Y[direction]!];
      this.offsets[direction] = y * width + x;
      this.distances[direction] = Math.sqrt(x * x * spacing.x * spacing.x + y * y * spacing.y * spacing.y);
    }
  }

  isBorder(post: number): boolean {
    const { width } = this;
    const x = post % width;
    return x === 0 || x === width - 1 || post < width || post >= width * (this.height - 1);
  }

  /** The neighbour of any post, or the post itself where the grid ends. */
  neighbour(post: number, direction: number): number {
    const { width, height } = this;
    const x = (post % width) + STEP_X[direction]!;
    const y = Math.floor(post / width) + STEP_Y[direction]!;
    if (this.wraps) return ((y + height) % height) * width + ((x + width) % width);
    return x < 0 || y < 0 || x >= width || y >= height ? post : y * width + x;
  }
}
