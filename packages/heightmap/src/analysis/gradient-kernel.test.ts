import { hillshade, slope } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, largestDifference, roughField } from "../testing/fields.js";

const spacing = { x: 10, y: 25 };
const degrees = (east, south) => (Math.atan(Math.hypot(east, south)) * 180) / Math.PI;

function light(east, south, azimuth, altitude) {
  const a = (azimuth * Math.PI) / 180;
  const h = (altitude * Math.PI) / 180;
  const facing = -east * Math.sin(a) * Math.cos(h) + south * Math.cos(a) * Math.cos(h) + Math.sin(h);
  return Math.max(facing / Math.hypot(east, south, 1), 0);
}

function horn(field, measure) {
  return fieldOf(field.width, field.height, (x, y) => {
    const column = (at) => field.get(at, y - 1) + 2 * field.get(at, y) + field.get(at, y + 1);
    const row = (at) => field.get(x - 1, at) + 2 * field.get(x, at) + field.get(x + 1, at);
    return measure((column(x + 1) - column(x - 1)) / (8 * spacing.x), (row(y + 1) - row(y - 1)) / (8 * spacing.y));
  }).data;
}

describe.each([
  [35, 37],
  [8195, 2],
])("on %i×%i rough posts", (width, height) => {
  const field = roughField(width, height, 1, { spacing, edge: "wrap" });

  it("slope matches Horn's formula", () => {
    expect(largestDifference(slope(field).data, horn(field, degrees))).toBeLessThan(1e-4);
  });

  it("hillshade matches Lambert's law", () => {
    const shaded = hillshade(field, { azimuth: 110, altitude: 30, exaggeration: 2 });
    const expected = horn(field, (east, south) => light(2 * east, 2 * south, 110, 30));
    expect(largestDifference(shaded.data, expected)).toBeLessThan(1e-5);
  });
});

it("measures a plane exactly, at borders and beside no-data too", () => {
  const plane = fieldOf(11, 9, (x, y) => (x === 4 && y === 5 ? NaN : 4 * x - 5 * y), { spacing });
  const everywhere = (value) => plane.data.map((z) => (Number.isNaN(z) ? NaN : value));
  expect(largestDifference(slope(plane).data, everywhere(degrees(0.4, -0.2)))).toBeLessThan(1e-4);
  expect(largestDifference(hillshade(plane).data, everywhere(light(0.4, -0.2, 315, 45)))).toBeLessThan(1e-6);
});
