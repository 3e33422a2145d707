import { PMTiles, zxyToTileId } from "pmtiles";
import { expect, it } from "vitest";
import { pmtilesId, pmtilesStart } from "../index.js";

it("numbers tiles as the format's own library does", () => {
  for (let zoom = 0; zoom <= 24; zoom++)
    for (const share of [0, 0.13, 0.37, 0.61, 0.999]) {
      const [x, y] = [share, (share * 7) % 1].map((part) => Math.floor(part * 2 ** zoom));
      expect(pmtilesId(zoom, x, y)).toBe(zxyToTileId(zoom, x, y));
    }
});

it.each([3, 7])("is read by that library, with level %i", async (zoom) => {
  const side = 2 ** zoom;
  const tiles = Array.from({ length: side * side }, (_, at) => [at % side, Math.floor(at / side)])
    .filter(([x, y]) => (x + y) % 5 > 0)
    .map(([x, y]) => [pmtilesId(zoom, x, y), Buffer.from(`${x} ${y}`)])
    .sort(([a], [b]) => a - b);
  const description = { bounds: [-10, -20, 30, 40], center: [1, 2, zoom], encoding: "terrarium" };
  const start = pmtilesStart({
    tiles: tiles.map(([id, { length }]) => [id, length]),
    count: tiles.length,
    zoom: [zoom, zoom],
    description,
  });
  const file = new Uint8Array(Buffer.concat([start, ...tiles.map(([, bytes]) => bytes)]));
  const archive = new PMTiles({
    getKey: () => "file",
    getBytes: async (at, length) => ({ data: file.slice(at, at + length).buffer }),
  });
  expect(await archive.getHeader()).toMatchObject({
    minLon: -10,
    maxLat: 40,
    centerLat: 2,
    maxZoom: zoom,
    numTileEntries: tiles.length,
  });
  expect(await archive.getMetadata()).toEqual(description);
  for (const [x, y] of [
    [1, 0],
    [side - 1, 2],
    [4, side - 1],
  ])
    expect(Buffer.from((await archive.getZxy(zoom, x, y)).data).toString()).toBe(`${x} ${y}`);
  expect(await archive.getZxy(zoom, 2, 3)).toBeUndefined();
});
