import { type AsyncByteSource, openUrl } from "@orogen/formats";
import type { NoticeListener } from "@orogen/heightmap";
import { BakeError } from "../reporting.js";

/** A file is fetched whole in parts of this size, so that a broken connection loses little. */
const PART_BYTES = 1 << 24;
const MOST_BYTES = 2 ** 31;

export const isUrl = (path: string): boolean => /^https?:\/\//i.test(path);

/** The name of its file, with no query. */
export const nameInUrl = (url: string): string => url.replace(/[?#].*/, "").replace(/.*\//, "");

/** Opens each URL once. */
export class RemoteFiles {
  readonly #opened = new Map<string, Promise<AsyncByteSource>>();

  constructor(readonly setup: { readonly allowUrls?: boolean; readonly signal?: AbortSignal }) {}

  open(url: string, onNotice?: NoticeListener): Promise<AsyncByteSource> {
    const { allowUrls, signal } = this.setup;
    if (!allowUrls)
      throw new BakeError("nothing is fetched from a server unless that is allowed", {
        code: "url-refused",
        option: "allowUrls",
      });
    if (!this.#opened.has(url)) this.#opened.set(url, openUrl(url, { signal, onNotice }));
    return this.#opened.get(url)!;
  }

  async start(url: string, length: number, onNotice?: NoticeListener): Promise<Uint8Array> {
    const file = await this.open(url, onNotice);
    const bytes = Math.min(length, file.size);
    if (bytes > MOST_BYTES)
      throw new BakeError("the file is too large to read at once. Crop it first.", { code: "too-large" });
    const all = new Uint8Array(bytes);
    for (let at = 0; at < bytes; at += PART_BYTES) all.set(await file.read(at, Math.min(PART_BYTES, bytes - at)), at);
    return all;
  }
}
