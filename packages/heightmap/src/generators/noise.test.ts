import { noise, Random } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { BASES, FRACTALS, planOctaves } from "../noise/octaves.js";
import { correlation, fieldOf, largestDifference, sum } from "../testing/fields.js";

// The kernel's algorithm, plainly and in float64.
function randomPair({ seed, periodI, periodJ }, i, j) {
  const wrap = (index, period) => (period ? ((index % period) + period) % period : index);
  const key = (Math.imul(wrap(i, periodI), 0x9e3779b1) + seed) ^ Math.imul(wrap(j, periodJ), 0x85ebca77);
  const bits = Math.imul(key ^ (key >>> 15), 0x2c1b3c6d);
  return [bits / 2 ** 31, (bits << 10) / 2 ** 31];
}

function overCells(u, v, valueAt) {
  return [-1, 0, 1].flatMap((down) =>
    [-1, 0, 1].map((across) => valueAt(Math.floor(u) + across, Math.floor(v) + down)),
  );
}

const PLAIN_BASES = {
  gradient(octave, u, v) {
    const weight = (d) => 1 - [Math.min(Math.abs(d), 1)].map((t) => 6 * t ** 5 - 15 * t ** 4 + 10 * t ** 3)[0];
    const corner = (i, j, [x, y] = randomPair(octave, i, j)) =>
      weight(u - i) * weight(v - j) * (x * (u - i) + y * (v - j));
    return sum(overCells(u, v, corner));
  },
  simplex(octave, u, v) {
    const corner = (i, j) => {
      const [x, y] = [u - i - (v - j) / 2, ((v - j) * Math.sqrt(3)) / 2];
      const [tiltX, tiltY] = randomPair(octave, 2 * i - j, j);
      return Math.max(0.75 - x * x - y * y, 0) ** 4 * (tiltX * x + tiltY * y);
    };
    return 11.5 * sum(overCells(u, v, corner));
  },
  cellular(octave, u, v) {
    const distance = (i, j, [x, y] = randomPair(octave, i, j)) => Math.hypot(i + (1 + x) / 2 - u, j + (1 + y) / 2 - v);
    return 1 - 2 * Math.min(1, ...overCells(u, v, distance));
  },
};

function plainSum(octaves, basis, fractal, x, y) {
  let total = 0;
  let weight = 1;
  for (const octave of octaves) {
    const { iPerX, iPerY, iOrigin, jPerX, jPerY, jOrigin, amplitude } = octave;
    const value = PLAIN_BASES[basis](octave, x * iPerX + y * iPerY + iOrigin, x * jPerX + y * jPerY + jOrigin);
    const shaped = { fbm: value, billow: 2 * Math.abs(value) - 0.5, ridged: (1 - Math.abs(value)) ** 2 * weight }[
      fractal
    ];
    weight = Math.min(1.25 * shaped, 1);
    total += shaped * amplitude;
  }
  return total;
}

function plainNoise(field, options) {
  const settings = noise.parse(options);
  const { basis, fractal, seed, warp, wavelength, spacing, offsetX, offsetY } = settings;
  const octaves = planOctaves(field, settings, new Random(seed, "noise"));
  const warping = { ...settings, basis: "gradient", amplitude: (warp * wavelength) / spacing, octaves: 3, gain: 0.4 };
  const shifts = ["x", "y"].map((axis) => planOctaves(field, warping, new Random(seed, `noise warp ${axis}`)));
  return fieldOf(field.width, field.height, (column, row) => {
    const [x, y] = [column + offsetX, row + offsetY];
    const [shiftX, shiftY] = shifts.map((shift) => (warp ? plainSum(shift, "gradient", "fbm", x, y) : 0));
    return plainSum(octaves, basis, fractal, x + shiftX, y + shiftY);
  });
}

describe.each(BASES)("%s noise", (basis) => {
  const variants = [...FRACTALS.map((fractal) => ({ fractal })), { warp: 0.7 }, { tileable: true, warp: 0.3 }];
  it.each([...variants, { offsetX: -9e8, offsetY: 1e7 }])("matches the plain version with %j", (variant) => {
    const options = { size: [261, 3], basis, wavelength: 900, amplitude: 1, octaves: 4, seed: 3, ...variant };
    const field = noise(options);
    expect(largestDifference(field.data, plainNoise(field, options).data)).toBeLessThan(2e-5);
  });

  it("stays within its amplitude, and uses most of it", () => {
    const { min, max } = noise({ size: 600, basis, wavelength: 200, amplitude: 1, octaves: 1 }).range();
    expect(Math.max(-min, max)).toBeLessThanOrEqual(1);
    expect(Math.min(-min, max)).toBeGreaterThan(0.65);
  });

  it("gives a part of the land the same bits as the whole", () => {
    const whole = noise({ size: [300, 530], basis, warp: 0.5, octaves: 3 });
    const part = noise({ size: [50, 40], basis, warp: 0.5, octaves: 3, offsetX: 233, offsetY: 490 });
    expect(part.data).toEqual(fieldOf(50, 40, (x, y) => whole.get(x + 233, y + 490)).data);
  });

  it("tiles: a shifted field is the same field rolled", () => {
    const options = { size: [90, 61], basis, wavelength: 700, tileable: true, warp: 0.4 };
    const field = noise(options);
    const rolled = fieldOf(90, 61, (x, y) => field.get(x + 40, y - 25));
    expect(largestDifference(noise({ ...options, offsetX: 40, offsetY: -25 }).data, rolled.data)).toBeLessThan(0.05);
  });
});

it("shows the same land at a finer spacing", () => {
  const fine = noise({ size: 129, spacing: 15, warp: 1 });
  const everyOther = fieldOf(65, 65, (x, y) => fine.get(2 * x, 2 * y));
  expect(largestDifference(noise({ size: 65, spacing: 30, warp: 1 }).data, everyOther.data)).toBeLessThan(0.01);
});

it("is unrelated between seeds", () => {
  const [a, b] = [1, 2].map((seed) => noise({ size: 300, wavelength: 150, octaves: 1, seed }).data);
  expect(Math.abs(correlation(a, b))).toBeLessThan(0.05);
});
