import { Gunzip } from "fflate";
import { crc32 } from "../compression/crc32.js";
import { FormatError, requireBytes, startsWith, viewOf } from "../format.js";
import { checkInflated } from "./limit.js";

/** A piece inflates to 16 MB at most. */
const PIECE = 1 << 14;
const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x1f, 0x8b, 8]) && (bytes[3] ?? 0) < 32;
}

/** Keeps what fits in `out`, and returns the whole length. */
function inflateInto(bytes: Uint8Array, out: Uint8Array): number {
  let length = 0;
  const stream = new Gunzip((piece) => {
    if (length + piece.length <= out.length) out.set(piece, length);
    checkInflated((length += piece.length), bytes.length);
  });
  try {
    for (let at = 0; at < bytes.length; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch (cause) {
    throw cause instanceof FormatError
      ? cause
      : new FormatError("the file is truncated or damaged: it does not inflate", { code: "truncated", cause });
  }
  return length;
}

function gunzipExactly(bytes: Uint8Array): Uint8Array {
  requireBytes(bytes, HEADER_BYTES, TRAILER_BYTES, "its gzip trailer");
  const trailer = viewOf(bytes.subarray(-TRAILER_BYTES));
  const lastLength = trailer.getUint32(4, true);
  checkInflated(lastLength, bytes.length);
  let out = new Uint8Array(lastLength);
  const length = inflateInto(bytes, out);
  // The trailer tells only of the last member, and some programs write many.
  if (length > out.length) inflateInto(bytes, (out = new Uint8Array(length)));
  if (length >= lastLength && crc32(out.subarray(length - lastLength)) === trailer.getUint32(0, true)) return out;
  throw new FormatError("the file is truncated or damaged: its gzip checksum is wrong", { code: "truncated" });
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  // Tapes and some transfers pad with zeros. The length in the trailer may itself end in up to three.
  const last = bytes.findLastIndex((byte) => byte !== 0);
  for (let end = last + 1; end < last + 5 && bytes.length > last + TRAILER_BYTES; end++) {
    try {
      return gunzipExactly(bytes.subarray(0, end));
    } catch {
      continue;
    }
  }
  return gunzipExactly(bytes);
}
