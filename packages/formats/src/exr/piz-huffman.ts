import { Cursor } from "../binary/cursor.js";

const LONGEST_CODE = 58;
const LONG_GAP = 63;

/** Highest bit first. */
class Bits {
  #at = 0;

  constructor(readonly bytes: Uint8Array) {}

  next(): number {
    const at = this.#at++;
    if (at >= 8 * this.bytes.length) throw new RangeError("the bits end early");
    return (this.bytes[at >>> 3]! >> (7 - (at & 7))) & 1;
  }

  number(count: number): number {
    let value = 0;
    while (count-- > 0) value = (value << 1) | this.next();
    return value;
  }

  align(): void {
    this.#at += -this.#at & 7;
  }
}

/** The symbols that have a code of each length. In the table, numbers above the longest length skip unused symbols. */
function readTable(bits: Bits, first: number, last: number): number[][] {
  const byLength = Array.from({ length: LONGEST_CODE + 1 }, (): number[] => []);
  for (let symbol = first; symbol <= last;) {
    const length = bits.number(6);
    if (length <= LONGEST_CODE) byLength[length]!.push(symbol++);
    else symbol += length === LONG_GAP ? bits.number(8) + 6 : length - LONGEST_CODE + 1;
  }
  bits.align();
  return byLength;
}

/** PIZ's Huffman code of 16-bit words. Its last symbol repeats the word before. */
export function decodeWords(data: Uint8Array, count: number): Uint16Array {
  const cursor = new Cursor(data);
  const first = cursor.number("uint32");
  const repeat = cursor.number("uint32");
  const bits = new Bits(data.subarray(20));
  const byLength = readTable(bits, first, repeat);
  // The longest codes have the lowest values.
  const lowestCodes = new Int32Array(LONGEST_CODE + 1);
  for (let length = LONGEST_CODE; length > 1; length--)
    lowestCodes[length - 1] = (lowestCodes[length]! + byLength[length]!.length) >> 1;

  const words = new Uint16Array(count);
  for (let written = 0; written < count;) {
    let length = 1;
    let code = bits.next();
    for (; code < lowestCodes[length]!; length++) code = (code << 1) | bits.next();
    const symbol = byLength[length]![code - lowestCodes[length]!];
    if (symbol === undefined) throw new RangeError("a code is not in the table");
    if (symbol === repeat) words.fill(words[written - 1] ?? 0, written, (written += bits.number(8)));
    else words[written++] = symbol;
  }
  return words;
}
