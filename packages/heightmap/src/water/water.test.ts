import { erodeDroplets, fillBasins, flow, gullies, lakes, noise, riverLines, rivers } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, floodLevels, largestDifference, neighboursOf, roughField, sum } from "../testing/fields.js";
import { drain } from "./flooding.js";

const isRim = (field) => (post) => neighboursOf(field, post).some(({ height }) => Number.isNaN(height));
const holed = roughField(40, 30, 1, { holes: 0.01 });
const hills = noise({ size: [120, 90], wavelength: 1500, amplitude: 300 });

it("fill-basins floods as relaxation does, and with a gradient leaves no pit or flat", () => {
  const flooded = floodLevels(holed, isRim(holed)).map((level, post) => (Number.isNaN(holed.data[post]) ? NaN : level));
  expect(fillBasins(holed, { gradient: 0 }).data).toEqual(flooded);
  const filled = fillBasins(holed.with({ data: holed.data.map((height) => height + 8000) }), { gradient: 1e-9 });
  const isPit = (height, post) => !isRim(filled)(post) && neighboursOf(filled, post).every((it) => it.height >= height);
  expect(filled.data.filter(isPit)).toHaveLength(0);
});

it("lakes are as deep as that flood, and small ones can be left out", () => {
  const flooded = fillBasins(holed, { gradient: 0 }).data.map((level, post) => level - holed.data[post]);
  expect(lakes(holed, { minArea: 0 }).data).toEqual(flooded);
  const ponds = fieldOf(12, 5, (x, y) => (y === 2 && (x === 2 || (x > 4 && x < 9)) ? 1 : 4));
  expect(sum(lakes(ponds, { minArea: 0.0002 }).data)).toBe(4 * 3);
});

describe.each(["single", "multiple"])("%s flow", (method) => {
  it.each([holed, roughField(30, 20, 2, { edge: "wrap" }), fieldOf(20, 20, () => 1)])(
    "adds up to the area at the outlets (%#)",
    (field) => {
      const { receivers } = drain(field, {});
      const leaving = flow(field, { method }).data.filter((_, post) => receivers[post] === post);
      expect(sum(leaving) / (100 * (field.data.length - field.range().noDataCount))).toBeCloseTo(1, 5);
    },
  );

  it("grows evenly down a plane", () => {
    expect(
      flow(
        fieldOf(41, 10, (_, y) => -y),
        { method },
      ).get(20, 7),
    ).toBeCloseTo(800, 2);
  });
});

it("rivers fall along their lines, which join up and end at outlets", () => {
  const options = { minArea: 0.1 };
  const carved = rivers(hills, options);
  const lines = riverLines(hills, options);
  const starts = new Set(lines.map(({ points }) => `${points[0]},${points[1]}`));
  expect(lines.length).toBeGreaterThan(20);
  expect(carved.data.every((height, post) => height <= hills.data[post])).toBe(true);
  for (const { points, areas } of lines) {
    const [x, y] = points.slice(-2);
    expect(starts.has(`${x},${y}`) || isRim(hills)(y * 120 + x)).toBe(true);
    expect(areas.every((area, i) => area >= (areas[i - 1] ?? 0.1))).toBe(true);
    expect(carved.get(x, y)).toBeLessThanOrEqual(carved.get(points[0], points[1]) + 1);
  }
});

it("droplets move soil downhill, and on land that wraps lose none", () => {
  const land = noise({ size: 80, wavelength: 1200, tileable: true });
  const eroded = erodeDroplets(land);
  const changes = eroded.data.map((height, post) => height - land.data[post]);
  expect(Math.abs(sum(changes))).toBeLessThan(1e-4 * sum(changes.map(Math.abs)));
  expect(sum(changes.map((change, post) => change * land.data[post]))).toBeLessThan(0);
  expect(largestDifference(eroded.data, land.data)).toBeGreaterThan(5);
});

it("gullies run down the slope, and spare level ground", () => {
  const hillside = fieldOf(200, 120, (x) => 5 * Math.max(x - 100, 0));
  const cuts = hillside.with({
    data: gullies(hillside, { wavelength: 120, octaves: 1 }).data.map((z, post) => hillside.data[post] - z),
  });
  const variation = (east, south) =>
    sum(fieldOf(60, 100, (x, y) => Math.abs(cuts.get(120 + x + east, y + south) - cuts.get(120 + x, y))).data);
  expect(variation(0, 1)).toBeGreaterThan(2.5 * variation(1, 0));
  expect([cuts.get(40, 50), cuts.range().min]).toEqual([0, 0]);
});

it.each([0, 0.004, 0.03])("gullies leave the ground below a cliff as it is, where it slopes by %s", (fall) => {
  const coast = fieldOf(
    120,
    80,
    (x, y) => fall * 10 * x + Math.min(Math.max(x - 60 - 5 * Math.sin(y / 9), 0) * 25, 300),
  );
  const { data } = gullies(coast);
  const cuts = coast.data.map((z, post) => z - data[post]);
  expect(Math.max(...cuts.filter((_, post) => post % 120 < 55))).toBeLessThanOrEqual(1400 * fall);
  expect(Math.min(...data)).toBeGreaterThan(-1.5 - 800 * fall);
  expect(Math.max(...cuts)).toBeGreaterThan(50);
});

describe("a river that meets a lake", () => {
  const hollow = (x, y) => 30 * Math.exp(-((x - 40) ** 2 + (y - 50) ** 2) / 300);
  const land = fieldOf(81, 140, (x, y) => 0.4 * Math.abs(x - 40) - 0.1 * y - hollow(x, y), { spacing: 2 });
  const options = { minArea: 0.002, width: 40, depth: 6 };

  it("drains it through a gorge with even, sloping sides", () => {
    const carved = rivers(land, options);
    expect(lakes(carved, { minArea: 0.001 }).range().max).toBe(0);
    const banks = Array.from({ length: 40 }, (_, y) => carved.get(46, 85 + y));
    expect(Math.max(...banks.slice(2).map((z, y) => Math.abs(z - 2 * banks[y + 1] + banks[y])))).toBeLessThan(0.3);
    expect(
      Math.max(...Array.from({ length: 30 }, (_, x) => (carved.get(44 + x, 95) - carved.get(43 + x, 95)) / 2)),
    ).toBeLessThan(1.1);
  });

  it("keeps it if told to, and runs on below", () => {
    const carved = rivers(land, { ...options, keepLakes: 0.001 });
    expect(lakes(carved, { minArea: 0.001 })).toEqual(lakes(land, { minArea: 0.001 }));
    expect(land.get(40, 125) - carved.get(40, 125)).toBeGreaterThan(1);
  });
});

it("river lines with no wander follow flow, whatever the seed", () => {
  const lines = riverLines(hills, { minArea: 0.1, wander: 0 });
  expect(riverLines(hills, { minArea: 0.1, wander: 0, seed: 9 })).toEqual(lines);
  const areas = flow(hills, { method: "single" });
  for (const { points, areas: km2 } of lines)
    for (const [index, area] of km2.entries())
      expect(areas.get(points[2 * index], points[2 * index + 1]) / 1e6).toBeCloseTo(area, 5);
});

it("rivers says when the land is too small for any", () => {
  const codes = [];
  expect(rivers(holed, { onNotice: (_, { code }) => codes.push(code) })).toEqual(holed);
  expect(codes).toEqual(["no-effect"]);
});
