import { type ByteSource, FormatError, type ReadOptions, readInto } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import { plainEnd } from "./plain-numbers.js";
import { hasDecimalCommas, Scanner } from "./scanner.js";

const COMMA = 44;
const RUN = 4096;
const PIECE_BYTES = 1 << 16;

export interface TextGrid {
  readonly start: number;
  readonly width: number;
  readonly height: number;
  /** Numbers for each post. Default 1. */
  readonly channels?: number;
  /** Whether something else may follow the numbers. */
  readonly isFollowed?: boolean;
}

function tryReading(
  scanner: Scanner,
  values: Float32Array,
  { width, height, isFollowed }: TextGrid,
): FormatError | undefined {
  // Many short calls are optimised sooner and better than one long loop.
  let count = 0;
  for (let at = 0; at < values.length && count === at; at += RUN) count += scanner.fill(values.subarray(at, at + RUN));
  const wanted = `${values.length} values of a ${width}×${height} grid`;
  if (count < values.length)
    return new FormatError(`the file is truncated: it has ${count} of the ${wanted}`, { code: "truncated" });
  return !isFollowed && scanner.skipToWord()
    ? scanner.error(`there is more after the ${wanted}`, scanner.at)
    : undefined;
}

/** A text has no length to hold it against, so a cut through its last number shows only thus. */
export function noticeOpenEnd(bytes: Uint8Array, { onNotice }: ReadOptions): void {
  if (bytes.at(-1)! > 32)
    onNotice?.("It does not end in a line break. If it was cut short, its last value is wrong.", {
      code: "may-be-truncated",
    });
}

export function noticeDecimalCommas({ decimalComma }: Scanner, { onNotice }: ReadOptions): void {
  if (decimalComma) onNotice?.("Its commas are read as decimal marks.", { code: "decimal-comma" });
}

/** Exactly the numbers of a grid, however they are separated and wherever the lines break. */
export function readTextValues(bytes: Uint8Array, grid: TextGrid, options: ReadOptions): Float32Array {
  const { start, width, height, channels = 1 } = grid;
  checkSize(width, height);
  if (2 * width * height * channels - 1 > bytes.length - start) {
    throw new FormatError(`the file is truncated: ${bytes.length} bytes cannot hold a ${width}×${height} grid`, {
      code: "truncated",
    });
  }
  const values = new Float32Array(width * height * channels);
  let scanner = new Scanner(bytes, start, hasDecimalCommas(bytes, start));
  const problem = tryReading(scanner, values, grid);
  // With two columns, "1,5" is two numbers.
  if (
    problem &&
    (width !== 2 || !scanner.decimalComma || tryReading((scanner = new Scanner(bytes, start)), values, grid))
  )
    throw problem;
  noticeDecimalCommas(scanner, options);
  noticeOpenEnd(bytes, options);
  return values;
}

/** The same through one small buffer. It gives `undefined` for any fault, and so for decimal commas, which make too many numbers. */
export function streamTextValues(source: ByteSource, { start, width, height }: TextGrid): Float32Array | undefined {
  checkSize(width, height);
  if (2 * width * height > source.size) return undefined;
  const values = new Float32Array(width * height);
  const buffer = new Uint8Array(PIECE_BYTES);
  let count = 0;
  for (let position = start; position < source.size;) {
    const read = buffer.subarray(0, source.size - position);
    readInto(source, read, position);
    const piece = read.subarray(0, plainEnd(read, read.length));
    if (piece.length === 0 || (position === start && piece.includes(COMMA))) return undefined;
    try {
      const scanner = new Scanner(piece, 0);
      count += scanner.fill(values.subarray(count));
      if (scanner.skipToWord()) return undefined;
    } catch {
      // Only the whole text gives the line of the fault.
      return undefined;
    }
    position += piece.length;
  }
  return count === width * height ? values : undefined;
}
