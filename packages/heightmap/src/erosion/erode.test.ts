import { erode, noise } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, largestDifference, pondedShare, sum } from "../testing/fields.js";

const hills = noise({ size: [96, 80], wavelength: 900, amplitude: 200, seed: 2 });
const cuttingOnly = { deposition: 0, creep: 0, wander: 0 };

it("solves the implicit stream-power equation along one river", () => {
  const river = fieldOf(40, 1, (x) => 5 * x, { spacing: 100 });
  const expected = [0];
  for (let x = 1; x < 40; x++) {
    const factor = (30 * ((40 - x) * 0.01) ** 0.6) / 100;
    expected.push((5 * x + factor * expected[x - 1]) / (1 + factor));
  }
  const eroded = erode(river, { ...cuttingOnly, steps: 1, strength: 30, concavity: 0.6 });
  expect(largestDifference(eroded.data, expected)).toBeLessThan(1e-4);
});

it("only lowers the land when nothing settles", () => {
  const eroded = erode(hills, cuttingOnly);
  expect(eroded.data.every((height, post) => height <= hills.data[post])).toBe(true);
  expect(sum(hills.data) - sum(eroded.data)).toBeGreaterThan(5 * hills.data.length);
});

it("turns noise full of hollows into land that drains", () => {
  expect(pondedShare(hills)).toBeGreaterThan(0.1);
  expect(pondedShare(erode(hills, { steps: 100 }))).toBeLessThan(0.01);
});

it("keeps all sediment that reaches a closed basin", () => {
  const crater = fieldOf(61, 61, (x, y) => {
    const radius = Math.hypot(x - 30, y - 30);
    return radius < 8 ? -4000 : radius < 14 ? 500 - 40 * Math.abs(radius - 11) : radius < 26 ? -4000 : 0;
  });
  const eroded = erode(crater, { creep: 0, steps: 10 });
  const moved = sum(eroded.data.map((height, post) => Math.abs(height - crater.data[post])));
  expect(moved).toBeGreaterThan(1000);
  expect(Math.abs(sum(eroded.data) - sum(crater.data))).toBeLessThan(moved * 1e-3);
});

it("lays sediment where a slope meets a plain", () => {
  const piedmont = fieldOf(80, 40, (x) => 0.05 * x + 6 * Math.max(x - 40, 0));
  const gainOnPlain = (deposition) => {
    const eroded = erode(piedmont, { deposition, creep: 0 });
    return sum(fieldOf(38, 40, (x, y) => eroded.get(x, y) - piedmont.get(x, y)).data);
  };
  expect(gainOnPlain(0)).toBeLessThan(0);
  expect(gainOnPlain(2)).toBeGreaterThan(0);
});

it("leaves the sea bed alone and cuts no land below the sea", () => {
  const eroded = erode(hills, { seaLevel: -20.1, strength: 500 });
  const sea = Math.fround(-20.1);
  expect(hills.data.every((z, post) => (z <= sea ? eroded.data[post] === z : eroded.data[post] >= sea))).toBe(true);
  expect(largestDifference(eroded.data, hills.data)).toBeGreaterThan(50);
});

it("drains into no-data, where a hollow would have held a lake", () => {
  const funnel = (hole) => fieldOf(41, 41, (x, y) => (x === 20 && y === 20 ? hole : 5 * Math.hypot(x - 20, y - 20)));
  expect(erode(funnel(0)).get(24, 20)).toBeGreaterThan(20);
  expect(erode(funnel(NaN)).get(24, 20)).toBeLessThan(18);
});

it("leaves no seam in land that wraps", () => {
  const eroded = erode(noise({ size: 96, wavelength: 900, tileable: true }));
  const roughnessAt = (x) => sum(fieldOf(1, 96, (_, y) => Math.abs(eroded.get(x - 1, y) - eroded.get(x, y))).data);
  expect(roughnessAt(0)).toBeLessThan(1.3 * Math.max(roughnessAt(-1), roughnessAt(1)));
});

it("leaves no raised lip along the border", () => {
  const eroded = erode(hills, { deposition: 0 });
  const lowering = (inset) => {
    const isOnRing = (post) =>
      Math.min(post % 96, 95 - (post % 96), Math.floor(post / 96), 79 - Math.floor(post / 96)) === inset;
    const drops = hills.data.map((height, post) => height - eroded.data[post]).filter((_, post) => isOnRing(post));
    return sum(drops) / drops.length;
  };
  expect(lowering(0)).toBeGreaterThan(0.7 * lowering(3));
});

it("digs no canyon where a large river leaves over a plain", () => {
  const valley = fieldOf(120, 61, (x, y) => 0.1 * x + 0.2 * Math.abs(y - 30), { spacing: 30 });
  expect(erode(valley, { steps: 300 }).range().min).toBeGreaterThan(-2);
});

describe("its further outputs", () => {
  const land = noise({ size: [90, 70], wavelength: 900, amplitude: 400 });
  land.set(40, 30, NaN);
  const mask = land.with({ data: land.data.map((_, post) => (post % 90) / 89) });

  it.each([[{}], [{ seaLevel: 0 }], [{ mask }], [{ deposition: 0, creep: 0 }]])(
    "balance, and leave the heights alone: %#",
    (options) => {
      const { height, wear, deposit } = erode.all(land, options);
      const sum = land.data.map((before, post) => before - wear.data[post] + deposit.data[post]);
      expect(height).toEqual(erode(land, options));
      expect(largestDifference(sum, height.data)).toBeLessThan(1e-4);
      expect([wear.range().min, deposit.range().min]).toEqual([0, 0]);
      const isCutAndFilled = wear.data.some((depth, post) => depth > 1 && deposit.data[post] > 0.1);
      expect(isCutAndFilled).toBe(options.deposition !== 0);
    },
  );

  it("drain each side of a roof down its own rows", () => {
    const roof = fieldOf(21, 5, (x) => 100 - 5 * Math.abs(x - 10.4), { edge: "clamp" });
    const { flow, ...others } = erode.all(roof, { steps: 1, strength: 0, creep: 0, wander: 0 }, ["flow"]);
    expect([1, 5, 15, 19].map((x) => flow.get(x, 2))).toEqual([1000, 600, 500, 900]);
    expect(Object.keys(others)).toEqual(["height"]);
  });
});

it("sinks an outlet with its stream, but never below the lowest post", () => {
  const cliff = fieldOf(30, 30, (x, y) => (x === 0 ? 6 : 100 + x / 5) * +(x < 29 || y < 29));
  const eroded = erode(cliff, cuttingOnly);
  expect(eroded.get(0, 15)).toBeLessThan(6);
  expect(eroded.range().min).toBe(0);
});
