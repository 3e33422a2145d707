import { Ray3, Vector3 } from "@orogen/math";
import { Box, collisionTrees, Line, Mesh, Node, Quad, SceneTreeManager } from "@orogen/scenegraph";
import { expect, it } from "vitest";

const ray = new Ray3(new Vector3(0.1, 0.2, 9), new Vector3(0, 0, -1));

function scene() {
  const root = new Node();
  const branch = new Node();
  const box = new Box();
  const quad = new Quad();
  for (const child of [quad, branch]) root.attachChild(child);
  const line = new Line({ meshData: { positions: new Float32Array(6) } });
  for (const child of [box, new Mesh({ meshData: box.meshData }), line]) branch.attachChild(child);
  return { root, branch, box, quad, trees: new SceneTreeManager({ maxElements: 1 }) };
}

it("builds one tree for each data of triangles below a spatial, and queries use it", () => {
  const { root, box, quad, trees } = scene();
  box.meshData.markChanged("positions");
  expect(trees.generateCollisionTree(root, { type: "sphere", protect: true })).toBe(2);
  expect(trees.protectedMeshes).toEqual([quad.meshData, box.meshData]);
  const tree = trees.getCollisionTree(box.meshData);
  expect([tree.type, root.raycastFirst(ray, { trees }).distance]).toEqual(["sphere", 8.5]);
  expect(trees.getCollisionTree(box.meshData)).toBe(tree);
});

it("updates only the trees that there are, and removes those of one branch", () => {
  const { root, branch, box, quad, trees } = scene();
  trees.generateCollisionTree(branch, { protect: true });
  box.meshData.positions.set(box.meshData.positions.map((value) => 4 * value));
  expect([trees.updateCollisionTree(root), trees.has(quad.meshData)]).toEqual([1, false]);
  expect(trees.getCollisionTree(box.meshData).raycastFirst(ray).distance).toBe(7);
  trees.generateCollisionTree(quad);
  expect([trees.removeCollisionTree(branch), trees.removeCollisionTree(branch)]).toEqual([true, false]);
  expect([trees.size, trees.has(quad.meshData), trees.protectedMeshes]).toEqual([1, true, []]);
});

it("refuses the classic order of arguments", () => {
  expect(() => collisionTrees.generateCollisionTree("box", new Box(), true)).toThrow("must be a Spatial or a MeshData");
  expect(() => collisionTrees.generateCollisionTree(new Box(), true)).toThrow("such as { protect: true }");
});
