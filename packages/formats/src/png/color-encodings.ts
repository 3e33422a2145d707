import type { ColorValue } from "./decode.js";

/** A height is `lowest + step × (65536 R + 256 G + B)`. */
export const COLOR_ENCODINGS = {
  "terrain-rgb": { lowest: -10000, step: 0.1 },
  terrarium: { lowest: -32768, step: 1 / 256 },
} as const;

export type ColorEncoding = keyof typeof COLOR_ENCODINGS;

/** A clear pixel is no-data. */
export function heightOfColor(encoding: ColorEncoding): ColorValue {
  const { lowest, step } = COLOR_ENCODINGS[encoding];
  return (red, green, blue, alpha) => (alpha === 0 ? NaN : lowest + step * (65536 * red + 256 * green + blue));
}
