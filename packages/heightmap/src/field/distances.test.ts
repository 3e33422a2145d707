import { distancesTo } from "@orogen/heightmap/simulation";
import { expect, it } from "vitest";
import { largestDifference, roughField } from "../testing/fields.js";

it.each(["clamp", "wrap"])("gives the distances that a search of every post gives, with the edge %s", (edge) => {
  for (let seed = 1; seed <= 12; seed++) {
    const field = roughField(3 + 2 * seed, 26 - seed, seed, { edge, spacing: { x: 7, y: 2 + seed } });
    const { width, height, spacing, data } = field;
    const targets = [...data.keys()].filter((post) => post === seed || data[post] < seed - 3);
    const apart = (a, b, count) => (edge === "wrap" ? Math.min(Math.abs(a - b), count - Math.abs(a - b)) : a - b);
    const between = (a, b) =>
      Math.hypot(
        spacing.x * apart(a % width, b % width, width),
        spacing.y * apart(Math.floor(a / width), Math.floor(b / width), height),
      );
    const expected = data.map((_, post) => Math.min(...targets.map((target) => between(post, target))));
    expect(
      largestDifference(
        distancesTo(field, (post) => targets.includes(post)),
        expected,
      ),
    ).toBeLessThan(1e-3);
  }
});

it("is infinite with no target", () => {
  expect(new Set(distancesTo(roughField(4, 3, 1), () => false))).toEqual(new Set([Infinity]));
});
