import { createLandscape, furnishLandscape } from "@orogen/landscape";
import { expect, it } from "vitest";
import { box, hills } from "../testing/land.js";

const old = { rings: [box(0, 0, 9, 9)] };
const added = { rings: [box(20, 20, 40, 40)] };
const picture = { bytes: Uint8Array.of(1), picture: { width: 1, height: 1, data: new Uint8ClampedArray(4) } };
const base = createLandscape(hills, {
  seaLevel: 5,
  view: { sunAzimuth: 100 },
  layers: [{ id: "wood", name: "Wood", style: "forest", polygons: [old] }],
});
const files = {
  readAsset: (path) => (path.endsWith("art/oak.png") ? Promise.resolve(picture) : undefined),
  readShapes: (path) =>
    path === "gis/wood.shp" ? Promise.resolve({ polygons: [added], lines: [], models: [] }) : undefined,
};

it("keeps what the settings leave out, adds shapes, and reads assets", async () => {
  const settings = {
    view: { sunAltitude: 10 },
    plants: [{ id: "oak", source: "./art/oak.png", farSource: "art\\oak.png" }],
    layers: [{ id: "wood", lineWidth: 3, from: "gis\\wood.shp" }],
  };
  const landscape = await furnishLandscape(base, settings, files);
  expect(landscape).toMatchObject({
    seaLevel: 5,
    view: { sunAzimuth: 100, sunAltitude: 10 },
    layers: [{ name: "Wood", lineWidth: 3, plants: base.layers[0].plants, polygons: [old, added] }],
  });
  expect([...landscape.assets.keys()]).toEqual(["art/oak.png"]);
  const again = await furnishLandscape(
    landscape,
    { plants: settings.plants },
    { ...files, readAsset: () => undefined },
  );
  expect(again.assets).toEqual(landscape.assets);
});

it.each([
  [{ layers: [{ id: "a", from: "no.shp" }] }, 'layers[0].from names no file: "no.shp"'],
  [{ plants: [{ id: "a", source: "no.png" }] }, 'plants[0].source names no file: "no.png"'],
  [{ plants: [{ id: "a", source: "art/oak.png", farSource: "../art/oak.png" }] }, "two different files"],
  [{ field: hills }, "field cannot be set in a recipe"],
])("refuses wrong settings by name: %#", async (settings, message) => {
  await expect(furnishLandscape(base, settings, files)).rejects.toThrow(message);
});
