import { once } from "node:events";
import { BoundingSphere, CollisionTree, TriangleHit } from "@orogen/bounding";
import { Ray3, Transform, Triangle, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import { describe, expect, it } from "vitest";
import { aimed, at, forRandom, ground, holds, soup, times, trianglesOf, TYPES } from "../testing/samples.js";

const ascending = (numbers) => [...numbers].sort((a, b) => a - b);
const numbersWhere = (triangles, test) => [...triangles.keys()].filter((number) => test(triangles[number]));
const pointOf = ({ a, b, c }, { u, v }) => a.addScaled(b.subtract(a), u).addScaled(c.subtract(a), v);

function checkRay(tree, triangles, ray, maxDistance = Infinity) {
  const distances = triangles.map(({ a, b, c }) => ray.getDistanceToPrimitive([a, b, c]));
  const expected = [...distances.keys()].filter((number) => distances[number] <= maxDistance);
  const all = tree.raycastAll(ray, maxDistance);
  const first = tree.raycastFirst(ray, maxDistance);
  expect(ascending(all.map(({ triangle }) => triangle))).toEqual(expected);
  expect(all.map(({ distance }) => distance)).toEqual(ascending(expected.map((number) => distances[number])));
  expect([first?.distance, tree.raycastAny(ray, maxDistance)]).toEqual([all[0]?.distance, expected.length > 0]);
  return first;
}

const VARIANTS = TYPES.flatMap((type) => [{ type }, { type, sort: true, maxPrimitivesPerLeaf: 3 }]);

describe.each([...VARIANTS, { maxPrimitivesPerLeaf: 1 }])("a tree with %j", (options) => {
  function forMeshes(check, numRuns = 6) {
    forRandom((random) => {
      for (const mesh of [soup(random), ground(random)])
        check(CollisionTree.build(mesh, options), trianglesOf(mesh), random, mesh);
    }, numRuns);
  }

  it("casts rays as brute force does", () => {
    forMeshes((tree, triangles, { vector }) => {
      for (let i = 0; i < 40; i++) {
        const target = i % 2 ? vector(2) : triangles[i].getCenter();
        const ray = aimed(vector(i % 5 ? 3 : 3e4), target);
        const hit = checkRay(tree, triangles, ray, i % 3 ? Infinity : 2);
        if (!hit) continue;
        expectClose(
          [...hit.point.toArray(), ...hit.normal.toArray()],
          [...pointOf(triangles[hit.triangle], hit).toArray(), ...triangles[hit.triangle].getNormal().toArray()],
          1e-8,
        );
      }
    });
  });

  it.each([0, 1e7])("lets no ray through the corners and edges of ground %d away, along an axis or slanted", (far) => {
    forRandom((random) => {
      const near = ground(random, 4);
      const mesh = { ...near, positions: Float64Array.from(near.positions, (value) => value + far) };
      const tree = CollisionTree.build(mesh, options);
      const triangles = trianglesOf(mesh);
      for (const target of triangles.flatMap(({ a, b, c }) => [a, b.lerp(c, 0.5), a.lerp(b, 0.3)])) {
        for (const step of [at(0, 5), at(-5), at(1e-9, 5, -1e-12), random.vector(5)]) {
          const hit = checkRay(tree, triangles, aimed(target.add(step), target));
          expect(hit.distance).toBeLessThan(step.length() + 1e-4);
        }
        expect(tree.raycastFirst(new Ray3(target, at(0, 1))).distance).toBe(0);
      }
    }, 2);
  });

  it("finds the closest point as brute force does", () => {
    forMeshes((tree, triangles, { vector }) => {
      for (const point of times(20, () => vector(3))) {
        const least = Math.min(...triangles.map((triangle) => triangle.closestPoint(point).distance(point)));
        const hit = tree.closestPoint(point);
        expectClose([hit.distance, hit.point.distance(point)], [least, least]);
        expectClose(pointOf(triangles[hit.triangle], hit), hit.point, 1e-7);
        expect(tree.closestPoint(point, hit.distance)?.distance).toBe(hit.distance);
        expect(tree.closestPoint(point, 0.3) !== undefined).toBe(least <= 0.3);
      }
    });
  });

  it("finds the triangles in a volume as brute force does", () => {
    forMeshes((tree, triangles, { volume }) => {
      for (const shape of [
        ...TYPES.map(volume),
        new BoundingSphere(triangles[9].b, 0),
        new BoundingSphere(at(0), Infinity),
        new BoundingSphere(),
      ]) {
        const expected = numbersWhere(triangles, (triangle) => shape.intersectsTriangle(triangle));
        expect([ascending(tree.findTriangles(shape, [7, 7])), tree.intersectsVolume(shape)]).toEqual([
          expected,
          expected.length > 0,
        ]);
      }
      expect(
        holds(
          tree.getBounds(),
          triangles.flatMap(({ a, b, c }) => [a, b, c]),
        ),
      ).toBe(true);
    });
  });

  it.each(TYPES)("finds the pairs with a %s tree as brute force does, under any transforms", (type) => {
    let pairCount = 0;
    forMeshes((tree, triangles, random) => {
      const mesh = ground(random, 4);
      const other = CollisionTree.build(mesh, { type, maxPrimitivesPerLeaf: 4 });
      const sheared = random.transform().multiply(random.transform());
      const flat = random.transform();
      flat.scale.z = 0;
      for (const placement of [
        undefined,
        { transform: sheared.toMatrix4(), otherTransform: random.transform() },
        { transform: flat },
        { otherTransform: new Transform({ translation: at(99) }) },
      ]) {
        const move = (list, by) => {
          const matrix = by?.toMatrix4?.() ?? by;
          return matrix
            ? list.map(({ a, b, c }) => new Triangle(...[a, b, c].map((corner) => matrix.applyPoint(corner))))
            : list;
        };
        const theirs = move(trianglesOf(mesh), placement?.otherTransform);
        const expected = move(triangles, placement?.transform).flatMap((ours, i) =>
          numbersWhere(theirs, (it) => ours.intersectsTriangle(it)).map((j) => 1000 * i + j),
        );
        const pairs = tree.findTrianglePairs(other, placement);
        expect(ascending(times(pairs.length / 2, (pair) => 1000 * pairs[2 * pair] + pairs[2 * pair + 1]))).toEqual(
          expected,
        );
        expect(tree.intersectsTree(other, placement)).toBe(expected.length > 0);
        pairCount += expected.length;
      }
    }, 2);
    expect(pairCount).toBeGreaterThan(100);
  });

  it("leaves the caller's buffers alone, and follows them after refit", () => {
    forMeshes((tree, triangles, random, mesh) => {
      const before = structuredClone(mesh);
      CollisionTree.build(mesh, options).refit(mesh.positions).serialize();
      expect(mesh).toEqual(before);
      for (const Floats of [Float32Array, Float64Array]) {
        const positions = Floats.from(mesh.positions, (value) => 3 + value + random.number(0.5));
        const moved = trianglesOf({ ...mesh, positions });
        tree.refit(positions);
        for (let i = 0; i < 10; i++)
          expect(checkRay(tree, moved, aimed(random.vector(9), moved[i].getCenter()))).toBeDefined();
      }
    }, 2);
  });

  it("crosses a message channel, and both ends still work", async () => {
    let mesh;
    forRandom((random) => (mesh = ground(random)), 1);
    const tree = CollisionTree.build(mesh, options);
    const { data, transfer } = tree.serialize();
    const { port1, port2 } = new MessageChannel();
    port1.postMessage(data, transfer);
    const [received] = await once(port2, "message");
    port2.close();
    expect([data.links.length, mesh.positions.length]).toEqual([0, 243]);
    const ray = new Ray3(at(0.3, 9, 0.4), at(0.1, -1));
    expect(checkRay(CollisionTree.deserialize(received), trianglesOf(mesh), ray)).toEqual(tree.raycastFirst(ray));
  });

  it("takes a mesh with no triangles, and one of a thousand on the same spot", () => {
    const empty = CollisionTree.build({ positions: [] }, options);
    expect([empty.raycastFirst(new Ray3()), empty.closestPoint(at(0)), empty.intersectsTree(empty)]).toEqual([
      undefined,
      undefined,
      false,
    ]);
    expect(empty.getBounds().isEmpty).toBe(true);
    const stack = CollisionTree.build(
      { positions: [0, 0, 1, 1, 0, 1, 0, 1, 1], indices: times(3000, (i) => i % 3) },
      options,
    );
    expect(stack.raycastAll(new Ray3())).toHaveLength(1000);
  });

  it("takes triangles spread over sixty orders of magnitude", () => {
    const sizes = times(200, (i) => 2 ** (i - 100));
    const tree = CollisionTree.build({ positions: sizes.flatMap((s) => [s, 0, s, 1.5 * s, 0, s, s, s, s]) }, options);
    expect(sizes.map((s) => tree.raycastFirst(new Ray3(at(1.1 * s, 0.1 * s), Vector3.UNIT_Z)).distance / s)).toEqual(
      sizes.map(() => expect.closeTo(1, 9)),
    );
  });
});

const square = { positions: [0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1], indices: [0, 1, 2, 1, 3, 2] };

it("places the closest point on a triangle that only rounding keeps from being a line", () => {
  forRandom(({ vector }) => {
    const a = vector();
    const b = vector();
    const sliver = new Triangle(a, b, a.lerp(b, 0.3));
    const hit = CollisionTree.build({ positions: sliver.toJSON() }).closestPoint(vector());
    expectClose(pointOf(sliver, hit), hit.point);
  });
});

it("sorts many hits", () => {
  const depths = times(600, (i) => 1 + ((i * 7919) % 600));
  const tree = CollisionTree.build({ positions: depths.flatMap((z) => [0, 0, z, 1, 0, 900, 0, 1, -900]) });
  expect(tree.raycastAll(new Ray3(), Infinity, []).map(({ distance }) => distance)).toEqual(ascending(depths));
});

it("writes into what it is given, and leaves that alone on a miss", () => {
  const tree = CollisionTree.build(square);
  const hit = new TriangleHit();
  const hits = [];
  expect(tree.raycastFirst(new Ray3(at(0.9, 0.9)), Infinity, hit)).toBe(hit);
  expect([tree.raycastFirst(new Ray3(at(5)), Infinity, hit), hit.triangle]).toEqual([undefined, 1]);
  const objects = [...tree.raycastAll(new Ray3(at(0.5, 0.5)), Infinity, hits)];
  expect(tree.raycastAll(new Ray3(at(5)), Infinity, hits)).toHaveLength(0);
  expect(tree.raycastAll(new Ray3(at(0.5, 0.5)), Infinity, hits).map((again) => objects.includes(again))).toEqual([
    true,
    true,
  ]);
});

function damaged(change) {
  const { data } = CollisionTree.build(square, { maxPrimitivesPerLeaf: 1 }).serialize();
  return CollisionTree.deserialize({ ...data, ...change(data) });
}

it.each([
  [
    "the z coordinate of point 1 is NaN",
    () => CollisionTree.build({ ...square, positions: square.positions.with(5, NaN) }),
  ],
  [
    "index 4 is 4, which is out of range for 4 vertices",
    () => CollisionTree.build({ ...square, indices: square.indices.with(4, 4) }),
  ],
  ["index 0 is -1", () => CollisionTree.build({ ...square, indices: [-1, 0, 1] })],
  ["index 1 is 0.5", () => CollisionTree.build({ ...square, indices: [0, 0.5, 1] })],
  ["the length of indices must be a multiple of 3, not 2", () => CollisionTree.build({ ...square, indices: [0, 1] })],
  ["the number of vertices must be a multiple of 3, not 4", () => CollisionTree.build({ positions: square.positions })],
  ['no option "treeType"', () => CollisionTree.build(square, { treeType: "sphere" })],
  ["not one transform", () => CollisionTree.build(square).intersectsTree(CollisionTree.build(square), new Transform())],
  ["positions must be an array", () => CollisionTree.build({})],
  ["maxPrimitivesPerLeaf must be a whole number", () => CollisionTree.build(square, { maxPrimitivesPerLeaf: 0 })],
  ["must stay 12, not become 3", () => CollisionTree.build(square).refit([0, 0, 0])],
  ["point 0 is NaN", () => CollisionTree.build(square).refit(square.positions.with(0, NaN))],
  ["no NaN", () => CollisionTree.build(square).raycastAny(new Ray3(at(NaN)))],
  ["maxDistance must be 0 or more", () => CollisionTree.build(square).raycastAny(new Ray3(), NaN)],
  ["`out` comes after it", () => CollisionTree.build(square).raycastFirst(new Ray3(), new TriangleHit())],
  ["a point has a NaN", () => CollisionTree.build(square).closestPoint(at(NaN))],
  ["damaged at node 0", () => damaged(({ links }) => ({ links: links.with(0, 0) }))],
  ["arrays do not match", () => damaged(({ bounds }) => ({ bounds: bounds.subarray(1) }))],
  ["JSON does not keep", () => damaged((data) => JSON.parse(JSON.stringify(data)))],
])("says: %s", (message, call) => {
  expect(call).toThrow(message);
});
