import { accessSync, constants, existsSync, readdirSync, realpathSync, rmSync, statSync } from "node:fs";
import { chmod, mkdir, rename, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { BakeError } from "../reporting.js";
import type { FileToSave } from "../store/file-store.js";
import { plainCause } from "./system-errors.js";

const PIECE_BYTES = 1 << 20;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function cannotWrite(file: string, cause: unknown): Error {
  return new BakeError(`${file}: cannot write: ${plainCause(cause)}`, { cause, code: "cannot-write" });
}

/** The absolute path with every link followed, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (existsSync(absolute)) return realpathSync(absolute);
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}

/** Throws if `file` plainly cannot be written. Missing folders are no obstacle. */
export function checkTarget(file: string): void {
  try {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error("this is a folder, not a file");
    let existing = resolve(file);
    while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
    accessSync(existing, constants.W_OK);
  } catch (cause) {
    throw cannotWrite(file, cause);
  }
}

/** The same bytes, in pieces that reuse one buffer, for the reason that `read-bytes.ts` reads through one. */
function* shuttled(parts: Iterable<Uint8Array>): Iterable<Uint8Array> {
  let shuttle: Uint8Array | undefined;
  for (const part of parts) {
    if (part.length < PIECE_BYTES) yield part;
    else
      for (let at = 0; at < part.length; at += PIECE_BYTES) {
        const piece = part.subarray(at, at + PIECE_BYTES);
        (shuttle ??= new Uint8Array(PIECE_BYTES)).set(piece);
        yield shuttle.subarray(0, piece.length);
      }
  }
}

/** In milliseconds. A process number would not tell: another machine may be writing into the same folder. */
const LEFTOVER_AGE = 24 * 3600 * 1000;

const sweptFolders = new Set<string>();

/** Removes what a killed process was writing. */
function removeLeftovers(folder: string): void {
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  try {
    for (const name of readdirSync(folder).filter((each) => /^\.orogen-[\da-f-]+\.tmp$/.test(each)))
      if (Date.now() - statSync(join(folder, name)).mtimeMs > LEFTOVER_AGE) rmSync(join(folder, name));
  } catch {
    // They are another user's, or gone already.
  }
}

/** Returns a function that puts the file in place. */
async function stage({ file, parts }: FileToSave, temporaries: string[]): Promise<() => Promise<void>> {
  const old = statSync(file, { throwIfNoEntry: false });
  // Renaming onto a device or a pipe would replace it.
  if (old && !old.isFile()) return () => writeFile(file, parts);
  const target = realPath(file);
  const temporary = join(dirname(target), `.orogen-${process.pid}-${temporaries.length}.tmp`);
  await mkdir(dirname(target), { recursive: true });
  removeLeftovers(dirname(target));
  temporaries.push(temporary);
  await writeFile(temporary, shuttled(parts));
  if (old) await chmod(temporary, old.mode);
  return () => rename(temporary, target);
}

/** Writes all files beside their targets, and only then renames them, so a failure or Ctrl-C leaves the old ones whole. */
export async function saveFiles(files: readonly FileToSave[]): Promise<void> {
  const temporaries: string[] = [];
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const temporary of temporaries) rmSync(temporary, { force: true });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  // Only while saving: during long computations no handler could run, and Ctrl-C must still work.
  for (const signal of SIGNALS) process.on(signal, interrupt);
  let current = "";
  try {
    const commits = new Map<string, () => Promise<void>>();
    for (const entry of files) commits.set((current = entry.file), await stage(entry, temporaries));
    for (const [file, commit] of commits) {
      current = file;
      await commit();
    }
  } catch (cause) {
    throw cannotWrite(current, cause);
  } finally {
    cleanUp();
  }
}
