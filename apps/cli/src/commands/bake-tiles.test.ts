import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { builtInFormats, geotiff, openTiles, readLandscape } from "@orogen/formats";
import { crop, scale } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { contentsOf, heldProcess, HOLDING_PLUGIN, startOrogen } from "../testing/tiles.js";
import { CLI, dem, workspace } from "../testing/workspace.js";

const recipeOf = (steps, files, more) => ({
  version: 1,
  ...more,
  steps,
  outputs: files.map((file) => (file.file ? file : { file })),
});
const FROM_DEM = [{ read: "dem.tif" }, { use: "roughen" }, { use: "smooth" }];

it("writes tiles that read back as the untiled files do, on any number of threads", async () => {
  const heights = ["h.tif", "h.png", "h.r16", "sub/h.asc", "h.ter"];
  const { orogen, path, field } = workspace({
    "r.json": recipeOf(FROM_DEM, [...heights, { file: "n.png", view: "normals" }, "land.glb"]),
  });
  const { status, stdout } = orogen("bake r.json --out a --tile 17 --threads 1");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Plan.*dem.tif\) +48×32, read by windows.*h.png\) +3×2 tiles.*land.glb\) +one file.*Wrote a.h_x0_y0.tif … _x2_y1 +6 tiles/s,
  );
  orogen("bake r.json --out b --tile 17 --threads 3");
  orogen("bake r.json --out whole");

  for (const file of heights) {
    orogen(`convert whole/${file} back.tif`);
    const expected = await field("back.tif");
    const { source, output, tileSize } = await openTiles(pathToFileURL(path("a/manifest.json")), {
      formats: builtInFormats,
      file,
      load: (url) => readFile(url),
    });
    expect([tileSize, output.columns, output.rows, output.georeference.west]).toEqual([17, 3, 2, 500_000]);
    const first = await source({ column: 1, row: 0 });
    const last = await source({ column: 2, row: 1 });
    expect(first.data).toEqual(crop(expected, { x: 16, size: 17 }).data);
    expect(crop(last, { size: 16 }).data).toEqual(crop(expected, { x: 32, y: 16 }).data);
    expect([last.get(16, 0), await source({ column: 3, row: 0 })]).toEqual([NaN, undefined]);
  }
  const { min, max } = (await field("whole/h.tif")).range();
  expect(JSON.parse(readFileSync(path("a/manifest.json"))).outputs[0].range).toEqual([min, max]);
  expect(readFileSync(path("a/land.glb")).equals(readFileSync(path("whole/land.glb")))).toBe(true);
  for (const out of ["a", "b"]) rmSync(path(`${out}/sub`), { recursive: true });
  expect(contentsOf(path("b"))).toEqual(contentsOf(path("a")));
});

it("gives the same bytes on threads without tiles", () => {
  const { orogen, path } = workspace({
    "r.json": recipeOf([{ use: "noise" }, { use: "slope" }], ["h.r32"], { size: 1500 }),
  });
  for (const threads of [1, 2]) expect(orogen(`bake r.json --out ${threads} --threads ${threads}`).status).toBe(0);
  expect(readFileSync(path("1/h.r32")).equals(readFileSync(path("2/h.r32")))).toBe(true);
});

describeWith("gdal", "Tiles in GDAL", () => {
  it.each([[FROM_DEM], [[{ use: "noise" }]]])("lie side by side", async (steps) => {
    const { orogen, path, field } = workspace({ "r.json": recipeOf(steps, ["h.tif"], { size: [40, 30] }) });
    orogen("bake r.json --out a --tile 17 --threads 1");
    orogen("bake r.json --out .");
    const tiles = Object.keys(contentsOf(path("a"))).filter((name) => name.endsWith(".tif"));
    execFileSync("gdalbuildvrt", ["all.vrt", ...tiles], { cwd: path("a") });
    execFileSync("gdal_translate", ["all.vrt", "all.tif"], { cwd: path("a") });
    const mosaic = await field("a/all.tif");
    const whole = await field("h.tif");
    expect([mosaic.data, mosaic.bounds]).toEqual([whole.data, whole.bounds]);
  });
});

it("fits tiles to an engine with one scale, or says what would fit", () => {
  const { orogen, path } = workspace({
    "r.json": recipeOf([{ use: "noise" }], [{ file: "h.r16", engine: "unreal" }], { size: 253 }),
  });
  expect(orogen("bake r.json --out a --tile 129").stderr).toContain(
    "output 1 (h.r16): unreal takes no tiles of 129 posts. Use --tile 127.",
  );
  expect(orogen("bake r.json --out a --tile 127 --size 300").stderr).toContain("Make the land 253×253.");
  const settingsOf = (call) => orogen(call).stdout.match(/Scale.*\n.*Location.*/)[0];
  expect(settingsOf("bake r.json --out a --tile 127")).toBe(settingsOf("bake r.json --out whole"));
  expect(readFileSync(path("a/h_x1_y1.r16")).subarray(-254)).toEqual(readFileSync(path("whole/h.r16")).subarray(-254));
});

it("resumes after a kill, and makes only what is missing or cut short", async () => {
  const space = workspace({ "hold.js": HOLDING_PLUGIN, "r.json": recipeOf([...FROM_DEM, { use: "hold" }], ["h.tif"]) });
  const { orogen, path } = space;
  const call = "bake r.json --tile 17 --threads 1 --plugin hold.js --out";
  orogen(call, "whole");
  writeFileSync(path("hold"), "");
  const bake = startOrogen(space, `${call} a`);
  await heldProcess(space);
  await bake.kill();
  rmSync(path("hold"));
  expect(Object.keys(contentsOf(path("a")))).toEqual(["h_x0_y0.tif", "h_x1_y0.tif", "h_x2_y0.tif"]);
  truncateSync(path("a/h_x1_y0.tif"), 100);
  const { ino } = statSync(path("a/h_x0_y0.tif"));
  expect(orogen(call.replace("threads 1", "threads 2"), "a").stderr).toBe("note: 2 of 6 tiles are done already.\n");
  expect(statSync(path("a/h_x0_y0.tif")).ino).toBe(ino);
  expect(contentsOf(path("a"))).toEqual(contentsOf(path("whole")));
});

it("notices a changed recipe or source, and not a changed comment", async () => {
  const text = JSON.stringify(recipeOf(FROM_DEM, ["h.tif"]));
  const { orogen, path, field } = workspace({ "r.json": text });
  const bake = (...more) => orogen("bake r.json --out a --tile 33 --threads 1", ...more).stderr;
  bake();
  writeFileSync(path("dem.tif.aux.xml"), "");
  writeFileSync(path("r.json"), `// A comment\n${text}`);
  expect(bake()).toContain("2 of 2 tiles are done");
  expect(bake("--seed", "2")).toContain("The recipe has changed");
  const before = await field("a/h_x0_y0.tif");
  writeFileSync(path("dem.tif"), geotiff.write(scale(dem, { offset: 100 })));
  expect(bake("--seed", "2")).toContain("dem.tif has changed");
  expect((await field("a/h_x0_y0.tif")).get(5, 5)).toBeGreaterThan(before.get(5, 5) + 50);
  const band = '<PAMRasterBand band="1"><Offset>1000</Offset></PAMRasterBand>';
  writeFileSync(path("dem.tif.aux.xml"), `<PAMDataset>${band}</PAMDataset>`);
  bake("--seed", "2");
  expect((await field("a/h_x0_y0.tif")).get(5, 5)).toBeGreaterThan(before.get(5, 5) + 1000);
});

it("removes its old tiles that lie beyond a new grid, and says that a project's recipe would not make it again", async () => {
  const { orogen, path, bytes } = workspace({ "r.json": recipeOf(FROM_DEM, ["sub/h.r16", "p.orogen"]) });
  orogen("bake r.json --out a --tile 17 --threads 1");
  writeFileSync(path("a/sub/h_x2_y1.r16"), "the user's");
  orogen("bake r.json --out a --tile 33 --threads 1");
  const tiles = readdirSync(path("a/sub")).filter((name) => name.endsWith(".r16"));
  expect(tiles.sort()).toEqual(["h_x0_y0.r16", "h_x1_y0.r16", "h_x2_y1.r16"]);
  expect(readdirSync(path("a/sub"))).toHaveLength(6);
  expect((await readLandscape(bytes("a/p.orogen"))).recipe).toMatchObject({ isOutdated: true, output: "p.orogen" });
});

it("draws a vector mask at full detail on land above the base size, and lets a tile of points be empty", async () => {
  const road = {
    type: "LineString",
    coordinates: [
      [10, 30],
      [590, 5.5],
    ],
  };
  const steps = [
    { use: "noise" },
    { read: "road.geojson", with: { lineWidth: 3, feather: 4 }, as: "mask" },
    { read: "void.tif" },
  ];
  const recipe = recipeOf(steps, [{ file: "m.tif", input: "mask" }, "p.csv"], {
    size: [600, 40],
    spacing: 1,
    baseSize: 16,
  });
  const empty = geotiff.write(dem.with({ data: dem.data.map(() => NaN) }));
  const { orogen, field, bytes } = workspace({
    "road.geojson": road,
    "void.tif": empty,
    "r.json": recipe,
    "m.json": { ...recipe, outputs: recipe.outputs.slice(0, 1) },
  });
  expect(orogen("bake r.json --out a --tile 401 --threads 1").status).toBe(0);
  orogen("bake m.json --out .");
  const tile = await field("a/m_x1_y0.tif");
  const expected = crop(await field("m.tif"), { x: 400 });
  expect([tile.range().max, bytes("a/p_x0_y0.csv").length]).toEqual([1, 0]);
  expect(tile.data.every((share, post) => Math.abs(share - expected.data[post]) < 1e-6)).toBe(true);
});

it("writes nothing for a dry run, a recipe that cannot be tiled, or a wrong call", () => {
  const { orogen, files } = workspace({
    "r.json": recipeOf([{ use: "noise" }, { use: "mirror" }], ["h.tif"]),
    "site/manifest.json": "{}",
    "h_x0_y0.tif": geotiff.write(dem),
    "again.json": recipeOf([{ read: "h_x0_y0.tif" }], ["h.tif"]),
  });
  const before = files();
  expect(orogen("bake r.json --out a --tile 129 --dry-run")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("once, at its full 513×513"),
  });
  expect(orogen("bake r.json --out a --tile 1025 --size 32769")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("step 2 (mirror): it cannot be tiled"),
  });
  expect(orogen("bake r.json --out site --tile 129").stderr).toContain("manifest.json is not from a tiled bake");
  expect(orogen("bake again.json --out . --tile 9").stderr).toContain("an output would replace this file");
  for (const flags of [
    "--tile 1",
    "--tile 9.5",
    "--threads 0",
    "--base-size 65",
    "--queue redis://localhost",
    "--tile 9 --queue localhost",
  ])
    expect(orogen(`bake r.json --out a ${flags}`).status).toBe(2);
  expect(files()).toEqual(before);
});

it("loads neither Redis nor BullMQ without a queue", () => {
  const { path } = workspace({
    "r.json": recipeOf(FROM_DEM, ["h.tif"]),
    "hooks.mjs":
      "export const resolve = (name, context, next) => (/bullmq|ioredis/.test(name) ? Promise.reject(new Error(name)) : next(name, context));",
    "watch.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  });
  const run = (call) =>
    execFileSync(process.execPath, ["--import", "./watch.mjs", CLI, ...call.split(" ")], {
      cwd: path("."),
      stdio: "pipe",
    });
  expect(String(run("bake r.json --out a --tile 17"))).toContain("6 tiles");
  expect(() => run("bake r.json --out a --tile 17 --queue redis://127.0.0.1:1")).toThrow(/bullmq|ioredis/);
});
