import type { Codec } from "./codec.js";

const CLEAR = 256;
const END = 257;
const TABLE_SIZE = 4096;

// Every table entry is a run of bytes that was already written, so a start and a length stand for it.
const starts = new Int32Array(TABLE_SIZE);
const lengths = new Int32Array(TABLE_SIZE);

function decode(data: Uint8Array, length: number): Uint8Array {
  const result = new Uint8Array(length);
  let written = 0;
  let nextCode = END + 1;
  let codeBits = 9;
  let previousLength = 0;
  let buffer = 0;
  let bufferBits = 0;
  for (let read = 0; written < length;) {
    for (; bufferBits < codeBits && read < data.length; bufferBits += 8) buffer = (buffer << 8) | data[read++]!;
    if (bufferBits < codeBits) break;
    bufferBits -= codeBits;
    const code = (buffer >>> bufferBits) & ((1 << codeBits) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      nextCode = END + 1;
      codeBits = 9;
      previousLength = 0;
      continue;
    }

    // The new entry is the previous run and the first byte of this one, which is written right after it.
    if (previousLength > 0 && nextCode < TABLE_SIZE) {
      starts[nextCode] = written - previousLength;
      lengths[nextCode++] = previousLength + 1;
      if (nextCode === (1 << codeBits) - 1 && codeBits < 12) codeBits++;
    }
    if (code < CLEAR) {
      result[written++] = code;
      previousLength = 1;
    } else {
      if (code >= nextCode) throw new RangeError(`LZW code ${code} is not defined`);
      previousLength = lengths[code]!;
      const end = Math.min(written + previousLength, length);
      for (let from = starts[code]!; written < end;) result[written++] = result[from++]!;
    }
  }
  return result.subarray(0, written);
}

/** The LZW of TIFF 6.0, section 13: codes of 9 to 12 bits, highest bit first, that widen one code early. */
export const lzw: Codec = { name: "LZW", maxRatio: 2731, decode };
