import { convolve, deband, fillVoids, firFilter, noise, smooth } from "@orogen/heightmap";
import { expectClose } from "@orogen/tools/property";
import { describe, expect, it } from "vitest";
import { fieldOf, largestDifference, roughField, sum } from "../testing/fields.js";

function overWindows(field, radius, reduce) {
  const offsets = Array.from({ length: 2 * radius + 1 }, (_, i) => i - radius);
  return fieldOf(field.width, field.height, (x, y) => {
    const window = offsets.flatMap((down) => offsets.map((across) => field.get(x + across, y + down)));
    return Number.isNaN(field.get(x, y)) ? NaN : reduce(window.filter((height) => !Number.isNaN(height)));
  }).data;
}

describe.each(["clamp", "wrap", "opposite"])("with the edge %s", (edge) => {
  const field = roughField(37, 9, 1, { edge, holes: 0.1 });

  it.each([1, 3, 12])("a box of radius %i is the window's mean", (radius) => {
    const expected = overWindows(field, radius, (window) => sum(window) / window.length);
    expect(largestDifference(smooth(field, { method: "box", radius }).data, expected)).toBeLessThan(1e-4);
  });

  it("a median is the window's median", () => {
    const middle = (window, sorted = window.toSorted((a, b) => a - b)) =>
      (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
    expect(smooth(field, { method: "median", radius: 2 }).data).toEqual(overWindows(field, 2, middle));
  });
});

it.each([0.4, 1, 2.7, 20])("a Gaussian of %d posts keeps the volume and has that standard deviation", (radius) => {
  const { data } = smooth(
    fieldOf(201, 1, (x) => (x === 100 ? 1000 : 0)),
    { radius },
  );
  expectClose(
    [sum(data) / 1000, Math.sqrt(sum(data.map((height, x) => height * (x - 100) ** 2)) / 1000)],
    [1, radius],
    1e-4,
  );
});

it("the FIR filter sweeps in all four directions", () => {
  const spike = (width, height) => fieldOf(width, height, (x, y) => (x + y === 1 ? 16 : 0));
  // Forwards 0, 8, 4; then backwards 3, 6, 4.
  for (const field of [spike(3, 1), spike(1, 3)]) expectClose(firFilter(field, { strength: 0.5 }).data, [3, 6, 4]);
  const tile = roughField(20, 15, 2, { edge: "wrap" });
  expect(sum(firFilter(tile, { strength: 0.8 }).data) / sum(tile.data)).toBeCloseTo(1, 5);
});

it("convolve lays its kernel on the land as it is written", () => {
  const field = roughField(9, 7, 3);
  const result = convolve(field, {
    kernel: [
      [3, 0, 0],
      [0, 0, 0],
      [0, 1, 0],
    ],
  });
  expect(result.get(4, 4)).toBeCloseTo((3 * field.get(3, 3) + field.get(4, 5)) / 4, 4);
  expect(convolve(field, { kernel: [[-1, 0, 1]] }).get(4, 4)).toBeCloseTo(field.get(5, 4) - field.get(3, 4), 4);
  expect(() => convolve(field, { kernel: [[1, 1]] })).toThrow("odd number");
});

it("deband brings rounded land back towards the original, within half a step", () => {
  const land = noise({ size: 160, octaves: 2, amplitude: 200, wavelength: 3000 });
  const rounded = land.with({ data: land.data.map((height) => 8 * Math.round(height / 8)) });
  const error = ({ data }) => Math.sqrt(sum(data.map((height, post) => (height - land.data[post]) ** 2)));
  expect(error(deband(rounded))).toBeLessThan(error(rounded) / 3);
  expect(largestDifference(deband(rounded).data, rounded.data)).toBeLessThanOrEqual(4);
});

it("fill-voids recovers a harmonic surface under a large void, and touches nothing else", () => {
  const saddle = fieldOf(150, 120, (x, y) => ((x - 60) ** 2 - (2 * (y - 50)) ** 2) / 100 + x, {
    spacing: { x: 1, y: 2 },
  });
  const holed = fieldOf(150, 120, (x, y) => (Math.hypot(x - 70, y - 60) < 45 ? NaN : saddle.get(x, y)), {
    spacing: saddle.spacing,
  });
  const filled = fillVoids(holed);
  expect(largestDifference(filled.data, saddle.data)).toBeLessThan(0.005 * (saddle.range().max - saddle.range().min));
  expect(holed.data.every((height, post) => Number.isNaN(height) || height === filled.data[post])).toBe(true);
});

it("keeps the harm of an untagged no-data marker within the blur's reach", () => {
  const marked = fieldOf(60, 60, (x, y) => (x === 3 && y === 3 ? -3.4e38 : 100));
  const result = smooth(marked, { radius: 2 });
  expect([result.get(40, 3), result.get(3, 40), result.get(40, 40)]).toEqual([100, 100, 100]);
});
