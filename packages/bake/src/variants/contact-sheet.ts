import type { Picture } from "@orogen/heightmap";
import { GLYPH_ROWS, inkOf, textWidth } from "./lettering.js";

export interface Panel {
  readonly label: string;
  readonly picture: Picture;
}

// In pixels.
const PANEL_SIDE = 480;
const GAP = 10;
const LETTER_SCALE = 2;
const CAPTION_HEIGHT = GLYPH_ROWS * LETTER_SCALE + 14;

const PAPER = [32, 34, 37, 255];
const INK = [235, 235, 235, 255];

/** As large as fits a panel. Each pixel is the mean of those that it covers, and what is clear shows the paper. */
export function thumbnailOf(source: Picture): Picture {
  const fitting = PANEL_SIDE / Math.max(source.width, source.height);
  // Enlarging by a fraction would make some pixels wider than others.
  const scale = fitting > 1 ? Math.floor(fitting) : fitting;
  const width = Math.max(Math.round(source.width * scale), 1);
  const height = Math.max(Math.round(source.height * scale), 1);
  const spanOf = (at: number, count: number, sourceCount: number): [number, number] => {
    const first = Math.floor((at * sourceCount) / count);
    return [first, Math.max(Math.floor(((at + 1) * sourceCount) / count), first + 1)];
  };
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++) {
    const [top, bottom] = spanOf(y, height, source.height);
    for (let x = 0; x < width; x++) {
      const [left, right] = spanOf(x, width, source.width);
      for (let channel = 0; channel < 3; channel++) {
        let sum = 0;
        for (let row = top; row < bottom; row++) {
          for (let at = 4 * (row * source.width + left); at < 4 * (row * source.width + right); at += 4)
            sum += PAPER[channel]! + ((source.data[at + channel]! - PAPER[channel]!) * source.data[at + 3]!) / 255;
        }
        data[4 * (y * width + x) + channel] = sum / ((bottom - top) * (right - left));
      }
    }
  }
  return { width, height, data };
}

/** The panels in rows, each with its label below it. */
export function contactSheet(panels: readonly Panel[]): Picture {
  const cellWidth =
    GAP + Math.max(...panels.flatMap(({ picture, label }) => [picture.width, textWidth(label) * LETTER_SCALE]));
  const cellHeight = CAPTION_HEIGHT + Math.max(...panels.map(({ picture }) => picture.height));
  const rows = Math.floor(Math.sqrt(panels.length));
  const columns = Math.ceil(panels.length / rows);
  const width = GAP + columns * cellWidth;
  const height = GAP + Math.ceil(panels.length / columns) * cellHeight;
  const data = new Uint8ClampedArray(4 * width * height).map((_, at) => PAPER[at % 4]!);
  for (const [index, { picture, label }] of panels.entries()) {
    const left = GAP + (index % columns) * cellWidth;
    const top = GAP + Math.floor(index / columns) * cellHeight;
    for (let row = 0; row < picture.height; row++)
      data.set(
        picture.data.subarray(4 * row * picture.width, 4 * (row + 1) * picture.width),
        4 * ((top + row) * width + left),
      );
    for (const [x, y] of inkOf(label, LETTER_SCALE))
      data.set(INK, 4 * ((top + picture.height + 5 + y) * width + left + x));
  }
  return { width, height, data };
}
