import { Heightfield, mountains } from "@orogen/heightmap";
import { Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";
import { TerrainGrid, TerrainQuad } from "@orogen/terrain";

const SIZE = 4097;
const FRAMES = 120;
const TILES = 1000;

const newCamera = (): Camera => new Camera({ width: 1280, height: 720, near: 1, far: 1e6 });
const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]!;

/** From 25 places on the ground, each time turning once round while moving on at 10 m a frame. */
function detailRow(spacing: number): string {
  const ground = new TerrainQuad(mountains({ size: SIZE, spacing }));
  const camera = newCamera();
  const began = performance.now();
  ground.generateEntropy();
  const entropy = performance.now() - began;
  const times: number[] = [];
  const timesAlone: number[] = [];
  const shares: number[] = [];
  const patches: number[] = [];
  for (let frame = 0; frame < 25 * FRAMES; frame++) {
    const place = Math.floor(frame / FRAMES);
    const angle = (2 * Math.PI * frame) / FRAMES;
    const x = (((place % 5) + 0.5) / 5) * (SIZE - 1) * spacing + 10 * (frame % FRAMES);
    const z = ((Math.floor(place / 5) + 0.5) / 5) * (SIZE - 1) * spacing;
    const eye = new Vector3(x, ground.getHeight(x, z)! + 2, z);
    camera.setLocalTranslation(eye).lookAt(eye.add(new Vector3(Math.sin(angle), 0, Math.cos(angle))));
    // The first call also makes the meshes that have come into view.
    for (const list of [times, timesAlone]) {
      const start = performance.now();
      patches.push(ground.selectPatches(camera).length);
      list.push(performance.now() - start);
    }
    shares.push((100 * ground.triangleCount) / (2 * (SIZE - 1) ** 2));
  }
  const triangles = [0.5, 1].map((at) => `${percentile(shares, at).toFixed(1)}%`).join(", ");
  const spread = (list: number[]): string =>
    [0.5, 0.99].map((at) => `${percentile(list, at).toFixed(2)} ms`).join(", ");
  return `| ${spacing} m | ${triangles} | ${percentile(patches, 1)} | ${spread(timesAlone)} | ${spread(times)} | ${entropy.toFixed(0)} ms |`;
}

/** The memory in use after each 250 tiles of a straight flight, in which they are lit and their patches are made. */
async function flightRow(): Promise<string> {
  const { data } = mountains({ size: 129 });
  let attached = 0;
  const source = (): Heightfield => new Heightfield({ width: 129, height: 129, data });
  const grid = new TerrainGrid({ source, tileSize: 129, spacing: 30, onAttach: () => attached++ });
  const camera = newCamera();
  const megabytes: string[] = [];
  for (let z = 0; megabytes.length < TILES / 250; z += 2000) {
    grid.update(camera.setLocalTranslation(0, 2000, z).worldTranslation);
    await grid.settled();
    grid.beforeDraw(camera);
    for (const tile of grid.tiles) tile.partsToDraw(camera);
    // Weak references hold on until the event loop has turned.
    await new Promise(setImmediate);
    if (attached < 250 * (megabytes.length + 1)) continue;
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    megabytes.push(((heapUsed + arrayBuffers) / 1e6).toFixed(1));
  }
  return `Heap and buffers after each 250 of ${TILES} tiles: ${megabytes.join(", ")} MB`;
}

export async function* terrainReport(): AsyncIterable<string> {
  yield `${await flightRow()}\n`;
  yield "| Spacing | Triangles drawn: median, most | Most patches | Choosing: median, 99th percentile | With new meshes | Measuring errors |\n| --- | --- | --- | --- | --- | --- |";
  for (const spacing of [7.5, 30]) yield detailRow(spacing);
}
