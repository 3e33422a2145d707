import type { Heightfield } from "@orogen/heightmap";

/** A file is empty, cut short, damaged, too large or of a kind that cannot be read or written. */
export class FormatError extends Error {
  override readonly name = "FormatError";
}

export interface WriteOptions {
  /** Gets a sentence about anything that was assumed or lost. */
  readonly onNotice?: (message: string) => void;
}

export interface ReadOptions extends WriteOptions {
  /** The heights, in metres, of black and of white. It overrides a scale in the file. */
  readonly range?: readonly [min: number, max: number];
  /** Like `range`, but only for a plain image that has no scale of its own. `[0, 1]` suits a mask. */
  readonly imageRange?: readonly [min: number, max: number];
  /** Metres between posts. It overrides the file's. */
  readonly spacing?: number;
  /** A stored value that means no-data, beside any that the file declares. */
  readonly noData?: number;
  /** Gives up the bytes, so that the field may be built in their memory. */
  readonly consume?: boolean;
}

/** A file format. It sees only bytes, and reports a bad file with a `FormatError`. */
export interface Format {
  readonly id: string;
  readonly title: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Whether the bytes start as this format does. A format with no signature leaves it out. */
  matches?(bytes: Uint8Array): boolean;
  read?(bytes: Uint8Array, options?: ReadOptions): Heightfield | Promise<Heightfield>;
  write?(field: Heightfield, options?: WriteOptions): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
  /** The same bytes as `write` in pieces, which may share the field's memory and so save a copy of it. */
  writeParts?(field: Heightfield, options?: WriteOptions): Uint8Array[];
}

/** Throws unless the file has `length` bytes from `offset` on. */
export function requireBytes(bytes: Uint8Array, offset: number, length: number, what: string): void {
  if (offset + length <= bytes.length) return;
  throw new FormatError(
    `the file is truncated: ${what} ends at byte ${offset + length}, but it has only ${bytes.length}`,
  );
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}
