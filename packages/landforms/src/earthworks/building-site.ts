import {
  type Feature,
  type Heightfield,
  type MapFrame,
  type NoticeListener,
  numberParameter,
  type Parameter,
  portable,
} from "@orogen/heightmap";
import { withoutVoids } from "../land/fields.js";
import { Sketch } from "../sketch/shapes.js";

export const waterPort = {
  kind: "heights",
  isWater: true,
  description: "The height of lakes and rivers, with no-data where the land is dry",
} as const;

export const angleParameter = (description: string, usual: number): Parameter<number> =>
  numberParameter({ description, unit: "degrees", min: 1, max: 89, default: usual });

export const slopeOf = (degrees: number): number => portable.tanDegrees(degrees);

/** Land that is being built on, with its water and a mask of the work. */
export class BuildingSite {
  readonly sketch: Sketch;
  /** A copy without voids, to change in place. */
  readonly land: Heightfield;
  readonly mask: Float32Array;
  /** The longer side of a cell. */
  readonly cell: number;
  readonly #field: Heightfield;
  #water: Float32Array | undefined;

  constructor(
    id: string,
    field: Heightfield,
    { shapes, water }: { readonly shapes: readonly Feature[]; readonly water?: Heightfield },
    context: { readonly map: MapFrame; readonly notice: NoticeListener },
  ) {
    this.#field = field;
    this.land = field.with({ data: withoutVoids(field).data.slice(), edge: "clamp" });
    this.sketch = new Sketch(id, shapes, field, context);
    this.mask = new Float32Array(field.data.length);
    this.cell = Math.max(field.spacing.x, field.spacing.y);
    this.#water = water?.data.slice();
  }

  /** The height of the water at each post, or `NaN`. */
  get water(): Float32Array {
    return (this.#water ??= new Float32Array(this.mask.length).fill(NaN));
  }

  isWet(post: number): boolean {
    return this.#water !== undefined && this.#water[post]! >= this.land.data[post]!;
  }

  /** The highest water on the posts around one, or `NaN`. */
  waterBeside(post: number): number {
    const { width, data } = this.land;
    let level = NaN;
    for (let around = 0; this.#water && around < 9; around++) {
      const column = (post % width) + (around % 3) - 1;
      const other = post + (Math.floor(around / 3) - 1) * width + (around % 3) - 1;
      if (column >= 0 && column < width && this.#water[other]! >= data[other]! && !(level > this.#water[other]!))
        level = this.#water[other]!;
    }
    return level;
  }

  /** Changes the ground at a post, but neither fills water that is there, nor breaches its bank. */
  shape(post: number, ground: number): void {
    const { data } = this.land;
    if (this.isWet(post)) return;
    const bank = Math.min(data[post]!, this.waterBeside(post) + 1e-3 * this.cell);
    data[post] = ground < bank ? bank : ground;
  }

  postAt({ x, y }: { readonly x: number; readonly y: number }): number {
    const { width, height, spacing } = this.land;
    const nearest = (posts: number, count: number): number => Math.min(Math.max(Math.round(posts), 0), count - 1);
    return nearest(y / spacing.y, height) * width + nearest(x / spacing.x, width);
  }

  /** Marks a post that lies `inside` metres within the edge of the work. */
  mark(post: number, inside: number): void {
    this.mask[post] = Math.max(this.mask[post]!, Math.min(0.5 + inside / this.cell, 1));
  }

  /** With the voids put back. */
  results(): { height: Heightfield; mask: Heightfield } {
    return { height: this.#fieldOf(this.land.data), mask: this.#fieldOf(this.mask) };
  }

  waterResult(): Heightfield {
    return this.#fieldOf(this.water.map((level, post) => (level > this.land.data[post]! ? level : NaN)));
  }

  #fieldOf(data: Float32Array): Heightfield {
    const voids = this.#field.data;
    for (let post = 0; post < data.length; post++) if (Number.isNaN(voids[post])) data[post] = NaN;
    return this.#field.with({ data });
  }
}
