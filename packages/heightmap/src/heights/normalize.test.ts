import { normalize } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf } from "../testing/fields.js";

const field = fieldOf(4, 1, (x) => [-10, NaN, 0, 30][x]);

it("stretches linearly around no-data", () => {
  expect([...normalize(field).data]).toEqual([0, NaN, 0.25, 1]);
  expect([...normalize(field, { min: 55, max: 255 }).data]).toEqual([55, NaN, 105, 255]);
});

it("puts a flat field at the minimum", () => {
  const flat = fieldOf(2, 1, () => 9);
  expect([...normalize(flat, { min: -4 }).data]).toEqual([-4, -4]);
});

it("refuses a range that is upside down", () => {
  expect(() => normalize(field, { min: 5 })).toThrow("max must be at least min (5), not 1");
});
