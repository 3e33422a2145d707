import type { Codec } from "./codec.js";

const TABLE_SIZE = 4096;

// Every table entry is a run of bytes that was already written, so a start and a length stand for it.
const starts = new Int32Array(TABLE_SIZE);
const lengths = new Int32Array(TABLE_SIZE);

/** TIFF packs codes highest bit first, and widens them one code early. GIF does neither. */
export function decodeLzw(data: Uint8Array, length: number, dialect: "tiff" | "gif", symbolBits: number): Uint8Array {
  const isTiff = dialect === "tiff";
  const clear = 1 << symbolBits;
  const stop = clear + 1;
  const result = new Uint8Array(length);
  let written = 0;
  let nextCode = stop + 1;
  let codeBits = symbolBits + 1;
  let previousLength = 0;
  let buffer = 0;
  let bufferBits = 0;
  for (let read = 0; written < length;) {
    for (; bufferBits < codeBits && read < data.length; bufferBits += 8) {
      buffer = isTiff ? (buffer << 8) | data[read++]! : buffer | (data[read++]! << bufferBits);
    }
    if (bufferBits < codeBits) break;
    bufferBits -= codeBits;
    const code = (isTiff ? buffer >>> bufferBits : buffer) & ((1 << codeBits) - 1);
    if (!isTiff) buffer >>>= codeBits;
    if (code === stop) break;
    if (code === clear) {
      nextCode = stop + 1;
      codeBits = symbolBits + 1;
      previousLength = 0;
      continue;
    }

    // The new entry is the previous run and the first byte of this one, which is written right after it.
    if (previousLength > 0 && nextCode < TABLE_SIZE) {
      starts[nextCode] = written - previousLength;
      lengths[nextCode++] = previousLength + 1;
      if (nextCode === (1 << codeBits) - +isTiff && codeBits < 12) codeBits++;
    }
    if (code < clear) {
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

/** TIFF 6.0, section 13. */
export const lzw: Codec = { name: "LZW", maxRatio: 2731, decode: (data, length) => decodeLzw(data, length, "tiff", 8) };
