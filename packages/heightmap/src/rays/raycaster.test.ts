import { gridMesh, HeightfieldRaycaster, Random } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, roughField } from "../testing/fields.js";
import { nearestHit, trianglesOf } from "../testing/triangles.js";

const point = ([x, y, z]) => ({ x, y, z });
const ray = (origin, direction) => ({ origin: point(origin), direction: point(direction) });

function expectAgreement(caster, rays) {
  const triangles = trianglesOf(gridMesh(caster.field));
  let hits = 0;
  for (const [origin, direction] of rays) {
    const expected = nearestHit(triangles, origin, direction) * Math.hypot(...direction);
    expect(caster.raycastFirst(ray(origin, direction))?.distance ?? Infinity).toBeCloseTo(expected, 5);
    if (expected < Infinity) hits++;
  }
  expect(hits).toBeGreaterThan(rays.length / 10);
}

function raysAt({ width, height, spacing }) {
  const random = new Random(3);
  const place = (beyond) => [
    random.between(-beyond, width - 1 + beyond) * spacing.x,
    random.between(-40 * beyond, 100 + 40 * beyond),
    random.between(-beyond, height - 1 + beyond) * spacing.y,
  ];
  return Array.from({ length: 300 }, (_, i) => {
    const origin = place(3);
    const target = place(0);
    // Some run level, or within a grid line's plane.
    if (i % 5 === 0) origin[1] = target[1];
    if (i % 7 === 0) origin[0] = target[0] = Math.round(target[0] / spacing.x) * spacing.x;
    return [origin, target.map((value, axis) => value - origin[axis])];
  });
}

describe.each([
  [2, 2, 0],
  [2, 19, 0],
  [17, 17, 0],
  [22, 7, 0.15],
  [11, 14, 0.15],
])("on %i×%i posts with %f no-data", (width, height, holes) => {
  const field = roughField(width, height, 1, { holes, spacing: { x: 10, y: 7 } });

  it("hits what brute force hits", () => expectAgreement(new HeightfieldRaycaster(field), raysAt(field)));

  it("hits with vertical rays on posts, grid lines and diagonals", () => {
    const rays = [];
    for (let y = -0.5; y < height; y += 0.5) {
      for (let x = -0.5; x < width; x += 0.5) {
        const up = rays.length % 2 ? 1 : -1;
        rays.push([
          [10 * x, -500 * up, 7 * y],
          [0, up, -0],
        ]);
      }
    }
    expectAgreement(new HeightfieldRaycaster(field), rays);
  });
});

it("follows a change within the rectangle it is told of", () => {
  const field = fieldOf(21, 13, () => 0);
  const caster = new HeightfieldRaycaster(field);
  for (const [x, y] of [
    [8, 4],
    [0, 0],
    [20, 12],
    [16, 8],
  ]) {
    field.set(x, y, 900);
    caster.update({ x, y, width: 1, height: 1 });
    for (const east of [-1, 1]) {
      const isOutside = (x === 0 && east < 0) || (x === 20 && east > 0);
      const hit = caster.raycastFirst(ray([10 * x + 5 * east, 1000, 10 * y], [0, -1, 0]));
      expect(hit?.point.y).toBe(isOutside ? undefined : 450);
    }
  }
  expectAgreement(caster, raysAt(field));
});

it("gives the point and normal, within a distance", () => {
  const caster = new HeightfieldRaycaster(fieldOf(5, 5, (x, y) => 20 * x + 20 * y));
  const down = ray([17, 100, 8], [0, -3, 0]);
  const near = (values) => point(values.map((value) => expect.closeTo(value, 9)));
  expect(caster.raycastFirst(down)).toEqual({
    distance: expect.closeTo(50, 9),
    point: near([17, 50, 8]),
    normal: near([-2 / 3, 1 / 3, -2 / 3]),
  });
  expect(caster.raycastFirst(down, 49)).toBeUndefined();
});

it("misses a field without cells or data, and refuses a ray without a direction", () => {
  for (const field of [fieldOf(1, 1, () => 0), fieldOf(1, 9, () => 0), fieldOf(9, 9, () => NaN)]) {
    expect(new HeightfieldRaycaster(field).raycastFirst(ray([0, 5, 0], [0, -1, 0]))).toBeUndefined();
  }
  expect(() => new HeightfieldRaycaster(roughField(3, 3, 1)).raycastFirst(ray([0, 0, 0], [0, 0, 0]))).toThrow(
    "not zero",
  );
});
