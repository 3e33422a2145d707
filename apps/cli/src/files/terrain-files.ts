import { type FormatChoice, formatToWrite, pictureToPng, readHeightfield, type ReadOptions } from "@orogen/formats";
import type { Heightfield, Picture } from "@orogen/heightmap";
import { aboutFile } from "../failure.js";
import type { Reporter } from "../terminal/reporter.js";
import { byteCount, table } from "../terminal/text.js";
import { readBytes } from "./read-bytes.js";
import { type FileToSave, saveFiles } from "./save-files.js";

export interface Encoded extends FileToSave {
  readonly summary: string;
}

export function readField(file: string, options: FormatChoice & ReadOptions, reporter: Reporter): Promise<Heightfield> {
  const { onNotice } = reporter.about(file);
  reporter.progress(`reading ${file}`, 0);
  return aboutFile(file, () => readHeightfield(readBytes(file), { ...options, name: file, consume: true, onNotice }));
}

export async function encodeField(
  file: string,
  field: Heightfield,
  id: string | undefined,
  reporter: Reporter,
): Promise<Encoded> {
  const format = formatToWrite({ name: file, format: id });
  reporter.progress(`writing ${file}`, 1);
  const options = reporter.about(file);
  const parts = await aboutFile(
    file,
    async () => format.writeParts?.(field, options) ?? [await format.write(field, options)],
  );
  return { file, parts, summary: `${field.width}×${field.height} ${format.title}` };
}

export function encodePicture(file: string, picture: Picture, reporter: Reporter): Encoded {
  reporter.progress(`writing ${file}`, 1);
  return { file, parts: [pictureToPng(picture)], summary: `${picture.width}×${picture.height} picture` };
}

/** Saves all or none, and says what was written. */
export async function save(files: readonly Encoded[], reporter: Reporter): Promise<void> {
  await saveFiles(files);
  const size = ({ parts }: Encoded): string => byteCount(parts.reduce((sum, part) => sum + part.length, 0));
  reporter.result(table(files.map((entry) => [`Wrote ${entry.file}`, entry.summary, size(entry)])));
}
