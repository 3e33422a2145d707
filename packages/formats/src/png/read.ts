import type { Heightfield } from "@orogen/heightmap";
import { FormatError, type ReadOptions, startsWith, viewOf } from "../format.js";
import { decodeColors, RGB, RGBA } from "../heights/channels.js";
import { type ColorEncoding, heightOfColor } from "../heights/color-encodings.js";
import { plainField } from "../heights/plain-field.js";
import { readChunks, SIGNATURE } from "./chunks.js";
import { decodeValues } from "./decode.js";
import { channelsOf, ColorType, readHeader } from "./header.js";
import { readMetadata } from "./metadata.js";
import { restoreVoids } from "./voids.js";

/** Without an encoding, given or in the file's metadata, colours are read by their luminance. */
export function readPng(bytes: Uint8Array, options: ReadOptions, asked?: ColorEncoding): Heightfield {
  if (bytes.length >= SIGNATURE.length && !startsWith(bytes, SIGNATURE))
    throw new FormatError("this is not a PNG file");
  const chunks = readChunks(bytes);
  const header = readHeader(chunks[0]);
  const metadata = readMetadata(chunks);
  const encoding = asked ?? (options.channel === undefined ? metadata?.encoding : undefined);
  const hasPalette = header.colorType === ColorType.Palette;
  if (encoding) {
    if (!hasPalette && (channelsOf(header) < 3 || header.depth !== 8))
      throw new FormatError(`${encoding} is 8-bit colour, but this PNG is not`);
    const heights = decodeValues(header, chunks, heightOfColor(encoding));
    restoreVoids(heights, chunks);
    return plainField({ ...header, data: heights }, metadata, options);
  }

  const names = header.colorType === ColorType.Rgba ? RGBA : RGB;
  const data = decodeColors((valueOf) => decodeValues(header, chunks, valueOf), options, names);
  const clear = header.colorType === ColorType.Grey ? chunks.find(({ type }) => type === "tRNS")?.data : undefined;
  const noData = clear?.length === 2 ? viewOf(clear).getUint16(0) : undefined;
  return plainField({ ...header, data, noData, white: hasPalette ? 255 : (1 << header.depth) - 1 }, metadata, options);
}
