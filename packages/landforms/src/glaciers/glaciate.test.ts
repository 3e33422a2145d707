import { fillBasins, mountains } from "@orogen/heightmap";
import { glaciate } from "@orogen/landforms";
import { expect, it } from "vitest";
import { correlation, landOf, mean, valuesWhere } from "../testing/lands.js";

// One V-shaped valley, which falls to the south.
const AXIS = 7680;
const valley = landOf(
  385,
  40,
  (x, y) => 0.06 * (15_360 - y) + 0.5 * Math.min(Math.abs(x - AXIS), 2000) + 0.02 * Math.abs(x - AXIS),
);
const glaciated = glaciate.all(valley, { snowLine: 900, moraines: 0 });

it("turns a V into a trough that is nearer a parabola", () => {
  const offsets = Array.from({ length: 31 }, (_, index) => 40 * (index - 15));
  const fits = (field) => {
    const section = offsets.map((offset) =>
      mean(valuesWhere(field, (x, y) => x === AXIS + offset && y > 5000 && y < 11_000)),
    );
    return [
      correlation(section, offsets.map(Math.abs)),
      correlation(
        section,
        offsets.map((offset) => offset * offset),
      ),
    ];
  };
  const [vBefore, uBefore] = fits(valley);
  const [v, u] = fits(glaciated.height);
  expect(vBefore).toBeGreaterThan(uBefore);
  expect(u).toBeGreaterThan(Math.max(v, 0.98));
});

it("lays its thickest ice along the valley", () => {
  const along = (offset) => mean(valuesWhere(glaciated.ice, (x, y) => x === AXIS + offset && y > 5000 && y < 11_000));
  expect(along(0)).toBeGreaterThan(100);
  expect(along(0)).toBeGreaterThan(1.5 * along(1000));
});

const range = mountains({ size: 257, spacing: 60, seed: 4 });

it("leaves basins that hold lakes, and moraines below the snow line", () => {
  const deepPosts = (field) =>
    fillBasins(field, { gradient: 0 }).data.filter((z, post) => z > field.data[post] + 10).length;
  const { height, moraine } = glaciate.all(range, { snowLine: 500 });
  expect(deepPosts(height)).toBeGreaterThan(deepPosts(range) + 100);
  expect(mean(height.data.filter((_, post) => moraine.data[post] > 0.5))).toBeLessThan(500);
});

it("lets the sea further in as fjords", () => {
  const wet = (field) => field.data.filter((z) => z < -30).length;
  const options = { snowLine: 300 };
  expect(wet(glaciate(range, { ...options, seaLevel: -30 }))).toBeGreaterThan(1.05 * wet(glaciate(range, options)));
});

it("says when no glacier forms, and changes nothing", () => {
  const codes = [];
  expect(glaciate(range, { snowLine: 5000, onNotice: (_, { code }) => codes.push(code) }).data).toEqual(range.data);
  expect(codes).toEqual(["no-effect"]);
});
