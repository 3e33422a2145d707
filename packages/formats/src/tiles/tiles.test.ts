import { geotiff, openTiles, png, tileName, writeTileManifest } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { expect, it } from "vitest";

const output = {
  file: "a #1/h.tif",
  format: "geotiff",
  columns: 2,
  rows: 1,
  width: 5,
  height: 3,
  spacing: { x: 2, y: 2 },
  edge: "wrap",
  sideCars: [],
};
const tileOf = (height, width = 3) =>
  geotiff.write(new Heightfield({ width, height: 3, data: Array(3 * width).fill(height) }));

function open(manifest, options, second = tileOf(2)) {
  const files = {
    "/w/manifest.json": manifest,
    "/w/a%20%231/h_x0_y0.tif": tileOf(1),
    "/w/a%20%231/h_x1_y0.tif": second,
  };
  return openTiles(new URL("file:///w/manifest.json"), {
    formats: [geotiff],
    load: async (url) => files[url.pathname],
    ...options,
  });
}
const manifestOf = (changes, top) => writeTileManifest({ tileSize: 3, outputs: [{ ...output, ...changes }], ...top });

it("names tiles before the extension", () => {
  expect(["h.png", "v1.2/h", "a.b.tif"].map((file) => tileName(file, 2, 10))).toEqual([
    "h_x2_y10.png",
    "v1.2/h_x2_y10",
    "a.b_x2_y10.tif",
  ]);
});

it("repeats land that wraps, and ends other land", async () => {
  const wrapping = await open(manifestOf());
  const ending = await open(manifestOf({ edge: "clamp" }));
  expect((await wrapping.source({ column: -1, row: 5 })).get(0, 0)).toBe(2);
  expect(await ending.source({ column: -1, row: 0 })).toBeUndefined();
});

it.each([
  [new TextEncoder().encode('{ "name": "app" }'), {}, "not the manifest of a tiled bake"],
  [manifestOf({}, { version: 2 }), {}, "needs a newer Orogen"],
  [manifestOf({ columns: 0 }), {}, '"outputs.0.columns" is missing or wrong'],
  [manifestOf({ file: "../h.tif" }), {}, '"outputs.0.file"'],
  [manifestOf(), { formats: [png] }, "lists no heights as PNG"],
  [manifestOf(), { file: "a #1/g.tif" }, 'Did you mean "a #1/h.tif"'],
])("refuses what it cannot page, case %#", async (manifest, options, message) => {
  await expect(open(manifest, options)).rejects.toThrow(message);
});

it("refuses a tile of another size", async () => {
  const { source } = await open(manifestOf(), {}, tileOf(2, 4));
  await expect(source({ column: 1, row: 0 })).rejects.toThrow("has 4×3 posts, but the manifest says 3×3");
});

it("opens a manifest of version 1, as every release must", async () => {
  const text = `{ "kind": "orogen-tiles", "version": 1, "tileSize": 3, "outputs": [
    { "file": "n.png", "view": "normals", "columns": 2, "rows": 1, "width": 5, "height": 3,
      "spacing": { "x": 2, "y": 2 }, "edge": "clamp", "sideCars": [] },
    { "file": "a #1/h.tif", "format": "geotiff", "columns": 2, "rows": 1, "width": 5, "height": 3,
      "spacing": { "x": 2, "y": 2 }, "edge": "clamp", "range": [1, 2], "sideCars": [],
      "georeference": { "west": 0, "north": 6, "cellWidth": 2, "cellHeight": 2, "crs": { "epsg": 32632 } } } ] }`;
  const { source, spacing, output } = await open(new TextEncoder().encode(text));
  expect([spacing, output.range, (await source({ column: 1, row: 0 })).get(2, 2)]).toEqual([2, [1, 2], 2]);
});
