import { noise } from "@orogen/heightmap";
import { expect } from "vitest";

export const UTM = { west: 500_010, north: 5_200_020, cellWidth: 30, cellHeight: 20, crs: { epsg: 32632 } };

/** Not square, not symmetric, with oblong cells and a little no-data. */
export function sampleField(size = [37, 23]) {
  const field = noise({ size, wavelength: 400 }).with({ spacing: { x: 30, y: 20 }, georeference: UTM });
  field.set(3, 1, NaN);
  return field;
}

export function expectHeights(actual, expected, tolerance = 0) {
  const isWrong = (value, post) =>
    Number.isNaN(expected[post]) ? !Number.isNaN(value) : !(Math.abs(value - expected[post]) <= tolerance);
  const post = actual.findIndex(isWrong);
  expect(actual.length).toBe(expected.length);
  expect(post, `post ${post} is ${actual[post]}, not ${expected[post]}`).toBe(-1);
}

/** Gives the result of `work`, and the notices that it sent, as one text. */
export function withNotices(work) {
  const notices = [];
  return [work((notice) => notices.push(notice)), notices.join("\n")];
}
