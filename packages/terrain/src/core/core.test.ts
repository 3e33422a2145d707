import { ChunkMaker, fieldChunks, noise } from "@orogen/heightmap";
import { Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";
import { TerrainQuad } from "@orogen/terrain";
import { ChunkTree, FieldDetail } from "@orogen/terrain/core";
import { expect, it, vi } from "vitest";

const maker = new ChunkMaker({
  size: 9,
  spacing: 4,
  materials: { layers: [{ name: "a", color: ["#000000", "#ffffff"], gradient: "height" }] },
  range: [-99, 99],
});

/** Each level is different land, which is the worst case for cracks. */
function chunkAt(address) {
  const { x, y, width, spacing } = maker.windowOf(address);
  return maker.finish(
    address,
    noise({
      size: width,
      spacing,
      offsetX: x,
      offsetY: y,
      wavelength: 200,
      amplitude: 30,
      octaves: 2,
      seed: address.level,
    }),
  );
}
const source = { size: 9, spacing: 4, chunkAt };

/** The greatest step in height, normal or colour, where two meshes have a vertex at one place, or one has a vertex on the other's side. */
function worstSeam(meshes) {
  const places = new Map();
  for (const { chunk, positions, normals, colors } of meshes)
    for (let half = 0; half < 4 * 17; half++) {
      const side = Math.floor(half / 17);
      const along = (half % 17) / 2;
      const vertexAt = (index) => [index, 72 + index, 9 * index, 9 * index + 8][side];
      const mean = (values, width, axis) =>
        (values[width * vertexAt(Math.floor(along)) + axis] + values[width * vertexAt(Math.ceil(along)) + axis]) / 2;
      const key = `${chunk.x + mean(positions, 3, 0)} ${chunk.z + mean(positions, 3, 2)}`;
      places.set(key, [
        ...(places.get(key) ?? []),
        [mean(positions, 3, 1), 100 * mean(normals, 3, 0), mean(colors, 4, 0) / 1000],
      ]);
    }
  return [...places.values()].reduce(
    (most, [first, ...others]) =>
      Math.max(most, ...others.flatMap((own) => own.map((value, at) => Math.abs(value - first[at])))),
    0,
  );
}

it("has no seam and no gap at any moment of a flight, while chunks come late", async () => {
  const late = {
    ...source,
    chunkAt: async (address) => (await new Promise((resolve) => setImmediate(resolve)), chunkAt(address)),
  };
  const tree = new ChunkTree(late, { horizon: 1000, detail: 1.5, concurrency: 6 });
  await tree.settle({ x: -1e6, y: 0, z: 300 });
  const levels = new Set();
  for (let frame = 0; frame < 50; frame++) {
    const eye = { x: -1e6 + 9 * frame, y: 0, z: 300 - 5 * frame };
    const meshes = tree.update(eye, 0.1);
    for (const { chunk } of meshes) levels.add(chunk.level);
    if (frame % 3 === 0) expect(worstSeam(meshes)).toBeLessThan(2e-3);
    for (let turn = 0; turn < 7; turn++)
      expect(tree.heightAt(eye.x + 90 * turn * Math.cos(turn), eye.z + 90 * turn * Math.sin(turn))).toBeDefined();
    await new Promise((resolve) => setImmediate(resolve));
  }
  expect([...levels].sort()).toEqual([0, 1, 2, 3]);
});

it("reaches 50 km with a few hundred chunks, and has full detail under the eye", async () => {
  const tree = new ChunkTree(source, { detail: 1.5 });
  const meshes = await tree.settle({ x: 10, y: 0, z: 20 });
  expect(meshes.length).toBeLessThan(700);
  expect(tree.heightAt(-35_000, 35_000)).toBeDefined();
  expect(tree.heightAt(8, 20)).toBe(chunkAt({ column: 0, row: 0, level: 0 }).heights[5 * 9 + 2]);
});

it("reports a chunk that fails, shows its parent meanwhile, and tries it again", async () => {
  const onError = vi.fn();
  const whole = fieldChunks(noise({ size: 17, spacing: 4 }), { size: 9 });
  const failing = (address) =>
    address.level === 0 && onError.mock.calls.length === 0 ? Promise.reject(new Error("lost")) : whole.chunkAt(address);
  const tree = new ChunkTree({ ...whole, chunkAt: failing }, { onError, retrySeconds: 0.02, concurrency: 1 });
  const levels = async () => (await tree.settle({ x: 0, y: -999, z: 0 })).map(({ chunk }) => chunk.level);
  expect([await levels(), onError.mock.calls]).toEqual([[1], [[new Error("lost"), { column: 0, row: 0, level: 0 }]]]);
  await vi.waitFor(async () => expect(await levels()).toEqual([0, 0, 0, 0]));
});

it("chooses from matrices alone the patches that a terrain draws", () => {
  const land = noise({ size: 257, spacing: 10 });
  const camera = new Camera({ near: 1, far: 1e5 })
    .setLocalTranslation(100, 500, 100)
    .lookAt(new Vector3(2000, 0, 2000));
  const view = {
    viewMatrix: { elements: camera.viewMatrix.elements },
    projectionMatrix: { elements: camera.projectionMatrix.elements },
    height: camera.height,
  };
  const patches = new FieldDetail(land).select(view);
  expect(patches.length).toBeGreaterThan(3);
  expect(patches.map(({ posts, morph, arrays }) => [posts, morph, arrays().positions])).toEqual(
    new TerrainQuad(land).selectPatches(camera).map(({ posts, morph, meshData }) => [posts, morph, meshData.positions]),
  );
});
