import { Cursor } from "../binary/cursor.js";
import { damaged, latin1 } from "../format.js";
import type { ArchiveEntry } from "./zip.js";

const BLOCK = 512;

export function isTar(bytes: Uint8Array): boolean {
  return latin1(bytes, 257, 5) === "ustar";
}

/** The plain files in a tar. An empty block ends it. */
export function listTar(bytes: Uint8Array): ArchiveEntry[] {
  const entries: ArchiveEntry[] = [];
  for (
    let cursor = new Cursor(bytes), header: Uint8Array;
    (header = cursor.take(BLOCK, "its tar directory"))[0] !== 0;
  ) {
    const text = (at: number, length: number): string =>
      new TextDecoder().decode(header.subarray(at, at + length)).split("\0")[0]!;
    const size = parseInt(text(124, 12), 8);
    if (!isTar(header) || !(size >= 0)) throw damaged("a tar header is not where it should be");
    const path = [text(345, 155), text(0, 100)].filter(Boolean).join("/").replace(/^\.\//, "");
    const data = cursor.take(size + (-size & (BLOCK - 1)), path).subarray(0, size);
    if (["", "0"].includes(text(156, 1))) entries.push({ path, read: () => data });
  }
  return entries;
}
