import {
  chunkHeightAt,
  ChunkMaker,
  fieldChunks,
  gridMesh,
  HeightfieldRaycaster,
  noise,
  crop,
  serveChunks,
  tileChunks,
  workerChunks,
} from "@orogen/heightmap";
import { expect, it, onTestFinished } from "vitest";

const land = noise({ size: [65, 49], spacing: 4, wavelength: 150, amplitude: 60 });
const settings = {
  size: 17,
  materials: { preset: "alpine" },
  scatter: [{ name: "fir", density: 200 }],
  range: [-60, 60],
};
const source = fieldChunks(land, settings);

it("neighbours share their heights, normals, colours and weights", async () => {
  const [west, east] = await Promise.all([1, 2].map((column) => source.chunkAt({ column, row: 1 })));
  const edge = ({ heights, normals, colors, weights }, x) =>
    [heights, normals, colors, ...Object.values(weights)].map((values) =>
      [...values].filter((_, at) => Math.floor((at * 289) / values.length) % 17 === x),
    );
  expect(edge(west, 16)).toEqual(edge(east, 0));
});

it("has the heights and normals of the field's own mesh", async () => {
  const chunk = await source.chunkAt({ column: 2, row: 1 });
  const hit = new HeightfieldRaycaster(land).raycastFirst({
    origin: { x: 141, y: 999, z: 79.5 },
    direction: { x: 0, y: -1, z: 0 },
  });
  expect([chunkHeightAt(chunk, 141, 79.5), chunkHeightAt(chunk, 100, 79.5)]).toEqual([
    expect.closeTo(hit.point.y, 4),
    NaN,
  ]);
  const normal = gridMesh(land).normals.subarray(3 * (16 * 65 + 32));
  expect([0, 1, 2].reduce((dot, axis) => dot + normal[axis] * chunk.normals[axis], 0)).toBeGreaterThan(0.99);
});

it("a coarser level has every other post, and no land beyond the field", async () => {
  const { heights, stands } = await source.chunkAt({ column: 0, row: 0, level: 2 });
  expect([heights[3 * 17 + 5], heights[12 * 17], heights[13 * 17], stands]).toEqual([
    land.get(20, 12),
    land.get(0, 48),
    NaN,
    [],
  ]);
});

it("tiles give the chunks of the whole, and one that has failed is asked for again", async () => {
  let isDown = true;
  const tileAt = async (column, row) =>
    isDown
      ? Promise.reject(new Error("down"))
      : crop(land, { x: 24 * column, y: 24 * row, size: [column === 2 ? 17 : 25, 25] });
  const tiled = tileChunks({ width: 65, height: 49, tileSize: 25, spacing: 4, tileAt }, settings);
  await expect(tiled.chunkAt({ column: 1, row: 1 })).rejects.toThrow("down");
  isDown = false;
  for (const address of [
    { column: 1, row: 1 },
    { column: 1, row: 0, level: 1 },
  ])
    expect(await tiled.chunkAt(address)).toEqual(await source.chunkAt(address));
});

it("passes chunks and errors through a worker's port", async () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  serveChunks(port1, (given) => fieldChunks(land, given));
  const remote = await workerChunks(port2, settings);
  expect([remote.extent, await remote.chunkAt({ column: 3, row: 2 })]).toEqual([
    [256, 192],
    await source.chunkAt({ column: 3, row: 2 }),
  ]);
  await expect(remote.chunkAt({ column: 0.5, row: 0 })).rejects.toThrow(/whole column/);
  await expect(workerChunks(port2, { size: 50 })).rejects.toThrow(/size must be 9, 17/);
});

it.each([
  [{ spacing: 0 }, /spacing must be/],
  [{ sede: 1 }, /sede is not known/],
  [{ scatter: [{ name: "a", material: "b" }] }, /names no material/],
])("refuses %j", (given, message) => expect(() => new ChunkMaker(given)).toThrow(message));
