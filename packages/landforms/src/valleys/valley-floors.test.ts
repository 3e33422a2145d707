import { valleyFloors } from "@orogen/landforms";
import { expect, it } from "vitest";
import { landOf, mean, valuesWhere } from "../testing/lands.js";

// A wide valley that falls to the south, and one side valley that joins it from the west.
const AXIS = 9000;
const SIDE = 10_000;
const valley = landOf(513, 30, (x, y) => {
  const wall = Math.max(Math.abs(x - AXIS) - 500, 0);
  const notch = x < AXIS && wall < 1700 ? Math.min(Math.abs(y - SIDE) / 400, 1) : 1;
  return 0.004 * (15_360 - y) + 0.002 * Math.abs(x - AXIS) + (0.12 + 0.25 * notch) * wall;
});
const { height, river, fan, floor } = valleyFloors.all(valley, { minArea: 12 });

it("has a river that winds, and widens downstream", () => {
  const rowAt = (south) => valuesWhere(river, (_, y) => y === south);
  const wet = (from, to) => mean(valuesWhere(river, (_, y) => y >= from && y < to));
  expect(wet(11_000, 15_000)).toBeGreaterThan(1.3 * wet(2000, 6000));
  const middles = Array.from({ length: 60 }, (_, row) => rowAt(9000 + 90 * row)).map(
    (row) => 30 * row.indexOf(Math.max(...row)),
  );
  expect(Math.max(...middles) - Math.min(...middles)).toBeGreaterThan(250);
});

it("has terraces above the river", () => {
  const within = (mask) => mean(valuesWhere(height, (_, y, post) => y > 12_000 && y < 12_600 && mask(post)));
  expect(within((post) => floor.data[post] > 0.9)).toBeGreaterThan(within((post) => river.data[post] > 0.5) + 5);
});

it("heaps a fan that falls away from the side valley's mouth", () => {
  const bare = valleyFloors(valley, { minArea: 12, fans: 0 });
  const near = [...fan.data.keys()].filter(
    (post) => fan.data[post] > 0.5 && Math.abs(30 * Math.floor(post / 513) - SIDE) < 700 && 30 * (post % 513) < AXIS,
  );
  expect(near.length).toBeGreaterThan(50);
  const apex = near.reduce((best, post) => (height.data[post] > height.data[best] ? post : best));
  const apart = (post) => 30 * Math.hypot((post % 513) - (apex % 513), Math.floor(post / 513) - Math.floor(apex / 513));
  expect(Math.abs(30 * Math.floor(apex / 513) - SIDE)).toBeLessThan(150);
  const rings = [0, 1, 2].map((ring) =>
    mean(near.filter((post) => Math.floor(apart(post) / 100) === ring).map((post) => height.data[post])),
  );
  expect(rings[0]).toBeGreaterThan(rings[1]);
  expect(rings[1]).toBeGreaterThan(rings[2]);
  expect(mean(near.map((post) => height.data[post] - bare.data[post]))).toBeGreaterThan(2);
});
