import { type Rgb, WHITE } from "../figures/colors.js";
import type { Figure } from "../figures/figure.js";
import type { Point } from "../figures/part-builder.js";

/** Copies of one figure. Each is scaled, then turned, then moved. */
export interface Placements {
  readonly kind: "plant" | "walls" | "roof" | "model";
  /** The id of the layer that they come from. It is empty for what has been scattered. */
  readonly layer: string;
  /** The id of the plant or the urban plan, or the name of the model. */
  readonly source: string;
  readonly figure: Figure;
  readonly count: number;
  /** x east, y up and z south, in metres from post (0, 0). Heights have the vertical scale in them. */
  readonly positions: Float32Array;
  /** Degrees clockwise, seen from above. */
  readonly rotations: Float32Array;
  /** Along x, y and z. */
  readonly scales: Float32Array;
  /** Red, green and blue of sRGB, from 0 to 255, that multiply the figure's. */
  readonly tints: Uint8Array;
}

const STRIDE = 10;

export class PlacementList {
  #values = new Float32Array(16 * STRIDE);
  #count = 0;

  constructor(readonly about: Pick<Placements, "kind" | "layer" | "source" | "figure">) {}

  add(position: Point, rotation: number, scale: Point, tint: Rgb = WHITE): void {
    if (this.#values.length === STRIDE * this.#count) {
      const full = this.#values;
      this.#values = new Float32Array(2 * full.length);
      this.#values.set(full);
    }
    const at = STRIDE * this.#count++;
    for (let axis = 0; axis < 3; axis++) {
      this.#values[at + axis] = position[axis]!;
      this.#values[at + 3 + axis] = scale[axis]!;
      this.#values[at + 6 + axis] = tint[axis]!;
    }
    this.#values[at + 9] = rotation;
  }

  build(): Placements {
    const count = this.#count;
    const columns = (first: number, width: number): Float32Array =>
      new Float32Array(width * count).map(
        (_, at) => this.#values[STRIDE * Math.floor(at / width) + first + (at % width)]!,
      );
    const tints = new Uint8Array(columns(6, 3));
    return { ...this.about, count, positions: columns(0, 3), scales: columns(3, 3), tints, rotations: columns(9, 1) };
  }
}
