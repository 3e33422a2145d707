import { readFileSync } from "node:fs";
import { plainCause } from "./system-errors.js";

export function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw new Error(plainCause(cause), { cause });
  }
}
