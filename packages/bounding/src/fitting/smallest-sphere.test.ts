import { BoundingSphere } from "@orogen/bounding";
import { Matrix3, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { at, forRandom, times } from "../testing/samples.js";

/** The least radius about the centre of any two, three or four of the points. */
function bruteForceRadius(points) {
  const solve = (a, rows, values) =>
    new Matrix3()
      .fromAxes(...rows)
      .transpose()
      .invert()
      ?.apply(at(...values))
      .add(a);
  const centers = points.flatMap((a) => {
    const edges = points.map((point) => point.subtract(a));
    const half = (edge) => edge.lengthSquared() / 2;
    return edges.flatMap((b, i) => [
      a.addScaled(b, 0.5),
      ...edges
        .slice(0, i)
        .flatMap((c, j) => [
          solve(a, [b, c, b.cross(c)], [half(b), half(c), 0]),
          ...edges.slice(0, j).map((d) => solve(a, [b, c, d], [b, c, d].map(half))),
        ]),
    ]);
  });
  return Math.min(
    ...centers.filter(Vector3.isValid).map((center) => Math.max(...points.map((point) => point.distance(center)))),
  );
}

const KINDS = {
  scattered: ({ vector }) => vector(),
  "on a lattice, with repeats": ({ number }) => at(...times(3, () => Math.round(number(1.5)))),
  collinear: ({ number }) => at(number()),
  coplanar: ({ number }) => at(number(), number()),
  "nearly coplanar": ({ number }) => at(number(), number(), number(1e-11)),
  cocircular: ({ number }) => at(number(), number()).normalize(),
  cospherical: ({ vector }) => vector().normalize(),
};

it.each(Object.entries(KINDS))("is the smallest around points that are %s", (_, make) => {
  forRandom((random) => {
    const turn = random.rotation();
    const points = times(1 + Math.floor(Math.abs(random.number(8))), () => turn.apply(make(random)));
    const sphere = BoundingSphere.fromPoints(points);
    expectClose(sphere.radius, bruteForceRadius(points), 1e-11);
    expect(points.every((point) => point.distance(sphere.center) <= sphere.radius)).toBe(true);
  }, 150);
});

it.each([
  ["cospherical", 0, 0],
  ["cospherical", 1e-10, 0],
  ["cocircular", 0, 0],
  ["cocircular", 1e-13, 0],
  ["cocircular", 1e-8, 0],
  ["cospherical", 0, 1e7],
])("is the unit sphere around thousands of %s points, with noise of %d and %d from the origin", (kind, noise, far) => {
  forRandom((random) => {
    const center = random.vector(far);
    const turn = random.rotation();
    const points = times(2000, () => turn.apply(KINDS[kind](random)).add(random.vector(noise)).add(center));
    expectClose(BoundingSphere.fromPoints(points).radius, 1, 2 * noise + 1e-13 + far * 1e-15);
  }, 10);
});

it("has radius 1 around (1e7 + 1, 0, 0) and its six neighbours, in float32 too", () => {
  const offsets = [at(0), at(1), at(-1), at(0, 1), at(0, -1), at(0, 0, 1), at(0, 0, -1)];
  const sphere = BoundingSphere.fromPoints(
    Float32Array.from(offsets.flatMap((step) => step.add(at(1e7 + 1)).toArray())),
  );
  expect([sphere.radius, ...sphere.center.toArray()]).toEqual([1, 1e7 + 1, 0, 0]);
});

it("is exact on large whole points of one circle", () => {
  const radius = 5 * 13 * 17 * 29 * 37;
  const xs = times(radius + 1, (x) => x).filter((x) => Number.isInteger(Math.sqrt(radius ** 2 - x ** 2)));
  const points = xs.flatMap((x, _, __, y = Math.sqrt(radius ** 2 - x ** 2)) => [x, y, 0, -x, y, 0, x, -y, 0]);
  expectClose(BoundingSphere.fromPoints(points).radius / radius, 1, 1e-15);
});

it("takes half a million sorted points without running out of stack", () => {
  const line = new Float64Array(1.5e6).map((_, i) => (i % 3 ? 0 : i / 3));
  expect(BoundingSphere.fromPoints(line).radius).toBe(499_999 / 2);
});

it("averagePoints centres on the mean", () => {
  expect(new BoundingSphere().averagePoints([at(0), at(0), at(9)]).toJSON()).toEqual({
    type: "sphere",
    center: [3, 0, 0],
    radius: 6,
  });
});
