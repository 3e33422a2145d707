import { heightsOf } from "./endless-land.js";
import type { TileRequest } from "./world.js";

addEventListener("message", ({ data: request, ports: [reply] }: MessageEvent<TileRequest>) => {
  try {
    const heights = heightsOf(request);
    reply!.postMessage(heights, [heights.buffer]);
  } catch (error) {
    reply!.postMessage(error);
  }
});
