import { exportForEngine, readHeightfield } from "@orogen/formats";
import { Heightfield, spectral } from "@orogen/heightmap";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { expectHeights, sampleField } from "../testing/fields.js";

/** A tilted plane stays itself through any resampling. */
const plane = (east, south) => -120 + 0.5 * east + 0.2 * south;
const data = Array.from({ length: 100 * 61 }, (_, post) => plane(30 * (post % 100), 20 * Math.floor(post / 100)));
const land = new Heightfield({ width: 100, height: 61, spacing: { x: 30, y: 20 }, data });

async function exported(engine, name, field = land) {
  const result = await exportForEngine(field, engine, { name });
  const typed = (label) =>
    new Map(result.settings)
      .get(label)
      .match(/-?[\d.]+/g)
      .map(Number);
  const levels = name.endsWith("png")
    ? PNG.sync.read(Buffer.from(result.bytes), { skipRescale: true }).data.filter((_, i) => i % 4 === 0)
    : new Uint16Array(result.bytes.buffer, 0, result.bytes.length >> 1);
  return { ...result, typed, levels: Array.from(levels) };
}

it("Unity rebuilds the land from the values given", async () => {
  const { typed, levels, maxError } = await exported("unity", "a.raw");
  const [[side], [width, height, length], [y]] = ["Resolution", "Terrain Size", "Position Y"].map(typed);
  const expected = levels.map((_, post) =>
    plane(((post % side) * width) / (side - 1), 1200 - (Math.floor(post / side) * length) / (side - 1)),
  );
  expect([side, levels.length, width, length]).toEqual([129, 129 * 129, 2970, 1200]);
  expectHeights(
    levels.map((level) => y + (Math.round((level / 65536) * 32766) / 32766) * height),
    expected,
    maxError + 1e-3,
  );
  expect(maxError).toBeGreaterThan(1725 / 32766 / 2);
  expect(maxError).toBeLessThan(1725 / 32766 / 2 + 1725 / 65535 / 2);
});

it.each(["a.png", "a.r16"])("Unreal rebuilds it from %s, with sea level at 0", async (name) => {
  const { typed, levels, maxError } = await exported("unreal", name);
  const [[x, y, z], [actor]] = ["Scale", "Location Z"].map(typed);
  const expected = levels.map((_, post) => plane(((post % 127) * x) / 100, (Math.floor(post / 127) * y) / 100));
  expect([typed("Overall Resolution"), levels.length]).toEqual([[127, 127], 127 * 127]);
  expectHeights(
    levels.map((level) => (((level - 32768) / 128) * z + actor) / 100),
    expected,
    maxError + 1e-3,
  );
});

it("Godot gets square cells, as R16 or as metres", async () => {
  const { typed, levels, maxError } = await exported("godot", "a.r16");
  const [[width], [min, max], [spacing]] = ["R16 Size", "R16 Range", "Vertex Spacing"].map(typed);
  const expected = levels.map((_, post) => plane((post % width) * spacing, Math.floor(post / width) * 20));
  expect(spacing).toBeCloseTo(20, 0);
  expectHeights(
    levels.map((level) => min + (level / 65535) * (max - min)),
    expected,
    maxError + 1e-3,
  );
  expectHeights((await readHeightfield((await exported("godot", "a.exr")).bytes)).data, expected, 1e-3);
});

it("closes the seam of land that tiles, and lowers no-data", async () => {
  const { field } = await exported("unity", "a.raw", spectral({ size: 64 }));
  expect([field.width, field.get(64, 9)]).toEqual([65, field.get(0, 9)]);
  expect((await exported("godot", "a.exr", sampleField())).field.range().noDataCount).toBe(0);
});

it("is read back north up, and names what an engine takes", async () => {
  const options = { name: "a.raw", sideCars: new Map() };
  const { bytes, field } = await exportForEngine(land, "unity", options);
  expectHeights((await readHeightfield(bytes, options)).data, field.data, 0.014);
  await expect(exportForEngine(land, "unity", { name: "a.png" })).rejects.toThrow("must end in .raw or .r16");
  await expect(exportForEngine(land, "unreel")).rejects.toThrow('Did you mean "unreal"?');
});

it.each([
  ["unity", "a.raw", "m.raw"],
  ["unreal", "a.png", "m.png"],
  ["godot", "a.r16", "m.png"],
])("a mask for %s lies post for post on the heights, from black to white", async (engine, heightsName, name) => {
  const mask = land.with({ data: land.data.map((height) => +(height > 500)) });
  const heights = await exported(engine, heightsName);
  const { bytes, field, settings } = await exportForEngine(mask, engine, { name, kind: "mask", bits: 8 });
  const levels = name.endsWith("png") ? PNG.sync.read(Buffer.from(bytes)).data.filter((_, at) => at % 4 === 0) : bytes;
  const { min, max } = land.range();
  const metres = heights.levels.map((level) => min + (level / 65535) * (max - min));
  expect([levels.length, field.range(), settings]).toEqual([metres.length, { min: 0, max: 1, noDataCount: 0 }, []]);
  expect(
    metres.findIndex((height, post) => Math.abs(height - 500) > 45 && levels[post] !== 255 * +(height > 500)),
  ).toBe(-1);
});

it("a fixed range sets the scale that is printed", async () => {
  const { settings, maxError } = await exportForEngine(land, "unreal", { range: [-2560, 2560] });
  expect(new Map(settings).get("Scale")).toMatch(/Z 1000\.01/);
  expect(maxError).toBeLessThan(5120 / 65535);
});

async function settingsOf(engine, { width = 33, height = 33, spacing, relief = 100, ...options }) {
  const field = new Heightfield({ width, height, spacing });
  field.set(0, 0, relief);
  const codes = [];
  const { settings } = await exportForEngine(field, engine, {
    sideCars: new Map(),
    onNotice: (_, { code }) => codes.push(code),
    ...options,
  });
  return { ...Object.fromEntries(settings), codes };
}

it.each([
  ["godot", { spacing: 900 }, { "Vertex Spacing": "90", "Import Scale": "0.1", "Model scale": "1:10" }],
  ["godot", { spacing: 0.1 }, { "Vertex Spacing": "0.5", "Import Scale": "5", "Model scale": "5:1" }],
  ["unity", { spacing: 5000 }, { "Terrain Size": "X 80000, Y 50.000763, Z 80000", "Model scale": "1:2" }],
  ["unity", { spacing: 1000, relief: 21_000 }, { "Terrain Size": "X 6400, Y 4200.0641, Z 6400", "Model scale": "1:5" }],
])("%s gets a model of land that passes its limits: %j", async (engine, land, expected) => {
  expect(await settingsOf(engine, land)).toMatchObject({ ...expected, codes: ["engine-scaled"] });
});

it.each([
  [4096, "256", "X 0, Z 0"],
  [4097, "512", "X 0, Z 0"],
  [32_769, "2048", "X -65536, Z -65536"],
])("Terrain3D gets regions that hold %i posts", async (width, size, position) => {
  const settings = await settingsOf("godot", { width, height: 2, spacing: 2 });
  expect(settings).toMatchObject({ "Region Size": size, "Import Position": position, codes: [] });
});

it("says where tiles go, and what an engine cannot take", async () => {
  const tiled = { spacing: 10, tiles: { columns: 200, rows: 3 } };
  expect(await settingsOf("unity", tiled)).toMatchObject({ "Position X": "x × 320", "Position Z": "(2 − y) × 320" });
  expect(await settingsOf("godot", tiled)).toMatchObject({ "Region Size": "512" });
  await expect(settingsOf("godot", { ...tiled, width: 1025 })).rejects.toThrow("Terrain3D holds 65536 posts");
  expect((await settingsOf("unreal", { spacing: 1, name: "a.raw" })).codes).toContain("engine-side-car");
});
