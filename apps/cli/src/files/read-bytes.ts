import { constants } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import type { ByteSource } from "@orogen/formats";
import { plainCause } from "./system-errors.js";

const PAGE_BYTES = 4096;
const PIECE_BYTES = 1 << 20;

/** In some virtual machines, the system's first touch of a page costs far more than copying it, so it gets only these. */
const shuttle = new Uint8Array(1 << 18);

const openFiles = new FinalizationRegistry(closeSync);

function plainly<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new Error(plainCause(cause), { cause });
  }
}

function fill(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let at = 0; at < bytes.length;) {
    const count = readSync(descriptor, shuttle, 0, Math.min(shuttle.length, bytes.length - at), position + at);
    if (count === 0) throw new Error("the file shrank while it was read");
    bytes.set(shuttle.subarray(0, count), at);
    at += count;
  }
}

export function readBytes(file: string): Uint8Array {
  return plainly(() => readFileSync(file));
}

/** A file of any size, which stays open until the thread ends or nothing refers to it. */
export function openLasting(file: string): ByteSource {
  const descriptor = plainly(() => openSync(file, "r"));
  const source: ByteSource = {
    size: fstatSync(descriptor).size,
    read: (bytes, position) => plainly(() => fill(descriptor, bytes, position)),
  };
  openFiles.register(source, descriptor);
  return source;
}

/** Runs `work` on an open file. A small one comes whole, and so does a pipe, which has no size. */
export async function withFile<Result>(
  file: string,
  work: (content: Uint8Array | ByteSource) => Promise<Result>,
): Promise<Result> {
  const descriptor = plainly(() => openSync(file, "r"));
  try {
    const { size } = fstatSync(descriptor);
    if (size <= PIECE_BYTES) return await work(plainly(() => readFileSync(descriptor)));
    if (size > constants.MAX_LENGTH) throw new Error("the file is too large to read at once");
    return await work({ size, read: (bytes, position) => plainly(() => fill(descriptor, bytes, position)) });
  } finally {
    closeSync(descriptor);
  }
}

/** Enough of a file for any signature. */
export function headOf(content: Uint8Array | ByteSource): Uint8Array {
  const head = new Uint8Array(Math.min(PAGE_BYTES, "size" in content ? content.size : content.length));
  if ("size" in content) content.read(head, 0);
  else head.set(content.subarray(0, head.length));
  return head;
}
