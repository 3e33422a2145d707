import { distance } from "fastest-levenshtein";
import { type Edge, EDGES, resolveEdge } from "./edge.js";
import type { Bounds, Georeference } from "./georeference.js";
import { sizeProblem } from "./limits.js";
import type { Rectangle } from "./rectangle.js";

/** Metres on the ground between neighbouring posts. */
export interface Spacing {
  readonly x: number;
  readonly y: number;
}

/** What a `Heightfield` is made from. `width` and `height` count posts. */
export interface HeightfieldOptions {
  readonly width: number;
  readonly height: number;
  /** Metres between posts. Default 1. */
  readonly spacing?: number | Spacing;
  /** Heights in metres, row by row from the north. A `Float32Array` is shared, anything else copied. Default zeros. */
  readonly data?: ArrayLike<number>;
  /** Default `clamp`. */
  readonly edge?: Edge;
  readonly georeference?: Georeference;
}

/** The lowest and highest value, both `NaN` where there is none, and how many posts are no-data. */
export interface HeightRange {
  readonly min: number;
  readonly max: number;
  readonly noDataCount: number;
}

/** All that a `Heightfield` has but its heights. It may be larger than a field in memory can be. */
export type FieldShape = Pick<Heightfield, "width" | "height" | "spacing" | "edge"> & {
  readonly georeference?: Georeference;
};

/** Land that need not be in memory. */
export interface FieldSource {
  readonly shape: FieldShape;
  /** The heights of a rectangle that lies within the land, row by row, in a new array. */
  read(rectangle: Rectangle): Float32Array;
  /** Ever coarser copies of it. */
  readonly overviews?: readonly FieldSource[];
}

const OPTIONS = ["width", "height", "spacing", "data", "edge", "georeference"];

/** Other keys may come along with a spread shape, so only those that look like a slip are refused. */
function checkSpelling(options: HeightfieldOptions): void {
  if ("size" in options && !("width" in options))
    throw new TypeError('a Heightfield takes "width" and "height", not "size"');
  for (const name of Object.keys(options)) {
    const meant = OPTIONS.includes(name) ? undefined : OPTIONS.find((known) => distance(name, known) < 2);
    if (meant && !(meant in options))
      throw new TypeError(`a Heightfield has no option "${name}". Did you mean "${meant}"?`);
  }
}

/** A rectangle of heights in metres. Row 0 is north, column 0 is west, and `NaN` is no-data. */
export class Heightfield {
  readonly width: number;
  readonly height: number;
  readonly spacing: Spacing;
  readonly data: Float32Array;
  readonly edge: Edge;
  readonly georeference: Georeference | undefined;

  constructor(options: HeightfieldOptions) {
    const { width, height, spacing = 1, data, edge = "clamp", georeference } = options;
    checkSpelling(options);
    const problem = sizeProblem(width, height);
    if (problem) throw new RangeError(problem);
    const { x, y } = typeof spacing === "number" ? { x: spacing, y: spacing } : spacing;
    if (!(x > 0 && y > 0 && Number.isFinite(x + y))) {
      throw new RangeError(`spacing must be a positive number of metres, not ${x} by ${y}`);
    }
    if (data && data.length !== width * height) {
      throw new RangeError(`a ${width}×${height} field needs ${width * height} heights, not ${data.length}`);
    }
    if (!EDGES.includes(edge)) throw new RangeError(`edge must be one of ${EDGES.join(", ")}, not "${edge}"`);

    this.width = width;
    this.height = height;
    this.spacing = { x, y };
    if (data instanceof Float32Array) this.data = data;
    else this.data = data ? Float32Array.from(data) : new Float32Array(width * height);
    this.edge = edge;
    this.georeference = georeference;
  }

  /** The outer edges of the cells in the units of the CRS, if the field has a georeference. */
  get bounds(): Bounds | undefined {
    if (!this.georeference) return undefined;
    const { west, north, cellWidth, cellHeight } = this.georeference;
    return { west, south: north - cellHeight * this.height, east: west + cellWidth * this.width, north };
  }

  /** The height of the post in column `x` and row `y`. Outside the field, `edge` decides. */
  get(x: number, y: number): number {
    const column = resolveEdge(x, this.width, this.edge);
    const row = resolveEdge(y, this.height, this.edge);
    if (!Number.isInteger(x) || !Number.isInteger(y)) {
      throw new RangeError(`(${x}, ${y}) is not a post: use sample() between posts`);
    }
    return this.data[row * this.width + column]!;
  }

  /** Changes one post in place. */
  set(x: number, y: number, value: number): void {
    if (!Number.isInteger(x) || !Number.isInteger(y) || x < 0 || y < 0 || x >= this.width || y >= this.height) {
      throw new RangeError(`(${x}, ${y}) is not a post of this ${this.width}×${this.height} field`);
    }
    this.data[y * this.width + x] = value;
  }

  /** The height between posts, bilinear. It is `NaN` if a post that has weight is no-data. */
  sample(x: number, y: number): number {
    if (!Number.isFinite(x + y)) return NaN;
    const left = Math.floor(x);
    const top = Math.floor(y);
    const along = (row: number): number => {
      const first = this.get(left, row);
      return x === left ? first : first + (this.get(left + 1, row) - first) * (x - left);
    };
    const upper = along(top);
    return y === top ? upper : upper + (along(top + 1) - upper) * (y - top);
  }

  /** Scans the heights. */
  range(): HeightRange {
    const { data } = this;
    let min = Infinity;
    let max = -Infinity;
    let noDataCount = 0;
    for (let i = 0; i < data.length; i++) {
      const value = data[i]!;
      if (value < min) min = value;
      if (value > max) max = value;
      if (value !== value) noDataCount++;
    }
    if (noDataCount === data.length) return { min: NaN, max: NaN, noDataCount };
    // Adding 0 turns −0 into 0, so that the order of the posts does not matter.
    return { min: min + 0, max: max + 0, noDataCount };
  }

  /** A field like this one but for the given properties. It shares the heights unless `data` is among them. */
  with(changes: Partial<HeightfieldOptions>): Heightfield {
    const { width, height, spacing, data, edge, georeference } = this;
    return new Heightfield({ width, height, spacing, data, edge, georeference, ...changes });
  }

  /** A copy with its own heights. */
  clone(): Heightfield {
    return this.with({ data: this.data.slice() });
  }
}
