import { portable } from "./portable-math.js";

/** The inverse discrete Fourier transform of one length, a power of two, without the division by it (Cooley and Tukey). */
export class InverseFourier {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  readonly #cos: Float64Array;
  readonly #sin: Float64Array;

  constructor(readonly length: number) {
    this.real = new Float64Array(length);
    this.imaginary = new Float64Array(length);
    this.#cos = Float64Array.from({ length: length >> 1 }, (_, i) => portable.cosDegrees((360 * i) / length));
    this.#sin = Float64Array.from({ length: length >> 1 }, (_, i) => portable.sinDegrees((360 * i) / length));
  }

  /** Transforms, in place, the values that lie `stride` apart from `start` on. */
  transform(reals: Float32Array, imaginaries: Float32Array, start: number, stride: number): void {
    const { length, real, imaginary } = this;
    for (let i = 0, reversed = 0; i < length; i++) {
      real[reversed] = reals[start + i * stride]!;
      imaginary[reversed] = imaginaries[start + i * stride]!;
      let bit = length >> 1;
      for (; reversed & bit; bit >>= 1) reversed ^= bit;
      reversed |= bit;
    }
    for (let half = 1; half < length; half *= 2) this.#mergeHalves(half);
    for (let i = 0; i < length; i++) {
      reals[start + i * stride] = real[i]!;
      imaginaries[start + i * stride] = imaginary[i]!;
    }
  }

  #mergeHalves(half: number): void {
    const { length, real, imaginary } = this;
    const step = length / (2 * half);
    for (let block = 0; block < length; block += 2 * half) {
      for (let a = block, turn = 0; a < block + half; a++, turn += step) {
        const b = a + half;
        const x = real[b]! * this.#cos[turn]! - imaginary[b]! * this.#sin[turn]!;
        const y = real[b]! * this.#sin[turn]! + imaginary[b]! * this.#cos[turn]!;
        real[b] = real[a]! - x;
        imaginary[b] = imaginary[a]! - y;
        real[a]! += x;
        imaginary[a]! += y;
      }
    }
  }
}
