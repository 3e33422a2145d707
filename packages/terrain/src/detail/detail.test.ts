import { CollisionTree } from "@orogen/bounding";
import { Ray3, Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";
import { TerrainQuad } from "@orogen/terrain";
import { forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { drawnVertices, flat, hills, hillsGrid, patchesAround } from "../testing/land.js";

/** Expects each edge to be met once from each side, bit for bit, except on the border. Adds the levels that meet. */
function expectWatertight(patches, isBorder, pairs) {
  const open = new Map();
  for (const patch of patches) {
    const vertices = drawnVertices(patch);
    const { indices } = patch.meshData;
    const keys = vertices.map((vertex) => vertex.toJSON().join());
    for (let at = 0; at < indices.length; at++) {
      const from = indices[at];
      const to = indices[at % 3 === 2 ? at - 2 : at + 1];
      if (keys[from] === keys[to]) continue;
      const other = open.get(`${keys[to]} ${keys[from]}`)?.pop();
      if (other) pairs.add([other.level, patch.level].sort().join());
      else
        open.set(`${keys[from]} ${keys[to]}`, [
          ...(open.get(`${keys[from]} ${keys[to]}`) ?? []),
          { level: patch.level, middle: vertices[from].lerp(vertices[to], 0.5) },
        ]);
    }
  }
  expect([...open.values()].flat().filter(({ middle }) => !isBorder(middle))).toEqual([]);
}

const neighbouringLevels = (count) => Array.from({ length: 2 * count - 1 }, (_, i) => `${i >> 1},${(i + 1) >> 1}`);

it.each([
  ["a square", [65, 65], {}, {}],
  ["any rectangle", [86, 51], {}, {}],
  ["land far taller than wide", [70, 44], { amplitude: 4000, octaves: 1 }, { pixelError: 6 }],
  ["levels by distance", [86, 51], {}, { lodDistance: 15 }],
])("on %s, shared edges match for every pair of neighbouring levels", (_, size, options, settings) => {
  const terrain = new TerrainQuad(hills(size, options), { patchSize: 4, ...settings });
  const [east, south] = size.map((posts) => 10 * (posts - 1));
  const pairs = new Set();
  forSeededNumbers((number) => {
    const far = 300 * 25 ** Math.abs(number());
    const eye = new Vector3(east / 2 + number(far), number(200), south / 2 + number(far));
    expectWatertight(
      patchesAround(terrain, eye, 8 * 8 ** Math.abs(number())),
      ({ x, z }) => x % east === 0 || z % south === 0,
      pairs,
    );
  }, 150);
  // The root is alone, so the coarsest that can meet are its children.
  expect([...pairs].sort()).toEqual(expect.arrayContaining(neighbouringLevels(terrain.maxLod - 1)));
  expect(neighbouringLevels(terrain.maxLod)).toEqual(expect.arrayContaining([...pairs]));
});

it("matches across tiles too, also next to a spike and where the source's edges do not", async () => {
  const source = ({ column, row }) => (column === 0 ? flat(41, 5) : hills(41, { seed: 7 * column + row }));
  const grid = hillsGrid({ source });
  const pairs = new Set();
  grid.update(new Vector3(200, 0, 200));
  await grid.settled();
  grid.setHeight(10, 390, 900);
  forSeededNumbers((number) => {
    const eye = new Vector3(number(3000), number(300), number(3000));
    expectWatertight(
      patchesAround(grid, eye, 16),
      ({ x, z }) => [x, z].some((place) => place === -400 || place === 800),
      pairs,
    );
  }, 25);
  expect([grid.tiles.length, ...[...pairs].sort()]).toEqual([9, ...neighbouringLevels(grid.maxLod)]);
});

/** The drawn height over each post. */
function drawnHeights(terrain, eye, pixels) {
  const corners = patchesAround(terrain, eye, pixels).flatMap((patch) => {
    const vertices = drawnVertices(patch);
    return Array.from(patch.meshData.indices, (index) => vertices[index].toJSON()).flat();
  });
  const tree = CollisionTree.build({ positions: Float64Array.from(corners) });
  const { width, data } = terrain.heightMap;
  return Array.from(
    data,
    (_, post) =>
      tree.raycastFirst(
        new Ray3(new Vector3(10 * (post % width), 1e4, 10 * Math.floor(post / width)), Vector3.UNIT_Y.negate()),
      ).point.y,
  );
}

it("is drawn within its error, and changes by no jump as the eye moves", () => {
  const terrain = new TerrainQuad(hills(65), { patchSize: 4 });
  const { data } = terrain.heightMap;
  let worstError = 0;
  let worstJump = 0;
  let before = undefined;
  const levels = new Set();
  for (let away = 50; away < 6000; away *= 1.01) {
    const eye = new Vector3(320, 100, -away);
    const inPixels = (metres, post) =>
      (Math.abs(metres) * 64) / eye.distance(new Vector3(10 * (post % 65), data[post], 10 * Math.floor(post / 65)));
    const heights = drawnHeights(terrain, eye, 128);
    worstError = Math.max(worstError, ...heights.map((height, post) => inPixels(height - data[post], post)));
    if (before)
      worstJump = Math.max(worstJump, ...heights.map((height, post) => inPixels(height - before[post], post)));
    before = heights;
    for (const { level } of patchesAround(terrain, eye, 128)) levels.add(level);
  }
  expect(levels.size).toBe(terrain.maxLod);
  expect(worstError).toBeGreaterThan(1);
  expect(worstError).toBeLessThan(2.2);
  // A level that changed at once would jump by most of the error.
  expect(worstJump).toBeLessThan(0.25);
});

it("draws flat land as one patch, and chooses by size on the screen for an orthographic camera", () => {
  expect(patchesAround(new TerrainQuad(flat(257)), new Vector3(9, 2, 9))).toHaveLength(1);
  const terrain = new TerrainQuad(hills(65), { patchSize: 4 });
  const countAt = (height, pixels) =>
    terrain.selectPatches(
      new Camera({ projection: "orthographic", viewHeight: 700, width: pixels, height: pixels })
        .setLocalTranslation(320, height, 320)
        .lookAt(new Vector3(320, 0, 320)),
    ).length;
  expect([countAt(500, 4), countAt(500, 9000), countAt(9000, 9000)]).toEqual([1, 256, 256]);
});
