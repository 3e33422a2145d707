import { volcano } from "@orogen/landforms";
import { expect, it } from "vitest";
import { landOf, mean, valuesWhere } from "../testing/lands.js";

const plain = landOf(257, 50, () => 100);
const place = { x: 0.375, y: 0.625, radius: 3500 };
const ring = (field, radius) => valuesWhere(field, (x, y) => Math.abs(Math.hypot(x - 4800, y - 8000) - radius) < 40);
const { height, crater, lava, cone } = volcano.all(plain, { ...place, height: 1200, crater: 0.15 });

it("stands where it is put, with flanks that ease into an apron, and changes nothing beyond", () => {
  const [upper, middle, lower, foot] = [800, 1600, 2400, 3200].map((radius) => mean(ring(height, radius)));
  expect(upper - middle).toBeGreaterThan(1.5 * (middle - lower));
  expect(middle - lower).toBeGreaterThan(1.5 * (lower - foot));
  expect(new Set(ring(height, 6500))).toEqual(new Set([100]));
  expect([mean(ring(cone, 2000)), mean(ring(cone, 6500))]).toEqual([1, 0]);
});

it("has a crater whose floor lies below its rim", () => {
  expect(mean(ring(height, 520))).toBeGreaterThan(mean(ring(height, 200)) + 120);
  expect([mean(ring(crater, 200)), mean(ring(crater, 1000))]).toEqual([1, 0]);
});

it("reaches its height with no crater, and is lower as a shield", () => {
  expect(Math.abs(volcano(plain, { ...place, height: 1200, crater: 0 }).range().max - 1300)).toBeLessThan(60);
  expect(volcano(plain, { ...place, form: "shield" }).range().max).toBeLessThan(
    0.5 * volcano(plain, place).range().max,
  );
});

it("has ravines that run down the flanks", () => {
  const cut = volcano(plain, { ...place, flows: 0 });
  const whole = volcano(plain, { ...place, flows: 0, ravines: 0 });
  const cuts = whole.with({ data: whole.data.map((z, post) => z - cut.data[post]) });
  const at = (radius, angle) =>
    cuts.sample((4800 + radius * Math.cos(angle)) / 50, (8000 + radius * Math.sin(angle)) / 50);
  const angles = Array.from({ length: 500 }, (_, index) => (index * Math.PI) / 250);
  const along = mean(angles.map((angle) => Math.abs(at(1400, angle) - at(1500, angle))));
  const across = mean(angles.map((angle) => Math.abs(at(1400, angle) - at(1400, angle + 100 / 1400))));
  expect(across).toBeGreaterThan(1.3 * along);
});

it("raises the ground under its fresh lava", () => {
  const bare = volcano(plain, { ...place, height: 1200, crater: 0.15, flows: 0 });
  expect(mean(lava.data)).toBeGreaterThan(0.005);
  expect(lava.data.findIndex((share, post) => share === 1 && !(height.data[post] > bare.data[post]))).toBe(-1);
});
