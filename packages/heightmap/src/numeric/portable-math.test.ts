import { portable } from "@orogen/heightmap";
import fc from "fast-check";
import { expect, it } from "vitest";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const radians = (degrees) => (degrees * Math.PI) / 180;

it.each([
  ["exp", between(-700, 700), (x) => portable.exp(x) / Math.exp(x), () => 1],
  ["log", between(Number.MIN_VALUE, Number.MAX_VALUE), portable.log, Math.log],
  ["pow", between(1e-6, 1e9), (x) => portable.pow(x, -0.45) / x ** -0.45, () => 1],
  ["sin", between(-1000, 1000), portable.sinDegrees, (x) => Math.sin(radians(x))],
  ["cos", between(-1000, 1000), portable.cosDegrees, (x) => Math.cos(radians(x))],
  ["atan2", between(-179, 179), (x) => portable.atan2Degrees(Math.sin(radians(x)), Math.cos(radians(x))), (x) => x],
  ["tan", between(-80, 80), portable.tanDegrees, (x) => Math.tan(radians(x))],
])("%s agrees with Math", (_, values, ours, theirs) => {
  fc.assert(
    fc.property(values, (x) => Math.abs(ours(x) - theirs(x)) < 1e-12),
    { seed: 1, numRuns: 2000 },
  );
});

it("has the limits of Math", () => {
  const { exp, log, pow, sinDegrees } = portable;
  expect([exp(-1e4), exp(1e4), log(0), log(-1), pow(0, 2), pow(0, 0)]).toEqual([0, Infinity, -Infinity, NaN, 0, 1]);
  expect(sinDegrees(180)).toBe(0);
});
