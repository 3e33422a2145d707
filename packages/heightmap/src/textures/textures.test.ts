import { colorMap, contourMap, noise, normalMap, ProceduralTexture, splatMap } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf, sum } from "../testing/fields.js";

const row = (...heights) => fieldOf(heights.length, 1, (x) => heights[x]);
const channel = ({ data }, index) => [...data].filter((_, at) => at % 4 === index);
const image = (...pixels) => ({
  width: pixels.length,
  height: 1,
  data: Uint8ClampedArray.from(pixels.flatMap((rgb) => [...rgb, 255])),
});

it("a procedural texture uses half of a (0, 10, 20) layer at 5, at any size", () => {
  const texture = new ProceduralTexture(row(0, 20)).addTexture(image([200, 0, 0]), { low: 0, optimal: 10, high: 20 });
  expect(channel(texture.createTexture([5, 1]), 0)).toEqual([0, 100, 200, 100, 0]);
  expect(texture.createTexture(64)).toMatchObject({ width: 64, height: 64 });
});

it("a procedural texture tiles its images, and mixes layers by slope too", () => {
  const anywhere = { low: -Infinity, optimal: 0, high: Infinity };
  const picture = new ProceduralTexture(row(0, 0, 0, 10, 20))
    .addTexture(image([100, 0, 0], [40, 0, 0]), anywhere)
    .addTexture(image([0, 200, 0]), { ...anywhere, slope: { low: 30, optimal: 45, high: 90 } })
    .createTexture();
  expect([channel(picture, 0), channel(picture, 1)]).toEqual([
    [100, 40, 100, 20, 50],
    [0, 0, 0, 100, 100],
  ]);
});

it("splat weights add up to one everywhere, and each layer has its place", () => {
  const land = noise({ size: 90, wavelength: 1500 });
  land.set(5, 5, NaN);
  const weights = [0, 1, 2, 3].map((index) => channel(splatMap(land), index));
  expect(new Set(weights[0].map((_, pixel) => sum(weights.map((layer) => layer[pixel]))))).toEqual(new Set([255]));
  const { data } = splatMap(row(0, 0, 0, 50, 50, 50, 100, 100));
  expect([0, 4, 2, 7].map((x, layer) => data[4 * x + layer])).toEqual([255, 255, 255, 255]);
});

it("a normal map leans away from rising ground, with green either way", () => {
  const rising = fieldOf(3, 3, (x, y) => 20 * (x + y));
  expect(
    [normalMap(rising), normalMap(rising, { green: "south" })].map(({ data }) => [...data.subarray(0, 3)]),
  ).toEqual([
    [42, 212, 170],
    [42, 42, 170],
  ]);
});

it("colour maps run through their stops", () => {
  const stops = [
    [0, 0, 0, 0],
    [0.5, 200, 0, 0],
    [1, 100, 0, 0],
  ];
  expect(channel(colorMap(row(0, 1, 2, 4), { map: "custom", stops }), 0)).toEqual([0, 100, 200, 100]);
  expect(
    new Set(["land", "desert", "grey", "heat", "wasteland"].map((map) => colorMap(row(0, 1), { map }).data.join()))
      .size,
  ).toBe(5);
  expect(() => colorMap(row(0), { stops })).toThrow("need the map to be custom");
});

it("a contour map inks the posts on its lines", () => {
  const blue = channel(
    contourMap(
      fieldOf(21, 1, (x) => x),
      { interval: 5 },
    ),
    2,
  );
  expect([...blue.keys()].filter((x) => blue[x] < 150)).toEqual([0, 5, 10, 15, 20]);
});
