import { builtIns, gullies, hills, mountains, noise, resample, slope } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { largestDifference, sum } from "./testing/fields.js";

// With no parameters, every step must give sane land, however close or far apart its posts are.

const mean = (values) => sum(values) / values.length;
const named = (definition) => [definition.id, definition];
const reliefOf = (field) => field.range().max - field.range().min;
const meanSlope = (field) => mean(slope(field).data);

/** These set the heights, or need to be told what to do. */
const EXEMPT = new Set(["clamp", "normalize", "resample"]);

const scene = mountains({ size: 129, spacing: 120, seed: 2 });

describe.each([0.5, 2, 30, 1000])("at %s m", (spacing) => {
  // Generators are made for maps of about 15 km, and keep their heights on a smaller one unless its posts are close.
  const size = spacing === 30 ? [513, 65] : 65;

  it.each(builtIns.generators.map(named))("%s makes land that could stand", (_, generator) => {
    const land = generator({ size, spacing, seed: 3 });
    expect(meanSlope(land)).toBeLessThan(40);
    expect(reliefOf(land)).toBeLessThan(9000);
    expect(reliefOf(land)).toBeGreaterThan(0.0005 * 64 * spacing);
  });

  const side = spacing === 30 ? 257 : 129;
  const relief = Math.min(0.1 * side * spacing, 3000);
  const { data } = resample(scene, { size: side });
  const land = scene.with({
    width: side,
    height: side,
    spacing,
    data: data.map((z) => (z * relief) / reliefOf(scene)),
  });
  const other = land.with({
    data: noise({ size: side, spacing: 1, wavelength: side / 2, amplitude: relief / 4, octaves: 2 }).data,
  });
  const shapesLand = ({ id, ports }) => Object.values(ports.outputs)[0].kind === "heights" && !EXEMPT.has(id);

  it.each(builtIns.operators.filter(shapesLand).map(named))("%s does not ruin the land", (_, operator) => {
    const inputs = Object.fromEntries(Object.keys(operator.inputs).map((name) => [name, other]));
    const notices = [];
    const result = operator(land, { ...inputs, onNotice: (message) => notices.push(message) });
    expect(meanSlope(result)).toBeLessThan(2 * meanSlope(land) + 5);
    expect(reliefOf(result)).toBeLessThan(2.5 * relief);
    if (["erode", "gullies", "rivers", "roughen"].includes(operator.id) && notices.length === 0)
      expect(largestDifference(result.data, land.data)).toBeGreaterThan(0.001 * relief);
    // A push of a quarter of the map would leave nothing of it.
    if (operator.id === "warp")
      expect(mean(result.data.map((z, post) => Math.abs(z - land.data[post])))).toBeLessThan(0.15 * relief);
  });
});

it("gives an operator's usual defaults where it does not know the land, or leaves them to the run", () => {
  expect(gullies.parse({}).wavelength).toBe(500);
  const land = mountains({ size: 65, spacing: 2 });
  expect(gullies(land, gullies.parse({}, { beforeLand: true }))).toEqual(gullies(land, { wavelength: 12 }));
});

it("keeps the usual heights on a large map of close posts, and those that are given on a small one", () => {
  expect(hills.parse({ size: 8193, spacing: 2 }).relief).toBe(1200);
  expect(hills.parse({ size: 513, spacing: 2 }).relief).toBeCloseTo(80);
  expect(reliefOf(hills({ size: 33, spacing: 2, relief: 1200 }))).toBe(1200);
});
