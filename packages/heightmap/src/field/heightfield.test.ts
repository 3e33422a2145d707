import { Heightfield } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf } from "../testing/fields.js";

const counting = (edge) => fieldOf(5, 5, (x, y) => 5 * y + x, { edge });

describe("Heightfield", () => {
  it.each([
    ["clamp", 15, 24],
    ["opposite", 19, 0],
    ["wrap", 17, 13],
  ])("reads outside by its edge mode: %s", (edge, left, farCorner) => {
    const field = counting(edge);
    expect([field.get(2, 3), field.get(-3, 3), field.get(8, 17)]).toEqual([17, left, farCorner]);
  });

  it("interpolates bilinearly, also across a wrapped border", () => {
    expect(fieldOf(4, 3, (x, y) => x * y + 2 * x).sample(1.25, 0.5)).toBe(1.25 * 0.5 + 2.5);
    expect(counting("wrap").sample(4.5, 0)).toBe(2);
  });

  it("samples no-data only where it has weight", () => {
    const field = counting("clamp");
    field.set(2, 2, NaN);
    expect([field.sample(1, 2), field.sample(1.5, 1), field.sample(1.5, 2)]).toEqual([11, 6.5, NaN]);
  });

  it("finds the range around no-data", () => {
    expect(fieldOf(3, 1, (x) => [4, NaN, -2][x]).range()).toEqual({ min: -2, max: 4, noDataCount: 1 });
    expect(fieldOf(2, 1, () => NaN).range()).toEqual({ min: NaN, max: NaN, noDataCount: 2 });
  });

  it("derives its bounds from the georeference", () => {
    const georeference = { west: 100, north: 900, cellWidth: 10, cellHeight: 20 };
    expect(fieldOf(3, 2, () => 0, { georeference }).bounds).toEqual({ west: 100, east: 130, north: 900, south: 860 });
  });

  it("shares heights through with(), and not through clone()", () => {
    const field = counting("wrap");
    const shared = field.with({ spacing: 2 });
    const copy = field.clone();
    field.set(0, 0, 99);
    expect([shared.get(0, 0), shared.edge, copy.get(0, 0)]).toEqual([99, "wrap", 0]);
  });

  it.each([
    [{ width: 16386, height: 16385 }, /past the limit of 16385×16385/],
    [{ width: 0, height: 3 }, /whole numbers of at least 1/],
    [{ width: 2, height: 2, data: [1, 2, 3] }, /needs 4 heights, not 3/],
    [{ width: 2, height: 2, spacing: 0 }, /spacing must be a positive/],
    [{ width: 2, height: 2, edge: "mirror" }, /edge must be one of/],
  ])("refuses %j", (options, message) => {
    expect(() => new Heightfield(options)).toThrow(message);
  });

  it("refuses posts that do not exist", () => {
    expect(() => counting("wrap").set(5, 0, 1)).toThrow(/not a post/);
    expect(() => counting("wrap").get(0.5, 0)).toThrow(/use sample/);
  });
});

it("refuses a misspelt option, but takes a shape that has more keys", () => {
  expect(() => new Heightfield({ width: 3, height: 3, spaceing: 5 })).toThrow('Did you mean "spacing"?');
  expect(() => new Heightfield({ size: 3 })).toThrow('"width" and "height", not "size"');
  expect(new Heightfield({ x: 1, y: 2, width: 3, height: 2 }).data).toHaveLength(6);
});
