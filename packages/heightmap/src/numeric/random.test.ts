import { Random } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { correlation } from "../testing/fields.js";

const draw = (random) => Array.from({ length: 20_000 }, () => random.next());

it("is uniform by a chi-squared test", () => {
  const bins = new Array(20).fill(0);
  for (const value of draw(new Random(0))) bins[Math.floor(value * 20)]++;
  expect(bins).toHaveLength(20);
  // The 99.9th percentile for 19 degrees of freedom.
  expect(bins.reduce((total, count) => total + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(43.8);
});

it("repeats for a seed, and is unrelated across seeds and streams", () => {
  const values = draw(new Random(1));
  expect(draw(new Random(1))).toEqual(values);
  for (const other of [new Random(2), new Random(-1), new Random(1 + 2 ** 32), new Random(1, "other")]) {
    expect(Math.abs(correlation(values, draw(other)))).toBeLessThan(0.03);
  }
});

it("refuses a seed that is not whole", () => {
  expect(() => new Random(0.5)).toThrow(/whole number/);
});
