import { resample } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, largestDifference, roughField } from "../testing/fields.js";

describe.each(["bicubic", "bilinear", "nearest"])("%s", (method) => {
  const field = roughField(9, 6, 1, { holes: 0.1 });

  it("keeps the old posts when it halves the spacing", () => {
    const fine = resample(field, { spacing: 5, method });
    expect([fine.width, fine.height, fine.spacing]).toEqual([17, 11, { x: 5, y: 5 }]);
    expect(fieldOf(9, 6, (x, y) => fine.get(2 * x, 2 * y)).data).toEqual(field.data);
  });

  it("has no-data just where the nearest post has", () => {
    const nearest = fieldOf(25, 16, (x, y) => field.get(Math.round(x / 3), Math.round(y / 3)));
    const fine = resample(field, { size: [25, 16], method });
    expect(Array.from(fine.data, Number.isNaN)).toEqual(Array.from(nearest.data, Number.isNaN));
  });
});

it("interpolates bilinearly as sample() does", () => {
  const field = roughField(7, 5, 2);
  const expected = fieldOf(20, 12, (x, y) => field.sample((x * 6) / 19, (y * 4) / 11));
  expect(largestDifference(resample(field, { size: [20, 12], method: "bilinear" }).data, expected.data)).toBeLessThan(
    1e-4,
  );
});

it.each([[[100, 51]], [[9, 7]]])("keeps a plane up to its borders at %j", ([width, height]) => {
  const plane = (columns, rows) => fieldOf(columns, rows, (x, y) => (300 * x) / (columns - 1) - (70 * y) / (rows - 1));
  const result = resample(plane(33, 25), { size: [width, height] });
  expect(largestDifference(result.data, plane(width, height).data)).toBeLessThan(1e-3);
});

it("averages away detail that is too fine for the new grid", () => {
  const ripples = fieldOf(129, 1, (x) => (x % 2 ? -1 : 1));
  expect(Math.abs(resample(ripples, { size: [17, 1] }).get(8, 0))).toBeLessThan(0.02);
});

it("keeps the period of a field that wraps", () => {
  const wave = (posts) => fieldOf(posts, 1, (x) => Math.sin((2 * Math.PI * x) / posts + 1), { edge: "wrap" });
  expect(largestDifference(resample(wave(32), { size: [75, 1] }).data, wave(75).data)).toBeLessThan(1e-3);
});

it("leaves the corner posts where they were on the map", () => {
  const georeference = { west: 1000, north: 5000, cellWidth: 30, cellHeight: 20, crs: { epsg: 32632 } };
  const result = resample(roughField(11, 5, 3, { georeference }), { size: [31, 3] });
  expect(result.georeference).toEqual({ west: 1010, north: 5010, cellWidth: 10, cellHeight: 40, crs: { epsg: 32632 } });
});

it.each([
  [{}, "size is required"],
  [{ size: 3, spacing: 1 }, "spacing cannot be given together with size"],
  [{ spacing: 0.001 }, "past the limit"],
])("refuses %j", (options, message) => {
  expect(() => resample(roughField(9, 9, 1), options)).toThrow(message);
});

it("keeps a ramp straight when it shrinks to two posts", () => {
  const { data } = resample(
    fieldOf(65, 1, (x) => x),
    { size: [2, 1] },
  );
  expect(largestDifference(data, [0, 64])).toBeLessThan(1e-4);
});

it("keeps a mask within 0 to 1, and changes nothing else", () => {
  const mask = fieldOf(30, 9, (x) => (x < 8 ? 0 : x < 16 ? 1 : x < 24 ? 0 : 2));
  const plain = resample(mask, { size: [88, 20] });
  const bounded = resample(mask, { size: [88, 20], inputKind: "mask" });
  const expected = plain.data.map((share, post) => (post % 88 < 60 ? Math.min(Math.max(share, 0), 1) : share));
  expect(plain.get(25, 0)).toBeGreaterThan(1);
  expect(bounded.data).toEqual(expected);
});
