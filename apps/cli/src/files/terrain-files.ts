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
  return aboutFile(file, () => readHeightfield(readBytes(file), { ...options, name: file, onNotice }));
}

export async function encodeField(
  file: string,
  field: Heightfield,
  id: string | undefined,
  reporter: Reporter,
): Promise<Encoded> {
  const format = formatToWrite({ name: file, format: id });
  reporter.progress(`writing ${file}`, 1);
  const bytes = await aboutFile(file, () => format.write(field, reporter.about(file)));
  return { file, bytes, summary: `${field.width}×${field.height} ${format.title}` };
}

export function encodePicture(file: string, picture: Picture, reporter: Reporter): Encoded {
  reporter.progress(`writing ${file}`, 1);
  return { file, bytes: pictureToPng(picture), summary: `${picture.width}×${picture.height} picture` };
}

/** Saves all or none, and says what was written. */
export async function save(files: readonly Encoded[], reporter: Reporter): Promise<void> {
  await saveFiles(files);
  reporter.result(table(files.map(({ file, summary, bytes }) => [`Wrote ${file}`, summary, byteCount(bytes.length)])));
}
