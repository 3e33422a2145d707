import fc from "fast-check";
import { expect, it } from "vitest";
import { floodLevels, neighboursOf, roughField } from "../testing/fields.js";
import { Drainage } from "./drainage.js";

const side = fc.integer({ min: 1, max: 24 });
const cases = fc.record({
  width: side,
  height: side,
  seed: fc.nat(),
  edge: fc.constantFrom("clamp", "wrap"),
  holes: fc.constantFrom(0, 0.02, 0.4),
  // Coarse steps make flats and ties.
  terrace: fc.constantFrom(0.001, 30, 1000),
  seaLevel: fc.constantFrom(-Infinity, 5),
  wander: fc.constantFrom(0, 1),
});

function forEachRouting(check) {
  const property = fc.property(cases, ({ width, height, seed, edge, holes, terrace, seaLevel, wander }) => {
    const field = roughField(width, height, seed, { holes, edge, spacing: { x: 2, y: 3 } });
    field.data.set(field.data.map((z) => Math.ceil(z / terrace) * terrace));
    const drainage = new Drainage(field);
    drainage.route({ seaLevel, wander, seed });
    check(field, drainage, seaLevel);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
}

function pathFrom({ receivers }, start) {
  const path = [start];
  while (receivers[path.at(-1)] !== path.at(-1) && path.length <= receivers.length) path.push(receivers[path.at(-1)]);
  return path;
}

it("sorts every post before its receiver, and counts the posts upstream", () => {
  forEachRouting((field, drainage) => {
    const { order, receivers, areas } = drainage;
    const rank = new Map(Array.from(order, (post, index) => [post, index]));
    const counted = new Int32Array(order.length);
    for (const start of order) for (const post of pathFrom(drainage, start)) counted[post]++;
    expect(rank.size).toBe(field.data.length);
    expect(order.every((post) => rank.get(post) <= rank.get(receivers[post]))).toBe(true);
    expect(areas).toEqual(counted);
  });
});

it("drains to neighbours, and ends only at the sea, a rim, or the bottom of a closed world", () => {
  forEachRouting((field, { receivers, directions, compass }, seaLevel) => {
    const { min, noDataCount } = field.range();
    const isRight = (receiver, post) => {
      const neighbours = neighboursOf(field, post);
      const z = field.data[post];
      const length = compass.distances[directions[post]];
      if (receiver !== post)
        return neighbours.some((it) => it.index === receiver && Math.abs(it.distance - length) < 1e-9);
      return !(z > seaLevel) || neighbours.some((it) => Number.isNaN(it.height)) || (z === min && noDataCount === 0);
    };
    expect(receivers.every(isRight)).toBe(true);
  });
});

it("leaves every hollow over its lowest pass", () => {
  forEachRouting((field, drainage, seaLevel) => {
    const isOpen = (post) =>
      !(field.data[post] > seaLevel) || neighboursOf(field, post).some((it) => Number.isNaN(it.height));
    const isClosedWorld = !field.data.some((_, post) => isOpen(post));
    const isBottom = (post) => post === field.data.indexOf(field.range().min);
    const highestOnPath = field.data.map((_, start) =>
      Math.max(...pathFrom(drainage, start).map((post) => field.data[post])),
    );
    expect(highestOnPath).toEqual(floodLevels(field, isClosedWorld ? isBottom : isOpen));
  });
});

it("takes the steepest way down where no pit is near", () => {
  const field = roughField(90, 70, 1, { spacing: { x: 2, y: 3 } });
  field.data.forEach((z, post) => (field.data[post] = z + 110 * (post % 90)));
  const drainage = new Drainage(field);
  drainage.route();
  const wrong = drainage.receivers.filter((receiver, post) => {
    const slopes = neighboursOf(field, post).map((it) => ({
      ...it,
      slope: (field.data[post] - it.height) / it.distance,
    }));
    if (slopes.some(({ index }) => index < 0)) return false;
    return (
      slopes.find(({ index }) => index === receiver).slope < Math.max(...slopes.map(({ slope }) => slope)) * 0.99999
    );
  });
  expect(wrong).toHaveLength(0);
});
