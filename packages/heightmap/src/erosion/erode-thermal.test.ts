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

it("brings a tower down to the angle of repose", () => {
  const tower = fieldOf(31, 31, (x, y) => (x === 15 && y === 15 ? 2000 : 0));
  const heap = erodeThermal(tower, { steps: 1000 });
  const slopes = [...heap.data].flatMap((z, post) =>
    neighboursOf(heap, post).map((it) => (z - it.height) / it.distance || 0),
  );
  expect(Math.max(...slopes)).toBeCloseTo(stable, 3);
});
