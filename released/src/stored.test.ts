import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { openTiles, png, readHeightfield, readLandscape } from "@orogen/formats";
import { crop } from "@orogen/heightmap";
import { sceneFromJSON } from "@orogen/scenegraph";
import { scratchFolder } from "@orogen/tools/scratch";
import { expect, it } from "vitest";
import { orogen, pathOf } from "./digests.js";

// The release wrote every file in stored/.

const stored = (name) => pathOf(`stored/${name}`);
const bytesOf = (name) => readFileSync(stored(name));
const land = await readHeightfield(bytesOf("land.tif"));

function expectSameLand(field, expected) {
  const { min, max } = land.range();
  const errors = field.data.map((height, post) => Math.abs(height - expected.data[post]));
  expect([field.width, field.height, field.spacing]).toEqual([expected.width, expected.height, expected.spacing]);
  expect(Math.max(...errors)).toBeLessThan((max - min) / 65535);
}

it("recipe 1 bakes to the same files", () => {
  const out = scratchFolder();
  orogen("bake", stored("recipe.json"), "--out", out);
  expect(readdirSync(out)).toEqual(readdirSync(stored("baked")));
  for (const name of readdirSync(out)) expect(readFileSync(join(out, name)), name).toEqual(bytesOf(`baked/${name}`));
});

it("project 1 opens with its heights, water and recipe", async () => {
  const { field, water, seaLevel, recipe } = await readLandscape(bytesOf("baked/project.orogen"));
  expect(field.data).toEqual((await readHeightfield(bytesOf("baked/recipe.tif"))).data);
  expect([water.get(11, 6), water.get(0, 0), seaLevel]).toEqual([1, 0, -40]);
  expect(recipe).toMatchObject({ text: String(bytesOf("recipe.json")), isOutdated: false });
});

it("autosave 1 opens, and its steps give its heights again", async () => {
  const { field, seaLevel, recipe } = await readLandscape(bytesOf("autosave.orogen"));
  const folder = scratchFolder();
  for (const [name, content] of [...recipe.files, ["recipe.json", recipe.text]]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  orogen("bake", join(folder, "recipe.json"), "--out", folder);
  const again = await readHeightfield(readFileSync(join(folder, "height.tif")));
  expect([field.data, seaLevel]).toEqual([again.data, 12]);
});

it("scene JSON 1 opens", () => {
  const crate = sceneFromJSON(String(bytesOf("scene.json"))).getChild("crate");
  expect(crate.worldTranslation.toArray()).toEqual([11, 2, 3]);
});

it("tile manifest 1 opens, and finds its tiles", async () => {
  const url = pathToFileURL(stored("tiles/manifest.json"));
  const { source } = await openTiles(url, { formats: [png], load: readFile });
  expectSameLand(await source({ column: 1, row: 0 }), crop(land, { x: 8, size: 9 }));
});

it.each(["land.r16", "land.png"])("height side-car 1 gives %s its metres", async (name) => {
  const sideCars = new Map([["land.r16.json", bytesOf("land.r16.json")]]);
  expectSameLand(await readHeightfield(bytesOf(name), { name, sideCars }), land);
});

it("plugin API 1 runs, with a further input that keeps its own size", async () => {
  const folder = scratchFolder();
  const steps = [
    { read: stored("land.tif"), as: "table" },
    { use: "ramp" },
    { use: "add-first", with: { table: "table" } },
  ];
  writeFileSync(join(folder, "r.json"), JSON.stringify({ version: 1, size: 3, steps, outputs: [{ file: "a.tif" }] }));
  orogen("bake", join(folder, "r.json"), "--out", folder, "--plugin", stored("plugin.js"));
  const { data } = await readHeightfield(readFileSync(join(folder, "a.tif")));
  expect(data).toEqual(new Float32Array(9).map((_, post) => (post % 3) + 2 * land.data[0]));
});
