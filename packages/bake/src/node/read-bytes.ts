import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import type { ByteSource } from "@orogen/formats";
import { BakeError } from "../reporting.js";
import { plainCause } from "./system-errors.js";

const PIECE_BYTES = 1 << 20;

/** In some virtual machines, the system's first touch of a page costs far more than copying it, so it gets only these. */
const shuttle = new Uint8Array(1 << 18);

const openFiles = new FinalizationRegistry(closeSync);

function plainly<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new BakeError(plainCause(cause), { cause, code: "cannot-read" });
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

/**
 * A file of any size, which stays open until it is closed, the thread ends or nothing refers to it. It is `undefined`
 * for a small one, and for a pipe, which has no size.
 */
export function openLarge(file: string): (ByteSource & { close(): void }) | undefined {
  const { size } = plainly(() => statSync(file));
  if (size <= PIECE_BYTES) return undefined;
  const descriptor = plainly(() => openSync(file, "r"));
  const source = {
    size,
    read: (bytes: Uint8Array, position: number) => plainly(() => fill(descriptor, bytes, position)),
    close(): void {
      if (openFiles.unregister(source)) closeSync(descriptor);
    },
  };
  openFiles.register(source, descriptor, source);
  return source;
}
