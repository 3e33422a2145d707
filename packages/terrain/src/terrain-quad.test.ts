import { CollisionTree } from "@orogen/bounding";
import { applyBrush, gridMesh } from "@orogen/heightmap";
import { Quaternion, Ray3, Vector3 } from "@orogen/math";
import { Box, Camera, Node, sceneFromJSON } from "@orogen/scenegraph";
import { Sky, TerrainQuad, terrainTypes } from "@orogen/terrain";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import { describe, expect, it } from "vitest";
import { flat, hills, patchesAround } from "./testing/land.js";

const DOWN = Vector3.UNIT_Y.negate();

function holed() {
  const field = hills([53, 38]).with({ spacing: { x: 10, y: 16 } });
  for (const [x, y] of [
    [8, 8],
    [9, 8],
    [16, 3],
    [30, 20],
    [0, 0],
    [52, 9],
  ])
    field.set(x, y, NaN);
  return field;
}

const PLACES = {
  "where it is made": {},
  "moved, turned and scaled": {
    localTranslation: new Vector3(500, -40, 7),
    localRotation: new Quaternion().applyRotationY(1),
    localScale: new Vector3(2, 3, -0.5),
  },
  tilted: { localRotation: new Quaternion().fromEulerAngles(1, 0.1, -0.2) },
};

describe.each(Object.entries(PLACES))("%s", (name, place) => {
  const terrain = new TerrainQuad(holed(), { patchSize: 8 });
  new Node(place).attachChild(terrain);
  const { positions, indices } = gridMesh(holed());
  const inWorld = Array.from({ length: positions.length / 3 }, (_, i) =>
    terrain.localToWorld(new Vector3().fromArray(positions, 3 * i)).toJSON(),
  );
  const triangles = CollisionTree.build({ positions: Float64Array.from(inWorld.flat()), indices });

  it("heights, normals and rays agree with the full-detail triangles", () => {
    let misses = 0;
    forSeededNumbers((number) => {
      const { x, z } = terrain.localToWorld(new Vector3(260 + number(280), 0, 296 + number(310)));
      const below = triangles.raycastFirst(new Ray3(new Vector3(x, 2000, z), DOWN));
      misses += +!below;
      expect([terrain.getHeight(x, z), terrain.getNormal(x, z)].map(Boolean)).toEqual([!!below, !!below]);
      if (below)
        expectClose(
          [terrain.getHeight(x, z), Math.abs(terrain.getNormal(x, z).dot(below.normal))],
          [below.point.y, 1],
          1e-7,
        );
      const ray = new Ray3(new Vector3(x, 400, z), new Vector3(number(), -0.5, number()));
      expectClose(terrain.raycastFirst(ray)?.distance ?? -1, triangles.raycastFirst(ray)?.distance ?? -1, 1e-6);
    }, 1500);
    expect(misses).toBeGreaterThan(100);
  });

  it.skipIf(name === "tilted")("and on every post and grid line, those of patches and holes too", () => {
    const onLand = new Map();
    for (let at = 0; at < indices.length; at++) {
      const [from, to] = [at, at % 3 === 2 ? at - 2 : at + 1].map((corner) => new Vector3(...inWorld[indices[corner]]));
      for (const point of [from, from.lerp(to, 0.5)]) onLand.set(String(point), point);
    }
    for (const { x, y, z } of onLand.values())
      expectClose(
        [terrain.getHeight(x, z), terrain.raycastFirst(new Ray3(new Vector3(x, 2000, z), DOWN)).point.y],
        [y, y],
        1e-6,
      );
  });

  it("sets and adjusts a post to heights of the world", () => {
    const copy = terrain.parent.clone().children[0];
    const postAt = () => copy.localToWorld(new Vector3(200, copy.heightMap.get(20, 10), 160));
    const { x, y, z } = postAt();
    expect(copy.getHeightmapHeight(x + 1, z - 1)).toBe(copy.heightMap.get(20, 10));
    expect(copy.setHeight(x, z, y + 3)).toBe(true);
    expect(postAt().y).toBeCloseTo(y + 3, 3);
    expect(
      copy.adjustHeights([
        [x, z, 2],
        [x, z, 1],
        [1e6, 0, 1],
      ]),
    ).toBe(2);
    expect([postAt().y, terrain.getHeight(x, z)].map((height) => +(height - y).toFixed(3) + 0)).toEqual([6, 0]);
  });
});

describe("an edit", () => {
  const camera = new Camera({ width: 400, height: 400 })
    .setLocalTranslation(320, 900, 300)
    .lookAt(new Vector3(320, 0, 320));

  it("makes only the patches that it touches again, and uploads a few rows", () => {
    const terrain = new TerrainQuad(hills(129), { patchSize: 8, pixelError: 0.01 });
    const before = terrain.partsToDraw(camera);
    const { texture } = terrain.tile.surface;
    const { version } = texture.changes;
    // As a renderer would, or the edit is merged into the changes that nobody has read.
    texture.changes.since(0);
    terrain.adjustHeight(320, 350, 0.5);
    const fresh = terrain.partsToDraw(camera).filter((patch) => !before.includes(patch));
    expect(fresh.map(({ posts }) => [posts.x, posts.y])).toEqual([
      [24, 32],
      [32, 32],
    ]);
    const [{ start, end }] = texture.changes.since(version);
    expect(end - start).toBeLessThan(20);
    const after = terrain.partsToDraw(camera);
    terrain.markChanged(applyBrush(terrain.heightMap, { x: -50, y: 0, radius: 20 }));
    expect(terrain.partsToDraw(camera).filter((patch) => !after.includes(patch))).toEqual([]);
  });

  it("leaves bounds, errors, lighting, patches and picks as those of new land with the same heights", () => {
    const terrain = new TerrainQuad(hills([70, 60]), { patchSize: 4 });
    forSeededNumbers((number) => {
      terrain.partsToDraw(camera);
      const [x, z] = [345 + number(350), 295 + number(300)];
      if (number() > 0)
        terrain.adjustHeights([
          [x, z, number(300)],
          [z, x, number(300)],
        ]);
      else terrain.markChanged(applyBrush(terrain.heightMap, { x: x / 10, y: z / 10, radius: 45, amount: 60 }));
      const facts = (land) => [
        land.partsToDraw(camera).map(({ meshData, morph }) => [meshData.positions, [...morph]].join()),
        land.worldBound.toJSON(),
        land.generateEntropy(),
        land.tile.surface.texture.data.join(),
        land.raycastFirst(camera.getPickRay(0.3, 0.4))?.distance,
      ];
      expect(facts(terrain)).toEqual(facts(terrain.clone()));
    }, 25);
  });

  it("can cut a hole and fill it, is refused while locked, and changes nothing if part of it is wrong", () => {
    const terrain = new TerrainQuad(flat(9, 2));
    terrain.setHeight(4, 4, NaN);
    expect([
      terrain.getHeight(4.1, 4),
      terrain.getHeightmapHeight(4, 4),
      terrain.getMaterial(4, 4),
      terrain.adjustHeight(4, 4, 1),
      terrain.getHeight(NaN, 0),
    ]).toEqual([undefined, undefined, undefined, false, undefined]);
    terrain.setHeight(4, 4, 7);
    expect(() =>
      terrain.setHeights([
        [4, 4, 0],
        [1, 1, Infinity],
      ]),
    ).toThrow("must be a finite number");
    terrain.locked = true;
    expect(() => terrain.setHeight(4, 4, 0)).toThrow("locked");
    expect([terrain.getHeight(4, 4), terrain.getMaterial(4, 4)]).toEqual([7, terrain.material]);
  });
});

it("gives the error of each level, with progress", () => {
  const field = flat(17);
  field.set(4, 6, 3);
  const terrain = new TerrainQuad(field, { patchSize: 2 });
  const progress = [];
  // Level 1 has the peak, and makes it twice as wide. The others miss it.
  expect(terrain.generateEntropy((fraction) => progress.push(fraction))).toEqual([0, 1.5, 3, 3]);
  expect([progress.length > 3, progress.toSorted(), progress.at(-1), terrain.maxLod, terrain.terrainSize]).toEqual([
    true,
    progress,
    1,
    4,
    [17, 17],
  ]);
});

it("collides with meshes by its triangles, but not in a hole", () => {
  const terrain = new TerrainQuad(holed(), { patchSize: 8 });
  const box = new Box();
  const root = new Node();
  for (const child of [terrain, box]) root.attachChild(child);
  const touchesAt = (x, y, z) =>
    box
      .setLocalTranslation(x, y, z)
      .findCollisions(root)
      .map(({ other }) => other.parent);
  const ground = terrain.getHeight(245, 300);
  expect([
    touchesAt(245, ground, 300),
    touchesAt(245, ground + 5, 300),
    touchesAt(300, hills([53, 38]).get(30, 20), 320),
  ]).toEqual([[terrain], [], []]);
});

it("is picked and drawn the same after it is saved and loaded", () => {
  const root = new Node();
  for (const child of [new TerrainQuad(holed(), { patchSize: 8, pixelError: 3 }), new Sky()])
    root.attachChild(child.setLocalScale(2));
  const eye = new Vector3(300, 500, 300);
  const loaded = sceneFromJSON(JSON.stringify(root), { types: terrainTypes });
  const facts = (scene) => [
    scene.raycastFirst(new Ray3(eye, DOWN)).distance,
    patchesAround(scene.children[0], eye).length,
    scene.children[0].material.layers,
  ];
  expect(facts(loaded)).toEqual(facts(root));
});

it("names what it cannot take", () => {
  expect(() => new TerrainQuad(hills([9, 1]))).toThrow("at least 2×2 posts");
  expect(() => new TerrainQuad({ size: 5 })).toThrow("takes a Heightfield");
  expect(() => new TerrainQuad(flat(9), { patchSize: 33 })).toThrow("patchSize must be one of");
});

it("measures its errors in full after a cancelled try", () => {
  const terrain = new TerrainQuad(hills(129));
  expect(() => terrain.generateEntropy(() => JSON.parse("cancel"))).toThrow();
  expect(terrain.generateEntropy()).toEqual(new TerrainQuad(hills(129)).generateEntropy());
});
