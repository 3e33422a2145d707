import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { damaged, type Format, FormatError, type ReadOptions, startsWith } from "../format.js";
import { decodeTriples } from "../heights/channels.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";

const Marker = { Baseline: 0xc0, Progressive: 0xc2, Scan: 0xda, End: 0xd9 } as const;
/** Among the markers 0xc0 to 0xcf, these start no frame. */
const TABLES = [0xc4, 0xc8, 0xcc];
/** A block of 8×8 pixels takes at least one bit. */
const PIXELS_PER_BYTE = 512;

/** Refuses, before the decoder allocates anything, what it would misread or what cannot be whole. */
function checkFrame(bytes: Uint8Array): void {
  const cursor = new Cursor(bytes, 2, true);
  for (let marker = 0; marker !== Marker.Scan;) {
    do marker = cursor.number("uint8");
    while (marker === 0xff || bytes[cursor.at - 2] !== 0xff);
    const segment = new Cursor(cursor.take(cursor.number("uint16") - 2), 0, true);
    if (marker >> 4 !== 0xc || TABLES.includes(marker)) continue;
    const bits = segment.number("uint8");
    const height = segment.number("uint16");
    const width = segment.number("uint16");
    if (marker > Marker.Progressive || bits !== 8)
      throw new FormatError("only 8-bit baseline and progressive JPEG can be read", { code: "unsupported" });
    checkSize(width, height);
    if (width * height > PIXELS_PER_BYTE * bytes.length)
      throw new FormatError(`the file is truncated: ${bytes.length} bytes cannot hold ${width}×${height} pixels`, {
        code: "truncated",
      });
  }
  const hasEnd = bytes.subarray(cursor.at).some((byte, at, rest) => byte === 0xff && rest[at + 1] === Marker.End);
  if (!hasEnd) throw new FormatError("the file is truncated: its image has no end", { code: "truncated" });
}

/** Three bytes a pixel. */
interface Decoded {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** `isRgb` is for data that holds red, green and blue as they are, as that in a TIFF may. */
export async function loadJpeg(): Promise<(bytes: Uint8Array, isRgb?: boolean) => Decoded> {
  const { default: library } = await import("jpeg-js");
  return (bytes, isRgb) => {
    checkFrame(bytes);
    let image;
    try {
      const limits = { maxResolutionInMP: (PIXELS_PER_BYTE * bytes.length) / 1e6, maxMemoryUsageInMB: 4096 };
      const colors = { formatAsRGBA: false, ...(isRgb && { colorTransform: false }) };
      image = library.decode(bytes, { useTArray: true, tolerantDecoding: true, ...colors, ...limits });
    } catch (cause) {
      throw damaged("its JPEG data does not decode", { cause });
    }
    checkSize(image.width, image.height);
    return image;
  };
}

export const decodeJpeg = async (bytes: Uint8Array): Promise<Decoded> => (await loadJpeg())(bytes);

async function read(bytes: Uint8Array, options: ReadOptions = {}): Promise<Heightfield> {
  const { width, height, data: colors } = await decodeJpeg(bytes);
  const data = decodeTriples(colors, options);
  options.onNotice?.("JPEG is lossy, so the land has blocks and ripples. The smooth operator hides them.", {
    code: "lossy",
  });
  return plainField({ width, height, data, white: 255 }, undefined, options);
}

/** Baseline and progressive JPEG. The decoder is loaded on first use. */
export const jpeg = {
  id: "jpeg",
  title: "JPEG",
  extensions: [".jpg", ".jpeg"],
  hasChannels: true,
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, [0xff, 0xd8, 0xff]) && bytes[3] !== 0xd8,
  read,
} as const satisfies Format;
