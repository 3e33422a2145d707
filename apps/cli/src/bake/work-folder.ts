import { randomUUID } from "node:crypto";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { WorldStore } from "@orogen/recipe";
import { cannotWrite } from "../files/save-files.js";

export const WORK_FOLDER = ".orogen-bake";

/** Where a tiled bake keeps what it has done, within its output folder. Threads and machines share it, with no locks. */
export class WorkFolder implements WorldStore {
  readonly path: string;
  readonly #temporaries: string;

  constructor(readonly out: string) {
    this.path = join(out, WORK_FOLDER);
    this.#temporaries = join(this.path, "unfinished");
  }

  has(name: string): boolean {
    return existsSync(join(this.path, name));
  }

  get(name: string): Uint8Array | undefined {
    return this.has(name) ? readFileSync(join(this.path, name)) : undefined;
  }

  set(name: string, bytes: Uint8Array): void {
    this.place(join(this.path, name), [bytes]);
  }

  delete(name: string): void {
    rmSync(join(this.path, name), { force: true });
  }

  /** Writes a file here and renames it, so that a kill leaves no half of it under its name. */
  place(file: string, parts: Iterable<Uint8Array>): void {
    const temporary = join(this.#temporaries, randomUUID());
    try {
      for (const folder of [this.#temporaries, dirname(file)]) mkdirSync(folder, { recursive: true });
      const descriptor = openSync(temporary, "w");
      try {
        for (const part of parts) writeFileSync(descriptor, part);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, file);
    } catch (cause) {
      rmSync(temporary, { force: true });
      throw cannotWrite(file, cause);
    }
  }

  /** Removes what killed runs left. */
  sweep(): void {
    rmSync(this.#temporaries, { recursive: true, force: true });
  }

  clear(): void {
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5 });
  }
}
