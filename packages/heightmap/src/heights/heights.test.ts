import {
  clamp,
  craters,
  curve,
  flatten,
  fold,
  gaussianHill,
  invert,
  noise,
  radialScale,
  roughen,
  scale,
  seaLevel,
  terrace,
} from "@orogen/heightmap";
import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { fieldOf, largestDifference, roughField } from "../testing/fields.js";

const row = (...heights) => fieldOf(heights.length, 1, (x) => heights[x]);
const ramp = fieldOf(1001, 1, (x) => x);
const level = (height, options) => fieldOf(101, 101, () => height, options);
const neverFalls = ({ data }) => data.every((height, post) => post === 0 || height >= data[post - 1]);

it("scale, invert and flatten follow their formulas", () => {
  expectClose(scale(row(1, 4), { factor: -2, offset: 10 }).data, [8, 2]);
  expectClose(invert(row(10, 12, 20)).data, [20, 18, 10]);
  expectClose(flatten(row(100, 150, 200), { power: 3 }).data, [100, 112.5, 200], 1e-5);
});

it("clamp cuts at either end, and softly only near the cuts", () => {
  expectClose(clamp(row(0, 5, 9), { max: 6 }).data, [0, 5, 6]);
  const soft = clamp(ramp, { min: 200, max: 800, softness: 40 });
  expectClose(
    [0, 200, 240, 760, 800, 1000].map((x) => soft.get(x, 0)),
    [200, 210, 240, 760, 790, 800],
  );
  expect(neverFalls(soft)).toBe(true);
});

it("curve passes through its points and never overshoots", () => {
  const curved = curve(ramp, {
    points: [
      [0, 0],
      [0.1, 0.8],
      [0.6, 0.81],
      [1, 1],
    ],
  });
  expectClose(
    [0, 100, 600, 1000].map((x) => curved.get(x, 0)),
    [0, 800, 810, 1000],
    1e-3,
  );
  expect(neverFalls(curved)).toBe(true);
  expect(() =>
    curve(ramp, {
      points: [
        [0.5, 0],
        [0.2, 1],
      ],
    }),
  ).toThrow("points must rise");
  expect(() => curve(ramp, { points: [[0, 0], [1]] })).toThrow("all of one length");
});

it("sea-level floods the share that was asked for", () => {
  const field = roughField(100, 80, 1, { holes: 0.1 });
  const land = seaLevel(field, { coverage: 0.3 }).data.filter((height) => !Number.isNaN(height));
  expect(land.filter((height) => height < 0).length / land.length).toBeCloseTo(0.3, 3);
  expectClose(seaLevel(row(1, 5, 9), { level: 4, flat: true }).data, [0, 1, 5]);
});

it("terrace makes the treads that were asked for, and with no sharpness changes nothing", () => {
  expect([...new Set(terrace(ramp, { levels: 5, sharpness: 1 }).data)]).toEqual([0, 250, 500, 750, 1000]);
  const stairs = terrace(ramp, { interval: 300, sharpness: 0.5 });
  expectClose(
    [230, 370, 450].map((x) => stairs.get(x, 0)),
    [300, 300, 450],
    1e-3,
  );
  expect(neverFalls(stairs)).toBe(true);
  expect(largestDifference(terrace(ramp, { sharpness: 0 }).data, ramp.data)).toBeLessThan(1e-3);
});

it("fold brings the border to one height, and leaves the middle", () => {
  const field = roughField(60, 40, 2);
  const folded = fold(field, { level: -7 });
  expect([folded.get(0, 20), folded.get(59, 3), folded.get(30, 39), folded.get(30, 20)]).toEqual([
    -7,
    -7,
    -7,
    field.get(30, 20),
  ]);
});

it("radial-scale goes from the inner factor to the outer", () => {
  const scaled = radialScale(level(10), { level: 0, inner: 3, outer: 1, core: 0, radius: 40 / 101 });
  expectClose(
    [50, 70, 95].map((x) => scaled.get(x, 50)),
    [30, 20, 10],
    1e-5,
  );
});

it("gaussian-hill is a bell on the ground, and crosses an edge that wraps", () => {
  const hill = gaussianHill(level(0, { edge: "wrap", spacing: { x: 10, y: 5 } }), {
    x: 0,
    radius: 10 / 101,
    height: 100,
  });
  expectClose(
    [hill.get(0, 50), hill.get(-10, 50), hill.get(0, 70)],
    [100, 100 * Math.exp(-0.5), 100 * Math.exp(-0.5)],
    1e-4,
  );
});

it("a crater has the depth that was asked for, a rim, and no effect far away", () => {
  const struck = craters(level(0, { edge: "wrap" }), { count: 1, minRadius: 0.12, maxRadius: 0.12, depth: 0.2 });
  const { min, max } = struck.range();
  expect((max - min) / (0.2 * 2 * 0.12 * 1010)).toBeCloseTo(1, 0);
  expect(max).toBeGreaterThan(5);
  expect(struck.data.filter((height) => height !== 0).length / 101 ** 2).toBeCloseTo(Math.PI * 0.36 ** 2, 2);
});

it("roughen spares level ground, stays within its octaves, and tiles", () => {
  const step = fieldOf(80, 40, (x) => 8 * Math.max(x - 40, 0));
  const change = roughen(step, { flats: 0, amplitude: 10, wavelength: 80 }).data.map((height, post) =>
    Math.abs(height - step.data[post]),
  );
  expect(Math.max(...change.filter((_, post) => post % 80 < 39))).toBe(0);
  expect(Math.max(...change)).toSatisfy((largest) => largest > 5 && largest < 20);
  const tile = roughen(noise({ size: 64, tileable: true, amplitude: 0 }), { flats: 1, wavelength: 900, octaves: 1 });
  expect(Math.abs(tile.get(0, 9) - tile.get(63, 9))).toBeLessThan(4);
});
