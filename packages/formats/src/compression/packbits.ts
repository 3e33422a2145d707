import type { Codec } from "./codec.js";

/** The run-length coding of TIFF 6.0, section 9. */
export const packBits: Codec = {
  name: "PackBits",
  maxRatio: 64,
  decode(data, length) {
    const result = new Uint8Array(length);
    let written = 0;
    for (let read = 0; read < data.length - 1 && written < length;) {
      const header = data[read++]!;
      if (header < 128) {
        const literal = data.subarray(read, read + Math.min(header + 1, length - written));
        result.set(literal, written);
        read += literal.length;
        written += literal.length;
      } else if (header > 128) {
        result.fill(data[read++]!, written, written + 257 - header);
        written += 257 - header;
      }
    }
    return result.subarray(0, written);
  },
};
