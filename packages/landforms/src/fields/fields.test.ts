import { Random } from "@orogen/heightmap";
import { constant, distance, gradient } from "@orogen/landforms";
import { expect, it } from "vitest";
import { apart, blob, distanceToLine, feature, isInside, positionOf } from "../testing/sketches.js";

it("gives a constant, and gradients that are the same in parts", () => {
  expect([...constant({ size: 2, value: 7 }).data]).toEqual([7, 7, 7, 7]);
  expect([...gradient({ size: [2, 3], start: 10, end: 30 }).data]).toEqual([30, 30, 20, 20, 10, 10]);
  expect([...gradient({ size: [5, 1], form: "radial" }).data]).toEqual([1, 0.5, 0, 0.5, 1]);
  const part = { x: 3, y: 0, width: 2, height: 1, whole: { width: 5, height: 1 } };
  expect([...gradient({ size: [5, 1], direction: 90, part }).data]).toEqual([0.75, 1]);
});

it.each([1, 2, 3, 4])("measures to shapes on and off the land as a search of them all does, number %s", (seed) => {
  const random = new Random(seed, "distance");
  const land = constant({ size: [60, 45], spacing: 10 });
  const place = () => [random.between(-200, 800), random.between(-200, 650)];
  const point = place();
  const line = [place(), place(), place()];
  const ring = blob(random, [300, 200], 150);
  const shapes = [feature("Point", point), feature("LineString", line), feature("Polygon", [ring])];
  const errors = distance(land, { shapes, signed: true }).data.map((metres, post) => {
    const position = positionOf(land, post);
    const toRing = distanceToLine(position, [...ring, ring[0]]) * (isInside(position, ring) ? -1 : 1);
    return Math.abs(metres - Math.min(apart(position, point), distanceToLine(position, line), toRing));
  });
  expect(Math.max(...errors)).toBeLessThan(1);
});

it("measures to a mask", () => {
  const mask = constant({ size: [5, 1], spacing: 10 }).with({ data: Float32Array.of(1, 0.6, 0.4, NaN, 0) });
  expect([...distance(mask).data]).toEqual([0, 0, 10, NaN, 30]);
  expect([...distance(mask, { signed: true }).data]).toEqual([-20, -10, 10, NaN, 30]);
});
