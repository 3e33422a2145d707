import { erode, erodeDroplets, erodeThermal, firFilter, move, noise, smooth } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { correlation, fieldOf, largestDifference, pondedShare, sum } from "../testing/fields.js";

const SIDE = 2048;
const landAt = (spacing, options) =>
  noise({ size: SIDE / spacing + 1, spacing, seed: 3, wavelength: 1200, amplitude: 300, octaves: 6, ...options });
const rms = (values) => Math.sqrt(sum(values.map((value) => value * value)) / values.length);

/** At the posts that are 16 m apart. */
function changesOf(operate, spacing) {
  const land = landAt(spacing);
  const result = operate(land);
  const step = 16 / spacing;
  return fieldOf(129, 129, (x, y) => result.get(step * x, step * y) - land.get(step * x, step * y)).data;
}

it.each([
  ["erode", (land) => erode(land, { featureSize: 64 })],
  ["erode-droplets", (land) => erodeDroplets(land, { featureSize: 64, distance: 600 })],
  ["erode-thermal", (land) => erodeThermal(land, { angle: 15, distance: 150 })],
  ["smooth", (land) => smooth(land, { distance: 50 })],
  ["fir-filter", (land) => firFilter(land, { distance: 50 })],
  ["move", (land) => move(land, { east: 40, north: -70 })],
])("%s in metres changes the land alike at 16 m and at 4 m", (_, operate) => {
  const coarse = changesOf(operate, 16);
  const fine = changesOf(operate, 4);
  expect(correlation(coarse, fine)).toBeGreaterThan(0.9);
  expect(rms(coarse)).toBeGreaterThan(1);
  expect(Math.abs(rms(fine) / rms(coarse) - 1)).toBeLessThan(0.2);
});

it("smooths as far each way on oblong cells, and moves north for north", () => {
  const spike = fieldOf(61, 31, (x, y) => +(x === 30 && y === 15), { spacing: { x: 5, y: 10 } });
  const { data } = smooth(spike, { distance: 20 });
  expect(sum(data.map((share, post) => share * (5 * ((post % 61) - 30)) ** 2))).toBeCloseTo(400, 1);
  expect(sum(data.map((share, post) => share * (10 * (Math.floor(post / 61) - 15)) ** 2))).toBeCloseTo(400, 1);
  expect(move(spike, { east: 10, north: 30 }).get(32, 12)).toBe(1);
  expect(() => smooth(spike, { method: "median", distance: 80 })).toThrow("at most 10 posts, or 50 m here");
});

describe("erode on close posts", () => {
  const land = noise({ size: 257, spacing: 3, wavelength: 600, amplitude: 300, fractal: "ridged" });
  const { height, flow } = erode.all(land);

  it("cuts no slots, and drains", () => {
    const { data, width } = height;
    const isSlot = (z, post) =>
      [1, width - 1, width, width + 1].some((step) => Math.min(data[post - step], data[post + step]) > z + 3);
    expect(data.filter(isSlot).length / data.length).toBeLessThan(0.005);
    expect(pondedShare(height)).toBeLessThan(0.5 * pondedShare(land));
    expect([flow.width, flow.range().min]).toEqual([257, 9]);
  });

  it("leaves the sea and voids as they are", () => {
    const seaLevel = Math.fround(land.data.toSorted()[20_000]);
    const holed = land.with({ data: land.data.map((z, post) => (post % 257 > 200 && post % 5000 < 900 ? NaN : z)) });
    const { data } = erode(holed, { seaLevel });
    const isRight = (z, post) => (holed.data[post] > seaLevel ? z >= seaLevel : Object.is(z, holed.data[post]));
    expect(data.findIndex((z, post) => !isRight(z, post))).toBe(-1);
  });

  it("says when the grid cannot hold the size", () => {
    const codes = [];
    erode(land, { featureSize: 3, steps: 1, onNotice: (_, { code, value }) => codes.push([code, value]) });
    erode(land, { featureSize: 500, steps: 1, onNotice: (_, { code, value }) => codes.push([code, value]) });
    expect(codes).toEqual([
      ["too-fine", 6],
      ["too-coarse", 771 / 12],
    ]);
  });
});

it.each([
  [erode, { featureSize: 64 }],
  [erodeDroplets, {}],
  [erodeDroplets, { featureSize: 64 }],
  [erodeThermal, { angle: 15 }],
  [erodeThermal, { angle: 15, distance: 400 }],
])("$id with %2$j accounts for all its change in wear and deposit", (operator, options) => {
  const land = landAt(16);
  const { height, wear, deposit } = operator.all(land, options);
  expect(
    largestDifference(
      land.data.map((z, post) => z - wear.data[post] + deposit.data[post]),
      height.data,
    ),
  ).toBeLessThan(1e-3);
  expect(height).toEqual(operator(land, options));
  for (const { min, max } of [wear.range(), deposit.range()]) expect([min, max > 1]).toEqual([0, true]);
});

it.each([undefined, 64])("with the size %s, erode wears less where it is hard or dry", (featureSize) => {
  const land = landAt(16);
  const west = land.with({ data: land.data.map((_, post) => +(post % 129 < 64)) });
  const east = west.with({ data: west.data.map((share) => 1 - share) });
  const wearInWest = (inputs) =>
    sum(erode.all(land, { featureSize, creep: 0, ...inputs }).wear.data.filter((_, post) => post % 129 < 56));
  const usual = wearInWest({});
  expect(wearInWest({ hardness: west })).toBeLessThan(0.15 * usual);
  expect(wearInWest({ rain: east })).toBeLessThan(0.4 * usual);
  const all = (value) => land.with({ data: land.data.map(() => value) });
  expect(erode(land, { featureSize, hardness: all(0), rain: all(1) })).toEqual(erode(land, { featureSize }));
});
