import { combine, crop, join, warp } from "@orogen/heightmap";
import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { fieldOf, roughField } from "../testing/fields.js";

const row = (...heights) => fieldOf(heights.length, 1, (x) => heights[x]);

it.each(Object.entries({ add: 8.5, subtract: 3.5, multiply: 15, min: 2.5, max: 6, blend: 5.125 }))(
  "combines by %s",
  (mode, expected) => {
    const { data } = combine(row(3, 1), { other: row(5, NaN), mode, factor: 2, otherFactor: 0.5, amount: 0.25 });
    expect([...data]).toEqual([expected, NaN]);
  },
);

it("needs a second field of the same size", () => {
  expect(() => combine(row(1))).toThrow("other must be a Heightfield");
  expect(() => combine(row(1), { other: row(1, 2) })).toThrow("other is 2×1, but the field is 1×1");
});

it("joins overlapping parts back into the whole, at its place, from any side", () => {
  const whole = roughField(9, 7, 1, { georeference: { west: 0, north: 70, cellWidth: 10, cellHeight: 10 } });
  const [west, east, north, south] = [{ size: [6, 7] }, { x: 4 }, { size: [9, 5] }, { y: 3 }].map((part) =>
    crop(whole, part),
  );
  for (const [field, other, side] of [
    [west, east, "east"],
    [east, west, "west"],
    [north, south, "south"],
    [south, north, "north"],
  ]) {
    expect(join(field, { other, side, overlap: 2 })).toEqual(whole);
  }
});

it("blends a join across its overlap, and fills one field's holes there from the other", () => {
  expectClose(join(row(0, 0, 0), { other: row(8, 8), overlap: 1 }).data, [0, 0, 4, 8]);
  expectClose(join(row(0, NaN), { other: row(8, 8), overlap: 1 }).data, [0, 8, 8]);
});

it("warps forwards where the second field is high, and backwards where it is low", () => {
  const land = fieldOf(21, 3, (x) => x);
  const other = fieldOf(21, 3, (_, y) => y);
  const warped = warp(land, { other, distance: 25 });
  expectClose(
    [0, 1, 2].map((y) => warped.get(10, y)),
    [12.5, 10, 7.5],
  );
});

it("says when the second field does not lie where it is put", () => {
  const tile = (west) => roughField(4, 4, 1, { georeference: { west, north: 0, cellWidth: 10, cellHeight: 10 } });
  const noticesOf = (operator, options) => {
    const notices = [];
    operator(tile(40), { ...options, onNotice: (notice) => notices.push(notice) });
    return notices.length;
  };
  expect(["west", "east"].map((side) => noticesOf(join, { other: tile(0), side }))).toEqual([0, 1]);
  expect([40, 80].map((west) => noticesOf(combine, { other: tile(west) }))).toEqual([0, 1]);
});
