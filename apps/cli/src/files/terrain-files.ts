import { rmSync, statSync } from "node:fs";
import {
  exportForEngine,
  type FormatChoice,
  type OpenedFile,
  openFile,
  pictureToPng,
  type ReadOptions,
  writeLandscape,
  type WriteOptions,
} from "@orogen/formats";
import type { Heightfield, Picture } from "@orogen/heightmap";
import type { MaskOptions } from "@orogen/landscape";
import { aboutFile } from "../failure.js";
import { asWrongFlag } from "../flags/parameter-flags.js";
import { current } from "../plugins/current.js";
import { formats } from "../plugins/offered.js";
import type { Reporter, Reporting } from "../terminal/reporter.js";
import { byteCount, printable, rounded, table } from "../terminal/text.js";
import { splitEntry } from "./landscape-files.js";
import { headOf, withFile } from "./read-bytes.js";
import { type FileToSave, saveFiles } from "./save-files.js";
import { NewSideCars, sideCarsBeside } from "./side-cars.js";
import type { Target } from "./target.js";

export interface Encoded extends FileToSave {
  readonly summary: string;
  /** Side-cars to remove once it is saved. */
  readonly outdated?: readonly string[];
  /** What to type into an engine's import dialog. */
  readonly settings?: readonly (readonly string[])[];
}

/** Heights, and what is on them if they are those of a project. */
export type Land = Pick<OpenedFile, "field" | "landscape">;

export function formatIds(ability: "read" | "write" | "readVectors"): string[] {
  return formats()
    .filter((format) => ability in format)
    .map(({ id }) => id);
}

export function openPath(path: string, options: FormatChoice & ReadOptions): Promise<OpenedFile> {
  const { file, entry = options.entry } = splitEntry(path);
  return withFile(file, async (content) => {
    const format = options.format ?? (await current.host?.recognise(headOf(content)));
    return openFile(content, {
      ...options,
      format,
      formats: formats(),
      entry,
      name: file,
      sideCars: sideCarsBeside(file),
      consume: true,
    });
  });
}

export function readLand(file: string, options: FormatChoice & ReadOptions, reporter: Reporter): Promise<Land> {
  const { onNotice } = reporter.about(file);
  reporter.progress(`reading ${file}`, 0);
  return aboutFile(file, () => openPath(file, { ...options, onNotice }));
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

async function encode(
  { file, format, engine, parameters }: Target,
  { field: source, landscape }: Land,
  given: WriteOptions,
): Promise<Encoded> {
  const summaryOf = ({ width, height }: Heightfield): string => `${width}×${height} ${format.title}`;
  if (engine) {
    const { bytes, field, settings, maxError } = await exportForEngine(source, engine, given);
    const error = maxError > 0 ? `at most ${rounded(maxError, 2)} m` : "none";
    return { file, parts: [bytes], summary: summaryOf(field), settings: [...settings, ["Quantisation error", error]] };
  }
  const options = { ...parameters, ...given };
  const parts = landscape
    ? [await writeLandscape(landscape, { ...options, format: format.id, formats: formats() })]
    : ((await format.writeParts?.(source, options)) ?? [await format.write(source, options)]);
  return { file, parts, summary: summaryOf(source) };
}

/** The file, and then its side-cars. */
export async function encodeLand(
  target: Target,
  land: Land & Pick<WriteOptions, "whole">,
  reporter: Reporting,
): Promise<Encoded[]> {
  const { file } = target;
  reporter.progress(`writing ${file}`, 1);
  const { onNotice } = reporter.about(file);
  // Nothing can lie beside a pipe or a device.
  const sideCars =
    statSync(file, { throwIfNoEntry: false })?.isFile() === false ? undefined : new NewSideCars(file, onNotice);
  const encoded = await aboutFile(file, () =>
    encode(target, land, { name: file, onNotice, sideCars, ...(land.whole && { whole: land.whole }) }).catch(
      (cause: unknown) => {
        throw asWrongFlag(cause);
      },
    ),
  );
  return [
    { ...encoded, outdated: sideCars?.outdated },
    ...[...(sideCars?.files ?? [])].map(([path, bytes]) => ({ file: path, parts: [bytes], summary: "side-car" })),
  ];
}

export function encodePicture(file: string, picture: Picture, reporter: Reporting): Encoded {
  reporter.progress(`writing ${file}`, 1);
  return { file, parts: [pictureToPng(picture)], summary: `${picture.width}×${picture.height} picture` };
}

/** Two outputs may have a side-car in common, if they agree on it. */
export function withoutRepeats(files: readonly Encoded[]): Encoded[] {
  const byName = new Map<string, Encoded>();
  for (const entry of files) {
    const earlier = byName.get(entry.file);
    if (earlier && !Buffer.concat([...earlier.parts]).equals(Buffer.concat([...entry.parts]))) {
      throw new Error(`${entry.file}: two outputs need different files of this name. Rename one of them.`);
    }
    byName.set(entry.file, entry);
  }
  return [...byName.values()];
}

/** Saves all or none, and says what was written. */
export async function save(given: readonly Encoded[], reporter: Reporter): Promise<void> {
  const files = withoutRepeats(given);
  const sizes = new Map<string, number>();
  function* counted({ file, parts }: Encoded): Iterable<Uint8Array> {
    for (const part of parts) {
      sizes.set(file, (sizes.get(file) ?? 0) + part.length);
      yield part;
    }
  }
  await saveFiles(files.map((entry) => ({ file: entry.file, parts: counted(entry) })));
  const outdated = files
    .flatMap((entry) => entry.outdated ?? [])
    .filter((path) => !files.some(({ file }) => file === path));
  for (const path of outdated) rmSync(path, { force: true });
  const size = ({ file }: Encoded): string => byteCount(sizes.get(file) ?? 0);
  reporter.result(table(files.map((entry) => [`Wrote ${entry.file}`, entry.summary, size(entry)])));
  for (const path of outdated)
    reporter.result([`Removed ${printable(path)}, which described the file that was replaced`]);
  for (const { file, settings } of files) printSettings(file, settings);
}

/** A file for an engine is of no use without these, so even --quiet prints them. */
export function printSettings(what: string, settings: Encoded["settings"]): void {
  if (settings) console.log([`\nImport ${printable(what)} with`, ...table(settings)].join("\n  "));
}
