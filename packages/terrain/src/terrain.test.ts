import { BoundingSphere } from "@orogen/bounding";
import { Vector3 } from "@orogen/math";
import { Box, Camera, MaterialState, Node, RenderQueue } from "@orogen/scenegraph";
import { TerrainMaterial, TerrainQuad } from "@orogen/terrain";
import { expect, it } from "vitest";
import { flat, hills, hillsGrid } from "./testing/land.js";

it("takes a TerrainMaterial from setMaterial, and leaves a MaterialState to the meshes", () => {
  const root = new Node();
  const ground = new TerrainQuad(flat(5));
  const hut = new Box();
  root.attachChild(ground);
  ground.attachChild(hut);
  for (const target of [ground, root]) {
    const land = new TerrainMaterial();
    const paint = new MaterialState();
    target.setMaterial(land);
    target.setMaterial(paint);
    expect(ground.material).toBe(land);
    expect(hut.renderStates).toEqual([paint]);
  }
  expect(() => hut.setMaterial(new TerrainMaterial())).toThrow("must be a MaterialState");
  expect(() => ground.setMaterial({})).toThrow(TypeError);
});

it("gives a grid's material to all its tiles, which go on following the grid", async () => {
  const grid = hillsGrid({ onAttach: (tile) => (tile.material = new TerrainMaterial()) });
  grid.update(new Vector3(200, 0, 200));
  await grid.settled();
  const first = new TerrainMaterial();
  const second = new TerrainMaterial();
  grid.setMaterial(first);
  expect([grid, ...grid.tiles].every(({ material }) => material === first)).toBe(true);
  grid.material = second;
  expect(grid.getMaterial(200, 200)).toBe(second);
});

it("counts the vertices that are drawn", () => {
  const ground = new TerrainQuad(hills(65), { patchSize: 8 });
  ground.attachChild(new Box().move(320, 0, 320));
  const camera = new Camera({ width: 500, height: 500 }).move(320, 900, 0).lookAt(new Vector3(320, 0, 320));
  const { opaque } = new RenderQueue().fill(ground, camera);
  expect(opaque.length).toBeGreaterThan(1);
  expect(ground.vertexCount).toBe(opaque.reduce((sum, { mesh }) => sum + mesh.meshData.positions.length / 3, 0));
});

it("collides with a volume", () => {
  const ground = new TerrainQuad(flat(9, 2), { patchSize: 4 }).scale(3, 1, 2);
  const count = (y, radius) =>
    ground.findCollisions(new BoundingSphere(new Vector3(12, y, 8), radius)).flatMap(({ triangles }) => triangles)
      .length;
  expect([count(2.6, 0.5), count(2.4, 0.5) > 0, count(0, Infinity)]).toEqual([0, true, 128]);
});
