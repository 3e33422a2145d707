import { constants } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { plainCause } from "./system-errors.js";

const PAGE_BYTES = 4096;
const PIECE_BYTES = 1 << 20;

function readAll(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  // A pipe has no size.
  if (size <= PIECE_BYTES) return readFileSync(descriptor);
  if (size > constants.MAX_LENGTH) throw new Error("the file is too large to read at once");
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size;) {
    const end = Math.min(at + PIECE_BYTES, size);
    // In some virtual machines, a page that the system fills first faults a second time when the program reads it.
    for (let page = at; page < end; page += PAGE_BYTES) bytes[page] = 0;
    const count = readSync(descriptor, bytes.subarray(at, end));
    if (count === 0) return bytes.subarray(0, at);
    at += count;
  }
  return bytes;
}

export function readBytes(file: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    return readAll(descriptor);
  } catch (cause) {
    throw new Error(plainCause(cause), { cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
