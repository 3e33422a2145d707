import { hills, Random, resample } from "@orogen/heightmap";
import { Drainage } from "@orogen/heightmap/simulation";
import { gradient, grow } from "@orogen/landforms";
import { describe, expect, it } from "vitest";
import { correlation, mean, valuesWhere } from "../testing/lands.js";
import {
  apart,
  distanceToLine,
  feature,
  heightAt,
  isInside,
  positionOf,
  postAt,
  randomIsland,
  refusalOf,
} from "../testing/sketches.js";

const highestNear = (land, position, radius) =>
  Math.max(...land.data.filter((_, post) => apart(positionOf(land, post), position) < radius));

describe.each(Array.from({ length: 6 }, (_, index) => index + 1))("a random island, number %s", (seed) => {
  const side = [4000, 15_000, 40_000][seed % 3];
  const { coast, ridge, peak, river, shapes } = randomIsland(new Random(seed, "sketch"), side);
  const land = grow({ size: 193, spacing: side / 192, shapes, seed });

  it("covers its coast, and has a sea bed around it", () => {
    const posts = [...land.data.keys()].map((post) => [land.data[post] > 0, isInside(positionOf(land, post), coast)]);
    const overlap = posts.filter(([a, b]) => a && b).length / posts.filter(([a, b]) => a || b).length;
    expect(overlap).toBeGreaterThan(0.9);
    expect(land.get(0, 0)).toBeLessThan(-side / 1000);
  });

  it("has its crests at their heights", () => {
    const errors = [...ridge, peak].map((place) => highestNear(land, place, 0.012 * side) / place[2] - 1);
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.15);
  });

  it("leads water along its river to the sea", () => {
    const drainage = new Drainage(land);
    drainage.route({ seaLevel: 0 });
    const way = [postAt(land, river[0])];
    while (drainage.receivers[way.at(-1)] !== way.at(-1)) way.push(drainage.receivers[way.at(-1)]);
    expect(land.data[way.at(-1)]).toBeLessThanOrEqual(0);
    expect(Math.max(...way.map((post) => distanceToLine(positionOf(land, post), river)))).toBeLessThan(0.035 * side);
    const climb = Math.max(...way.slice(1).map((post, index) => land.data[post] - land.data[way[index]]));
    expect(climb).toBeLessThan(side / 5000);
  });
});

const { shapes, coast } = randomIsland(new Random(1, "one"), 4000);
const grid = { size: 127, spacing: 4000 / 126 };
const island = grow({ ...grid, shapes });

it("gives the same land at four times as many posts", () => {
  const fine = grow({ size: 505, spacing: 4000 / 504, shapes });
  expect(correlation(island.data, resample(fine, { size: 127 }).data)).toBeGreaterThan(0.99);
});

it("keeps its layout and changes its details with the seed", () => {
  const other = grow({ ...grid, shapes, seed: 2 });
  expect(correlation(island.data, other.data)).toBeGreaterThan(0.9);
  expect(mean(island.data.map((z, post) => Math.abs(z - other.data[post])))).toBeGreaterThan(5);
});

it("turns a river that is drawn from its mouth, and leads one that stops short on to the sea", () => {
  const river = shapes[3].geometry.coordinates;
  for (const drawn of [river.toReversed(), river.slice(0, 2)]) {
    const { height, rivers } = grow.all({
      ...grid,
      shapes: shapes.with(3, feature("LineString", drawn, { kind: "river" })),
    });
    const course = rivers[0].geometry.coordinates;
    expect(apart(course[0], river[0])).toBeLessThan(100);
    expect(heightAt(height, course.at(-1))).toBeLessThan(0.5);
  }
});

it("keeps a plain low and level, or at its height", () => {
  const ring = [
    [1400, 1400],
    [2600, 1400],
    [2600, 2600],
    [1400, 2600],
  ];
  const middle = (properties) =>
    valuesWhere(
      grow({ ...grid, shapes: [shapes[0], feature("Polygon", [ring], { kind: "plain", ...properties })] }),
      (x, y) => Math.hypot(x - 2000, y - 2000) < 350,
    );
  const plain = middle();
  expect(Math.max(...plain) - Math.min(...plain)).toBeLessThan(0.2 * island.range().max);
  expect(Math.abs(mean(middle({ height: 150 })) - 150)).toBeLessThan(10);
});

it("raises mountains where uplift is painted, and holds hard rock steeper", () => {
  const east = gradient({ ...grid, direction: 90 });
  const lean = (land) => mean(valuesWhere(land, (x) => x > 2400)) / mean(valuesWhere(land, (x) => x < 1600));
  const even = east.with({ data: east.data.map(() => 0.5) });
  expect(lean(grow({ ...grid, uplift: east }))).toBeGreaterThan(1.5);
  expect(lean(grow({ ...grid, uplift: even, hardness: east }))).toBeGreaterThan(
    1.2 * lean(grow({ ...grid, uplift: even })),
  );
});

it("blends a peak into land that is there, and leaves the rest and its position", () => {
  const georeference = {
    west: 500_000,
    north: 4_000_000,
    cellWidth: grid.spacing,
    cellHeight: grid.spacing,
    crs: { epsg: 32632 },
  };
  const base = hills({ ...grid, relief: 60 }).with({ georeference });
  const land = grow({ ...grid, base, shapes: [feature("Point", [501_000, 3_999_000, 400], { kind: "peak" })] });
  expect(Math.abs(land.range().max - 400)).toBeLessThan(60);
  const far = (field) => valuesWhere(field, (x, y) => Math.hypot(x - 1000, y - 1000) > 2200);
  expect(far(land)).toEqual(far(base));
  expect(land.georeference).toEqual(georeference);
});

it.each([
  [
    feature("Point", [9, 9], { kind: "rigde", name: "Spine" }),
    /^unknown-kind .*number 2 \("Spine"\): its kind "rigde" is not known.*ridge/,
  ],
  [feature("Point", [9, 9]), /^unknown-kind .*number 2: it needs the property "kind"/],
  [feature("Point", [9, 9], { kind: "ridge" }), /^wrong-geometry .*a ridge is a line, and this is a point/],
  [
    feature(
      "LineString",
      [
        [9000, 0],
        [9900, 50],
      ],
      { kind: "river" },
    ),
    /^outside-land .*number 2: it lies outside the land, which runs from \(0, 0\) to \(4000, 4000\)/,
  ],
  [
    feature(
      "LineString",
      [
        [10, 10],
        [90, 50],
      ],
      { kind: "river" },
    ),
    /^outside-land .*in the sea/,
  ],
  [feature("Point", [20, 20, 300], { kind: "peak" }), /^outside-land .*in the sea/],
  [feature("Point", [2000, 2000], { kind: "peak", height: "900" }), /^bad-property .*must be a number/],
  [
    feature(
      "Polygon",
      [
        [
          [0, 0],
          [900, 900],
          [900, 0],
          [0, 900],
        ],
      ],
      { kind: "plain" },
    ),
    /^ring-crosses-itself .*number 2: its ring crosses itself at \(450, 450\)/,
  ],
])("names the shape and the cause of what it cannot grow: %#", (wrong, message) => {
  expect(refusalOf(() => grow({ ...grid, shapes: [feature("Polygon", [coast], { kind: "coast" }), wrong] }))).toMatch(
    message,
  );
});

const box = (west, south, east, north) =>
  feature(
    "Polygon",
    [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ],
    ],
    { kind: "coast" },
  );
const wide = { size: 257, spacing: 40 };

it("keeps a strait open", () => {
  const land = grow({ ...wide, shapes: [box(1000, 1000, 4800, 9000), box(5200, 1000, 9000, 9000)] });
  for (let y = 1000; y < 9000; y += 200)
    expect(Math.min(...[4900, 5000, 5100].map((x) => heightAt(land, [x, y])))).toBeLessThan(0);
});

it("keeps a small or thin island low, in a shallow sea, and refuses a speck", () => {
  for (const shape of [box(4500, 4500, 5500, 5500), box(1000, 4800, 9000, 5200)]) {
    const { min, max } = grow({ ...wide, shapes: [shape] }).range();
    expect([min > -300, max > 5, max < 250]).toEqual([true, true, true]);
  }
  expect(refusalOf(() => grow({ ...wide, shapes: [box(10, 45, 11, 46)] }))).toMatch(/^too-fine/);
});

it.each([
  [
    "beside the shore",
    [
      [
        [1400, 2000, 900],
        [1400, 8000, 900],
      ],
    ],
  ],
  [
    "beside a far lower one",
    [
      [
        [3000, 4500, 1800],
        [7000, 4500, 1800],
      ],
      [
        [3000, 5700, 200],
        [7000, 5700, 200],
      ],
    ],
  ],
])("gives a ridge %s its height, and nothing more", (_, ridges) => {
  const land = grow({
    ...wide,
    shapes: [box(1000, 1000, 9000, 9000), ...ridges.map((line) => feature("LineString", line, { kind: "ridge" }))],
  });
  for (const place of ridges[0]) expect(highestNear(land, place, 80) / place[2]).toBeGreaterThan(0.85);
  expect(land.range().max / ridges[0][0][2]).toBeLessThan(1.15);
});

it("says so when a ridge has no room to reach its height", () => {
  const messages = [];
  const ridge = feature(
    "LineString",
    [
      [5000, 5000],
      [500, 5000],
    ],
    { kind: "ridge", height: 900 },
  );
  const land = grow({
    ...wide,
    shapes: [box(1000, 1000, 9000, 9000), ridge],
    onNotice: (message) => messages.push(message),
  });
  expect(highestNear(land, [500, 5000], 100)).toBeLessThan(0);
  expect(messages).toEqual([expect.stringMatching(/reaches only -\d+ of its 900 m/)]);
});

it("gives a river its heights, in a valley", () => {
  const river = [
    [5000, 7000, 600],
    [5000, 4000, 550],
    [5000, 1000, 0],
  ];
  const land = grow({
    ...wide,
    shapes: [box(1000, 1000, 9000, 9000), feature("LineString", river, { kind: "river" })],
  });
  const across = [-500, -120, -80, -40, 0, 40, 80, 120, 500].map((east) => heightAt(land, [5000 + east, 5500]));
  expect(Math.abs(Math.min(...across) - 575)).toBeLessThan(25);
});
