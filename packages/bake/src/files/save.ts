import { normalize } from "pathe";
import { BakeError } from "../reporting.js";
import { areSameBytes, joinBytes } from "../store/bytes.js";
import type { FileStore } from "../store/file-store.js";
import type { EncodedFile } from "./encode.js";

/** A file that has been written. */
export interface SavedFile extends Pick<EncodedFile, "file" | "summary" | "settings"> {
  /** In bytes. */
  readonly size: number;
}

/** What saving has done. */
export interface Saved {
  readonly files: readonly SavedFile[];
  /** Side-cars that described a file which has been replaced. */
  readonly removed: readonly string[];
}

/** Two outputs may have a side-car in common, if they agree on it. */
export function withoutRepeats(files: readonly EncodedFile[]): EncodedFile[] {
  const byName = new Map<string, EncodedFile>();
  for (const entry of files) {
    const earlier = byName.get(normalize(entry.file));
    const kept = earlier ? { ...earlier, parts: [joinBytes(earlier.parts)] as const } : undefined;
    if (kept && !areSameBytes(kept.parts[0], joinBytes(entry.parts)))
      throw new BakeError(`${entry.file}: two outputs need different files of this name. Rename one of them.`, {
        code: "same-name",
      });
    byName.set(normalize(entry.file), kept ?? entry);
  }
  return [...byName.values()];
}

export const outdatedAmong = (files: readonly EncodedFile[]): string[] =>
  files.flatMap(({ outdated = [] }) => outdated).filter((path) => !files.some(({ file }) => normalize(file) === path));

/** Saves all of the files or none, where the store can. */
export async function saveFiles(store: FileStore, given: readonly EncodedFile[]): Promise<Saved> {
  const files = withoutRepeats(given);
  const sizes = new Map<string, number>();
  function* counted({ file, parts }: EncodedFile): Iterable<Uint8Array> {
    for (const part of parts) {
      sizes.set(file, (sizes.get(file) ?? 0) + part.length);
      yield part;
    }
  }
  const toSave = files.map((entry) => ({ file: entry.file, parts: counted(entry) }));
  if (store.writeAll) await store.writeAll(toSave);
  else
    for (const [file, bytes] of toSave.map(({ file, parts }) => [file, joinBytes(parts)] as const))
      store.write(file, [bytes]);
  const removed = outdatedAmong(files);
  for (const path of removed) store.remove(path);
  return {
    files: files.map(({ file, summary, settings }) => ({ file, summary, settings, size: sizes.get(file) ?? 0 })),
    removed,
  };
}
