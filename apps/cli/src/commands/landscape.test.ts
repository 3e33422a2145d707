import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { geotiff, pictureToPng, readLandscape } from "@orogen/formats";
import { placementsOf } from "@orogen/landscape";
import { expect, it } from "vitest";
import { dem, workspace } from "../testing/workspace.js";

const crs = { type: "name", properties: { name: "EPSG:32632" } };
const at = (east, south) => [500_000 + east, 5_200_000 - south];
const files = {
  "wood.geojson": { type: "Polygon", crs, coordinates: [[at(300, 300), at(600, 300), at(600, 600), at(300, 600)]] },
  "way.geojson": { type: "LineString", crs, coordinates: [at(0, 105), at(1440, 105)] },
};

function withProject(more) {
  const folder = workspace({ ...files, ...more });
  const built = folder.orogen(
    "convert dem.tif site.orogen --layer forest=wood.geojson --layer high:road=way.geojson --water way.geojson",
  );
  expect([built.stderr, built.status]).toEqual(["", 0]);
  return { ...folder, project: (file = "site.orogen") => readLandscape(folder.bytes(file)) };
}

it("builds a project, which every command reads", async () => {
  const { orogen, project, field, bytes } = withProject();
  const { layers, water } = await project();
  expect(layers).toMatchObject([
    { id: "forest", polygons: { length: 1 }, plants: { length: 2 } },
    { id: "high", lineWidth: 7 },
  ]);
  expect([water.get(9, 3), water.get(9, 4)]).toEqual([1, 0]);
  expect(orogen("info site.orogen").stdout).toMatch(/Layer +forest: 1 polygon\nLayer +high: 1 line\nWater +48 posts/);
  expect(orogen("convert site.orogen back.tif").stderr).toContain("heights alone");
  expect((await field("back.tif")).data).toEqual(dem.data);
  expect(orogen("apply combine dem.tif none.tif --other site.orogen --mode subtract").status).toBe(0);
  for (const call of [
    "site.orogen a.png",
    "dem.tif b.png",
    "dem.tif c.png --layer forest=wood.geojson --layer high:road=way.geojson --water way.geojson",
  ])
    orogen(`render ${call}`);
  expect(bytes("a.png")).not.toEqual(bytes("b.png"));
  expect(bytes("a.png")).toEqual(bytes("c.png"));
});

it("keeps the layers through an operator and through GeoJSON, and refuses to move the land from under them", async () => {
  const { orogen, project } = withProject();
  orogen("apply resample site.orogen fine.orogen --size 95x63");
  const before = await project();
  const after = await project("fine.orogen");
  expect([after.layers, after.water.width]).toEqual([before.layers, 95]);
  expect(orogen("apply mirror site.orogen site.orogen")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("from under the project's layers"),
  });
  orogen("convert site.orogen all.geojson");
  orogen("convert dem.tif again.orogen --layer all.geojson");
  expect((await project("again.orogen")).layers.map(({ id, polygons }) => [id, polygons.length])).toEqual([
    ["forest", 1],
    ["high", 0],
  ]);
});

it("gives a recipe's output the landscape of the project that it comes from, unless its land has moved", async () => {
  const steps = [{ read: "dem.tif", as: "bare" }, { read: "site.orogen" }, { use: "smooth" }];
  const outputs = [{ file: "a.orogen" }, { file: "b.orogen", input: "bare" }];
  const { orogen, project } = withProject({
    "r.json": { version: 1, steps, outputs },
    "m.json": { version: 1, steps: [...steps, { use: "mirror" }], outputs },
  });
  orogen("bake r.json --out .");
  expect([(await project("a.orogen")).layers.length, (await project("b.orogen")).layers.length]).toEqual([2, 0]);
  expect(orogen("bake m.json --out .").stderr).toContain("output 1 (a.orogen): that would move the land");
});

it("puts a raster of water where it lies on the map", async () => {
  const pond = dem.with({ width: 2, height: 1, data: [1, 1], georeference: { ...dem.georeference, west: 500_090 } });
  const { orogen, project } = withProject({ "pond.tif": geotiff.write(pond) });
  orogen("convert dem.tif a.orogen --water pond.tif");
  const { data } = (await project("a.orogen")).water;
  expect([...data.keys()].filter((post) => data[post] > 0)).toEqual([3, 4]);
});

it("takes vectors as a mask, in a call and in a recipe", async () => {
  const steps = [
    { read: "dem.tif", as: "land" },
    { read: "way.geojson", with: { lineWidth: 70 }, as: "way" },
    { use: "scale", input: "land", mask: "way", with: { offset: -8 } },
  ];
  const { orogen, field } = workspace({ ...files, "r.json": { version: 1, steps, outputs: [{ file: "b.tif" }] } });
  orogen("apply scale dem.tif a.tif --offset -8 --mask way.geojson --mask-width 70");
  orogen("bake r.json --out .");
  const lowered = dem.data.map((height, post) => (Math.abs(Math.floor(post / 48) - 3) <= 1 ? height - 8 : height));
  for (const file of ["a.tif", "b.tif"]) expect((await field(file)).data).toEqual(lowered);
});

it("bakes a project with its assets and the recipe that makes it again", async () => {
  const recipe = {
    version: 1,
    steps: [{ read: "site.orogen" }, { use: "roughen", as: "land" }, { use: "normalize", as: "wet" }],
    landscape: {
      water: "wet",
      plants: [{ id: "conifer", source: "art/fir.png" }],
      layers: [{ id: "high", lineWidth: 20, from: "wood.geojson" }],
    },
    outputs: [{ file: "b.orogen", input: "land" }],
  };
  const fir = pictureToPng({ width: 1, height: 1, data: Uint8ClampedArray.of(0, 99, 0, 255) });
  const { orogen, project } = withProject({ "r.json": recipe, "art/fir.png": fir });
  expect(orogen("bake r.json --out . --seed 9").stderr).toBe("");
  const { layers, assets, recipe: stored, water } = await project("b.orogen");
  expect(layers[1]).toMatchObject({ lineWidth: 20, lines: { length: 1 }, polygons: { length: 1 } });
  expect([assets.get("art/fir.png").bytes, JSON.parse(stored.text), stored.isOutdated]).toEqual([
    fir,
    { ...recipe, seed: 9 },
    false,
  ]);
  expect(water.data.some((share) => share > 0 && share < 1)).toBe(true);
});

it.each([
  ["convert dem.tif a.orogen --layer forest=", 2, "NAME=FILE"],
  ["convert dem.tif a.orogen --layer a:forrest=wood.geojson", 2, 'Did you mean "forest"?'],
  ["convert dem.tif a.orogen --layer forest=dem.tif", 1, "dem.tif: this is neither GeoJSON nor"],
  ["convert wood.geojson a.tif", 1, "Use --layer or --mask"],
  ["apply smooth dem.tif a.tif --mask-width 9", 2, "need a --mask"],
  ["apply smooth dem.tif a.tif --mask dem.tif --mask-width 9", 1, "are for vectors"],
  [
    "bake r.json --out .",
    1,
    'r.json: landscape.layers[0].plants[0].density must be a number from 0 to 1000000, not "many"',
  ],
])("%s fails clearly", (call, status, message) => {
  const landscape = { layers: [{ id: "a", plants: [{ plant: "bush", density: "many" }] }] };
  const { orogen } = workspace({
    ...files,
    "r.json": { version: 1, steps: [{ use: "noise" }], landscape, outputs: [{ file: "a.tif" }] },
  });
  expect(orogen(call)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

it("bakes the example, which has a forest, a road and a village", async () => {
  const folder = new URL("../../../../examples/village/", import.meta.url);
  const text = readFileSync(new URL("village.json", folder), "utf8");
  const recipe = JSON.parse(
    text.replace(/"(\w+\.geojson)"/g, (_, name) => JSON.stringify(fileURLToPath(new URL(name, folder)))),
  );
  const { orogen, bytes } = workspace({ "r.json": { ...recipe, outputs: recipe.outputs.slice(0, 1) } });
  orogen("bake r.json --out .");
  const landscape = await readLandscape(bytes("village.orogen"));
  const count = (kind) =>
    placementsOf(landscape).reduce((sum, placements) => sum + (placements.kind === kind ? placements.count : 0), 0);
  expect([count("plant") > 1e5, count("roof") > 100, landscape.layers.at(-1).lines.length]).toEqual([true, true, 3]);
});
