import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { geotiff, readLandscape, readMapPicture, writeMapPicture } from "@orogen/formats";
import { crop, reproject } from "@orogen/geo";
import { describe, expect, it } from "vitest";
import { asTiffs, hillsIn, serve } from "../testing/places.js";
import { CLI, dem, workspace } from "../testing/workspace.js";

const land = hillsIn(4326, 7.5, 46.8, 0.001, [1100, 800]);
const square = { latitude: 46.5, longitude: 8.05, extent: 5000 };

describe("a file on a server", () => {
  const recipeFor = (read) => ({
    version: 1,
    steps: [{ read }, { use: "reproject" }, { use: "crop", with: square }],
    outputs: [{ file: "a.tif" }],
  });
  // The server is in this process, which must not be blocked.
  const run = ({ path }, call) => promisify(execFile)(process.execPath, [CLI, ...call.split(" ")], { cwd: path(".") });

  it("is cropped from a few of its bytes", async () => {
    const space = workspace({ "land.tif": geotiff.write(land, { cog: true }) });
    const { url, log } = await serve(space);
    await run(space, `apply crop ${url}/land.tif?key=1 a.tif --latitude 46.5 --longitude 8.05 --extent 5000`);
    expect((await space.field("a.tif")).data).toEqual(crop(land, square).data);
    expect(log.bytes).toBeLessThan(space.bytes("land.tif").length / 4);
  });

  it("is read by a recipe only with a flag", async () => {
    const server = workspace({ "land.tif": geotiff.write(land, { cog: true }) });
    const { url, log } = await serve(server);
    const space = workspace({ "a.json": recipeFor(`${url}/land.tif`) });
    await expect(run(space, "bake a.json --out .")).rejects.toThrow("Use --allow-urls.");
    expect(log.requests).toBe(0);
    await run(space, "bake a.json --out . --allow-urls");
    expect((await space.field("a.tif")).data).toEqual(crop(reproject(land), square).data);
    expect(log.bytes).toBeLessThan(server.bytes("land.tif").length / 3);
  });
});

it("mosaic does not take the last piece for its output", () => {
  const { orogen } = workspace(asTiffs({ other: dem }));
  expect(orogen("mosaic dem.tif other.tif")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--overwrite"),
  });
});

describe("a drape", () => {
  // Red in the west and blue in the east, in degrees, and wider than the land. 9.0095° is the land's middle.
  const georeference = { west: 8.9595, north: 47, cellWidth: 0.0005, cellHeight: 0.0005, crs: { epsg: 4326 } };
  const data = new Uint8ClampedArray(4 * 200 * 200).map(
    (_, at) => ((at >> 2) % 200 < 100 ? [200, 0, 0, 255] : [0, 0, 200, 255])[at % 4],
  );
  const sideCars = new Map();
  const files = {
    "photo.png": writeMapPicture({ width: 200, height: 200, data, georeference }, { name: "photo.png", sideCars }),
    ...Object.fromEntries(sideCars),
  };

  async function expectHalves(bytes, middle = 0.5) {
    const { width, height, data } = await readMapPicture(bytes);
    const pixelAt = (share) => [
      ...data.subarray(4 * ((height >> 1) * width + Math.floor(share * width))).subarray(0, 3),
    ];
    expect([pixelAt(middle - 0.12), pixelAt(middle + 0.12)]).toEqual([
      [200, 0, 0],
      [0, 0, 200],
    ]);
  }

  it("is the texture of a mesh, and stays in its place when a project is cropped", async () => {
    const { orogen, bytes } = workspace(files);
    orogen("convert dem.tif a.orogen --drape photo.png");
    orogen("apply crop a.orogen a.obj --size 36x32");
    expect((await readLandscape(bytes("a.orogen"))).drape.bounds).toEqual([500_000, 5_199_040, 501_440, 5_200_000]);
    await expectHalves(bytes("a.obj.png"), 24 / 36);
  });

  it("is in the views and the levels of a recipe", async () => {
    const outputs = [
      { file: "a.png", view: "ground" },
      { file: "unity", level: "unity" },
    ];
    const { orogen, bytes } = workspace({
      ...files,
      "a.json": { version: 1, steps: [{ read: "dem.tif" }], landscape: { drape: "photo.png" }, outputs },
    });
    expect(orogen("bake a.json --out .").status).toBe(0);
    for (const file of ["a.png", "unity/color.png", "unity/drape.png"]) await expectHalves(bytes(file));
  });
});

it("profile writes a table of distances and heights", () => {
  const line = {
    type: "LineString",
    coordinates: [
      [500_015, 5_199_985],
      [500_315, 5_199_985],
    ],
  };
  const { orogen, bytes } = workspace({
    "line.geojson": { ...line, crs: { type: "name", properties: { name: "EPSG:32632" } } },
  });
  orogen("apply profile dem.tif a.csv --shapes line.geojson");
  const [head, ...rows] = Buffer.from(bytes("a.csv"))
    .toString()
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(head.slice(0, 6)).toEqual(["shape", "part", "distance", "x", "y", "z"]);
  expect(rows.map((row) => [+row[2], +row[5]])).toEqual(
    Array.from({ length: 11 }, (_, x) => [30 * x, expect.closeTo(dem.get(x, 0), 3)]),
  );
});
