import { damaged, FormatError, latin1 } from "../format.js";

const RECORD_BYTES = 1024;
const SAMPLE_WIDTH = 6;
const MINUS = 45;
const ZERO = 48;

/** One column of a USGS DEM, from the south. */
export interface Profile {
  readonly x: number;
  readonly y: number;
  /** Added to each height. */
  readonly datum: number;
  readonly samples: Int32Array;
}

/** Fortran's reals can run together, and their exponents have two digits or three. */
export const REAL = String.raw`\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[DE][-+]?(?:0\d\d(?![.\d])|\d\d?))?)`;

export const realOf = (text = ""): number => Number(text.replace(/d/i, "e"));

/** Row, column, the number of samples, 1, and five reals. */
const PROFILE_HEAD = new RegExp(String.raw`^[\s\0]*\d+\s+\d+\s+(\d+)\s+1(?=[\s-])${`${REAL}(?![.])`.repeat(5)}`, "i");

function headAt(bytes: Uint8Array, at: number): RegExpExecArray | null {
  return PROFILE_HEAD.exec(latin1(bytes, at, 2 * RECORD_BYTES));
}

/** Fills the samples, and returns where they end. Those that take all six places have nothing between them. */
function readSamples(bytes: Uint8Array, at: number, samples: Int32Array): number {
  for (let i = 0; i < samples.length; i++) {
    while (bytes[at]! <= 32) at++;
    const start = at;
    let end = bytes[at] === MINUS ? ++at : at;
    while (((bytes[end] ?? 0) - ZERO) >>> 0 < 10) end++;
    if (end === at)
      throw end < bytes.length
        ? damaged(`there is no height at byte ${at}`)
        : new FormatError("the file is truncated within a profile", { code: "truncated" });
    let value = 0;
    for (end = start + ((end - start - 1) % SAMPLE_WIDTH) + 1; at < end; at++) value = 10 * value + bytes[at]! - ZERO;
    samples[i] = bytes[start] === MINUS ? -value : value;
  }
  return at;
}

/** The header's record is 1024 bytes, or less in old files and those that were cut into lines. */
export function firstProfileAt(bytes: Uint8Array): number | undefined {
  const lineEnd = bytes.subarray(0, RECORD_BYTES).indexOf(10, 864);
  return [864, lineEnd, 893, 918, RECORD_BYTES].find(
    (at) => at > 0 && headAt(bytes, at)?.[0].match(/^[\s\0]*1\s+[01]\s/),
  );
}

export function readProfiles(bytes: Uint8Array, start: number, count: number): Profile[] {
  const profiles: Profile[] = [];
  for (let at = start; profiles.length < count;) {
    // Some writers leave rubbish in the rest of a record.
    const head = headAt(bytes, at) ?? headAt(bytes, (at = Math.ceil(at / RECORD_BYTES) * RECORD_BYTES));
    if (!head || 2 * +head[1]! > bytes.length - at)
      throw new FormatError(`the file is truncated or damaged: it has ${profiles.length} of its ${count} profiles`, {
        code: "truncated",
      });
    const samples = new Int32Array(+head[1]!);
    at = readSamples(bytes, at + head[0].length, samples);
    profiles.push({ x: realOf(head[2]), y: realOf(head[3]), datum: realOf(head[4]), samples });
  }
  return profiles;
}
