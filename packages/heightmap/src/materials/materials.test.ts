import {
  applyMaterials,
  crop,
  groundColors,
  Heightfield,
  materialLayers,
  materialReach,
  mountains,
  perspective,
} from "@orogen/heightmap";
import { expect, it } from "vitest";

const landOf = (side, spacing, heightAt) =>
  new Heightfield({
    width: side,
    height: side,
    spacing,
    data: new Float32Array(side * side).map((_, post) =>
      heightAt(spacing * (post % side), spacing * Math.floor(post / side)),
    ),
  });
const range = mountains({ size: 129, spacing: 60, seed: 3 });
const shareOf = (plane) => plane.reduce((sum, weight) => sum + weight, 0) / (255 * plane.length);
const top = (land, rules, options) =>
  applyMaterials(land, { layers: [{ name: "under" }, { name: "over", raggedness: 0, ...rules }] }, options).weights[1];

it.each(["temperate", "alpine", "desert", "volcanic", "barren"])(
  "the weights of %s add up to 255, in voids too",
  (preset) => {
    const land = range.with({ data: range.data.map((height, post) => (post % 97 ? height : NaN)) });
    const { weights } = applyMaterials(land, { preset, seaLevel: range.range().min + 50 });
    expect(land.data.every((_, post) => weights.reduce((sum, plane) => sum + plane[post], 0) === 255)).toBe(true);
    expect(weights.filter((plane) => shareOf(plane) > 0.002).length).toBeGreaterThan(1);
  },
);

// A dome whose slope at a distance r from its middle is atan(r / 100).
const dome = landOf(201, 1, (x, z) => 100 - ((x - 100) ** 2 + (z - 100) ** 2) / 200);
const fromMiddle = (post) => Math.hypot((post % 201) - 100, Math.floor(post / 201) - 100);

it.each([
  [{ height: { min: 82, fade: 0 } }, (post) => 60 - fromMiddle(post)],
  [{ height: { min: "82%", fade: 0 } }, (post) => 60 - fromMiddle(post)],
  [{ slope: { max: 30, fade: 0 } }, (post) => 100 * Math.tan(Math.PI / 6) - fromMiddle(post)],
  [
    { aspect: { min: 270, max: 90, fade: 0 }, slope: { min: 5, fade: 0 } },
    (post) => Math.min(100 - Math.floor(post / 201), fromMiddle(post) - 9),
  ],
  [
    { aspect: { min: 0, max: 180, fade: 0 }, slope: { min: 5, fade: 0 } },
    (post) => Math.min((post % 201) - 100, fromMiddle(post) - 9),
  ],
  [{ where: { field: "east", min: 20, max: 50, fade: 0 } }, (post) => 15 - Math.abs((post % 201) - 35)],
])("%j holds where a formula says", (rules, inside) => {
  const weights = top(dome, rules, { fields: { east: landOf(51, 4, (x) => x) } });
  expect(
    weights.findIndex((weight, post) => Math.abs(inside(post)) > 1 && weight !== (inside(post) > 0 ? 255 : 0)),
  ).toBe(-1);
});

it("curvature tells a ridge from a hollow", () => {
  const waves = landOf(81, 1, (x) => 8 * Math.cos((x * Math.PI) / 10));
  const weights = top(waves, { curvature: { min: 0.2 } });
  expect([weights[81 * 40 + 40], weights[81 * 40 + 50]]).toEqual([255, 0]);
});

it("a later layer takes its share of what lies under it", () => {
  const half = landOf(3, 1, () => 0.5);
  const layers = ["a", "b", "c"].map((name) => ({ name, raggedness: 0, where: { field: "half" } }));
  expect(applyMaterials(half, { layers }, { fields: { half } }).weights.map((plane) => plane[4])).toEqual([
    63, 64, 128,
  ]);
});

it("a ragged rim wanders about its line, and patches cover about their share", () => {
  const ramp = landOf(301, 10, (x) => x);
  const ragged = top(ramp, { height: { min: 1500, fade: 0 }, raggedness: 0.5 });
  const rims = Array.from({ length: 301 }, (_, row) => ragged.indexOf(255, 301 * row) - 301 * row);
  expect(Math.max(...rims) - Math.min(...rims)).toBeGreaterThan(10);
  expect(shareOf(ragged)).toBeCloseTo(0.5, 1);
  for (const cover of [0.2, 0.5, 0.8]) expect(Math.abs(shareOf(top(ramp, { cover })) - cover)).toBeLessThan(0.05);
});

it("a piece with its margin has the weights and colours of the whole", () => {
  const materials = {
    preset: "alpine",
    layers: [{ name: "moss", curvature: { max: -0.05 }, aspect: { min: 300, max: 60 } }],
  };
  const all = applyMaterials(range, materials);
  const whole = { width: 129, height: 129, range: range.range() };
  const reach = materialReach(whole);
  const piece = crop(range, { x: 40, y: 70, size: 40 });
  const own = applyMaterials(piece, materials, { part: { x: 40, y: 70, width: 40, height: 40, whole } });
  const colors = [groundColors(piece, { materials: own }), groundColors(range, { materials: all })].map(
    ({ data }) => new Uint32Array(data.buffer),
  );
  const inner = (plane, width, x, y) =>
    Array.from({ length: 40 - 2 * reach }, (_, row) => [
      ...plane.subarray((y + reach + row) * width + x + reach).subarray(0, 40 - 2 * reach),
    ]);
  expect([...own.weights, colors[0]].map((plane) => inner(plane, 40, 0, 0))).toEqual(
    [...all.weights, colors[1]].map((plane) => inner(plane, 129, 40, 70)),
  );
});

it("a layer with a preset's name changes it, and the others lie on top", () => {
  const layers = materialLayers({
    preset: "desert",
    layers: [{ name: "road" }, { name: "rock", color: "#000000" }, { name: "scrub", disabled: true }],
  });
  expect(layers).toMatchObject([
    { name: "dust" },
    { name: "rock", color: "#000000", slope: { min: 33 } },
    { name: "road" },
  ]);
});

it("a texture repeats at its size, and multiplies the colour", () => {
  const stripes = { width: 2, height: 1, data: Uint8ClampedArray.of(255, 255, 255, 255, 0, 0, 0, 255) };
  const land = landOf(64, 1, () => 0);
  const layers = [{ name: "deck", color: "#c86400", texture: "stripes", textureSize: 32 }];
  const { data } = groundColors(land, {
    materials: applyMaterials(land, { layers }, { textures: new Map([["stripes", stripes]]) }),
  });
  expect([8, 24, 40].map((x) => [...data.subarray(4 * x, 4 * x + 3)])).toEqual([
    [200, 100, 0],
    [0, 0, 0],
    [200, 100, 0],
  ]);
  expect(() => applyMaterials(land, { layers })).toThrow(/textures has no "stripes"/);
});

it("the perspective shows the weights, and detail finer than the posts", () => {
  const land = landOf(33, 10, (x) => 0.01 * x);
  const materials = applyMaterials(land, {
    layers: [
      { name: "west", color: "#c02020", roughness: 1 },
      { name: "east", color: "#2020c0", height: { min: 1.6, fade: 0 }, raggedness: 0 },
    ],
  });
  const above = { materials, size: 32, heading: 0, tilt: 90, cameraZ: 160, haze: 0 };
  const { data } = perspective(land, { ...above, cameraX: 160, eyeHeight: 200 });
  expect([4, 28].map((x) => Math.sign(data[4 * (512 + x)] - data[4 * (512 + x) + 2]))).toEqual([1, -1]);
  const reds = perspective(land, { ...above, cameraX: 55, eyeHeight: 1.7 }).data.filter((_, at) => at % 4 === 0);
  expect(Math.max(...reds) - Math.min(...reds)).toBeGreaterThan(20);
});

it.each([
  [{ layers: [{ name: "a", color: "red" }] }, /layers\.0\.color must be a colour/],
  [{ layers: [{ name: "a" }, { name: "A" }] }, /layers\.1\.name repeats "A"/],
  [{ layers: [{ name: "../a" }] }, /letters, digits and hyphens/],
  [{ layers: [{ name: "a", slope: { min: 40, max: 10 } }] }, /min above its max/],
  [{ layers: [{ name: "a" }, { name: "b", where: { field: "flow" } }] }, /has no "flow"/],
])("refuses %j", (materials, message) => expect(() => applyMaterials(dome, materials)).toThrow(message));
