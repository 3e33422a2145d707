import { resolve } from "node:path";
import { openWindows, readShapes } from "@orogen/formats";
import { type FieldShape, type FieldSource, Heightfield, type Rectangle } from "@orogen/heightmap";
import { georeferenceOf, type MaskOptions, rasterize, type Shapes } from "@orogen/landscape";
import type { WorldHost } from "@orogen/recipe";
import { splitEntry } from "../files/landscape-files.js";
import { openLasting, readBytes } from "../files/read-bytes.js";
import { sideCarsBeside } from "../files/side-cars.js";
import { openPath } from "../files/terrain-files.js";

const BLOCK_SIDE = 512;

/** One cell that covers the land, which is all that choosing and converting its shapes needs. */
function footprintOf(land: FieldShape): Heightfield {
  const { width, height, spacing } = land;
  const grid = georeferenceOf(land);
  const georeference = { ...grid, cellWidth: grid.cellWidth * width, cellHeight: grid.cellHeight * height };
  return new Heightfield({
    width: 1,
    height: 1,
    spacing: { x: spacing.x * width, y: spacing.y * height },
    georeference,
  });
}

/** A post is always drawn in the same block, so rounding cannot make two tiles disagree on it. */
function maskSource(shapes: Shapes, land: FieldShape, options: MaskOptions): FieldSource {
  const grid = georeferenceOf(land);
  function read({ x, y, width, height }: Rectangle): Float32Array {
    const data = new Float32Array(width * height);
    for (let top = y - (y % BLOCK_SIDE); top < y + height; top += BLOCK_SIDE) {
      for (let left = x - (x % BLOCK_SIDE); left < x + width; left += BLOCK_SIDE) {
        const georeference = {
          ...grid,
          west: grid.west + left * grid.cellWidth,
          north: grid.north - top * grid.cellHeight,
        };
        const from = Math.max(x, left);
        const to = Math.min(x + width, left + BLOCK_SIDE);
        const bottom = Math.min(y + height, top + BLOCK_SIDE);
        const block = rasterize(
          shapes,
          new Heightfield({ width: to - left, height: bottom - top, spacing: land.spacing, georeference }),
          options,
        );
        for (let row = Math.max(y, top); row < bottom; row++) {
          const start = (row - top) * block.width;
          data.set(block.data.subarray(start + from - left, start + block.width), (row - y) * width + from - x);
        }
      }
    }
    return data;
  }
  return { shape: land, read };
}

/** How a world opens its sources by windows: GeoTIFFs, and vectors on land that is larger than the base size. */
export const openerIn =
  (folder: string, baseSize: number): WorldHost["open"] =>
  async (path, { onto, ...settings }) => {
    const { file, entry = settings.entry } = splitEntry(resolve(folder, path));
    const beside = { name: file, entry, sideCars: sideCarsBeside(file) };
    const windows = openWindows(openLasting(file), { ...settings, ...beside });
    if (windows || !onto || Math.max(onto.width, onto.height) <= baseSize) return windows;
    const footprint = footprintOf(onto);
    const { format, onNotice, lineWidth, feather } = settings;
    const opened = await openPath(resolve(folder, path), { ...settings, onto: footprint, onNotice: undefined });
    if (!("readVectors" in opened.format)) return undefined;
    return maskSource(await readShapes(readBytes(file), footprint, { ...beside, format, onNotice }), onto, {
      lineWidth,
      feather,
    });
  };
