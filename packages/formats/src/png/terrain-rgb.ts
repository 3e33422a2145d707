import type { Heightfield } from "@orogen/heightmap";
import { type Format, FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { COLOR_ENCODINGS, type ColorEncoding } from "../heights/color-encodings.js";
import { finiteRange, noticeRounding } from "../heights/losses.js";
import { formatMetadata } from "../side-cars/metadata.js";
import { writeWorldFile } from "../side-cars/world-file.js";
import { encodePng } from "./encode.js";
import { ColorType } from "./header.js";
import { metadataChunk } from "./metadata.js";
import { readPng } from "./read.js";
import { voidsChunk } from "./voids.js";

const WHITE = 0xffffff;

function write(field: Heightfield, encoding: ColorEncoding, options: WriteOptions): Uint8Array<ArrayBuffer> {
  const { width, height, data } = field;
  const { lowest, step } = COLOR_ENCODINGS[encoding];
  const { min, max, noDataCount } = finiteRange(field);
  if (min < lowest || max > lowest + WHITE * step) {
    throw new FormatError(
      `${encoding} holds ${lowest} to ${Math.floor(lowest + WHITE * step)} m, but the heights are ${min} to ${max}`,
      { code: "unsupported" },
    );
  }
  noticeRounding(step, options);
  if (noDataCount > 0)
    options.onNotice?.(
      `Maps draw its ${noDataCount} no-data posts at sea level. To close them instead, apply fill-voids first.`,
      {
        code: "no-data-changed",
      },
    );
  writeWorldFile(field, options);
  const fillRow = (row: Uint8Array, y: number): void => {
    for (let post = y * width, at = 0; at < row.length; post++, at += 3) {
      const level = Math.round(((data[post]! || 0) - lowest) / step);
      row[at] = level >> 16;
      row[at + 1] = level >> 8;
      row[at + 2] = level;
    }
  };
  return encodePng({ width, height, depth: 8, colorType: ColorType.Rgb }, fillRow, [
    metadataChunk(formatMetadata(field, { encoding })),
    ...(noDataCount > 0 ? [voidsChunk(data)] : []),
  ]);
}

/** Mapbox's heights in the colours of a PNG, in steps of 0.1 m. */
export const terrainRgb = {
  id: "terrain-rgb",
  title: "Terrain-RGB PNG",
  extensions: [],
  mayLackPosition: true,
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => readPng(bytes, options, "terrain-rgb"),
  write: (field: Heightfield, options: WriteOptions = {}): Uint8Array<ArrayBuffer> =>
    write(field, "terrain-rgb", options),
} as const satisfies Format;

/** Mapzen's heights in the colours of a PNG, in steps of 1/256 m. */
export const terrarium = {
  id: "terrarium",
  title: "Terrarium PNG",
  extensions: [],
  mayLackPosition: true,
  read: (bytes: Uint8Array, options: ReadOptions = {}): Heightfield => readPng(bytes, options, "terrarium"),
  write: (field: Heightfield, options: WriteOptions = {}): Uint8Array<ArrayBuffer> =>
    write(field, "terrarium", options),
} as const satisfies Format;
