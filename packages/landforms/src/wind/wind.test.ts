import { slope } from "@orogen/heightmap";
import { dunes, snow } from "@orogen/landforms";
import { describe, expect, it } from "vitest";
import { landOf, mean, valuesWhere } from "../testing/lands.js";
import { settle } from "./drift.js";

describe("dunes", () => {
  const plain = landOf(257, 3, () => 10);

  it.each([0.25, 1])("have lee faces at the angle of repose and gentle backs, with a supply of %s", (supply) => {
    const height = dunes(plain, { supply, wind: 270, wavelength: 100 });
    const rises = height.data.map((z, post) => (post % 257 ? (z - height.data[post - 1]) / 3 : 0));
    expect(-mean(rises.filter((rise) => rise < -0.01))).toBeGreaterThan(
      2.5 * mean(rises.filter((rise) => rise > 0.01)),
    );
    expect(Math.abs(slope(height).range().max - 33)).toBeLessThan(2.5);
  });

  it("cover more ground with more sand", () => {
    const [few, many] = [0.2, 1].map((supply) => mean(dunes.all(plain, { supply, wavelength: 100 }).sand.data));
    expect([few > 0.02, few < 0.3, many > 0.9]).toEqual([true, true, true]);
  });

  it("lie on the rock without wearing it, and leave a butte bare", () => {
    const butte = landOf(257, 3, (x, y) => Math.min(Math.max(150 - Math.hypot(x - 384, y - 384), 0), 70));
    const { height, depth } = dunes.all(butte, { wavelength: 60 });
    expect(depth.range().min).toBeGreaterThanOrEqual(0);
    expect(height.data).toEqual(butte.data.map((z, post) => z + depth.data[post]));
    expect(mean(valuesWhere(depth, (x, y) => Math.hypot(x - 384, y - 384) < 120))).toBeLessThan(
      0.02 * mean(depth.data),
    );
  });

  it.each(["clamp", "wrap"])("lose no sand as it slides, with the edge %s", (edge) => {
    const ground = landOf(41, 2, (x, y) => 3 * Math.sin(x / 7) + 0.2 * y, { edge });
    const depths = ground.data.map((_, post) => (post % 97 === 0 ? 20 : 0));
    const before = mean(depths);
    settle(ground, depths, 0.65, 60);
    expect(mean(depths) / before).toBeCloseTo(1, 4);
    expect(Math.max(...depths)).toBeLessThan(6);
  });
});

describe("snow", () => {
  const peak = landOf(257, 60, (x, y) => 3000 - 0.35 * Math.hypot(x - 7680, y - 7680));
  const at = (field, east, south) =>
    mean(valuesWhere(field, (x, y) => Math.hypot(x - 7680 - east, y - 7680 - south) < 500));

  it("lies deeper high up, and on the side away from the sun", () => {
    const { depth } = snow.all(peak, { snowLine: 1800, drift: 0 });
    expect(at(depth, 1500, 0)).toBeGreaterThan(at(depth, 4000, 0) + 1);
    expect(at(depth, 0, -3400)).toBeGreaterThan(2 * at(depth, 0, 3400));
  });

  it("is blown into the lee", () => {
    const { depth } = snow.all(peak, { snowLine: -5000, wind: 270 });
    expect(at(depth, 2000, 0)).toBeGreaterThan(1.5 * at(depth, -2000, 0));
  });

  it("slides off a cliff, heaps up below it, and gathers in a gully", () => {
    const step = landOf(257, 10, (x) => 2 * Math.min(Math.max(x - 1200, 0), 200) + 0.05 * x);
    const { depth } = snow.all(step, { snowLine: -5000, drift: 0, fall: 2 });
    expect(depth.get(130, 128)).toBe(0);
    expect(depth.get(118, 128)).toBeGreaterThan(2 * depth.get(30, 128));
    const gully = landOf(257, 10, (x, y) => 0.3 * y + 0.5 * Math.min(Math.abs(x - 1280), 40));
    const drifts = snow.all(gully, { snowLine: -5000, wind: 0 }).depth;
    expect(drifts.get(128, 128)).toBeGreaterThan(1.3 * drifts.get(60, 128));
  });
});
