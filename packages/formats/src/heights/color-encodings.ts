import type { ReadOptions } from "../format.js";

/** The number that a colour stands for. */
export type ColorValue = (red: number, green: number, blue: number, alpha?: number) => number;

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

/** What the reader of an image is told when its colours are encoded heights. */
export interface ColorOptions extends ReadOptions {
  readonly colorEncoding?: ColorEncoding;
}

export const isColorEncoding = (id: string): id is ColorEncoding => Object.hasOwn(COLOR_ENCODINGS, id);

/** On Earth, the red of an encoded height keeps to a few values, while its green runs wide. */
export class EncodingWatch {
  #leastRed = Infinity;
  #mostRed = 0;
  #isGrey = true;

  see(red: number, green: number): void {
    if (red < this.#leastRed) this.#leastRed = red;
    if (red > this.#mostRed) this.#mostRed = red;
    this.#isGrey &&= red === green;
  }

  /** Says so if the colours that it has seen look like encoded heights. */
  report({ onNotice }: ReadOptions): void {
    const isTerrarium = this.#leastRed >= 85 && this.#mostRed >= 127 && this.#mostRed <= 163;
    const likely = this.#mostRed <= 2 && this.#mostRed >= 1 ? "terrain-rgb" : isTerrarium && "terrarium";
    if (likely && !this.#isGrey)
      onNotice?.(`Its colours look like heights in the ${likely} encoding, but are read as grey.`, {
        code: "likely-encoded",
        option: "format",
        value: likely,
      });
  }
}
