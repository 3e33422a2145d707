import * as heightmap from "@orogen/heightmap";
import { describeDefaults } from "@orogen/tools/step-suites";
import { expect, it } from "vitest";

const { builtIns, gullies, hills, mountains } = heightmap;
const reliefOf = (field) => field.range().max - field.range().min;

/** These set the heights, or need to be told what to do. */
const EXEMPT = new Set(["clamp", "normalize", "resample"]);

describeDefaults({
  heightmap,
  generators: builtIns.generators,
  operators: builtIns.operators.filter(({ id }) => !EXEMPT.has(id)),
  active: ["erode", "gullies", "rivers", "roughen"],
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
