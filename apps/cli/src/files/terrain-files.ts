import {
  type EncodedFile,
  encodeFile,
  type FileContent,
  readThrough,
  type Saved,
  saveFiles,
  SourceFiles,
  type Target,
} from "@orogen/bake";
import type { FormatChoice, OpenedFile, ReadOptions } from "@orogen/formats";
import type { FieldSource, Heightfield } from "@orogen/heightmap";
import type { MaskOptions } from "@orogen/landscape";
import { aboutFile } from "../failure.js";
import { namingFlags } from "../flags/parameter-flags.js";
import { formats, setup, store } from "../plugins/offered.js";
import { advising, type Spelling } from "../terminal/advice.js";
import type { Reporter } from "../terminal/reporter.js";
import { byteCount, printable, table } from "../terminal/text.js";

/** Heights, and what is on them if they are those of a project. */
export type OpenedLand = Pick<OpenedFile, "field" | "landscape">;

/** How to read a file, and the flags by which the user can change that. */
export type Reading = FormatChoice & ReadOptions & { readonly spelling?: Spelling };

/** The same for writing. */
export type Writing = Target & { readonly spelling?: Spelling };

export const sources = (): SourceFiles => new SourceFiles({ ...setup(), allowUrls: true });

export function formatIds(ability: "read" | "write"): string[] {
  return formats()
    .filter((format) => ability in format)
    .map(({ id }) => id);
}

export function readLand(file: string, { spelling, ...options }: Reading, reporter: Reporter): Promise<OpenedFile> {
  const { onNotice } = reporter.about(file, spelling);
  reporter.progress(`reading ${file}`, 0);
  return aboutFile(file, () => advising(spelling, () => sources().open(file, { ...options, onNotice })));
}

/** What `through` makes of a GeoTIFF that is large or on a server, for which only parts of it are read. Any other file gives `undefined`. */
export function readInParts(
  file: string,
  { spelling, ...options }: Reading,
  through: (source: FieldSource) => FieldSource,
  reporter: Reporter,
): Promise<Heightfield | undefined> {
  const { onNotice } = reporter.about(file, spelling);
  const files = sources();
  const read = async (): Promise<Heightfield | undefined> =>
    (await files.isReadInParts(file, onNotice))
      ? readThrough(files, [file], { ...options, onNotice }, through)
      : undefined;
  reporter.progress(`reading ${file}`, 0);
  return aboutFile(file, () => advising(spelling, read));
}

/** A raster, or vectors on the grid of `onto`. */
export async function readMask(
  file: string,
  onto: Heightfield,
  options: MaskOptions,
  reporter: Reporter,
): Promise<Heightfield> {
  return (await readLand(file, { ...options, onto, imageRange: [0, 1] }, reporter)).field;
}

/** The file, and then its side-cars. */
export function encodeLand(target: Writing, content: FileContent, reporter: Reporter): Promise<EncodedFile[]> {
  const { file, spelling } = target;
  reporter.progress(`writing ${file}`, 1);
  const { onNotice } = reporter.about(file, spelling);
  return aboutFile(file, () =>
    advising(spelling, () => namingFlags(() => encodeFile(target, content, { store, onNotice }))),
  );
}

/** `more` are further rows of the table of what was written. */
export function printSaved(
  { files, removed }: Saved,
  reporter: Reporter,
  more: readonly (readonly string[])[] = [],
): void {
  reporter.result(
    table([...more, ...files.map(({ file, summary, size }) => [`Wrote ${file}`, summary, byteCount(size)])]),
  );
  for (const path of removed)
    reporter.result([`Removed ${printable(path)}, which described the file that was replaced`]);
  for (const { file, settings } of files) printSettings(file, settings);
}

/** Saves all or none, and says what was written. */
export async function save(files: readonly EncodedFile[], reporter: Reporter): Promise<void> {
  printSaved(await saveFiles(store, files), reporter);
}

/** A file for an engine is of no use without these, so even --quiet prints them. */
export function printSettings(what: string, settings: EncodedFile["settings"]): void {
  if (settings) console.log([`\nImport ${printable(what)} with`, ...table(settings)].join("\n  "));
}
