import { FormatError } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import type { Chunk } from "./chunks.js";

export const ColorType = { Grey: 0, Rgb: 2, Palette: 3, GreyAlpha: 4, Rgba: 6 } as const;

const COLOR_TYPES: Record<number, { readonly channels: number; readonly depths: readonly number[] } | undefined> = {
  [ColorType.Grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [ColorType.Rgb]: { channels: 3, depths: [8, 16] },
  [ColorType.Palette]: { channels: 1, depths: [1, 2, 4, 8] },
  [ColorType.GreyAlpha]: { channels: 2, depths: [8, 16] },
  [ColorType.Rgba]: { channels: 4, depths: [8, 16] },
};

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colorType: number;
  readonly interlaced?: boolean;
}

export function channelsOf({ colorType }: Header): number {
  return COLOR_TYPES[colorType]!.channels;
}

export function readHeader(chunk: Chunk | undefined): Header {
  if (chunk?.type !== "IHDR" || chunk.data.length < 13)
    throw new FormatError("the file is damaged: it has no header", { code: "damaged" });
  const view = new DataView(chunk.data.buffer, chunk.data.byteOffset);
  const width = view.getUint32(0);
  const height = view.getUint32(4);
  const depth = view.getUint8(8);
  const colorType = view.getUint8(9);
  checkSize(width, height);
  if (!COLOR_TYPES[colorType]?.depths.includes(depth)) {
    throw new FormatError(`the file is damaged: PNG has no colour type ${colorType} of ${depth} bits`, {
      code: "damaged",
    });
  }
  return { width, height, depth, colorType, interlaced: view.getUint8(12) === 1 };
}

export function headerChunk({ width, height, depth, colorType }: Header): Chunk {
  const view = new DataView(new ArrayBuffer(13));
  view.setUint32(0, width);
  view.setUint32(4, height);
  view.setUint8(8, depth);
  view.setUint8(9, colorType);
  return { type: "IHDR", data: new Uint8Array(view.buffer) };
}
