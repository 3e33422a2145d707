import { applyBrush, drawCircle, drawLine, neighborhoodAverage } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf, roughField, sum } from "../testing/fields.js";

const blank = (options) => fieldOf(41, 41, () => 0, options);
const drawn = ({ data }) =>
  [...data.keys()].filter((post) => data[post] !== 0).map((post) => [post % 41, Math.floor(post / 41)]);

it("draws a line within half a post of the true one, cut off or wrapped at the border", () => {
  const field = blank();
  const tile = blank({ edge: "wrap" });
  for (const target of [field, tile]) drawLine(target, [50, 30], [10, 15], { height: 2, mode: "add" });
  expect(drawn(field).every(([x, y]) => Math.abs(y - 15 - ((x - 10) * 15) / 40) <= 0.5)).toBe(true);
  expect([sum(field.data), sum(tile.data)]).toEqual([2 * 31, 2 * 41]);
});

it.each([0, 1, 7, 18])("draws a closed circle of radius %i, no post twice", (radius) => {
  const field = blank();
  drawCircle(field, [20, 20], radius, { height: 1, mode: "add" });
  const posts = drawn(field);
  expect([field.range().max, posts.every(([x, y]) => Math.abs(Math.hypot(x - 20, y - 20) - radius) <= 0.5)]).toEqual([
    1,
    true,
  ]);
  expect(posts.every(([x, y]) => radius === 0 || 8 * neighborhoodAverage(field, [x, y]) >= 2)).toBe(true);
});

it("averages a neighbourhood with or without its centre", () => {
  const field = fieldOf(3, 3, (x, y) => (x === 1 && y === 1 ? 11 : 2));
  expect([neighborhoodAverage(field, [1, 1]), neighborhoodAverage(field, [1, 1], { includeCenter: true })]).toEqual([
    2, 3,
  ]);
});

it.each(["raise", "lower", "smooth", "flatten", "noise"])(
  "the %s brush reports just the rectangle that it changed",
  (kind) => {
    const field = roughField(41, 41, 1, { spacing: { x: 10, y: 20 } });
    const before = field.clone();
    const area = applyBrush(field, { kind, x: 2.3, y: 20, radius: 75 });
    const changed = drawn(field.with({ data: field.data.map((height, post) => height - before.data[post]) }));
    const xs = changed.map(([x]) => x);
    const ys = changed.map(([, y]) => y);
    expect(area).toEqual({ x: Math.min(...xs), y: Math.min(...ys), width: Math.max(...xs) + 1, height: 7 });
    expect(applyBrush(field, { kind, x: -50, y: 0, radius: 75 })).toBeUndefined();
  },
);

it("brushes have their full effect at the centre", () => {
  const after = (brush, field = fieldOf(9, 9, (x, y) => (x === 4 && y === 4 ? 9 : 0))) => (
    applyBrush(field, { x: 4, y: 4, radius: 30, ...brush }),
    field.get(4, 4)
  );
  expect(
    [{ amount: 2 }, { kind: "lower", amount: 2 }, { kind: "smooth" }, { kind: "flatten", level: 5, strength: 0.5 }].map(
      (brush) => after(brush),
    ),
  ).toEqual([11, 7, 1, 7]);
  expect(() => applyBrush(blank(), { x: 1, y: 1 })).toThrow("radius is required");
});

it("refuses a pen without a height or with an unknown mode", () => {
  expect(() => drawLine(blank(), [0, 0], [2, 0], { value: 3 })).toThrow("needs a height");
  expect(() => drawCircle(blank(), [9, 9], 2, { height: 3, mode: "Add" })).toThrow("set or add");
});

it("brushes the same bumps onto the ground whatever the spacing, and across a border that wraps", () => {
  const dab = { kind: "noise", radius: 300, x: 2 };
  const even = fieldOf(41, 41, () => 0, { spacing: 40 });
  const uneven = fieldOf(161, 41, () => 0, { spacing: { x: 10, y: 40 } });
  applyBrush(even, { ...dab, y: 20 });
  applyBrush(uneven, { ...dab, x: 8, y: 20 });
  for (let x = 0; x < 9; x++) expect(uneven.get(4 * x, 22)).toBeCloseTo(even.get(x, 22), 5);

  // What runs on past the border does not depend on how wide the field is.
  const [narrow, wide] = [41, 57].map((width) => fieldOf(width, 41, () => 0, { spacing: 40, edge: "wrap" }));
  for (const field of [narrow, wide]) applyBrush(field, { ...dab, y: 20 });
  expect(narrow.get(-2, 21)).not.toBe(0);
  for (let x = -4; x < 4; x++) expect(narrow.get(x, 21)).toBeCloseTo(wide.get(x, 21), 5);
});
