import { type Heightfield, ParameterError, type ParameterInput } from "@orogen/heightmap";
import { type Format, type ReadOptions, startsWith, type WriteOptions } from "../format.js";
import { bitsParameter, type Levels, planLevels } from "../heights/levels.js";
import { formatMetadata } from "../side-cars/metadata.js";
import { writeWorldFile } from "../side-cars/world-file.js";
import { ownParameters } from "../writers.js";
import { SIGNATURE } from "./chunks.js";
import { encodePng } from "./encode.js";
import { ColorType } from "./header.js";
import { metadataChunk } from "./metadata.js";
import { readPng } from "./read.js";

const parameters = { bits: bitsParameter };

export function writeGreyPng(
  field: Heightfield,
  { storage, levelOf }: Levels,
  depth: 8 | 16 = 16,
): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  const chunks = [metadataChunk(formatMetadata(field, storage))];
  if (storage.noData !== undefined) chunks.push({ type: "tRNS", data: new Uint8Array(2) });
  const fillRow = (row: Uint8Array, y: number): void => {
    if (depth === 8) {
      for (let x = 0; x < width; x++) row[x] = levelOf(data[y * width + x]!);
      return;
    }
    for (let post = y * width, at = 0; at < row.length; post++, at += 2) {
      const level = levelOf(data[post]!);
      row[at] = level >> 8;
      row[at + 1] = level;
    }
  };
  return encodePng({ width, height, depth, colorType: ColorType.Grey }, fillRow, chunks);
}

function write(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof parameters> = {},
): Uint8Array<ArrayBuffer> {
  const { bits = 16 } = ownParameters("png", parameters, options);
  if (bits !== 8 && bits !== 16) throw new ParameterError("png", "bits", `must be 8 or 16, not ${bits}`);
  writeWorldFile(field, options);
  return writeGreyPng(field, planLevels(field, (1 << bits) - 1, options), bits);
}

/** PNG of any depth and colour type. It is written as grey, by default of 16 bits, with a text chunk that reads it back in metres. */
export const png = {
  id: "png",
  title: "PNG",
  extensions: [".png"],
  hasChannels: true,
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE),
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => readPng(bytes, options),
  parameters,
  isImage: true,
  mayLackPosition: true,
  needsRange: () => true,
  write,
} as const satisfies Format;
