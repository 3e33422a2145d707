import { mountains, Random } from "@orogen/heightmap";
import { carveLake, carveRoad } from "@orogen/landforms";
import { expect, it } from "vitest";
import { landOf, mean } from "../testing/lands.js";
import { apart, distanceToLine, feature, heightAt, postAt, refusalOf } from "../testing/sketches.js";

const road = (line, properties) => feature("LineString", line, properties);
const lineOf = ({ lines }, index = 0) => lines[index].geometry.coordinates;
const steepest = (line, heightOf, stride = 1) =>
  Math.max(
    ...line
      .slice(stride)
      .map((to, at) => Math.abs(heightOf(to) - heightOf(line[at])) / lengthOf(line.slice(at, at + stride + 1))),
  );
const lengthOf = (line) => line.slice(1).reduce((sum, to, at) => sum + apart(line[at], to), 0);

const hills = mountains({ size: 385, spacing: 3, relief: 110, seed: 2 });

it.each(Array.from({ length: 8 }, (_, index) => index + 1))(
  "keeps its grade on the ground, with random points, number %s",
  (seed) => {
    const random = new Random(seed, "road");
    const points = [100, 400, 700, 1050].map((x) => [x, random.between(150, 1000)]);
    const maxGrade = random.between(0.04, 0.14);
    const built = carveRoad.all(hills, { shapes: [road(points)], maxGrade, route: seed % 2 === 0 });
    const line = lineOf(built);
    for (const point of points) expect(distanceToLine(point, line)).toBeLessThan(1);
    expect(steepest(line, ([, , z]) => z)).toBeLessThanOrEqual(maxGrade);
    expect(steepest(line, (place) => heightAt(built.height, place), 2)).toBeLessThanOrEqual(maxGrade);
    expect(Math.max(...line.map((place) => Math.abs(heightAt(built.height, place) - place[2])))).toBeLessThan(0.1);
    expect(line.every((place) => built.mask.data[postAt(hills, place)] === 1)).toBe(true);
    const gaps = line.map((place) => heightAt(hills, place) - place[2]);
    if (seed % 2) expect(Math.abs(mean(gaps))).toBeLessThan(0.25 * mean(gaps.map(Math.abs)) + 0.1);
  },
);

const plain = landOf(201, 1, () => 50);

it.each([
  [60, 30],
  [40, 45],
])("at a given height of %s m, is level across and has banks at %s°", (z, angle) => {
  const built = carveRoad(plain, {
    shapes: [
      road([
        [20, 100, z],
        [180, 100, z],
      ]),
    ],
    width: 10,
    cutAngle: 45,
    fillAngle: 30,
  });
  for (const across of [-5, 0, 5]) expect(heightAt(built, [100, 100 + across])).toBe(z);
  expect(Math.abs(heightAt(built, [100, 108]) - heightAt(built, [100, 112])) / 4).toBeCloseTo(
    Math.tan((angle * Math.PI) / 180),
    3,
  );
  expect(heightAt(built, [100, 130])).toBe(50);
});

it("lets crossing roads meet at one height, and takes a road's own width", () => {
  const shapes = [
    road(
      [
        [100, 200],
        [1000, 900],
      ],
      { width: 14 },
    ),
    road([
      [150, 1000],
      [1000, 150],
    ]),
  ];
  const built = carveRoad.all(hills, { shapes, maxGrade: 0.03 });
  const [a, b] = [0, 1].map((index) => lineOf(built, index));
  const nearest = (line, other) =>
    line.reduce((best, place) => (distanceToLine(place, other) < distanceToLine(best, other) ? place : best));
  expect(nearest(a, b)[2]).toBeCloseTo(nearest(b, a)[2], 4);
  for (const line of [a, b])
    expect(steepest(line, (place) => heightAt(built.height, place), 2)).toBeLessThanOrEqual(0.03);
  expect(built.lines.map(({ properties }) => properties.width)).toEqual([14, 8]);
});

it("climbs a hillside in switchbacks, near the ground", () => {
  const hillside = landOf(301, 2, (_, y) => 0.3 * (600 - y));
  const line = lineOf(
    carveRoad.all(hillside, {
      shapes: [
        road([
          [300, 50],
          [300, 550],
        ]),
      ],
      route: true,
    }),
  );
  expect(lengthOf(line)).toBeGreaterThan(150 / 0.08);
  expect(mean(line.map((place) => Math.abs(heightAt(hillside, place) - place[2])))).toBeLessThan(2);
});

it("routes around a lake, and otherwise leaves it open for a bridge", () => {
  const { height, water } = carveLake.all(plain, { shapes: [feature("Point", [100, 100])], radius: 35 });
  const shapes = [
    road([
      [20, 100],
      [180, 100],
    ]),
  ];
  const codes = [];
  const options = { shapes, water, width: 4, onNotice: (_, { code }) => codes.push(code) };
  const around = lineOf(carveRoad.all(height, { ...options, route: true }));
  expect([around.some((place) => water.data[postAt(plain, place)] > 0), codes]).toEqual([false, []]);
  const over = carveRoad.all(height, options);
  expect([heightAt(over.height, [100, 100]), codes]).toEqual([heightAt(height, [100, 100]), ["bridge"]]);
  expect(lineOf(over).find(([x]) => x > 100)[2]).toBeGreaterThan(51);
});

it("refuses heights that are too steep, unless it is to ignore them", () => {
  const shapes = [
    road(
      [
        [20, 100, 50],
        [120, 100, 70],
      ],
      { name: "Ramp" },
    ),
  ];
  expect(refusalOf(() => carveRoad(plain, { shapes }))).toMatch(
    /^too-steep .*number 1 \("Ramp"\): the heights of 50 m at \(20, 100\) and 70 m at \(120, 100\) need a grade of 20%, which is over its maxGrade of 8%/,
  );
  expect(carveRoad(plain, { shapes, ignoreHeights: true }).data).toEqual(plain.data);
});

it("builds what lies on the land, names what does not, and passes over other kinds", () => {
  const notices = [];
  const shapes = [
    road([
      [-9e6, 100],
      [9e6, 100],
    ]),
    road([
      [900, 0],
      [990, 0],
    ]),
    feature("Point", [5, 5], { kind: "peak" }),
  ];
  const built = carveRoad.all(plain, { shapes, onNotice: (text) => notices.push(text) });
  expect(lengthOf(lineOf(built))).toBeCloseTo(201, 3);
  expect(notices).toEqual([expect.stringContaining("Feature 2 lies outside the land")]);
  expect(refusalOf(() => carveRoad(plain, { shapes: [shapes[1]] }))).toMatch(/^outside-land/);
});
