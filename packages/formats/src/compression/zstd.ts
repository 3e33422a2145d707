import { Decompress } from "fzstd";
import type { Codec } from "./codec.js";

/** The input is fed in pieces, so that decoding can stop soon after enough has come out. */
const PIECE = 1024;

export const zstd: Codec = {
  name: "Zstandard",
  // A run-length block stands for 128 KiB in four bytes.
  maxRatio: 32768,
  decode(data, length) {
    const result = new Uint8Array(length);
    let written = 0;
    const stream = new Decompress((chunk) => {
      const wanted = chunk.subarray(0, length - written);
      result.set(wanted, written);
      written += wanted.length;
    });
    for (let at = 0; at < data.length && written < length; at += PIECE) stream.push(data.subarray(at, at + PIECE));
    return result.subarray(0, written);
  },
};
