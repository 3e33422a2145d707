import type { ByteSource } from "@orogen/formats";

/** A file to write. Its parts may be made only as they are asked for, and so can be read only once. */
export interface FileToSave {
  readonly file: string;
  readonly parts: Iterable<Uint8Array>;
}

/**
 * Where a bake finds its recipe and sources, and leaves its files. `MemoryStore` and `DiskStore` are two. Paths may have
 * forward slashes on any system. A failure throws an error with its plain cause, such as "no such file".
 */
export interface FileStore {
  /** In bytes, or `undefined` if there is no such file. */
  sizeOf(path: string): number | undefined;
  read(path: string): Uint8Array;
  /** The names in a folder. One that is not there has none. */
  list(folder: string): string[];
  /** Replaces a file all at once, and makes its folders. Anything unfinished goes into `scratchFolder`. */
  write(path: string, parts: Iterable<Uint8Array>, scratchFolder?: string): void;
  /** A file, or a folder with all in it. One that is not there is no failure. */
  remove(path: string): void;

  /** Opens a large file to be read in pieces, or gives `undefined` to leave it to `read`. */
  open?(path: string): (ByteSource & { close(): void }) | undefined;
  /** Replaces all of some files, or none. */
  writeAll?(files: readonly FileToSave[]): Promise<void>;
  /** Something that changes with a file's content, and is quicker to get than a digest of it. */
  stampOf?(path: string): string;
  /** The one path that all links to a file or folder lead to. */
  realPath?(path: string): string;
  /** Throws if a file plainly cannot be written. */
  checkWritable?(path: string): void;
  /** Whether it is a pipe or a device, which can be read only once, and has nothing beside it. */
  isStream?(path: string): boolean;
}
