import { portable } from "./portable-math.js";

const RADICES = [2, 3, 5];

function isQuick(length: number): boolean {
  for (const radix of RADICES) while (length % radix === 0) length /= radix;
  return length === 1;
}

/** The length nearest to `wanted` that `InverseFourier` takes: one with no prime factor above 5. */
export function quickLength(wanted: number): number {
  for (let off = 0; ; off++) {
    if (isQuick(wanted + off)) return wanted + off;
    if (isQuick(wanted - off)) return wanted - off;
  }
}

/** The inverse discrete Fourier transform of one length, without the division by it, in Stockham's self-sorting form. */
export class InverseFourier {
  // Complex numbers, real and imaginary parts in turn.
  #values: Float64Array;
  #merged: Float64Array;
  readonly #turns: Float64Array;

  constructor(readonly length: number) {
    this.#values = new Float64Array(2 * length);
    this.#merged = new Float64Array(2 * length);
    this.#turns = Float64Array.from({ length: 2 * length }, (_, i) =>
      (i % 2 === 0 ? portable.cosDegrees : portable.sinDegrees)((360 * (i >> 1)) / length),
    );
  }

  /** Transforms, in place, the values that lie `stride` apart from `start` on. */
  transform(reals: Float32Array, imaginaries: Float32Array, start: number, stride: number): void {
    const { length } = this;
    for (let i = 0; i < length; i++) {
      this.#values[2 * i] = reals[start + i * stride]!;
      this.#values[2 * i + 1] = imaginaries[start + i * stride]!;
    }
    let size = 1;
    for (const radix of RADICES) {
      for (; length % (size * radix) === 0; size *= radix) this.#merge(size, radix);
    }
    for (let i = 0; i < length; i++) {
      reals[start + i * stride] = this.#values[2 * i]!;
      imaginaries[start + i * stride] = this.#values[2 * i + 1]!;
    }
  }

  /** Merges every `radix` transforms of `size` values into one. Value k of all transforms lies side by side. */
  #merge(size: number, radix: number): void {
    const values = this.#values;
    const merged = this.#merged;
    const turns = this.#turns;
    const run = (2 * this.length) / (size * radix);
    for (let k = 0; k < size * radix; k++) {
      const from = (k % size) * radix * run;
      for (let part = 1; part < radix; part++) {
        const turn = (k * part * run) % turns.length;
        const cos = turns[turn]!;
        const sin = turns[turn + 1]!;
        const sums = part === 1 ? values : merged;
        const sum = part === 1 ? from : k * run;
        const term = from + part * run;
        for (let i = 0; i < run; i += 2) {
          const x = values[term + i]!;
          const y = values[term + i + 1]!;
          merged[k * run + i] = sums[sum + i]! + x * cos - y * sin;
          merged[k * run + i + 1] = sums[sum + i + 1]! + x * sin + y * cos;
        }
      }
    }
    this.#values = merged;
    this.#merged = values;
  }
}
