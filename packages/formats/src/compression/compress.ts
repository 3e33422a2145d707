import { viewOf } from "../format.js";
import { concatenate } from "./concatenate.js";
import { huffmanCodes } from "./huffman.js";

const BLOCK = 1 << 16;
const WINDOW = 32768;
/** Filtered heights are mostly noise, in which a shorter match costs more bits than it saves. */
const SHORTEST = 6;
const LONGEST = 258;
const HASH_BITS = 15;
const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;

const lengthExtraBits = (length: number): number => (length === LONGEST ? 0 : 29 - Math.clz32((length - 3) | 4));
const distanceExtraBits = (distance: number): number => 30 - Math.clz32((distance - 1) | 2);

function lengthSymbol(length: number): number {
  return length === LONGEST ? 285 : 257 + 4 * lengthExtraBits(length) + ((length - 3) >> lengthExtraBits(length));
}

function distanceSymbol(distance: number): number {
  return 2 * distanceExtraBits(distance) + ((distance - 1) >> distanceExtraBits(distance));
}

function countBytes(data: Uint8Array, start: number, end: number, counts: Int32Array): void {
  for (let at = start; at < end; at++) counts[data[at]!]!++;
}

/** Writes deflate blocks, each with Huffman codes of its own (RFC 1951). */
class Deflater {
  readonly #data: Uint8Array;
  readonly #lastSeen = new Int32Array(1 << HASH_BITS).fill(-WINDOW - 1);
  /** Where each match of the block starts, its length and its distance. */
  readonly #matches = new Uint32Array(3 * Math.ceil(BLOCK / SHORTEST + 1));
  readonly #literalCounts = new Int32Array(LITERAL_SYMBOLS);
  readonly #distanceCounts = new Int32Array(DISTANCE_SYMBOLS);
  readonly #out = new DataView(new ArrayBuffer(2 * BLOCK + 1024));
  #written = 0;
  #buffer = 0;
  #bits = 0;

  constructor(data: Uint8Array) {
    this.#data = data;
  }

  /** The whole bytes that the block adds. The last block is padded. */
  block(start: number, end: number): Uint8Array {
    const isLast = end === this.#data.length;
    const matches = this.#matches.subarray(0, this.#findMatches(start, end));
    const literals = huffmanCodes(this.#literalCounts);
    const distances = huffmanCodes(this.#distanceCounts);
    this.#written = 0;
    this.#putHeader(isLast, [...literals, ...distances]);
    for (let i = 0; i < matches.length; i += 3) {
      const length = matches[i + 1]!;
      const distance = matches[i + 2]!;
      this.#putLiterals(start, matches[i]!, literals);
      this.#putCode(literals[lengthSymbol(length)]!);
      this.#put(length - 3, lengthExtraBits(length));
      this.#putCode(distances[distanceSymbol(distance)]!);
      this.#put(distance - 1, distanceExtraBits(distance));
      start = matches[i]! + length;
    }
    this.#putLiterals(start, end, literals);
    this.#putCode(literals[END_OF_BLOCK]!);
    if (isLast) this.#put(0, -this.#bits & 7);
    return new Uint8Array(this.#out.buffer.slice(0, this.#written));
  }

  /** Takes the first match that one look in the hash table finds, and counts the symbols. */
  #findMatches(start: number, end: number): number {
    const data = this.#data;
    const view = viewOf(this.#data);
    const lastSeen = this.#lastSeen;
    const matches = this.#matches;
    const literalCounts = this.#literalCounts.fill(0);
    const distanceCounts = this.#distanceCounts.fill(0);
    let count = 0;
    let unmatched = start;
    for (let at = start; at + SHORTEST <= end;) {
      const head = view.getInt32(at, true);
      const tail = view.getInt32(at + SHORTEST - 4, true);
      const hash = (Math.imul(head, 0x2545f491) ^ Math.imul(tail, 0x1e35a7bd)) >>> (32 - HASH_BITS);
      const earlier = lastSeen[hash]!;
      lastSeen[hash] = at;
      let from = Math.max(earlier, at - WINDOW, 0);
      if (view.getInt32(from, true) !== head || from === at || view.getInt32(from + SHORTEST - 4, true) !== tail) {
        // The longer nothing has matched, the less often it looks.
        at += Math.min(1 + ((at - unmatched) >> 4), 11);
        continue;
      }
      for (; at > unmatched && from > 0 && data[from - 1] === data[at - 1]; at--) from--;
      countBytes(data, unmatched, at, literalCounts);
      let length = SHORTEST;
      while (length < LONGEST && at + length < end && data[from + length] === data[at + length]) length++;
      literalCounts[lengthSymbol(length)]!++;
      distanceCounts[distanceSymbol(at - from)]!++;
      matches[count++] = at;
      matches[count++] = length;
      matches[count++] = at - from;
      unmatched = at += length;
    }
    countBytes(data, unmatched, end, literalCounts);
    literalCounts[END_OF_BLOCK] = 1;
    return count;
  }

  /** The code lengths go as plain four-bit numbers. Packing them would save a tenth of a percent. */
  #putHeader(isLast: boolean, codes: readonly number[]): void {
    this.#put(+isLast | 0b100, 3);
    this.#put(LITERAL_SYMBOLS - 257, 5);
    this.#put(DISTANCE_SYMBOLS - 1, 5);
    this.#put(19 - 4, 4);
    for (let symbol = 0; symbol < 19; symbol++) this.#put(symbol < 3 ? 0 : 4, 3);
    for (const code of codes) for (let bit = 3; bit >= 0; bit--) this.#put(code >> bit, 1);
  }

  #putCode(code: number): void {
    this.#put(code >> 4, code & 15);
  }

  #put(value: number, count: number): void {
    const buffer = this.#buffer | ((value & ((1 << count) - 1)) << this.#bits);
    const bits = this.#bits + count;
    this.#out.setInt32(this.#written, buffer, true);
    this.#written += bits >> 3;
    this.#buffer = buffer >> (bits & ~7);
    this.#bits = bits & 7;
  }

  /** `#putCode` for a run of bytes, with the state in registers. */
  #putLiterals(start: number, end: number, codes: Int32Array): void {
    const data = this.#data;
    const out = this.#out;
    let written = this.#written;
    let buffer = this.#buffer;
    let bits = this.#bits;
    for (let at = start; at < end; at++) {
      const code = codes[data[at]!]!;
      buffer |= (code >> 4) << bits;
      bits += code & 15;
      out.setInt32(written, buffer, true);
      written += bits >> 3;
      buffer >>= bits & ~7;
      bits &= 7;
    }
    this.#written = written;
    this.#buffer = buffer;
    this.#bits = bits;
  }
}

function adler32(data: Uint8Array): Uint8Array {
  let low = 1;
  let high = 0;
  for (let at = 0; at < data.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(at + 2048, data.length); at < end; at++) high = (high + (low += data[at]!)) | 0;
  }
  return Uint8Array.of(high >> 8, high, low >> 8, low);
}

/**
 * A zlib stream, made for filtered heights. The platforms' own compressors give bytes that differ between versions and
 * processors, and fflate takes four times as long for 2% less.
 */
export function compress(data: Uint8Array): Uint8Array {
  const deflater = new Deflater(data);
  const parts: Uint8Array[] = [Uint8Array.of(0x78, 0x01)];
  for (let at = 0; at === 0 || at < data.length; at += BLOCK)
    parts.push(deflater.block(at, Math.min(at + BLOCK, data.length)));
  return concatenate([...parts, adler32(data)]);
}
