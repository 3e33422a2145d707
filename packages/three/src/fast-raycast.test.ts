import { BoundingBox, CollisionTree, Frustum } from "@orogen/bounding";
import { Random } from "@orogen/heightmap";
import { Matrix4, Quaternion, Ray3, Transform, Vector3 } from "@orogen/math";
import { fastRaycast } from "@orogen/three";
import * as THREE from "three";
import { expect, it } from "vitest";

const knot = () => new THREE.TorusKnotGeometry(1, 0.4, 40, 8);

function interleaved() {
  const geometry = knot();
  const { position } = geometry.attributes;
  const values = new Float32Array(5 * position.count).map((_, at) =>
    at % 5 < 2 ? 99 : position.array[3 * Math.floor(at / 5) + (at % 5) - 2],
  );
  return geometry.setAttribute(
    "position",
    new THREE.InterleavedBufferAttribute(new THREE.InterleavedBuffer(values, 5), 3, 2),
  );
}

function quantised() {
  const geometry = knot();
  return geometry.setAttribute(
    "position",
    new THREE.BufferAttribute(
      Int16Array.from(geometry.attributes.position.array, (value) => 15_000 * value),
      3,
      true,
    ),
  );
}

const sided = (side) => new THREE.MeshBasicMaterial({ side });

it.each([
  ["indexed", () => new THREE.Mesh(knot())],
  ["unindexed and two-sided", () => new THREE.Mesh(knot().toNonIndexed(), sided(THREE.DoubleSide))],
  ["interleaved", () => new THREE.Mesh(interleaved(), sided(THREE.BackSide))],
  ["quantised", () => new THREE.Mesh(quantised())],
  ["grouped", () => new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2, 3, 3, 3), [0, 1, 2, 0, 1, 2].map(sided))],
  ["partly drawn", () => new THREE.Mesh(Object.assign(knot(), { drawRange: { start: 300, count: 900 } }))],
])("gives three's own hits on a mesh that is %s", (_, make) => {
  const mesh = make();
  const random = new Random(1);
  const somewhere = (reach) => new THREE.Vector3(...[0, 0, 0].map(() => random.between(-reach, reach)));
  mesh.scale.set(1, 2, -0.7);
  mesh.rotateX(0.4).updateMatrixWorld();
  let count = 0;
  for (let ray = 0; ray < 60; ray++) {
    if (ray === 30) mesh.geometry.scale(0.9, 0.8, 0.9);
    const origin = somewhere(4);
    const caster = new THREE.Raycaster(origin, somewhere(1).sub(origin).normalize(), 1, 5);
    const hitsBy = (raycast) =>
      caster.intersectObject(Object.assign(mesh, { raycast })).map((hit) => ({ ...hit, object: hit.object.id }));
    count += hitsBy(fastRaycast).length;
    expect(hitsBy(fastRaycast)).toEqual(hitsBy(THREE.Mesh.prototype.raycast));
  }
  expect(count).toBeGreaterThan(8);
});

it("math and bounding take three's vectors, rays and matrices", () => {
  const turn = new THREE.Quaternion().setFromEuler(new THREE.Euler(0.3, 1, -2));
  const matrix = new THREE.Matrix4().compose(new THREE.Vector3(1, 2, 3), turn, new THREE.Vector3(2, 3, 4));
  const point = new THREE.Vector3(0.2, 0.3, 5);
  const ray = new THREE.Ray(point, new THREE.Vector3(0, 0, -1));
  const near = (vector) => vector.toArray().map((value) => expect.closeTo(value, 9));
  expect(new Vector3().copy(point).cross(point.clone().setX(1)).toArray()).toEqual(
    near(point.clone().cross(point.clone().setX(1))),
  );
  expect(new Quaternion().copy(turn).apply(point).toArray()).toEqual(near(point.clone().applyQuaternion(turn)));
  expect(new Transform().fromMatrix4(matrix).applyInverse(point).toArray()).toEqual(
    near(point.clone().applyMatrix4(matrix.clone().invert())),
  );
  expect(new Matrix4().multiply(matrix).applyPoint(point).toArray()).toEqual(near(point.clone().applyMatrix4(matrix)));
  expect(new Ray3().copy(ray).transform(matrix).direction.toArray()).toEqual(
    near(ray.clone().applyMatrix4(matrix).direction),
  );
  const min = new THREE.Vector3(-1, -1, -1);
  const max = new THREE.Vector3(1, 1, 2);
  const box = BoundingBox.fromMinMax(min, max);
  expect(box.transform(matrix).getMax().toArray()).toEqual(near(new THREE.Box3(min, max).applyMatrix4(matrix).max));
  expect([
    box.intersectsWhere(ray) !== undefined,
    box.distanceToEdge(point),
    box.intersectsTriangle(new THREE.Triangle(min, max, point)),
  ]).toEqual([true, 3, true]);
  expect(new Frustum(new THREE.PerspectiveCamera().projectionMatrix).intersectsPoint(point.clone().negate())).toBe(
    true,
  );
  expect(CollisionTree.build({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] }).raycastFirst(ray).distance).toBe(5);
});
