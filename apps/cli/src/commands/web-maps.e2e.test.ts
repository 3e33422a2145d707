import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { placesOf } from "@orogen/geo";
import { blankPage, pageWith } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { asTiffs, hillsIn, serve } from "../testing/places.js";
import { workspace } from "../testing/workspace.js";

const { resolve } = createRequire(import.meta.url);
const land = hillsIn(32632, 420_000, 5_170_000, 60, [400, 300]);
const posts = [
  [200, 150],
  [37, 61],
  [351, 260],
  [120, 222],
];
const places = posts.map((post) => placesOf(land).toDegrees(...post));
const heights = posts.map((post) => land.get(...post));

/** It runs in the page. */
async function heightsInMapLibre([source, points]) {
  const { maplibregl, pmtiles, document } = globalThis;
  maplibregl.addProtocol("pmtiles", new pmtiles.Protocol({ metadata: true }).tile);
  const style = {
    version: 8,
    sources: { land: { type: "raster-dem", ...source } },
    layers: [],
    terrain: { source: "land" },
  };
  const map = new maplibregl.Map({ container: document.querySelector("div"), style, center: points[0], zoom: 14 });
  const found = [];
  map.on("error", ({ error }) => found.push(error.message));
  for (const center of points) {
    map.jumpTo({ center });
    await map.once("idle");
    found.push(map.queryTerrainElevation(center));
  }
  return found;
}

describeWith("chromium", "The tiles of web maps", () => {
  it.each([
    ["a Terrarium folder", (url) => `tiles --url ${url}/tiles`, (url) => ({ url: `${url}/tiles/tiles.json` })],
    [
      "a Terrain-RGB folder",
      (url) => `tiles --encoding terrain-rgb --tile-size 512 --url ${url}/tiles`,
      (url) => ({ url: `${url}/tiles/tiles.json` }),
    ],
    [
      "a PMTiles file",
      () => "land.pmtiles",
      (url) => ({ url: `pmtiles://${url}/land.pmtiles`, encoding: "terrarium", tileSize: 256 }),
    ],
  ])("give MapLibre the true heights, from %s", async (_, output, source) => {
    const space = workspace({
      ...asTiffs({ land }),
      "maplibre.js": readFileSync(resolve("maplibre-gl")),
      "pmtiles.js": readFileSync(join(dirname(resolve("pmtiles/package.json")), "dist/pmtiles.js")),
      "map.html":
        '<script src="maplibre.js"></script><script src="pmtiles.js"></script><div style="width:200px;height:200px"></div>',
    });
    const { url } = await serve(space);
    expect(space.orogen(`tiles land.tif ${output(url)} --zoom 0-13`).status).toBe(0);
    const page = await blankPage();
    await page.goto(`${url}/map.html`);
    const found = await page.evaluate(heightsInMapLibre, [source(url), places]);
    // MapLibre takes a pixel's height for that of its corner, which on these slopes is some metres.
    expect(found).toEqual(heights.map((height) => expect.toSatisfy((value) => Math.abs(value - height) < 5)));
  });

  it("give Cesium the true heights, and meshes that meet", async () => {
    const space = workspace(asTiffs({ land }));
    const { url } = await serve(space);
    expect(space.orogen("tiles land.tif mesh --encoding quantized-mesh --zoom 0-13").status).toBe(0);
    const page = await pageWith(fileURLToPath(new URL("../testing/sample-in-cesium.ts", import.meta.url)));
    const side = 180 / 2 ** 13;
    const [west, south] = places[0].map((degrees) => Math.round(degrees / side) * side);
    const across = [-1e-9, 1e-9].flatMap((step) => [
      [west + step, south + 0.37 * side],
      [west + 0.61 * side, south + step],
    ]);
    const found = await page.evaluate(
      (call) => globalThis.bundle.sample(...call),
      [`${url}/mesh`, [...places, ...across]],
    );
    for (const [index, height] of heights.entries()) expect(Math.abs(found[index] - height)).toBeLessThan(1);
    expect(found.slice(4, 6)).toEqual(found.slice(6).map((height) => expect.closeTo(height, 1)));
  });
});
