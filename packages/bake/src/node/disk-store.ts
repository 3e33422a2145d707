import { createHash, randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type { ByteSource } from "@orogen/formats";
import type { FileStore, FileToSave } from "../store/file-store.js";
import { openLarge, readBytes } from "./read-bytes.js";
import { cannotWrite, checkTarget, realPath, saveFiles } from "./save-files.js";

/** A larger file is known by its size and times, since reading it all would defeat reading it by windows. */
const MOST_HASHED_BYTES = 1 << 27;

const statsOf = (path: string): Stats | undefined =>
  existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;

/** The files of this machine. Relative paths start from the working directory. */
export class DiskStore implements FileStore {
  sizeOf(path: string): number | undefined {
    const stats = statsOf(path);
    return stats?.isFile() ? stats.size : undefined;
  }

  read(path: string): Uint8Array {
    return readBytes(path);
  }

  list(folder: string): string[] {
    return statsOf(folder)?.isDirectory() ? readdirSync(folder) : [];
  }

  write(path: string, parts: Iterable<Uint8Array>, scratchFolder: string = dirname(path)): void {
    const temporary = join(scratchFolder, `.orogen-${randomUUID()}.tmp`);
    try {
      for (const folder of [scratchFolder, dirname(path)]) mkdirSync(folder, { recursive: true });
      const descriptor = openSync(temporary, "w");
      try {
        for (const part of parts) writeFileSync(descriptor, part);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, path);
    } catch (cause) {
      if (existsSync(temporary)) rmSync(temporary);
      throw cannotWrite(path, cause);
    }
  }

  remove(path: string): void {
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }

  open(path: string): (ByteSource & { close(): void }) | undefined {
    return openLarge(path);
  }

  /** A failure or Ctrl-C leaves the old files whole. */
  writeAll(files: readonly FileToSave[]): Promise<void> {
    return saveFiles(files);
  }

  stampOf(path: string): string {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    if (size > MOST_HASHED_BYTES) return `${size} bytes, ${mtimeMs}, ${ctimeMs}`;
    return createHash("sha256").update(readBytes(path)).digest("hex").slice(0, 32);
  }

  realPath(path: string): string {
    return realPath(path);
  }

  checkWritable(path: string): void {
    checkTarget(path);
  }

  isStream(path: string): boolean {
    const stats = statsOf(path);
    return stats !== undefined && !stats.isFile() && !stats.isDirectory();
  }
}
