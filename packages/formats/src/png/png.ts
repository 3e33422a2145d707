import type { Heightfield } from "@orogen/heightmap";
import { type Format, type ReadOptions, startsWith, type WriteOptions } from "../format.js";
import { type Levels, planLevels } from "../heights/levels.js";
import { formatMetadata } from "../side-cars/metadata.js";
import { writeWorldFile } from "../side-cars/world-file.js";
import { SIGNATURE } from "./chunks.js";
import { encodePng } from "./encode.js";
import { ColorType } from "./header.js";
import { metadataChunk } from "./metadata.js";
import { readPng } from "./read.js";

export function writeGreyPng(field: Heightfield, { storage, levelOf }: Levels): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  const chunks = [metadataChunk(formatMetadata(field, storage))];
  if (storage.noData !== undefined) chunks.push({ type: "tRNS", data: new Uint8Array(2) });
  const fillRow = (row: Uint8Array, y: number): void => {
    for (let post = y * width, at = 0; at < row.length; post++, at += 2) {
      const level = levelOf(data[post]!);
      row[at] = level >> 8;
      row[at + 1] = level;
    }
  };
  return encodePng({ width, height, depth: 16, colorType: ColorType.Grey }, fillRow, chunks);
}

function write(field: Heightfield, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  writeWorldFile(field, options);
  return writeGreyPng(field, planLevels(field, 65535, options));
}

/** PNG of any depth and colour type. It is written as 16-bit grey, with a text chunk that reads it back in metres. */
export const png = {
  id: "png",
  title: "PNG",
  extensions: [".png"],
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE),
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => readPng(bytes, options),
  needsRange: () => true,
  write,
} as const satisfies Format;
