import { geotiff, readHeightfield, writeHeightfield } from "@orogen/formats";
import { crop, place, reproject } from "@orogen/geo";
import { noise } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { bake, MemoryStore, planTarget, saveMosaic, savePyramid } from "../index.js";

const land = place(noise({ size: [201, 120], spacing: 100, wavelength: 5000 }), { latitude: 46.5, longitude: 8 });
const pieces = {
  "west.tif": geotiff.write(crop(land, { size: [101, 120] })),
  "east.exr": await writeHeightfield(crop(land, { x: 100, size: [101, 120] }), { name: "east.exr" }),
};
const names = Object.keys(pieces);
const tilesIn = ({ files }) => new Map([...files].filter(([path]) => path.endsWith(".png")));

describe("a list of files", () => {
  it("is joined into one, and leaves nothing else", async () => {
    const store = new MemoryStore(pieces);
    await saveMosaic(names, planTarget("all.tif"), { store });
    expect((await readHeightfield(store.read("all.tif"))).data).toEqual(land.data);
    expect([...store.files.keys()]).toEqual([...names, "all.tif"]);
  });

  it("gives a recipe the same land, whole or in tiles", async () => {
    const square = { latitude: 46.5, longitude: 8, extent: 6000 };
    const steps = [{ read: names }, { use: "reproject", with: { crs: "EPSG:2056" } }, { use: "crop", with: square }];
    const store = new MemoryStore(pieces);
    const recipe = { version: 1, steps, outputs: [{ file: "a.tif" }] };
    await bake(recipe, { store, out: "whole" });
    await bake(recipe, { store, out: "tiled", tileSize: 129 });
    const { data } = crop(reproject(land, { crs: "EPSG:2056" }), square);
    for (const file of ["whole/a.tif", "tiled/a_x0_y0.tif"])
      expect((await readHeightfield(store.read(file))).data).toEqual(data);
  });
});

describe("savePyramid", () => {
  it("resumes after a stop, to the same bytes", async () => {
    const whole = new MemoryStore(pieces);
    const store = new MemoryStore(pieces);
    const { tiles } = await savePyramid(names, "out", { store: whole });
    const controller = new AbortController();
    const onProgress = ({ label, fraction }) =>
      label === "tiles" && fraction > 0.5 && controller.abort(new Error("enough"));
    await expect(savePyramid(names, "out", { store, onProgress, signal: controller.signal })).rejects.toThrow("enough");
    expect(tilesIn(store).size).toBeLessThan(tiles);
    const codes = [];
    await savePyramid(names, "out", { store, onNotice: (_, { code }) => codes.push(code) });
    expect(codes).toEqual(["resumed"]);
    for (const [path, bytes] of tilesIn(whole)) expect(Buffer.compare(store.read(path), bytes)).toBe(0);
    expect(tilesIn(store).size).toBe(tiles);
  });

  it("removes the tiles of other settings, and no other file", async () => {
    const store = new MemoryStore({ ...pieces, "out/mine.png": "mine" });
    await savePyramid(names, "out", { store, zoom: [0, 3] });
    await savePyramid(names, "out", { store, zoom: [0, 1] });
    expect([...tilesIn(store).keys()].sort()).toEqual(["out/0/0/0.png", "out/1/1/0.png", "out/mine.png"]);
  });

  it("leaves only a PMTiles file, or nothing if it refuses", async () => {
    const store = new MemoryStore(pieces);
    await expect(savePyramid(names, "a", { store, zoom: [0, 24] })).rejects.toThrow("tiles. Level 10 has all");
    await savePyramid(names, "a.pmtiles", { store, zoom: [0, 4] });
    expect([...store.files.keys()]).toEqual([...names, "a.pmtiles"]);
  });
});
