import { erodeThermal } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf, largestDifference, neighboursOf, roughField, sum } from "../testing/fields.js";

const stable = Math.tan((33 * Math.PI) / 180);

function plainStep(field) {
  const gain = (z, { height, distance }) =>
    Math.sign(height - z) * Math.max(Math.abs(height - z) - stable * distance, 0);
  return field.with({
    data: field.data.map((z, post) => z + sum(neighboursOf(field, post).map((it) => gain(z, it))) / 8),
  });
}

it.each([
  ["clamp", 37, 35],
  ["wrap", 37, 35],
  ["wrap", 8200, 3],
])("matches the plain version with the edge %s on %i×%i posts", (edge, width, height) => {
  const field = roughField(width, height, 1, { edge, holes: 0.05, spacing: { x: 10, y: 14 } });
  expect(largestDifference(erodeThermal(field, { steps: 2 }).data, plainStep(plainStep(field)).data)).toBeLessThan(
    1e-4,
  );
});

it("conserves material", () => {
  const field = roughField(40, 30, 2, { holes: 0.1 });
  expect(sum(erodeThermal(field).data) / sum(field.data)).toBeCloseTo(1, 6);
});

it("brings a round hill down to a round cone, at the angle of repose", () => {
  const hill = fieldOf(81, 81, (x, y) => 700 * Math.exp(-((x - 40) ** 2 + (y - 40) ** 2) / 50));
  const cone = erodeThermal(hill, { steps: 2000 });
  const at = (radius, angle) => cone.sample(40 + radius * Math.cos(angle), 40 + radius * Math.sin(angle));
  const heights = [0, 0.4, Math.PI / 4].map((angle) => at(20, angle));
  expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(1);
  expect((at(10, 0.3) - at(20, 0.3)) / 100).toBeCloseTo(stable, 2);
  expect(sum(cone.data) / sum(hill.data)).toBeCloseTo(1, 5);
});

it("leaves a hard cliff standing above the scree of the soft rock over it", () => {
  const cliffs = fieldOf(60, 5, (x) => (x < 20 ? 300 : x < 26 ? 200 : 0));
  const hardness = fieldOf(60, 5, (x) => +(x >= 20));
  const { height, wear, deposit } = erodeThermal.all(cliffs, { hardness, steps: 1500 });
  expect([wear.get(25, 2), wear.get(19, 2) > 20]).toEqual([0, true]);
  expect(height.get(25, 2) - height.get(26, 2)).toBeGreaterThan(100);
  expect((deposit.get(27, 2) - deposit.get(29, 2)) / 20).toBeCloseTo(stable, 1);
  expect(sum(height.data) / sum(cliffs.data)).toBeCloseTo(1, 5);
});

it("is the same with a hardness of 0 as without", () => {
  const field = roughField(37, 35, 1, { holes: 0.05, spacing: { x: 10, y: 14 } });
  const hardness = field.with({ data: undefined });
  expect(
    largestDifference(erodeThermal(field, { hardness, steps: 120 }).data, erodeThermal(field, { steps: 120 }).data),
  ).toBeLessThan(1e-3);
});
