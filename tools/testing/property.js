import fc from "fast-check";
import { expect } from "vitest";

/**
 * Runs a check on seeded cases. It gets a function that gives numbers spread evenly between −size and size.
 * @param {(number: (size?: number) => number) => void} check
 * @param {number} numRuns
 */
export function forSeededNumbers(check, numRuns) {
  const draws = fc.infiniteStream(fc.noBias(fc.integer({ min: -(2 ** 30), max: 2 ** 30 })));
  // The offset keeps them from being round, which would hide rounding errors.
  const property = fc.property(draws, (stream) =>
    check((size = 1) => (size * (stream.next().value + 0.37)) / (2 ** 30 + 1)),
  );
  fc.assert(property, { seed: 1, numRuns });
}

/** @typedef {number | { toArray(): number[] } | Iterable<number>} Numbers */

/** @type {(value: Numbers) => number[]} */
const numbersOf = (value) => (typeof value === "number" ? [value] : "toArray" in value ? value.toArray() : [...value]);

/** @type {(actual: Numbers, expected: Numbers, tolerance?: number) => void} */
export function expectClose(actual, expected, tolerance = 1e-12) {
  const found = numbersOf(actual);
  const wanted = numbersOf(expected);
  const isClose =
    found.length === wanted.length && found.every((value, i) => Math.abs(value - (wanted[i] ?? NaN)) <= tolerance);
  expect(isClose, `${found} is not ${wanted}`).toBe(true);
}
