import { deflate } from "../compression/deflate.js";
import { FormatError } from "../format.js";

/** The largest field as float32, and room for a header. */
const MOST_BYTES = 4 * 16385 * 16385 + (1 << 24);

/** Throws before anything is allocated for a file that is said to inflate to `length` bytes. */
export function checkInflated(length: number, stored: number): void {
  if (length > stored * deflate.maxRatio)
    throw new FormatError(`the file is truncated or damaged: ${stored} bytes cannot inflate to ${length}`, {
      code: "truncated",
    });
  if (length > MOST_BYTES)
    throw new FormatError(`it inflates to ${length} bytes, past the limit of ${MOST_BYTES}, or is truncated`, {
      code: "too-large",
    });
}
