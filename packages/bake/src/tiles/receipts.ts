import { join } from "pathe";
import { textBytes, textOf } from "../store/bytes.js";
import type { WorkFolder } from "./work-folder.js";

/** What was written for one output at one place. */
export interface Written {
  /** The output's file, as the recipe names it. */
  readonly output: string;
  /** Paths within the output folder, with their bytes: the file itself, and then its side-cars. */
  readonly files: readonly (readonly [path: string, size: number])[];
  readonly range?: readonly [min: number, max: number];
  /** Of the tiles of a web map, in bytes. */
  readonly lengths?: readonly number[];
  readonly settings?: readonly (readonly string[])[];
}

export const tileReceipt = (place: number): string => `tile-${place}`;

/** A receipt is written last, so work that has one is whole. */
export function writeReceipt(folder: WorkFolder, name: string, written: readonly Written[]): void {
  folder.set(`${name}.json`, textBytes(JSON.stringify(written)));
}

/** Gives `undefined` if the work is not done, or if one of its files has since gone or been cut short. */
export function readReceipt(folder: WorkFolder, name: string): Written[] | undefined {
  try {
    const written = JSON.parse(textOf(folder.get(`${name}.json`) ?? new Uint8Array())) as Written[];
    const isThere = ([path, size]: Written["files"][number]): boolean =>
      folder.store.sizeOf(join(folder.out, path)) === size;
    return written.every(({ files }) => files.every(isThere)) ? written : undefined;
  } catch {
    return undefined;
  }
}
