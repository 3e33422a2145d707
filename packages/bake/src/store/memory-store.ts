import { normalize } from "pathe";
import { joinBytes } from "./bytes.js";
import type { FileStore } from "./file-store.js";

const prefixOf = (folder: string): string =>
  normalize(folder)
    .replace(/\/?$/, "/")
    .replace(/^\.\/$/, "");

/**
 * Files in a `Map`, for browsers and tests.
 *
 * @example
 * ```ts
 * const store = new MemoryStore({ "dem.tif": bytes });
 * await bake(recipe, { store, out: "out" });
 * const png = store.read("out/height.png");
 * ```
 */
export class MemoryStore implements FileStore {
  /** By their paths. */
  readonly files = new Map<string, Uint8Array>();

  constructor(files: Readonly<Record<string, Uint8Array | string>> | ReadonlyMap<string, Uint8Array | string> = {}) {
    const entries = Symbol.iterator in files ? files : Object.entries(files);
    for (const [path, content] of entries)
      this.files.set(normalize(path), typeof content === "string" ? new TextEncoder().encode(content) : content);
  }

  sizeOf(path: string): number | undefined {
    return this.files.get(normalize(path))?.length;
  }

  /** A copy, as readers may build their result in the bytes that they are given. */
  read(path: string): Uint8Array {
    const bytes = this.files.get(normalize(path));
    if (!bytes) throw new Error("no such file");
    return new Uint8Array(bytes);
  }

  list(folder: string): string[] {
    const prefix = prefixOf(folder);
    const paths = [...this.files.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(paths.map((path) => path.slice(prefix.length).split("/")[0]!))];
  }

  write(path: string, parts: Iterable<Uint8Array>): void {
    this.files.set(normalize(path), joinBytes(parts));
  }

  remove(path: string): void {
    if (this.files.delete(normalize(path))) return;
    const prefix = prefixOf(path);
    for (const other of this.files.keys()) if (other.startsWith(prefix)) this.files.delete(other);
  }
}
