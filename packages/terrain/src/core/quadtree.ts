import type { Rectangle } from "@orogen/heightmap";
import type { TileHeights } from "./tile-heights.js";
import { clipped, grown, Pending } from "./neighbours.js";

/** The nodes of one level, row by row. Each has the same number of cells, of 2^level posts each. */
export class Level {
  readonly stride: number;
  /** Posts from one node to the next. */
  readonly span: number;
  readonly columns: number;
  readonly rows: number;
  readonly lowest: Float32Array;
  readonly highest: Float32Array;
  readonly hasLand: Uint8Array;
  /** How far any post is above or below the node's triangles. */
  readonly errors: Float32Array;
  /** How near the eye must come for the node to split. */
  readonly reaches: Float64Array;

  constructor({ field }: TileHeights, patchSize: number, level: number) {
    this.stride = 1 << level;
    this.span = patchSize * this.stride;
    this.columns = Math.ceil((field.width - 1) / this.span);
    this.rows = Math.ceil((field.height - 1) / this.span);
    const count = this.columns * this.rows;
    this.lowest = new Float32Array(count);
    this.highest = new Float32Array(count);
    this.hasLand = new Uint8Array(count);
    this.errors = new Float32Array(count);
    this.reaches = new Float64Array(count);
  }

  /** Visits the nodes that hold any of these posts. */
  forEachIn({ x, y, width, height }: Rectangle, visit: (node: number, column: number, row: number) => void): void {
    const first = (start: number): number => Math.max(Math.ceil(start / this.span) - 1, 0);
    for (let row = first(y); row < this.rows && row * this.span < y + height; row++) {
      for (let column = first(x); column < this.columns && column * this.span < x + width; column++)
        visit(row * this.columns + column, column, row);
    }
  }
}

/** The bounds and errors of a tile's nodes, from the leaves at level 0 to the one root. */
export class Quadtree {
  readonly levels: Level[] = [];
  /** It grows with every change. */
  version = 0;
  /** For each level, its error over each leaf, so that an edit measures only its surroundings again. */
  readonly #leafErrors: Float32Array[];
  readonly #unbounded = new Pending();
  readonly #unmeasured = new Pending();

  constructor(
    readonly land: TileHeights,
    readonly patchSize: number,
  ) {
    do this.levels.push(new Level(land, patchSize, this.levels.length));
    while (this.root.lowest.length > 1);
    this.#leafErrors = this.levels.map(() => new Float32Array(this.levels[0]!.lowest.length));
    this.markChanged({ x: 0, y: 0, width: land.field.width, height: land.field.height });
  }

  get root(): Level {
    return this.levels.at(-1)!;
  }

  markChanged(posts: Rectangle): void {
    this.#unbounded.add(posts);
    this.#unmeasured.add(posts);
    this.version++;
  }

  updateBounds(): void {
    for (const posts of this.#unbounded.take()) {
      this.levels.forEach((level, index) =>
        level.forEachIn(posts, (node, column, row) =>
          index === 0 ? this.#boundLeaf(node, column, row) : this.#boundBranch(index, column, row),
        ),
      );
    }
  }

  updateErrors(onProgress?: (fraction: number) => void): void {
    this.updateBounds();
    const [leaves] = this.levels as [Level];
    // They stay pending until all are done, as `onProgress` may throw to cancel.
    for (const posts of this.#unmeasured.rectangles) {
      for (let index = 1; index < this.levels.length; index++) {
        const level = this.levels[index]!;
        const leafErrors = this.#leafErrors[index]!;
        // A vertex of the level moves the triangles around it.
        const reached = clipped(
          this.#holdsVertex(posts, level.stride) ? grown(posts, level.stride) : posts,
          this.land.field,
        )!;
        leaves.forEachIn(reached, (leaf, column, row) => {
          if (column === 0) onProgress?.((index - 1 + row / leaves.rows) / (this.levels.length - 1));
          leafErrors[leaf] = this.#measure(column, row, level.stride);
        });
        level.forEachIn(reached, (node, column, row) => {
          const inside = {
            x: column * level.span + 1,
            y: row * level.span + 1,
            width: level.span - 1,
            height: level.span - 1,
          };
          level.errors[node] = 0;
          leaves.forEachIn(inside, (leaf) => (level.errors[node] = Math.max(level.errors[node]!, leafErrors[leaf]!)));
        });
      }
    }
    this.#unmeasured.take();
  }

  /** The posts of a node, with its edges. */
  postsOf({ span }: Level, column: number, row: number): Rectangle {
    return clipped({ x: column * span, y: row * span, width: span + 1, height: span + 1 }, this.land.field)!;
  }

  #holdsVertex({ x, y, width, height }: Rectangle, stride: number): boolean {
    const holds = (start: number, length: number, count: number): boolean =>
      start + length === count || Math.ceil(start / stride) * stride < start + length;
    return holds(x, width, this.land.field.width) && holds(y, height, this.land.field.height);
  }

  #boundLeaf(node: number, column: number, row: number): void {
    const [leaves] = this.levels as [Level];
    const { filled, field } = this.land;
    const { x, y, width, height } = this.postsOf(leaves, column, row);
    let lowest = Infinity;
    let highest = -Infinity;
    let hasLand = false;
    for (let line = y; line < y + height; line++) {
      for (let post = line * field.width + x, end = post + width; post < end; post++) {
        const value = filled[post]!;
        if (value < lowest) lowest = value;
        if (value > highest) highest = value;
        hasLand ||= !Number.isNaN(field.data[post]);
      }
    }
    leaves.lowest[node] = lowest;
    leaves.highest[node] = highest;
    leaves.hasLand[node] = +hasLand;
  }

  #boundBranch(index: number, column: number, row: number): void {
    const level = this.levels[index]!;
    const finer = this.levels[index - 1]!;
    const node = row * level.columns + column;
    const children = [0, 1, 2, 3].map(
      (child) =>
        Math.min(2 * row + (child >> 1), finer.rows - 1) * finer.columns +
        Math.min(2 * column + (child & 1), finer.columns - 1),
    );
    level.lowest[node] = Math.min(...children.map((child) => finer.lowest[child]!));
    level.highest[node] = Math.max(...children.map((child) => finer.highest[child]!));
    level.hasLand[node] = +children.some((child) => finer.hasLand[child]);
  }

  /** How far the posts of a leaf are from the triangles between every `stride`th post. The last row and column belong to every stride. */
  #measure(column: number, row: number, stride: number): number {
    const { filled, field } = this.land;
    const { width, data } = field;
    const posts = this.postsOf(this.levels[0]!, column, row);
    const last = posts.x + posts.width - 1;
    let error = 0;
    for (let y = posts.y; y < posts.y + posts.height; y++) {
      const north = Math.min(y, field.height - 2) & -stride;
      const south = Math.min(north + stride, field.height - 1);
      const v = (y - north) / (south - north);
      for (let west = posts.x & -stride; west < last; west += stride) {
        const east = Math.min(west + stride, width - 1);
        const northWest = filled[north * width + west]!;
        const northEast = filled[north * width + east]!;
        const southWest = filled[south * width + west]!;
        const southEast = filled[south * width + east]!;
        const left = northWest + (southWest - northWest) * v;
        const right = northEast + (southEast - northEast) * v;
        const perPost = 1 / (east - west);
        for (let x = Math.max(west, posts.x), end = Math.min(east, last); x <= end; x++) {
          const u = (x - west) * perPost;
          const surface = u + v <= 1 ? left + (northEast - northWest) * u : right + (southWest - southEast) * (1 - u);
          const off = Math.abs(data[y * width + x]! - surface);
          if (off > error) error = off;
        }
      }
    }
    return error;
  }
}
