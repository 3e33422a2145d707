import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { Folder, readText } from "../testing/files.js";

const grid = (height) => Buffer.from(`ncols 1\nnrows 1\ncellsize 1\n${height}\n`);
const heightIn = async (bytes, options) => (await readText("download", bytes, options)).data[0];

it("reads a gzip of several members, and one inside a zip", async () => {
  expect(await heightIn(Buffer.concat([gzipSync(grid(7).subarray(0, 20)), gzipSync(grid(7).subarray(20))]))).toBe(7);
  expect(await heightIn(zipSync({ "a.asc.gz": gzipSync(grid(8)) }, { level: 0 }))).toBe(8);
});

it("passes over previews and what macOS adds, and asks which of several", async () => {
  const extras = { "preview.png": grid(0), "__MACOSX/._a.asc": grid(0), "a.xml": grid(0) };
  expect(await heightIn(zipSync({ ...extras, "a.asc": grid(1) }))).toBe(1);
  const two = zipSync({ tiles: { "a.asc": grid(1), "b.asc": grid(2) } });
  await expect(heightIn(two)).rejects.toMatchObject({
    option: "entry",
    message: expect.stringContaining("tiles/a.asc, tiles/b.asc"),
  });
  expect(await heightIn(two, { entry: "b.asc" })).toBe(2);
  await expect(heightIn(two, { entry: "tiles/c.asc" })).rejects.toThrow("it holds no tiles/c.asc");
  await expect(heightIn(zipSync({ "readme.txt": grid(0) }))).rejects.toThrow("no terrain file, only readme.txt");
});

it("refuses what inflates past the limit, nests without end, or fails its checksum", async () => {
  const huge = Buffer.concat([gzipSync(grid(1)), Buffer.alloc(2e6)]);
  huge.writeUInt32LE(2e9, huge.length - 4);
  await expect(heightIn(huge)).rejects.toThrow("past the limit");
  await expect(heightIn(gzipSync(gzipSync(gzipSync(gzipSync(grid(1))))))).rejects.toThrow("nested");
  for (const stored of [gzipSync(grid(5), { level: 0 }), Buffer.from(zipSync({ "a.asc": grid(5) }, { level: 0 }))]) {
    stored[stored.indexOf("\n5\n") + 1]++;
    await expect(heightIn(stored)).rejects.toThrow("checksum");
  }
});

it("reads a tar, a padded gzip, and a grid of any name beside a preview", async () => {
  const folder = new Folder();
  folder.put("a.asc", grid(3));
  folder.put("a.prj", 'GEOGCS["WGS 84"]');
  folder.run("tar czf a.tgz a.prj a.asc");
  expect(await folder.read("a.tgz")).toMatchObject({ data: Float32Array.of(3), georeference: { crs: { epsg: 4326 } } });
  expect(await heightIn(Buffer.concat([gzipSync(grid(4)), Buffer.alloc(512)]))).toBe(4);
  expect(await heightIn(zipSync({ "dem.txt": grid(5), "preview.jpg": grid(0) }))).toBe(5);
});
