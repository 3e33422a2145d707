import type { Heightfield } from "@orogen/heightmap";
import { FormatError, type ReadOptions, startsWith, viewOf } from "../format.js";
import { decodeColors, RGB, RGBA } from "../heights/channels.js";
import { plainField } from "../heights/plain-field.js";
import { readChunks, SIGNATURE } from "./chunks.js";
import { type ColorEncoding, heightOfColor } from "./color-encodings.js";
import { type ColorValue, decodeValues } from "./decode.js";
import { channelsOf, ColorType, readHeader } from "./header.js";
import { readMetadata } from "./metadata.js";
import { restoreVoids } from "./voids.js";

/** On Earth, the red of an encoded height keeps to a few values, while its green runs wide. */
function likelyEncoding(leastRed: number, mostRed: number): ColorEncoding | undefined {
  if (mostRed <= 2 && mostRed >= 1) return "terrain-rgb";
  return leastRed >= 85 && mostRed >= 127 && mostRed <= 163 ? "terrarium" : undefined;
}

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

  let leastRed = 255;
  let mostRed = 0;
  let isGrey = true as boolean;
  const decode = (valueOf: ColorValue): Float32Array =>
    decodeValues(header, chunks, (red, green, blue, alpha) => {
      leastRed = Math.min(leastRed, red);
      mostRed = Math.max(mostRed, red);
      isGrey &&= red === green;
      return valueOf(red, green, blue, alpha);
    });
  const data = decodeColors(decode, options, header.colorType === ColorType.Rgba ? RGBA : RGB);
  const likely = isGrey || options.channel !== undefined ? undefined : likelyEncoding(leastRed, mostRed);
  if (likely)
    options.onNotice?.(`Its colours look like heights in the ${likely} encoding, but are read as grey.`, {
      code: "likely-encoded",
      option: "format",
      value: likely,
    });
  const clear = header.colorType === ColorType.Grey ? chunks.find(({ type }) => type === "tRNS")?.data : undefined;
  const noData = clear?.length === 2 ? viewOf(clear).getUint16(0) : undefined;
  return plainField({ ...header, data, noData, white: hasPalette ? 255 : (1 << header.depth) - 1 }, metadata, options);
}
