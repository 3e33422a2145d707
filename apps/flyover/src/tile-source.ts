import { Heightfield } from "@orogen/heightmap";
import type { TileSource } from "@orogen/terrain";
import { HORIZON, SPACING, TILE_SIZE, type World } from "./world.js";

/** Makes tiles in a worker, so that the frames go on meanwhile. */
function workerSource(seed: number): TileSource {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return ({ column, row }) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }: MessageEvent<Float32Array | Error>) => {
        port1.close();
        if (data instanceof Error) reject(data);
        else resolve(new Heightfield({ width: TILE_SIZE, height: TILE_SIZE, data }));
      };
      worker.postMessage({ seed, column, row }, [port2]);
    });
}

export function endlessWorld(seed: number): World {
  return {
    source: workerSource(seed),
    tileSize: TILE_SIZE,
    spacing: SPACING,
    horizon: HORIZON,
    snowLine: 1450,
    start: [1000, 1300, 4000, -90, -5],
  };
}
