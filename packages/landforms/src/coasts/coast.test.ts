import { coast } from "@orogen/landforms";
import { expect, it } from "vitest";
import { landOf, mean, valuesWhere } from "../testing/lands.js";

// The sea lies to the west. Headlands reach into it at y = 0, 3840 and 7680, with bays between.
const shoreAt = (y) => 4000 - 1100 * Math.cos((2 * Math.PI * y) / 3840);
const land = landOf(385, 20, (x, y) => 0.35 * (x - shoreAt(y)));
const { height, sand, cliff, shoreDistance } = coast.all(land, { retreat: 200 });
const across = (field, south) => mean(valuesWhere(field, (_, y) => Math.abs(y - south) < 300));

it("cuts cliffs into the headlands, and lays sand in the bays", () => {
  expect(across(cliff, 3840)).toBeGreaterThan(5 * across(cliff, 1920) + 0.002);
  expect(across(sand, 1920)).toBeGreaterThan(5 * across(sand, 3840) + 0.01);
});

it("leaves a platform near the sea's level in front of a cliff", () => {
  const platform = valuesWhere(
    height,
    (x, y) => Math.abs(y - 3840) < 200 && x > shoreAt(y) + 10 && x < shoreAt(y) + 70,
  );
  expect(platform.filter((z) => Math.abs(z) < 4).length).toBeGreaterThan(0.7 * platform.length);
});

it("grades the sea bed into a shelf, and leaves the deep and the inland alone", () => {
  expect(height.sample(130, 192)).toBeGreaterThan(0.3 * land.sample(130, 192));
  for (const column of [0, 384]) expect(height.get(column, 192)).toBe(land.get(column, 192));
});

it("measures the distance to the new shore", () => {
  expect(shoreDistance.data.findIndex((metres, post) => metres > 0 !== height.data[post] > 0)).toBe(-1);
  expect(shoreDistance.get(0, 192) - shoreDistance.get(50, 192)).toBeCloseTo(-1000, -1);
});

it("says when there is no shore", () => {
  const codes = [];
  expect(coast(land, { seaLevel: -9000, onNotice: (_, { code }) => codes.push(code) }).data).toEqual(land.data);
  expect(codes).toEqual(["no-effect"]);
});
