import { type FieldShape, type FieldSource, Heightfield, type Rectangle } from "@orogen/heightmap";
import { georeferenceOf, type MaskOptions, rasterize, type Shapes } from "@orogen/landscape";
import type { WorldHost } from "@orogen/recipe";
import { isUrl } from "../files/remote-files.js";
import { footprintOf, type SourceFiles } from "../files/source-files.js";
import { sourcePath } from "../job.js";
import { joinPieces, openPieces } from "../mosaics/pieces.js";

const BLOCK_SIDE = 512;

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
export function windowsIn(sources: SourceFiles, folder: string, baseSize: number): WorldHost["open"] {
  return async (file, { onto, moreFiles = [], ...settings }) => {
    const paths = [file, ...moreFiles].map((each) => sourcePath({ folder }, each));
    const path = paths[0]!;
    // Tiles cannot wait for a server, so such land is read once, before them.
    if (paths.some(isUrl)) return undefined;
    if (paths.length > 1) return joinPieces(await openPieces(sources, paths, settings), settings);
    const { format, entry, onNotice, lineWidth, feather } = settings;
    const windows = await sources.openWindows(path, settings);
    if (windows || !onto || Math.max(onto.width, onto.height) <= baseSize) return windows;
    if (!(await sources.holdsShapes(path, settings))) return undefined;
    const shapes = await sources.readShapes(path, footprintOf(onto), { format, entry, onNotice });
    return maskSource(shapes, onto, { lineWidth, feather });
  };
}
