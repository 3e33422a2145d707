import { CollisionTreeManager } from "@orogen/bounding";
import { Ray3 } from "@orogen/math";
import { expect, it } from "vitest";
import { times } from "../testing/samples.js";

const meshes = (count) => times(count, () => ({ positions: Float32Array.of(0, 0, 1, 1, 0, 1, 0, 1, 1) }));
const held = (manager, list) => [...list.keys()].filter((index) => manager.has(list[index]));

it("builds on demand, once, and keeps 25 trees of 16 a leaf by default", () => {
  const manager = new CollisionTreeManager();
  const list = meshes(30);
  expect(manager).toMatchObject({ maxPrimitivesPerLeaf: 16, treeType: "box", sort: false, generateTrees: true });
  const trees = list.map((mesh) => manager.getCollisionTree(mesh));
  expect(held(manager, list)).toEqual(times(25, (index) => index + 5));
  expect(manager.getCollisionTree(list[9])).toBe(trees[9]);
});

it("builds only when told to, if generation is off", () => {
  const manager = new CollisionTreeManager({ generateTrees: false, treeType: "sphere" });
  const [mesh] = meshes(1);
  expect(manager.getCollisionTree(mesh)).toBeUndefined();
  expect(manager.generateCollisionTree(mesh)).toBe(manager.getCollisionTree(mesh));
  expect(manager.getCollisionTree(mesh).type).toBe("sphere");
});

it("drops the tree that was used longest ago, but no protected one", () => {
  const manager = new CollisionTreeManager({ maxElements: 3 });
  const list = meshes(6);
  manager.generateCollisionTree(list[0], { protect: true });
  for (const index of [1, 2, 1, 3]) manager.getCollisionTree(list[index]);
  expect([held(manager, list), manager.protectedMeshes.length]).toEqual([[0, 1, 3], 1]);
  manager.removeProtected(list[0]);
  manager.getCollisionTree(list[4]);
  expect(held(manager, list)).toEqual([1, 3, 4]);
});

it("lets a controller choose, within what may go", () => {
  const list = meshes(4);
  const controller = (candidates) => [candidates.at(-1), list[0], list[3]];
  const manager = new CollisionTreeManager({ maxElements: 3, controller });
  manager.setProtected(list[0]);
  for (const mesh of list) manager.getCollisionTree(mesh);
  expect(held(manager, list)).toEqual([0, 1, 3]);
});

it("updates only trees that it has, keeping their type, and removes them", () => {
  const manager = new CollisionTreeManager();
  const [mesh, absent] = meshes(2);
  manager.generateCollisionTree(mesh, { type: "oriented-box", protect: true });
  mesh.positions = mesh.positions.map((value) => 5 * value);
  expect([manager.updateCollisionTree(mesh).type, manager.updateCollisionTree(absent), manager.size]).toEqual([
    "oriented-box",
    undefined,
    1,
  ]);
  expect(manager.getCollisionTree(mesh).raycastFirst(new Ray3()).distance).toBe(5);
  expect([manager.removeCollisionTree(mesh), manager.size, manager.protectedMeshes]).toEqual([true, 0, []]);
});

it("keeps the old tree when an update fails, and refuses a mistyped setting", () => {
  const manager = new CollisionTreeManager();
  const [mesh] = meshes(1);
  const tree = manager.getCollisionTree(mesh);
  mesh.positions[0] = NaN;
  expect(() => manager.updateCollisionTree(mesh)).toThrow("NaN");
  expect(manager.getCollisionTree(mesh)).toBe(tree);
  expect(() => new CollisionTreeManager({ maxTrees: 3 })).toThrow('no setting "maxTrees"');
});
