import { Cursor } from "../binary/cursor.js";
import type { Channel } from "./header.js";
import { decodeWords } from "./piz-huffman.js";

export interface BlockShape {
  readonly columns: number;
  readonly rows: number;
  readonly channels: readonly Channel[];
}

/** Turns a mean and a difference back into the two words. */
type Unpair = (words: Uint16Array, first: number, second: number) => void;

const unpairSmall: Unpair = (words, first, second) => {
  const difference = (words[second]! << 16) >> 16;
  words[first]! += (difference + 1) >> 1;
  words[second] = words[first]! - difference;
};

/** For words that need all 16 bits, the same modulo 65536. */
const unpairLarge: Unpair = (words, first, second) => {
  const difference = words[second]!;
  words[second] = words[first]! - (difference >> 1);
  words[first] = words[second] + difference - 0x8000;
};

/** Undoes the Haar transform of one plane, from the coarsest level to the finest. */
function invertWavelet(words: Uint16Array, { columns, rows }: BlockShape, stride: number, unpair: Unpair): void {
  const at = (x: number, y: number): number => (y * columns + x) * stride;
  for (let step = 1 << (31 - Math.clz32(Math.min(columns, rows))); step > 1; step >>= 1) {
    const half = step >> 1;
    // A column or row that is left over takes part if it is at least half a step wide.
    for (let y = 0; y + step <= rows; y += step)
      for (let x = 0; x + half <= columns; x += half) unpair(words, at(x, y), at(x, y + half));
    for (let y = 0; y + half <= rows; y += half)
      for (let x = 0; x + step <= columns; x += step) unpair(words, at(x, y), at(x + half, y));
  }
}

/** The words that occur, in order. A bitmap marks them, and 0 always counts. */
function readAlphabet(cursor: Cursor): number[] {
  const first = cursor.number("uint16");
  const last = cursor.number("uint16");
  const alphabet = [0];
  cursor.take(Math.max(last - first + 1, 0)).forEach((byte, i) => {
    for (let bit = 0; bit < 8; bit++)
      if ((byte >> bit) & 1 && first + i + bit > 0) alphabet.push(8 * (first + i) + bit);
  });
  return alphabet;
}

/** PIZ stores each channel's words as their ranks, wavelet-transformed and Huffman-coded. */
export function decodePiz(data: Uint8Array, length: number, shape: BlockShape): Uint8Array {
  const { columns, rows, channels } = shape;
  const cursor = new Cursor(data);
  const alphabet = readAlphabet(cursor);
  const ranks = decodeWords(cursor.take(cursor.number("int32")), length / 2);
  const unpair = alphabet.length <= 1 << 14 ? unpairSmall : unpairLarge;
  const words = new Uint16Array(ranks.length);
  let offset = 0;
  for (const { bytes } of channels) {
    const rowWords = (columns * bytes) / 2;
    const plane = ranks.subarray(offset * rows, (offset + rowWords) * rows);
    for (let word = 0; word < bytes / 2; word++) invertWavelet(plane.subarray(word), shape, bytes / 2, unpair);
    for (let y = 0; y < rows; y++) {
      const start = (y * words.length) / rows + offset;
      for (let i = 0; i < rowWords; i++) words[start + i] = alphabet[plane[y * rowWords + i]!] ?? 0;
    }
    offset += rowWords;
  }
  return new Uint8Array(words.buffer);
}
