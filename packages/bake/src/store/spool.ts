import type { Spool } from "@orogen/formats";
import { RecentValues } from "@orogen/heightmap/simulation";
import { join } from "pathe";
import { joinBytes } from "./bytes.js";
import type { FileStore } from "./file-store.js";

const CHUNK_BYTES = 1 << 22;
const KEPT_CHUNKS = 8;

/** Keeps bytes in a folder of a store, many to a file. */
export function spoolIn(store: FileStore, folder: string): Spool {
  const recent = new RecentValues<Uint8Array>(KEPT_CHUNKS);
  const pathOf = (chunk: number): string => join(folder, `spool-${chunk}`);
  const pending: Uint8Array[] = [];
  let written = 0;
  let filled = 0;
  const getter = (chunk: number, start: number, end: number) => (): Uint8Array => {
    const bytes = chunk === written ? joinBytes(pending) : recent.get(String(chunk), () => store.read(pathOf(chunk)));
    return bytes.slice(start, end);
  };
  return (bytes) => {
    const get = getter(written, filled, filled + bytes.length);
    pending.push(bytes);
    filled += bytes.length;
    if (filled < CHUNK_BYTES) return get;
    store.write(pathOf(written++), pending.splice(0));
    filled = 0;
    return get;
  };
}
