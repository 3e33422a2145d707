import { FormatError } from "../format.js";

export interface Codec {
  readonly name: string;
  /** The most bytes that one compressed byte can stand for, to catch a header that claims too much. */
  readonly maxRatio: number;
  /** Gives up to `length` bytes, and fewer if the data ends early. */
  decode(data: Uint8Array, length: number): Uint8Array;
}

/** Throws before anything is allocated if `stored` bytes cannot hold `length`. */
export function checkCapacity(codec: Codec, stored: number, length: number, what: string): void {
  if (stored * codec.maxRatio >= length) return;
  throw new FormatError(
    `the header claims more than the file holds: ${what} needs ${length} bytes, and has ${stored} ${codec.name}`,
    { code: "truncated" },
  );
}

/** Exactly `length` bytes, or a `FormatError`. */
export function decompress(codec: Codec, data: Uint8Array, length: number, what: string): Uint8Array {
  let result: Uint8Array;
  try {
    result = codec.decode(data, length);
  } catch (cause) {
    throw new FormatError(`${what} is damaged: its ${codec.name} data does not decode`, { code: "damaged", cause });
  }
  if (result.length < length)
    throw new FormatError(`${what} is damaged: it has ${result.length} of ${length} bytes`, { code: "damaged" });
  return result.subarray(0, length);
}

export const uncompressed: Codec = { name: "uncompressed", maxRatio: 1, decode: (data) => data };
