import { normalize } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { expectHeights, sampleField } from "../testing/fields.js";
import { Folder, readText } from "../testing/files.js";

const COLORS = "P3 2 1 255 10 20 30 40 50 60\n";
const REDS = "P3 2 1 255 10 0 0 40 0 0\n";

describeWith("imagemagick", "The channels of an image", () => {
  it.each(["a.ppm", "a.png", "a.bmp", "a.tga", "a.tif"])("can be chosen in %s", async (name) => {
    const folder = new Folder();
    folder.put("in.ppm", COLORS);
    folder.run(`convert in.ppm -type TrueColor -depth 8 ${name}`);
    expectHeights((await folder.read(name, { channel: "Green" })).data, [20, 50]);
    expectHeights((await folder.read(name, { channel: 3 })).data, [30, 60]);
    await expect(folder.read(name, { channel: "Z" })).rejects.toThrow('no channel "Z", only R, G, B');
  });

  it.each(["a.ppm", "a.png", "a.bmp", "a.tga"])("are read by the only one that is used in %s", async (name) => {
    const folder = new Folder();
    folder.put("in.ppm", REDS);
    folder.run(`convert in.ppm -depth 8 ${name}`);
    expectHeights((await folder.read(name)).data, [10, 40]);
    expect(folder.notices.join()).toContain("read from red");
  });
});

describeWith("gdal", "The bands of a GeoTIFF", () => {
  it("can be chosen, each with its own scale", async () => {
    const folder = new Folder();
    const land = normalize(sampleField());
    await folder.write("a.tif", land);
    folder.run("gdal_translate -a_scale 3 a.tif b.tif");
    folder.run("gdalbuildvrt -separate both.vrt a.tif b.tif");
    folder.run("gdal_translate both.vrt both.tif");
    expectHeights((await folder.read("both.tif")).data, land.data);
    expect(folder.notices).toEqual(["Only the first of its 2 bands is read."]);
    expectHeights(
      (await folder.read("both.tif", { channel: "2" })).data,
      land.data.map((z) => 3 * z),
    );
  });
});

/** An uncompressed EXR of one row. The names must be in the order of the alphabet. */
function exrOf(channels) {
  const integers = (...values) => Buffer.from(Int32Array.from(values).buffer);
  const attribute = (name, type, value) =>
    Buffer.concat([Buffer.from(`${name}\0${type}\0`), integers(value.length), value]);
  const list = Object.keys(channels).flatMap((name) => [Buffer.from(`${name}\0`), integers(2, 0, 1, 1)]);
  const header = Buffer.concat([
    integers(20_000_630, 2),
    attribute("channels", "chlist", Buffer.concat([...list, Buffer.of(0)])),
    attribute("compression", "compression", Buffer.of(0)),
    attribute("dataWindow", "box2i", integers(0, 0, 1, 0)),
    Buffer.of(0),
  ]);
  const row = Buffer.from(Float32Array.from(Object.values(channels).flat()).buffer);
  return Buffer.concat([header, integers(header.length + 8, 0, 0, row.length), row]);
}

it.each([
  [{ B: [0, 0], G: [0, 0], R: [1000, 1200] }, undefined],
  [{ B: [0.5, 0.5], G: [0.5, 0.5], R: [0.5, 0.5], height: [1000, 1200] }, undefined],
  [{ B: [1, 2], G: [1, 2], R: [1, 2], Z: [1000, 1200] }, "Z"],
])("finds the heights in an EXR of %j", async (channels, channel) => {
  expectHeights((await readText("a.exr", exrOf(channels), { channel })).data, [1000, 1200]);
});

it("refuses a channel for a format that has none", async () => {
  await expect(readText("a.csv", "1,2,3,4\n", { channel: "R" })).rejects.toThrow("CSV has no channels");
});
