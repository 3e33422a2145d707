import { aspect, contours, curvature, histogram, noise, occlusion, select, statistics } from "@orogen/heightmap";
import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { fieldOf, roughField } from "../testing/fields.js";

const row = (...heights) => fieldOf(heights.length, 1, (x) => heights[x]);
const pairsOf = (points) => Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i], points[2 * i + 1]]);

it("aspect faces away from a summit", () => {
  const { data } = aspect(fieldOf(5, 5, (x, y) => -((x - 2) ** 2) - (y - 2) ** 2));
  expectClose(
    [7, 8, 13, 17, 11, 12].map((post) => data[post]),
    [0, 45, 90, 180, 270, -1],
    1e-4,
  );
});

it("curvature splits a ridge's bend between profile and plan", () => {
  const ridge = fieldOf(5, 5, (x, y) => 3 * (x + y) - (10 * (x - y)) ** 2 / 100 - (10 * (x + y - 4)) ** 2 / 400);
  expectClose(
    ["total", "plan", "profile"].map((along) => curvature(ridge, { along }).get(2, 2)),
    [50, 40, 10],
    1e-3,
  );
});

it("occlusion sees all the sky from a peak, and 1 − sin of the wall from the bottom of a funnel", () => {
  const cone = (sign) => fieldOf(41, 41, (x, y) => sign * 10 * Math.hypot(x - 20, y - 20));
  expectClose(
    [-1, 1].map((sign) => occlusion(cone(sign), { radius: 150 }).get(20, 20)),
    [1, 1 - Math.SQRT1_2],
    1e-5,
  );
});

it("select fades at the ends of its range, of height or slope", () => {
  expectClose(select(row(0, 10, 15, 30, 40), { min: 10, max: 30, softness: 10 }).data, [0, 0.5, 1, 0.5, 0]);
  expectClose(select(row(0, 0, 0, 10, 20), { by: "slope", min: 40, softness: 0 }).data, [0, 0, 0, 1, 1]);
});

it("statistics and histogram leave out no-data", () => {
  const field = row(2, 4, NaN, 4, 4, 5, 5, 7, 9);
  expect(statistics(field)).toEqual({
    min: 2,
    max: 9,
    noDataCount: 1,
    mean: 5,
    median: expect.closeTo(5, 5),
    standardDeviation: 2,
  });
  expect([...histogram(field, { bins: 7 }).counts]).toEqual([1, 0, 3, 2, 0, 1, 1]);
  expect(() => histogram(field, { bin: 7 })).toThrow("bin is not a parameter");
});

it("contours of a cone are clockwise circles", () => {
  const lines = contours(
    fieldOf(61, 61, (x, y) => 25 - Math.hypot(x - 30, y - 30)),
    { interval: 10 },
  ).filter(({ height }) => height >= 0);
  expect(lines.map(({ height, closed }) => [height, closed])).toEqual([0, 10, 20].map((height) => [height, true]));
  for (const { height, points } of lines) {
    const area =
      pairsOf(points).reduce((total, [x, y], i, all) => total + (i ? all[i - 1][0] * y - x * all[i - 1][1] : 0), 0) / 2;
    expect(area / (Math.PI * (25 - height) ** 2)).toBeCloseTo(1, 1);
  }
});

it("contours cross every edge that their height does, once, and stay at that height", () => {
  const field = roughField(30, 20, 1);
  const points = contours(field, { interval: 50 }).flatMap(({ points, closed }) => pairsOf(points).slice(+closed));
  const crosses = (a, b) => a < 50 !== b < 50;
  const crossings = field.data.reduce(
    (count, z, post) =>
      count + (post % 30 < 29 && crosses(z, field.data[post + 1])) + (post < 570 && crosses(z, field.data[post + 30])),
    0,
  );
  expect(points).toHaveLength(crossings);
  expectClose(
    points.map(([x, y]) => field.sample(x, y)),
    points.map(() => 50),
    1e-9,
  );
  expect(contours(roughField(30, 20, 1, { holes: 0.2 })).every((line) => line.points.every(Number.isFinite))).toBe(
    true,
  );
  expect(() => contours(noise({ size: 9 }), { interval: 1e-6 })).toThrow("at most 10000 levels");
});

it("selects level ground in full as a slope from 0", () => {
  expect(
    select(
      fieldOf(3, 3, () => 7),
      { by: "slope", min: 0, max: 20 },
    ).get(1, 1),
  ).toBe(1);
});

it("draws no contour around a peak that only touches the level", () => {
  const peak = fieldOf(3, 3, (x, y) => (x === 1 && y === 1 ? 10 : 1));
  expect(contours(peak, { interval: 10 })).toEqual([]);
});
