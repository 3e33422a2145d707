import { noise } from "../generators/noise.js";
import { normalize } from "../heights/normalize.js";

const SIZE = 256;

let pattern: Float32Array | undefined;

/** A repeating cloudy pattern from −1 to 1, for detail finer than the posts. */
export class Mottle {
  readonly #values = (pattern ??= normalize(
    noise({ size: SIZE, spacing: 1, wavelength: 32, octaves: 5, gain: 0.75, tileable: true }),
    { min: -1, max: 1 },
  ).data);

  at(x: number, y: number): number {
    const values = this.#values;
    const left = Math.floor(x);
    const top = Math.floor(y);
    const west = left & (SIZE - 1);
    const east = (left + 1) & (SIZE - 1);
    const north = (top & (SIZE - 1)) * SIZE;
    const south = ((top + 1) & (SIZE - 1)) * SIZE;
    const upper = values[north + west]! + (values[north + east]! - values[north + west]!) * (x - left);
    const lower = values[south + west]! + (values[south + east]! - values[south + west]!) * (x - left);
    return upper + (lower - upper) * (y - top);
  }
}
