import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { damaged, type Format, FormatError, latin1, type ReadOptions, requireBytes } from "../format.js";
import { decodeColors, RGBA } from "../heights/channels.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import { notOfFormat } from "../unread-formats.js";

/** A plain tile takes a few dozen bytes whatever its size, so only a large image can be held against its file. */
const LARGEST_PLAIN = 4096 * 4096;
const PIXELS_PER_BYTE = 2048;

const isWebp = (bytes: Uint8Array): boolean => /^RIFF.{4}WEBP/s.test(latin1(bytes, 0, 12));

/** Refuses, before the decoder allocates anything, what cannot be whole. */
function readFrame(bytes: Uint8Array): { width: number; height: number; isLossy: boolean } {
  const cursor = new Cursor(bytes, 4);
  requireBytes(bytes, 8, cursor.number("uint32"), "its image");
  for (cursor.seek(12); ; cursor.take(cursor.at % 2)) {
    const kind = cursor.text(4);
    const chunk = new Cursor(cursor.take(cursor.number("uint32"), "its image"));
    if (kind === "ANIM") throw new FormatError("it is an animation, which holds no heightmap", { code: "unsupported" });
    if (kind === "VP8L") {
      const bits = chunk.seek(1).number("uint32");
      return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1, isLossy: false };
    }
    if (kind === "VP8 ")
      return { width: chunk.seek(6).number("uint16") & 0x3fff, height: chunk.number("uint16") & 0x3fff, isLossy: true };
  }
}

async function read(bytes: Uint8Array, options: ReadOptions = {}): Promise<Heightfield> {
  if (!isWebp(bytes)) throw notOfFormat(bytes, "WebP");
  const { width, height, isLossy } = readFrame(bytes);
  checkSize(width, height);
  if (width * height > Math.max(LARGEST_PLAIN, PIXELS_PER_BYTE * bytes.length))
    throw damaged(`${bytes.length} bytes cannot hold ${width}×${height} pixels`);
  const { WebPDecoder } = await import("image-in-browser/lib/src/formats/webp-decoder.js");
  let colors: Uint8Array | undefined;
  try {
    colors = new WebPDecoder().decode({ bytes })?.getBytes();
  } catch (cause) {
    throw damaged("its WebP data does not decode", { cause });
  }
  if (colors?.length !== 4 * width * height) throw damaged("its WebP data does not decode");
  const data = decodeColors(
    (valueOf) =>
      Float32Array.from({ length: width * height }, (_, post) =>
        valueOf(colors[4 * post]!, colors[4 * post + 1]!, colors[4 * post + 2]!, colors[4 * post + 3]),
      ),
    options,
    RGBA,
  );
  if (isLossy)
    options.onNotice?.("It is lossy, so the land has ripples, and heights encoded as colours are ruined.", {
      code: "lossy",
    });
  return plainField({ width, height, data, white: 255 }, undefined, options);
}

/** Lossless and lossy WebP. The decoder is loaded on first use. */
export const webp = {
  id: "webp",
  title: "WebP",
  extensions: [".webp"],
  hasChannels: true,
  resembles: isWebp,
  read,
} as const satisfies Format;
