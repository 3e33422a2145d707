import { shadedRelief } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf, sum } from "../testing/fields.js";

const cone = fieldOf(41, 41, (x, y) => 100 - 4 * Math.hypot(x - 20, y - 20));
const colorAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];

it("lights the side that faces the sun", () => {
  const contrast = (picture) => sum(colorAt(picture, 12, 12)) - sum(colorAt(picture, 28, 28));
  expect(contrast(shadedRelief(cone))).toBeGreaterThan(100);
  expect(contrast(shadedRelief(cone, { azimuth: 135 }))).toBeLessThan(-100);
});

it("has green lowland, white peaks and blue sea", () => {
  const strongest = (color) => ["red", "green", "blue"][color.indexOf(Math.max(...color))];
  expect(strongest(colorAt(shadedRelief(cone), 0, 0))).toBe("green");
  expect(strongest(colorAt(shadedRelief(cone, { seaLevel: 30 }), 0, 0))).toBe("blue");
  expect(Math.min(...colorAt(shadedRelief(cone), 20, 20))).toBeGreaterThan(220);
});

it("tames an image whose values are not metres, and says so", () => {
  const notices = [];
  const picture = shadedRelief(cone.with({ spacing: 0.001 }), { onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringContaining("too steep")]);
  expect(sum(colorAt(picture, 28, 28))).toBeGreaterThan(250);
});
