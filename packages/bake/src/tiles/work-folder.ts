import type { WorldStore } from "@orogen/recipe";
import { join } from "pathe";
import type { FileStore } from "../store/file-store.js";

export const WORK_FOLDER = ".orogen-bake";

/** Where a tiled bake keeps what it has done, within its output folder. Threads and machines share it, with no locks. */
export class WorkFolder implements WorldStore {
  readonly path: string;
  readonly #temporaries: string;

  constructor(
    readonly store: FileStore,
    readonly out: string,
  ) {
    this.path = join(out, WORK_FOLDER);
    this.#temporaries = join(this.path, "unfinished");
  }

  has(name: string): boolean {
    return this.store.sizeOf(join(this.path, name)) !== undefined;
  }

  get(name: string): Uint8Array | undefined {
    return this.has(name) ? this.store.read(join(this.path, name)) : undefined;
  }

  set(name: string, bytes: Uint8Array): void {
    this.place(join(this.path, name), [bytes]);
  }

  delete(name: string): void {
    this.store.remove(join(this.path, name));
  }

  /** Writes a file by way of this folder, so that a kill leaves no half of it anywhere else. */
  place(file: string, parts: Iterable<Uint8Array>): void {
    this.store.write(file, parts, this.#temporaries);
  }

  /** Removes what killed runs left. */
  sweep(): void {
    this.store.remove(this.#temporaries);
  }

  clear(): void {
    this.store.remove(this.path);
  }
}
