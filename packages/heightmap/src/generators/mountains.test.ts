import { mountains, slope } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { correlation, fieldOf, pondedShare } from "../testing/fields.js";

const flatShare = (field) => slope(field).data.filter((degrees) => degrees < 6).length / field.data.length;

describe.each([1, 2])("seed %i", (seed) => {
  const land = mountains({ size: 257, spacing: 60, seed });

  it("drains", () => {
    expect(pondedShare(land)).toBeLessThan(0.01);
  });

  it("has flat floors and steep flanks, but no cliffs", () => {
    const degrees = slope(land).data.sort();
    expect(flatShare(land)).toBeGreaterThan(0.08);
    expect(degrees[degrees.length >> 1]).toBeGreaterThan(15);
    expect(degrees.at(-1)).toBeLessThan(65);
  });

  it("has the same landforms at half the spacing", () => {
    const fine = mountains({ size: 513, spacing: 30, seed });
    expect(correlation(land.data, fieldOf(257, 257, (x, y) => fine.get(2 * x, 2 * y)).data)).toBeGreaterThan(0.98);
  });
});

it("has the relief that was asked for", () => {
  expect(mountains({ size: 65, relief: 2500 }).range()).toEqual({ min: 0, max: 2500, noDataCount: 0 });
});

it("buries more land with more floors", () => {
  const [few, many] = [0, 0.5].map((floors) => flatShare(mountains({ size: 129, floors })));
  expect(few).toBeLessThan(0.1);
  expect(many).toBeGreaterThan(0.3);
});

it("refuses massifs too small for the grid", () => {
  expect(() => mountains({ scale: 100 })).toThrow("scale must span 16 posts (480 m) or more");
});
