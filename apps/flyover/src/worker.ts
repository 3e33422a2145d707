import { endless } from "@orogen/landforms";
import { SPACING, TILE_SIZE, type TileRequest } from "./world.js";

addEventListener("message", ({ data: request, ports: [reply] }: MessageEvent<TileRequest>) => {
  try {
    const { seed, column, row } = request;
    const cells = TILE_SIZE - 1;
    const heights = endless({
      seed,
      size: TILE_SIZE,
      spacing: SPACING,
      offsetX: cells * column,
      offsetY: cells * row,
    }).data;
    reply!.postMessage(heights, [heights.buffer]);
  } catch (error) {
    reply!.postMessage(error);
  }
});
