import { BoundingSphere, CollisionTree } from "@orogen/bounding";
import { expect, it } from "vitest";

/** Triangle n has its first corner at x = n. */
const positions = Array.from({ length: 200 }, (_, x) => [x, 0, 0, x + 0.5, 1, 0, x, 0, 1]).flat();

it.each(["box", "sphere", "oriented-box"])(
  "a custom walk over a %s tree finds what brute force does, in few tests",
  (type) => {
    const tree = CollisionTree.build({ positions }, { type, maxPrimitivesPerLeaf: 2 });
    const ball = new BoundingSphere({ x: 50, y: 0, z: 0 }, 5.2);
    const found = [];
    let tests = 0;
    const isStopped = tree.shapecast({
      intersectsBounds: (volume) => ++tests > 0 && volume.intersects(ball),
      intersectsTriangle(triangle, index) {
        tree.closestPoint(triangle.a);
        if (ball.contains(triangle.a)) found.push(index);
      },
    });
    expect([isStopped, found.sort((a, b) => a - b), tests < 80]).toEqual([
      false,
      Array.from({ length: 11 }, (_, at) => 45 + at),
      true,
    ]);
  },
);

it("enters the best node first, stops when told, and asks nothing within what is contained", () => {
  const tree = CollisionTree.build({ positions }, { maxPrimitivesPerLeaf: 1 });
  const seen = [];
  const tests = {
    intersectsBounds: (_, __, depth) => seen.push(depth) && "contained",
    intersectsTriangle: (_, index, isContained) => seen.push(index, isContained) > 0,
  };
  expect([tree.shapecast({ ...tests, scoreBounds: ({ center }) => -center.x }), seen]).toEqual([true, [0, 199, true]]);
});

it("builds from an interleaved buffer, and refits from one", () => {
  const layout = { stride: 5, offset: 1 };
  const at = (z) => Float32Array.of(9, 0, 0, z, 9, 9, 1, 0, z, 9, 9, 0, 1, z);
  const ray = { origin: { x: 0.2, y: 0.2, z: 5 }, direction: { x: 0, y: 0, z: -1 } };
  const tree = CollisionTree.build({ positions: at(1), ...layout });
  expect([tree.raycastFirst(ray).distance, tree.refit(at(3), layout).raycastFirst(ray).distance]).toEqual([
    expect.closeTo(4),
    expect.closeTo(2),
  ]);
  expect(() => CollisionTree.build({ positions, stride: 2 })).toThrow(/stride must be/);
});
