import type { ColorValue } from "../heights/color-encodings.js";

/** Where red, green and blue lie in a pixel. */
export type Masks = readonly [red: number, green: number, blue: number];

export const MASKS_555: Masks = [0x7c00, 0x03e0, 0x001f];
export const MASKS_888: Masks = [0xff0000, 0x00ff00, 0x0000ff];

/** Returns a function that gives the value of the little-endian pixel at an offset. */
export function pixelReader(
  bytes: Uint8Array,
  pixelBytes: number,
  [red, green, blue]: Masks,
  valueOf: ColorValue,
): (at: number) => number {
  const channel = (pixel: number, mask: number): number => (((pixel & mask) >>> 0) * 255) / (mask || 1);
  return (at) => {
    let pixel = 0;
    for (let byte = 0; byte < pixelBytes; byte++) pixel |= bytes[at + byte]! << (8 * byte);
    return valueOf(channel(pixel, red), channel(pixel, green), channel(pixel, blue));
  };
}

/** The value of each entry of a palette of such pixels. */
export function paletteOf(bytes: Uint8Array, pixelBytes: number, valueOf: ColorValue): Float32Array {
  const greyAt = pixelReader(bytes, pixelBytes, pixelBytes === 2 ? MASKS_555 : MASKS_888, valueOf);
  return Float32Array.from({ length: bytes.length / pixelBytes }, (_, entry) => greyAt(entry * pixelBytes));
}
