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
