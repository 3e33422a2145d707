import { expect, it } from "vitest";
import { fieldOf, largestDifference } from "../testing/fields.js";
import { measureHollows } from "./hillslope.js";

const hollows = (field) =>
  fieldOf(field.width, field.height, () => 0).with({ data: measureHollows(field, field.data.slice()) });

it("finds no hollow in a plane, at borders or beside no-data", () => {
  const plane = fieldOf(9, 8, (x, y) => (x === 4 && y === 3 ? NaN : 3 * x - 7 * y));
  expect(largestDifference(hollows(plane).data, new Float32Array(72))).toBe(0);
});

it("is the Laplacian on the ground, whatever the shape of the cells", () => {
  const spacing = { x: 2, y: 5 };
  const bowls = [(x) => (2 * x) ** 2, (_, y) => (5 * y) ** 2, (x, y) => (2 * x + 5 * y) ** 2 / 2];
  for (const bowl of bowls)
    expect(hollows(fieldOf(5, 5, bowl, { spacing })).get(2, 2)).toBeCloseTo(0.3 * 2 ** 2 * 2, 4);
});
