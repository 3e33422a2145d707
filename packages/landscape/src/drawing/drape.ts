import type { Picture } from "@orogen/heightmap";
import { MapGrid } from "../ground/map-grid.js";
import type { Landscape } from "../model/landscape.js";

/** Red, green and blue, and the share of the ground that they cover. */
type Draped = [red: number, green: number, blue: number, share: number];

/** Adds a pixel, by its weight and its alpha, so that a clear one has no colour. */
function add(sum: Draped, { width, height, data }: Picture, x: number, y: number, weight: number): void {
  const at = 4 * (Math.max(Math.min(y, height - 1), 0) * width + Math.max(Math.min(x, width - 1), 0));
  const share = (weight * data[at + 3]!) / 255;
  for (let channel = 0; channel < 3; channel++) sum[channel]! += share * data[at + channel]!;
  sum[3] += share;
}

/** The colour at a place, where the first pixel's middle is at 0.5. */
function colorAt(picture: Picture, column: number, row: number): Draped {
  const x = Math.floor(column - 0.5);
  const y = Math.floor(row - 0.5);
  const east = column - 0.5 - x;
  const south = row - 0.5 - y;
  const sum: Draped = [0, 0, 0, 0];
  add(sum, picture, x, y, (1 - east) * (1 - south));
  add(sum, picture, x + 1, y, east * (1 - south));
  add(sum, picture, x, y + 1, (1 - east) * south);
  add(sum, picture, x + 1, y + 1, east * south);
  for (let channel = 0; channel < 3; channel++) sum[channel]! /= sum[3] || 1;
  return sum;
}

function halved(picture: Picture): Picture {
  const width = Math.ceil(picture.width / 2);
  const height = Math.ceil(picture.height / 2);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const color = colorAt(picture, 2 * x + 1, 2 * y + 1);
      color[3] *= 255;
      data.set(color, 4 * (y * width + x));
    }
  return { width, height, data };
}

/** Gives the colour of a landscape's drape for a pixel that covers `blur` metres, or `undefined` beyond it. */
export function drapeOn({
  drape,
  assets,
  field,
}: Landscape): ((x: number, z: number, blur: number) => Draped | undefined) | undefined {
  const picture = drape && assets.get(drape.picture)?.picture;
  if (!picture) return undefined;
  const [west, south, east, north] = drape.bounds;
  const grid = new MapGrid(field);
  const [left, top] = grid.toLocal([west, north]);
  const [right, bottom] = grid.toLocal([east, south]);
  const pixel = Math.max((right - left) / picture.width, (bottom - top) / picture.height);
  const levels = [picture];
  return (x, z, blur) => {
    if (x < left || x > right || z < top || z > bottom) return undefined;
    let level = 0;
    while (blur > 1.5 * pixel * (1 << level) && 1 << level < picture.width) level++;
    while (levels.length <= level) levels.push(halved(levels.at(-1)!));
    const column = ((x - left) / (right - left)) * picture.width;
    const row = ((z - top) / (bottom - top)) * picture.height;
    return colorAt(levels[level]!, column / (1 << level), row / (1 << level));
  };
}
