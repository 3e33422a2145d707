import { Heightfield } from "@orogen/heightmap";
import { type Format, FormatError, type ReadOptions, startsWith, type WriteOptions } from "../format.js";
import { decodeHeights } from "../heights/stored-values.js";
import { readChunks, SIGNATURE } from "./chunks.js";
import { decodeGreys } from "./decode.js";
import { encodePng } from "./encode.js";
import { ColorType, readHeader } from "./header.js";
import { metadataChunk, readMetadata } from "./metadata.js";

const WHITE = 65535;

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks[0]);
  const metadata = readMetadata(chunks);
  const white = header.colorType === ColorType.Palette ? 255 : (1 << header.depth) - 1;
  const range = options.range ?? metadata?.range ?? options.imageRange;
  const grid = metadata?.size[0] === header.width && metadata.size[1] === header.height ? metadata : undefined;
  if (metadata && !grid)
    options.onNotice?.(`It was ${metadata.size.join("×")} when written, so its spacing and position are dropped.`);
  const spacing = options.spacing ?? grid?.spacing;
  const data = decodeGreys(header, chunks);
  decodeHeights(data, { white, noData: metadata?.noData }, { ...options, range });
  if (!range)
    options.onNotice?.(`It has no height scale, so its values (0–${white}) are metres. Set one with --range MIN,MAX.`);
  if (!spacing && !options.imageRange)
    options.onNotice?.("It has no cell size, so posts are 1 m apart. Set that with --spacing.");
  const isPlaced = options.spacing === undefined || grid?.georeference?.crs !== undefined;
  const georeference = isPlaced ? grid?.georeference : undefined;
  return new Heightfield({
    width: header.width,
    height: header.height,
    data,
    spacing,
    edge: metadata?.edge,
    georeference,
  });
}

function write(field: Heightfield, { onNotice }: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { width, height, data, spacing, edge, georeference } = field;
  const { min, max, noDataCount } = field.range();
  if (Math.abs(min) === Infinity || Math.abs(max) === Infinity)
    throw new FormatError("infinite heights cannot be stored");
  // No-data takes black, and the heights then start one step above it.
  const lowest = noDataCount > 0 ? 1 : 0;
  const step = (max - min) / (WHITE - lowest) || 0;
  const stepsPerMetre = step > 0 ? 1 / step : 0;
  const range = Number.isNaN(min) ? [0, 0] : [min - lowest * step, max];
  const chunks = [
    metadataChunk({ range, size: [width, height], spacing, edge, georeference, noData: lowest ? 0 : undefined }),
  ];
  if (lowest) {
    chunks.push({ type: "tRNS", data: new Uint8Array(2) });
    onNotice?.(
      `${noDataCount} no-data posts are stored as transparent black, which engines import as the lowest ground.`,
    );
  }
  const fillRow = (row: Uint8Array, y: number): void => {
    for (let post = y * width, at = 0; at < row.length; post++, at += 2) {
      // NaN becomes 0.
      const level = ((data[post]! - min) * stepsPerMetre + lowest + 0.5) | 0;
      row[at] = level >> 8;
      row[at + 1] = level;
    }
  };
  return encodePng({ width, height, depth: 16, colorType: ColorType.Grey }, fillRow, chunks);
}

/** PNG of any depth and colour type. It is written as 16-bit grey, with a text chunk that reads it back in metres. */
export const png = {
  id: "png",
  title: "PNG",
  extensions: [".png"],
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE),
  read,
  write,
} as const satisfies Format;
