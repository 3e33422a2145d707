import { lakes, mountains, Random } from "@orogen/heightmap";
import { Drainage } from "@orogen/heightmap/simulation";
import { carveLake, carveRiver, carveRoad, levelSite } from "@orogen/landforms";
import { expect, it } from "vitest";
import { landOf, mean } from "../testing/lands.js";
import {
  blob,
  distanceToLine,
  feature,
  heightAt,
  isInside,
  positionOf,
  postAt,
  refusalOf,
} from "../testing/sketches.js";

const hills = mountains({ size: 257, spacing: 4, relief: 120, seed: 5 });
const seeds = Array.from({ length: 8 }, (_, index) => index + 1);
const levelAt = (land, position) =>
  land.data[postAt(land, position)] + lakes(land, { minArea: 0 }).data[postAt(land, position)];

it.each(seeds)("a lake holds its water at its level, number %s", (seed) => {
  const random = new Random(seed, "lake");
  const middle = [random.between(300, 700), random.between(300, 700)];
  const ring = blob(random, middle, random.between(50, 150));
  const level = seed % 2 ? undefined : heightAt(hills, middle) + random.between(-12, 12);
  const { height, water, mask } = carveLake.all(hills, { shapes: [feature("Polygon", [ring])], level, seed });
  const surface = water.data[postAt(hills, middle)];
  if (level !== undefined) expect(surface).toBe(Math.fround(level));
  expect(levelAt(height, middle)).toBeCloseTo(surface, 1);
  const posts = [...mask.data.keys()].map((post) => [
    water.data[post] > height.data[post],
    isInside(positionOf(hills, post), ring),
  ]);
  expect(posts.filter(([a, b]) => a && b).length / posts.filter(([a, b]) => a || b).length).toBeGreaterThan(0.8);
});

it.each(seeds)("a river runs downhill along its line, and widens, number %s", (seed) => {
  const random = new Random(seed, "river");
  const points = [-10, 350, 650, 1030].map((x) => [x, random.between(200, 800)]);
  const { height, lines, mask, water } = carveRiver.all(hills, {
    shapes: [feature("LineString", points)],
    width: 24,
    meanders: seed % 2,
    seaLevel: -100,
  });
  const line = lines[0].geometry.coordinates;
  expect(line.slice(1).filter(([, , z], at) => z > line[at][2])).toEqual([]);
  expect(
    line.filter((place) => !(water.data[postAt(hills, place)] > height.data[postAt(hills, place)])).length,
  ).toBeLessThan(0.02 * line.length);
  const drainage = new Drainage(height);
  drainage.route();
  let post = postAt(hills, line[12]);
  while (distanceToLine(positionOf(hills, post), line.slice(-6)) > 20) {
    expect(distanceToLine(positionOf(hills, post), line)).toBeLessThan(16);
    post = drainage.receivers[post];
  }
  const wetAlong = (part) =>
    mask.data.filter((share, at) => share > 0.5 && distanceToLine(positionOf(hills, at), part) < 20).length;
  expect(wetAlong(line.slice(-25, -5))).toBeGreaterThan(1.4 * wetAlong(line.slice(5, 25)));
});

const hillside = landOf(257, 4, (x, y) => 0.08 * (1024 - y) + 0.03 * Math.abs(x - 512) - 5);

it("a river enters a lake and leaves it at its level, and ends at the sea's", () => {
  const lake = carveLake.all(hillside, { shapes: [feature("Point", [512, 512])], radius: 90 });
  const shapes = [
    feature("LineString", [
      [512, 10],
      [500, 512],
      [530, 1000],
    ]),
  ];
  const { height, water, lines } = carveRiver.all(lake.height, { shapes, water: lake.water, width: 16 });
  const level = heightAt(lake.water, [512, 512]);
  const line = lines[0].geometry.coordinates;
  expect([heightAt(water, [512, 512]), line.find(([, y]) => y < 512)[2], line.at(-1)[2]]).toEqual([level, level, 0]);
  expect(line[0][2]).toBeGreaterThan(level + 20);
  expect(levelAt(height, [512, 512])).toBeCloseTo(level, 0);
});

it("a tributary ends at its trunk's level, and a river that must climb is refused", () => {
  const trunk = feature("LineString", [
    [512, 1000],
    [512, 100],
  ]);
  const { lines, water } = carveRiver.all(hillside, {
    shapes: [
      feature("LineString", [
        [200, 900],
        [512, 500],
      ]),
      trunk,
    ],
    width: 16,
  });
  expect(Math.abs(lines[1].geometry.coordinates.at(-1)[2] - heightAt(water, [512, 500]))).toBeLessThan(0.7);
  const climbing = feature("LineString", [
    [512, 1000, 60],
    [512, 600, 20],
    [512, 300, 40],
    [512, 200, 10],
  ]);
  expect(refusalOf(() => carveRiver(hillside, { shapes: [climbing] }))).toMatch(
    /^runs-uphill .*from 20 m to the height of 40 m/,
  );
});

it("a site is level, balances cut and fill, and has banks at their angle", () => {
  const slope = landOf(201, 1, (x) => 0.2 * x);
  const ring = [
    [60, 60],
    [140, 60],
    [140, 140],
    [60, 140],
  ];
  const { height, mask } = levelSite.all(slope, { shapes: [feature("Polygon", [ring])], bankAngle: 30 });
  const pad = new Set(height.data.filter((_, post) => mask.data[post] === 1));
  expect([pad.size, Math.round([...pad][0])]).toEqual([1, 20]);
  expect(Math.abs(mean(height.data) - mean(slope.data))).toBeLessThan(0.05);
  expect((heightAt(height, [148, 100]) - heightAt(height, [144, 100])) / 4).toBeCloseTo(Math.tan(Math.PI / 6), 1);
  expect(heightAt(height, [190, 100])).toBe(heightAt(slope, [190, 100]));
  expect(
    heightAt(levelSite(slope, { shapes: [feature("Point", [50, 50], { level: 33, radius: 10 })] }), [55, 52]),
  ).toBe(33);
});

const incline = landOf(257, 4, (_, y) => 100 + 0.2 * (1024 - y));

it("later work neither breaches a lake nor fills it", () => {
  const { height, water } = carveLake.all(incline, { shapes: [feature("Point", [500, 500])], radius: 120 });
  const level = heightAt(water, [500, 500]);
  const works = [
    levelSite(height, { shapes: [feature("Point", [500, 350])], radius: 40, water }),
    carveRoad(height, {
      shapes: [
        feature("LineString", [
          [100, 365, 165],
          [900, 365, 165],
        ]),
      ],
      water,
    }),
    carveRiver(height, {
      shapes: [
        feature("LineString", [
          [100, 350],
          [900, 365],
        ]),
      ],
      width: 16,
      water,
    }),
    carveLake(height, { shapes: [feature("Point", [500, 790])], radius: 100, water }),
  ];
  for (const land of works)
    expect([levelAt(land, [500, 500]) > level - 0.1, heightAt(land, [500, 580]) < level]).toEqual([true, true]);
});

it("refuses lakes that overlap at two levels, and a river that crosses itself", () => {
  const shapes = [feature("Point", [500, 400]), feature("Point", [500, 540])];
  expect(refusalOf(() => carveLake(incline, { shapes, radius: 100 }))).toMatch(/^lakes-overlap .*number 2/);
  const loop = feature("LineString", [
    [200, 900],
    [700, 400],
    [500, 200],
    [300, 400],
    [900, 700],
  ]);
  expect(refusalOf(() => carveRiver(incline, { shapes: [loop] }))).toMatch(/^line-crosses-itself/);
});
