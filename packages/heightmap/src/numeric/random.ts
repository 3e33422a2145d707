/** Scrambles a 32-bit integer, with MurmurHash3's finaliser. */
export function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}

/** A seeded random source that is the same in every engine: Doty-Humphrey's small fast counter, sfc32. */
export class Random {
  #a: number;
  #b: number;
  #c: number;
  #counter = 1;

  /** Sources with the same `seed` and different `stream` names are unrelated. */
  constructor(seed: number, stream = "") {
    if (!Number.isSafeInteger(seed)) throw new RangeError(`a seed must be a whole number, not ${seed}`);
    let name = 0;
    for (let i = 0; i < stream.length; i++) name = scramble(name + stream.charCodeAt(i));
    this.#a = name;
    this.#b = seed | 0;
    this.#c = Math.floor(seed / 0x100000000) | 0;
    for (let i = 0; i < 15; i++) this.uint32();
  }

  /** A whole number from 0 to 2³² − 1. */
  uint32(): number {
    const result = (this.#a + this.#b + this.#counter) | 0;
    this.#counter = (this.#counter + 1) | 0;
    this.#a = this.#b ^ (this.#b >>> 9);
    this.#b = (this.#c + (this.#c << 3)) | 0;
    this.#c = (((this.#c << 21) | (this.#c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    return this.uint32() / 0x100000000;
  }

  /** A number from `min` up to, but not including, `max`. */
  between(min: number, max: number): number {
    return min + (max - min) * this.next();
  }
}
