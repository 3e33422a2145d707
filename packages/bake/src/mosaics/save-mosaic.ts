import { basename, dirname, join } from "pathe";
import { type EncodedFile, encodeFile, encodeWindows } from "../files/encode.js";
import { type Saved, saveFiles } from "../files/save.js";
import { type FileSetup, SourceFiles } from "../files/source-files.js";
import type { Target } from "../files/target.js";
import { about, heedSignal, noticesAbout, type Reports } from "../reporting.js";
import { spoolIn } from "../store/spool.js";
import { fetchField, type JoinOptions, joinPieces, openPieces } from "./pieces.js";

/** So many bytes of pieces, and a result of so many, are held in memory. */
const MOST_HELD = 1 << 26;

/** What joining files needs, and what it may be told. */
export interface MosaicJob extends FileSetup, Reports {
  /** How each file is read, and the `feather` in metres. */
  readonly reading?: Omit<JoinOptions, "onFile" | "onNotice">;
}

/** A hidden folder beside a file, for what its making needs for a while. */
export const scratchBeside = (file: string): string => join(dirname(file), `.${basename(file)}.orogen-work`);

export function joinOptionsOf({ reading, onNotice, onProgress }: MosaicJob, count: number): JoinOptions {
  return {
    northUp: true,
    ...reading,
    onNotice,
    onFile: (path, index) => onProgress?.({ label: `reading ${path}`, fraction: index / count }),
  };
}

/**
 * Joins files by their positions into one. As a GeoTIFF, it may be of any size.
 *
 * @example
 * ```ts
 * await saveMosaic(["N46E007.hgt", "N46E008.hgt"], planTarget("alps.tif"), { store: new DiskStore() });
 * ```
 */
export async function saveMosaic(paths: readonly string[], target: Target, job: MosaicJob): Promise<Saved> {
  const { store, signal } = job;
  const { file, format, engine } = target;
  const folder = scratchBeside(file);
  const options = joinOptionsOf(job, paths.length);
  const onNotice = noticesAbout(file, job);
  async function onProgress(fraction: number): Promise<void> {
    job.onProgress?.({ label: `writing ${file}`, fraction });
    await heedSignal(job);
  }
  try {
    const open = (): ReturnType<typeof openPieces> =>
      openPieces(new SourceFiles(job), paths, options, { folder, budget: MOST_HELD });
    const source = joinPieces(await (paths.length === 1 ? about(paths[0]!, open, signal) : open()), options);
    const isStreamed = format.writeWindows && !engine && 4 * source.shape.width * source.shape.height > MOST_HELD;
    const encode = async (): Promise<EncodedFile[]> =>
      isStreamed
        ? encodeWindows(target, source, { store, onNotice, onProgress, spool: spoolIn(store, folder) })
        : encodeFile(target, { field: await fetchField(source) }, { store, onNotice });
    return await saveFiles(store, await about(file, encode, signal));
  } finally {
    store.remove(folder);
  }
}
