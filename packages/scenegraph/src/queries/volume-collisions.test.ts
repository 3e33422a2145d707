import { BoundingBox, BoundingSphere } from "@orogen/bounding";
import { Quaternion, Ray3, Transform, Vector3 } from "@orogen/math";
import { Box, InstancedMesh, Node, Point, Quad, Sphere } from "@orogen/scenegraph";
import { forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { searchedMeshes, trianglesOf } from "../testing/recompute.js";

it("finds the triangles that a test of each finds, under shear and a scale of zero", () => {
  const { meshData } = new Box();
  let hits = 0;
  forSeededNumbers((number) => {
    const vector = (size) => new Vector3(number(size), number(size), number(size));
    const root = new Node();
    const many = new InstancedMesh({ name: "many", meshData, count: 2 });
    many.setInstance(1, new Transform({ translation: vector(2) }));
    const flat = new Quad({ name: "flat" }).scale(1, 1, 0);
    for (const mesh of [new Box({ name: "box" }), new Box({ collidable: false }), many, flat]) root.attachChild(mesh);
    for (const spatial of root.depthFirst())
      spatial
        .move(vector(1))
        .rotate(...vector(3).toJSON())
        .scale(1.5 + number(), 1, -2);
    const extent = vector(0.7).addLocal(Vector3.ONE);
    const turned = new BoundingBox(vector(2), extent)
      .asType("oriented-box")
      .setRotation(new Quaternion().fromEulerAngles(...vector(3).toJSON()));
    for (const volume of [new BoundingSphere(vector(2), extent.x), new BoundingBox(vector(2), extent), turned]) {
      const expected = searchedMeshes(root).flatMap((mesh) =>
        trianglesOf(mesh).flatMap((triangle, index) =>
          volume.intersectsTriangle(triangle) ? `${mesh.name} ${index}` : [],
        ),
      );
      const found = root.findCollisions(volume);
      const named = found.flatMap(({ mesh, instance = 0, triangles }) =>
        triangles.map((index) => `${mesh.name} ${12 * instance + index}`),
      );
      expect(named.sort()).toEqual(expected.sort());
      expect(found).toEqual(found.toSorted((a, b) => a.distance - b.distance));
      expect(root.hasCollision(volume)).toBe(expected.length > 0);
      hits += expected.length;
    }
  });
  expect(hits).toBeGreaterThan(100);
});

it("meets points and the inside of a mesh only by bounds", () => {
  const small = new BoundingSphere(Vector3.ZERO, 0.1);
  for (const mesh of [new Sphere(), new Point({ meshData: new Box().meshData })]) {
    expect(mesh.findCollisions(small)).toEqual([]);
    expect(mesh.findCollisions(small, { by: "bounds" })).toMatchObject([{ mesh, triangles: [] }]);
  }
});

it("meets nothing with an empty volume, and all with an infinite one", () => {
  expect(new Box().hasCollision(new BoundingBox())).toBe(false);
  expect(new Box().findCollisions(new BoundingSphere(Vector3.ZERO, Infinity))[0].triangles).toHaveLength(12);
});

it.each([new Ray3(), Vector3.ZERO, undefined, null])("refuses %s", (other) => {
  for (const method of ["hasCollision", "findCollisions"])
    expect(() => new Node()[method](other)).toThrow("must be a Spatial or a BoundingVolume");
});
