import {
  builtIns,
  fault,
  faultFractal,
  fluid,
  hills,
  island,
  particleDeposition,
  random,
  spectral,
  subdivision,
  worms,
} from "@orogen/heightmap";
import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { fieldOf, neighboursOf, sum } from "../testing/fields.js";

const mean = (values) => sum(values) / values.length;
const differences = (field, lag) =>
  fieldOf(field.width - lag, field.height, (x, y) => (field.get(x + lag, y) - field.get(x, y)) ** 2).data;

/** The power of one wave, by a direct sum. */
function power({ width, height, data }, u, v) {
  const angle = (post) => 2 * Math.PI * ((u * (post % width)) / width + (v * Math.floor(post / width)) / height);
  return (
    sum(Array.from(data, (z, post) => z * Math.cos(angle(post)))) ** 2 +
    sum(Array.from(data, (z, post) => z * Math.sin(angle(post)))) ** 2
  );
}

it.each([2, 2.5])("spectral land of dimension %d has power that falls as frequency^(2D − 8)", (dimension) => {
  const field = spectral({ size: [64, 32], dimension });
  const ring = (radius) => {
    const waves = [...Array(64 * 16).keys()].map((i) => [(i % 64) - 32, Math.floor(i / 64)]);
    const within = waves.filter(([u, v]) => Math.hypot(u, 2 * v) >= radius && Math.hypot(u, 2 * v) < 2 * radius);
    return mean(within.map(([u, v]) => power(field, u, v)));
  };
  expect(Math.log(ring(14) / ring(3.5)) / Math.log(4)).toBeCloseTo(2 * dimension - 8, 0);
});

it.each([spectral, fluid, worms, particleDeposition])(
  "$id tiles: its seam is no rougher than the land beside it",
  (generator) => {
    const field = generator({ size: [100, 75], seed: 3 });
    const bend = (at) =>
      sum(fieldOf(1, 75, (_, y) => Math.abs(field.get(at - 1, y) - 2 * field.get(at, y) + field.get(at + 1, y))).data);
    expect(field.edge).toBe("wrap");
    expect(bend(0)).toBeLessThan(2 * Math.max(bend(-3), bend(3), bend(50)));
  },
);

it.each(["diamond-square", "midpoint", "plasma"])("%s subdivision is as rough as its roughness says", (method) => {
  const hurst = (roughness) => {
    const field = subdivision({ size: [300, 200], method, roughness });
    return Math.log2(mean(differences(field, 16)) / mean(differences(field, 4))) / 4;
  };
  // Displacements that shrink by 2^−H a round give differences that grow as lag^H.
  expect(Math.abs(hurst(2 ** -0.5) - 0.5)).toBeLessThan(0.15);
  expect(hurst(0.5)).toBeGreaterThan(hurst(2 ** -0.5) + 0.2);
});

it("one hill is a paraboloid", () => {
  const { data, width } = hills({ size: 64, count: 1, minRadius: 0.5, maxRadius: 0.5, relief: 1 });
  const onHill = [...data.keys()].filter(
    (post) => post % width > 0 && post % width < width - 1 && data[post - 1] * data[post + 1] > 0,
  );
  const bends = onHill.map((post) => data[post - 1] - 2 * data[post] + data[post + 1]);
  expect(bends[0]).toBeLessThan(0);
  expectClose(
    bends,
    bends.map(() => bends[0]),
    1e-6,
  );
});

it("one fault is a cliff, or a ramp of its width", () => {
  const line = { size: 100, count: 1, shape: "line", relief: 1, width: 0.05, seed: 2 };
  expect(new Set(fault({ ...line, profile: "step" }).data)).toEqual(new Set([0, 1]));
  const ramp = fault({ ...line, profile: "linear" });
  const slopes = fieldOf(99, 99, (x, y) =>
    Math.hypot(ramp.get(x + 1, y) - ramp.get(x, y), ramp.get(x, y + 1) - ramp.get(x, y)),
  );
  expect(slopes.range().max).toBeCloseTo(1 / 10, 5);
});

it("fault-fractal shrinks each fault in equal steps", () => {
  const levelsOf = (seed) =>
    [...new Set(faultFractal({ size: 60, count: 2, lastRise: 0, filter: 0, relief: 3, seed }).data)].sort();
  // Rises of 1 and 1/2 give four even levels where the two lines cross.
  expect([1, 2, 3, 4, 5, 6, 7, 8].map(levelsOf)).toContainEqual([0, 1, 2, 3]);
});

it("fluid damps ripples, and refuses steps that would blow up", () => {
  const roughness = (options) => mean(differences(fluid({ size: 100, steps: 200, ...options }), 1));
  expect(roughness({ viscosity: 20 })).toBeLessThan(roughness({ viscosity: 0 }) / 2);
  expect(fluid({ size: 40, speed: 17.6, viscosity: 0, steps: 3000 }).data.every(Number.isFinite)).toBe(true);
  expect(() => fluid({ speed: 20 })).toThrow("timeStep must be below 0.0354");
});

it("particles all land, rest at their angle, and a caldera sinks the summit", () => {
  const heap = {
    size: 61,
    resolution: 61,
    jumps: 1,
    peakWalk: 1e9,
    minParticles: 3000,
    maxParticles: 3000,
    smoothing: 0,
  };
  const cone = particleDeposition({ ...heap, caldera: 0 });
  const unit = Math.min(...cone.data.filter((height) => height > 0));
  const drops = [...cone.data].flatMap((z, post) => neighboursOf(cone, post).map((it) => (z - it.height) / unit));
  expectClose([sum(cone.data) / unit, Math.max(...drops)], [3000, 3], 0.01);
  const summit = cone.data.indexOf(cone.range().max);
  expect(particleDeposition({ ...heap, caldera: 0.4, relief: 1 }).data[summit]).toBeLessThan(0.5);
});

it.each([{ jumps: -1 }, { peakWalk: 0 }, { caldera: 1.1 }, { minParticles: 9, maxParticles: 8 }])(
  "particle-deposition refuses %j",
  (options) => {
    expect(() => particleDeposition(options)).toThrow(`${Object.keys(options).at(-1)} must be`);
  },
);

it("a worm's trail has the length that it walked", () => {
  const trail = worms({ size: 200, count: 1, steps: 60, turn: 0, jumps: 0, radius: 0.03 });
  const spot = worms({ size: 200, count: 1, steps: 1, turn: 0, jumps: 0, radius: 0.03 });
  const area = ({ data }) => data.filter((height) => height > 0).length;
  // A disc of radius r, drawn out by 59 steps of r / 4.
  expect(area(trail) / area(spot) / (1 + 59 / 2 / Math.PI)).toBeCloseTo(1, 0);
});

it.each([1, 2, 3])("island %i has its share of land, its relief, and sea all round", (seed) => {
  const field = island({ size: [120, 90], seed, land: 0.4 });
  expect(field.data.filter((height) => height > 0).length / field.data.length).toBeCloseTo(0.4, 1);
  expect(field.range().max).toBe(1200);
  expect(
    field.data.every((height, post) => height < 0 || neighboursOf(field, post).every(({ index }) => index >= 0)),
  ).toBe(true);
});

it("random is the generator that it names, and can be any other", () => {
  const picked = new Set();
  for (let seed = 0; seed < 60; seed++) {
    let id;
    const field = random({ size: 9, seed, onNotice: (notice) => ([, id] = /picks (.*)\./.exec(notice)) });
    if (!picked.has(id))
      expect(field).toEqual(builtIns.generators.find((generator) => generator.id === id)({ size: 9, seed }));
    picked.add(id);
  }
  expect(picked.size).toBe(builtIns.generators.length - 1);
});
