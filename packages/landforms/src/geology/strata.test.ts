import { slope } from "@orogen/heightmap";
import { strata } from "@orogen/landforms";
import { expect, it } from "vitest";
import { landOf, mean, valuesWhere } from "../testing/lands.js";

// A hillside that rises to the south.
const hillside = landOf(257, 10, (_, y) => 0.45 * y);
const even = { thickness: 150, folds: 0, patchiness: 0, strength: 1 };

it.each([0, 8, 20])("has ledges that follow a dip of %s° to the east", (dip) => {
  const { height, bed } = strata.all(hillside, { ...even, dip, dipDirection: 90 });
  // The mean height of each cap where it comes out, along two lines that lie 1 km apart.
  const capAt = (east, index) =>
    mean(valuesWhere(height, (x, _, post) => Math.abs(x - east) < 150 && bed.data[post] === index));
  const caps = [...new Set(bed.data)].filter((index) => index % 2 !== 0);
  const falls = caps.map((index) => capAt(800, index) - capAt(1800, index)).filter(Number.isFinite);
  expect(falls.length).toBeGreaterThan(2);
  expect(Math.abs(mean(falls) - 1000 * Math.tan((dip * Math.PI) / 180))).toBeLessThan(20);
});

it("stands hard beds as cliffs above gentler soft ones, and keeps the hill's height", () => {
  const { height, bed, hardness } = strata.all(hillside, { ...even, dip: 0 });
  const slopes = slope(height);
  const cliffs = valuesWhere(bed, (_x, _y, post) => slopes.data[post] > 45);
  expect(cliffs.length).toBeGreaterThan(1000);
  expect(cliffs.filter((index) => index % 2 !== 0).length).toBeGreaterThan(0.7 * cliffs.length);
  expect(mean(valuesWhere(hardness, (_x, _y, post) => slopes.data[post] > 45))).toBeGreaterThan(
    1.5 * mean(hardness.data),
  );
  expect(Math.abs(mean(height.data) - mean(hillside.data))).toBeLessThan(25);
});

it("leaves a plain and the sea bed alone", () => {
  const plain = landOf(33, 10, () => 5);
  expect(strata(plain).data).toEqual(plain.data);
  const shallows = (field) => valuesWhere(field, (_, y) => y < 900);
  expect(shallows(strata(hillside, { seaLevel: 500 }))).toEqual(shallows(hillside));
});
