import type { Picture } from "@orogen/heightmap";
import { FormatError, startsWith } from "../format.js";
import { bmp, decodeBmp } from "../images/bmp.js";
import { decodeJpeg, jpeg } from "../images/jpeg.js";
import { readChunks, SIGNATURE } from "../png/chunks.js";
import { decodeSamples } from "../png/decode.js";
import { channelsOf, ColorType, readHeader } from "../png/header.js";

function opaque(width: number, height: number, channelOf: (pixel: number, channel: number) => number): Picture {
  const data = new Uint8ClampedArray(4 * width * height).map((_, at) =>
    at % 4 === 3 ? 255 : channelOf(at >> 2, at % 4),
  );
  return { width, height, data };
}

function fromPng(bytes: Uint8Array): Picture {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks[0]);
  const { width, height, depth, colorType } = header;
  const [palette, clear] = ["PLTE", "tRNS"].map((name) => chunks.find(({ type }) => type === name)?.data);
  const channels = channelsOf(header);
  const scale = 255 / ((1 << depth) - 1);
  const rows = decodeSamples(header, chunks);
  const data = new Uint8ClampedArray(4 * width * height);
  for (const { samples, first, step } of rows) {
    for (let at = 0, to = 4 * first; at < samples.length; at += channels, to += 4 * step) {
      let isKeyed = clear !== undefined;
      for (let channel = 0; channel < 3; channel++) {
        const own = channels < 3 ? 0 : channel;
        const sample = samples[at + own]!;
        data[to + channel] = colorType === ColorType.Palette ? (palette?.[3 * sample + channel] ?? 0) : sample * scale;
        isKeyed &&= sample === 256 * clear![2 * own]! + clear![2 * own + 1]!;
      }
      if (colorType === ColorType.Palette) data[to + 3] = clear?.[samples[at]!] ?? 255;
      else data[to + 3] = channels % 2 === 0 ? samples[at + channels - 1]! * scale : isKeyed ? 0 : 255;
    }
  }
  return { width, height, data };
}

export async function readPicture(bytes: Uint8Array): Promise<Picture> {
  if (startsWith(bytes, SIGNATURE)) return fromPng(bytes);
  if (jpeg.matches(bytes)) {
    const { width, height, data } = await decodeJpeg(bytes);
    return opaque(width, height, (pixel, channel) => data[3 * pixel + channel]!);
  }
  if (!bmp.matches(bytes)) throw new FormatError("a model must be a .glb, and a picture a PNG, JPEG or BMP");
  // 24 bits fit in a float.
  const { width, height, data } = decodeBmp(
    bytes,
    (red, green, blue) => 65536 * Math.round(red) + 256 * Math.round(green) + Math.round(blue),
  );
  return opaque(width, height, (pixel, channel) => (data[pixel]! >> (16 - 8 * channel)) & 255);
}
