import { amplify, crop, fillBasins, lakes, mountains, noise, Random, resample, slope } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, sum } from "../testing/fields.js";
import { Planes } from "./kernel.js";

const land = mountains({ size: [49, 41], spacing: 120, seed: 3 });
const mean = (values) => sum([...values]) / values.length;
const rmsApart = (a, b) => Math.sqrt(mean(a.data.map((height, post) => (height - b.data[post]) ** 2)));
const rough = ({ data }) =>
  mean(data.subarray(2).map((height, post) => Math.min(50, Math.abs(height - 2 * data[post + 1] + data[post]))));
const patchy = (field, seed) => {
  const { data } = noise({ size: [field.width, field.height], spacing: 1, wavelength: 9, amplitude: 1, seed });
  return field.with({ data: data.map((value) => Math.max(0, Math.min(1, 0.5 + value))) });
};

describe.each([
  ["rugged land", land, 8],
  ["a factor that is no power of two", land, 5],
  [
    "land that wraps",
    noise({ size: [40, 36], spacing: 60, wavelength: 700, tileable: true }).with({ edge: "wrap" }),
    6,
  ],
  [
    "terraces and voids",
    land.with({ data: land.data.map((z, post) => (post % 97 < 3 ? NaN : 90 * Math.round(z / 90))) }),
    4,
  ],
  ["gentle land in whole metres", land.with({ data: land.data.map((z) => Math.round(z / 60)) }), 4],
])("on %s", (_, field, factor) => {
  it("makes any rectangle alone as it does in the whole, from only the posts that it asks for", () => {
    const inputs = { hardness: patchy(field, 1), rain: patchy(field, 2) };
    const whole = amplify.all(field, { factor, ...inputs });
    const planes = { ...amplify.refine.survey(field, inputs, amplify.parse({})), ...inputs };
    const { shape, sourceOf, fill } = amplify.refine.plan(field, amplify.parse({ factor }));
    const random = new Random(1);
    for (let trial = 0; trial < 12; trial++) {
      const [x, y] = [shape.width, shape.height].map((side) => random.uint32() % (side - 1));
      const wanted = { x, y, width: Math.min(70, shape.width - x), height: Math.min(60, shape.height - y) };
      const from = sourceOf(wanted);
      const cut = (plane, { x, y, width, height }) => fieldOf(width, height, (u, v) => plane.get(x + u, y + v)).data;
      const parts = Object.fromEntries(Object.entries(planes).map(([name, plane]) => [name, cut(plane, from)]));
      for (const [name, values] of Object.entries(fill(wanted, parts, from, Object.keys(whole)))) {
        const right = cut(whole[name], wanted);
        expect(
          values.findIndex((value, post) => !Object.is(value, right[post])),
          name,
        ).toBe(-1);
      }
    }
  });
});

it("keeps the corners on the map, and the forms of the land", () => {
  const georeference = { west: 1000, north: 9000, cellWidth: 120, cellHeight: 120 };
  const fine = amplify(land.with({ georeference }), { factor: 6 });
  const plain = resample(land.with({ georeference }), { size: [289, 241] });
  expect(fine.with({ data: plain.data })).toMatchObject({
    width: 289,
    spacing: { x: 20, y: 20 },
    bounds: plain.bounds,
  });
  expect(rmsApart(fine, plain)).toBeLessThan(0.015 * 1200);
  expect(rough(fine)).toBeGreaterThan(2 * rough(plain));
});

it("gives the same land by 8 as by 2, with more detail", () => {
  const [twice, eightTimes] = [2, 8].map((factor) => amplify(land, { factor }));
  const size = [twice.width, twice.height];
  const plain = resample(land, { size });
  const shrunk = fieldOf(...size, (x, y) => eightTimes.get(4 * x, 4 * y));
  const [first, second] = [twice, shrunk].map(({ data }) => data.map((height, post) => height - plain.data[post]));
  const dot = (a, b) => mean(a.map((value, post) => value * b[post]));
  expect(dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second))).toBeGreaterThan(0.65);
});

it("drains, and its flow follows the valleys to the border", () => {
  const { height, flow } = amplify.all(fillBasins(land), { factor: 8 }, ["flow"]);
  const filled = fillBasins(height, { gradient: 0 });
  expect(mean(filled.data.map((level, post) => +(level > height.data[post] + 0.01)))).toBeLessThan(0.01);
  const { min, max } = flow.range();
  expect(min).toBe(15 * 15);
  expect(max / (48 * 40 * 120 * 120)).toBeGreaterThan(0.1);
  expect(max / (49 * 41 * 120 * 120)).toBeLessThan(1);
});

it("leaves a lake level, and a plain plain", () => {
  const level = 333.3;
  const coast = land.with({ data: land.data.map((height) => Math.max(height, level)) });
  const fine = amplify(coast, { factor: 8 });
  const isLake = (x, y) =>
    [-1, 0, 1, 2].every((u) => [-1, 0, 1, 2].every((v) => coast.get(x + u, y + v) === Math.fround(level)));
  const lake = fine.data.filter((_, post) => isLake((post % fine.width) >> 3, Math.floor(post / fine.width) >> 3));
  expect([lake.length > 5000, new Set(lake)]).toEqual([true, new Set([Math.fround(level)])]);
  for (const factor of [3, 4]) expect(amplify(coast, { factor }).range().min).toBe(Math.fround(level));
  expect(amplify(fieldOf(9, 7, () => 3)).data.every((height) => height === 3)).toBe(true);
});

it("keeps a wide basin closed", () => {
  const bowl = (x, y) => 25 * Math.exp(-((x - 20) ** 2 + (y - 20) ** 2) / 90);
  const slopeWithBasin = fieldOf(41, 41, (x, y) => 0.01 * (x - 20) ** 2 - 0.3 * y - bowl(x, y), { spacing: 30 });
  const deepest = (field) => lakes(field).range().max;
  expect(deepest(amplify(slopeWithBasin)) / deepest(slopeWithBasin)).toBeGreaterThan(0.85);
});

it("gives soil-covered hills far less detail than crags of the same relief", () => {
  const hills = noise({ size: 49, spacing: 8, wavelength: 200, amplitude: 25, octaves: 1 });
  const crags = noise({ size: 49, spacing: 8, wavelength: 200, amplitude: 25, octaves: 6, gain: 0.7 });
  const [smooth, rugged] = [hills, crags].map((field) => rmsApart(amplify(field), resample(field, { size: 193 })));
  expect(smooth).toBeLessThan(0.3);
  expect(rugged).toBeGreaterThan(5 * smooth);
});

it("bares rock on steep ground, lays debris on gentler, and cuts less where it is hard or dry", () => {
  const steep = land.with({ spacing: 50 });
  const { height, rock, deposit, wear } = amplify.all(steep);
  const degrees = slope(height).data;
  const meanSlope = ({ data }) => mean(data.map((weight, post) => weight * degrees[post])) / mean(data);
  expect(meanSlope(rock)).toBeGreaterThan(42);
  expect(meanSlope(deposit)).toBeLessThan(34);
  const all = (value) => steep.with({ data: steep.data.map(() => value) });
  for (const inputs of [{ hardness: all(1) }, { rain: all(0.05) }, { channels: 0.2 }])
    expect(mean(amplify.all(steep, inputs).wear.data)).toBeLessThan(0.5 * mean(wear.data));
  expect(amplify(steep, { hardness: all(0), rain: all(1) })).toEqual(height);
});

it("takes out the stripes that reprojecting by the nearest post has left, and leaves other land alone", () => {
  const source = noise({ size: 260, spacing: 20, wavelength: 2500, amplitude: 900, octaves: 4 });
  const sampled = (place) =>
    fieldOf(128, 128, (x, y) => source.sample(place(10 + 1.37 * x + 0.03 * y), place(10 + 0.96 * y - 0.02 * x + 5)), {
      spacing: 25,
    });
  const exact = sampled((at) => at);
  const striped = sampled(Math.round);
  const cleaned = (field) => amplify.refine.survey(field, {}, amplify.parse({})).heights;
  const errorOf = (field) => rough({ data: field.data.map((z, post) => z - exact.data[post]) });
  expect(errorOf(cleaned(striped))).toBeLessThan(0.35 * errorOf(striped));
  expect(errorOf(cleaned(exact))).toBeLessThan(0.02 * errorOf(striped));
});

it("makes no terraces of a plain that is stored in whole metres", () => {
  const plain = fieldOf(40, 40, (x, y) => Math.round(0.2 * x + 0.05 * y), { spacing: 30 });
  const steepest = (clean) => slope(crop(amplify(plain, { clean }), { x: 30, y: 30, size: 100 })).range().max;
  expect(steepest(true)).toBeLessThan(0.5 * steepest(false));
});

it("refuses a factor past the limit before it starts", () => {
  expect(() =>
    amplify(
      fieldOf(300, 300, () => 0),
      { factor: 64 },
    ),
  ).toThrow(/factor is too large.*in tiles/);
});

it("has a kernel that blurs and enlarges as the formulas do", () => {
  const planes = new Planes();
  const frame = { x: -3, y: 5, width: 21, height: 14, spacing: { x: 1, y: 1 } };
  planes.frame = frame;
  const cubic = (x, y) => 0.01 * x ** 3 - 0.2 * x * y + y;
  const plane = planes.take();
  planes.valuesOf(plane).set(fieldOf(21, 14, cubic).data);
  const white = planes.valuesOf(planes.noise(7, 1)).slice();
  const blurred = planes.valuesOf(planes.noise(7, 1 / Math.sqrt(1 + 2 * Math.PI), 1));
  const around = (post) =>
    [-21, 0, 21].flatMap((row) =>
      [-1, 0, 1].map((column) => white[post + row + column] * (row ? 1 : 2) * (column ? 1 : 2)),
    );
  for (const post of [22, 100, 270]) expect(blurred[post]).toBeCloseTo(sum(around(post)) / 16, 5);
  planes.frame = { ...frame, width: 42, height: 28 };
  const enlarged = planes.valuesOf(planes.enlarged(plane, true));
  for (let y = 6; y < 20; y++)
    for (let x = 6; x < 34; x++) expect(enlarged[42 * y + x]).toBeCloseTo(cubic(x / 2, y / 2), 4);
});
