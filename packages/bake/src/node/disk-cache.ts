import { createHash } from "node:crypto";
import { readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import type { NoticeListener } from "@orogen/heightmap";
import { type CacheEntry, entryFromBytes, entryToBytes, type StepCache } from "@orogen/recipe";
import { DiskStore } from "./disk-store.js";
import { plainCause } from "./system-errors.js";

/** What a `DiskCache` may be told. */
export interface DiskCacheOptions {
  /** The most bytes that its entries take together. Default 2 GB. */
  readonly limit?: number;
  readonly onNotice?: NoticeListener;
}

/** Nothing else in the folder is ever counted or removed. The second kind is what a killed write leaves. */
const OWN_FILE = /^([\da-f]{32}-\d+\.step|\.orogen-[\da-f-]{36}\.tmp)$/;
const CHECKSUM_BYTES = 32;

/** The key goes into it, so that an entry under another's name is as good as damaged. */
const checksumOf = (key: string, parts: readonly Uint8Array[]): Buffer =>
  parts.reduce((hash, part) => hash.update(part), createHash("sha256").update(key)).digest();

/**
 * Keeps the results of steps in a folder, one file each, which several bakes may share. Past its limit, what was used
 * longest ago goes. An entry that is damaged counts as missing, and one that cannot be written is no failure.
 */
export class DiskCache implements StepCache {
  readonly #store = new DiskStore();
  readonly #limit: number;
  readonly #onNotice: NoticeListener | undefined;
  /** Of the entries, as far as this process knows. */
  #bytes: number | undefined;

  constructor(
    readonly folder: string,
    { limit = 2e9, onNotice }: DiskCacheOptions = {},
  ) {
    if (!(limit > 0)) throw new RangeError(`a cache's limit must be more than 0 bytes, not ${limit}`);
    this.#limit = limit;
    this.#onNotice = onNotice;
  }

  get(key: string): CacheEntry | undefined {
    const file = this.#fileOf(key);
    try {
      this.#makeRoom(0);
      if (this.#store.sizeOf(file) === undefined) return undefined;
      const bytes = readFileSync(file);
      const content = bytes.subarray(CHECKSUM_BYTES);
      if (!checksumOf(key, [content]).equals(bytes.subarray(0, CHECKSUM_BYTES))) throw new Error("it is damaged");
      this.#markUsed(file);
      return entryFromBytes(content);
    } catch (cause) {
      this.#onNotice?.(`An entry of the cache cannot be used, and is made again: ${plainCause(cause)}.`, {
        code: "cache-damaged",
      });
      return undefined;
    }
  }

  set(key: string, entry: CacheEntry): void {
    const parts = entryToBytes(entry);
    const size = parts.reduce((sum, { length }) => sum + length, CHECKSUM_BYTES);
    if (size > this.#limit) {
      this.#onNotice?.("A result is larger than the whole cache, and is not kept.", {
        code: "cache-too-small",
        option: "limit",
      });
      return;
    }
    const file = this.#fileOf(key);
    try {
      this.#makeRoom(size);
      this.#store.write(file, [checksumOf(key, parts), ...parts]);
      this.#markUsed(file);
      this.#bytes! += size;
    } catch (error) {
      const cause = plainCause((error as Error).cause ?? error);
      this.#onNotice?.(`The cache in ${this.folder} cannot be written: ${cause}.`, { code: "cache-unwritable" });
    }
  }

  #fileOf(key: string): string {
    if (!OWN_FILE.test(`${key}.step`)) throw new RangeError(`"${key}" is not the key of a step's result`);
    return join(this.folder, `${key}.step`);
  }

  /** The system's own times are too coarse to tell two quick steps apart. A cache that is read-only still serves. */
  #markUsed(file: string): void {
    const now = (performance.timeOrigin + performance.now()) / 1000;
    try {
      utimesSync(file, now, now);
    } catch {
      // It then only goes sooner.
    }
  }

  #makeRoom(wanted: number): void {
    if (this.#bytes !== undefined && this.#bytes + wanted <= this.#limit) return;
    const files = this.#store
      .list(this.folder)
      .filter((name) => OWN_FILE.test(name))
      .map((name) => join(this.folder, name));
    // Another bake may remove any of them meanwhile.
    const entries = files.flatMap((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() ? { file, size: stats.size, used: stats.mtimeMs } : [];
    });
    this.#bytes = entries.reduce((sum, { size }) => sum + size, 0);
    for (const { file, size } of entries.sort((a, b) => a.used - b.used)) {
      if (this.#bytes + wanted <= this.#limit) break;
      rmSync(file, { force: true });
      this.#bytes -= size;
    }
  }
}
