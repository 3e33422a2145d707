import { guessRawLayout, openWindows, readHeightfield, readShapes, terrainRgb, terrarium } from "@orogen/formats";
import { Heightfield, normalize } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { expectHeights, sampleField, UTM } from "./testing/fields.js";
import { Folder, readText } from "./testing/files.js";

/** Whole numbers from 1 to 250, and a 7 that may be declared no-data. */
const levels = normalize(sampleField(), { min: 8, max: 250 });
levels.data.set(levels.data.map((height) => Math.round(height) || 7));
const times = (factor, offset = 0) => levels.data.map((level) => level * factor + offset);
const sourceOf = (bytes) => ({
  size: bytes.length,
  read: (into, at) => into.set(bytes.subarray(at, at + into.length)),
});
const GRID = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n100 200\n";
const pam = (band, dataset = "") =>
  `<PAMDataset>${dataset}<PAMRasterBand band="1">${band}</PAMRasterBand></PAMDataset>`;

async function folderWithLevels() {
  const folder = new Folder();
  await folder.write("in.tif", levels);
  return folder;
}

describeWith("gdal", "What GDAL declares about a grid", () => {
  it.each([
    ["a.tif", "-co PROFILE=BASELINE"],
    ["a.png", "-ot UInt16"],
    ["a.bmp", "-ot Byte"],
    ["a.pgm", "-ot UInt16 -of PNM"],
    ["a.asc", "-of AAIGrid"],
    ["a.bil", "-ot Int16 -of EHdr"],
    ["a.img", "-ot Int16 -of ENVI"],
  ])("is taken from %s and its .aux.xml", async (name, flags) => {
    const folder = await folderWithLevels();
    folder.run(
      `gdal_translate --config GDAL_PAM_ENABLED YES ${flags} -a_scale 0.5 -a_offset -20 -a_nodata 7 in.tif ${name}`,
    );
    const { data, georeference, spacing } = await folder.read(name);
    expectHeights(data, times(0.5, -20).with(40, NaN));
    expect([georeference, spacing]).toMatchObject([UTM, { x: 30, y: 20 }]);
  });

  it("outweighs a TIFF's tags, also when it is read in windows", async () => {
    const folder = await folderWithLevels();
    const note = pam("<UnitType>dm</UnitType>", "<GeoTransform>100, 5, 0, 200, 0, 5</GeoTransform>");
    const options = { name: "in.tif", sideCars: new Map([["in.tif.aux.xml", Buffer.from(note)]]) };
    const windows = openWindows(sourceOf(folder.bytes("in.tif")), options);
    expect(windows.shape.georeference).toMatchObject({ west: 100, north: 200 + 23 * 5, cellWidth: 5 });
    expectHeights(windows.read({ x: 0, y: 22, width: 37, height: 1 }), times(0.1).subarray(0, 37), 1e-5);
  });

  it("includes the scale of the third axis, under a vertical CRS", async () => {
    const folder = await folderWithLevels();
    folder.run("gdal_translate -ot Int16 -a_nodata 0 -a_srs EPSG:32632+5773 -a_scale 0.25 -a_offset 1000 in.tif a.tif");
    expect(Buffer.from(folder.bytes("a.tif")).includes('"SCALE"')).toBe(false);
    expectHeights((await folder.read("a.tif")).data, times(0.25, 1000));
  });

  it("keeps heights in feet under a CRS that is noted beside them", async () => {
    const folder = await folderWithLevels();
    folder.run("gdal_translate -a_srs EPSG:32632+8228 in.tif a.tif");
    folder.put("a.tif.aux.xml", pam("", `<SRS>${folder.run("gdalsrsinfo -o wkt_esri EPSG:32633")}</SRS>`));
    const { data, georeference } = await folder.read("a.tif");
    expect(georeference.crs.epsg).toBe(32633);
    expectHeights(data, times(0.3048), 1e-4);
  });

  it("includes an ENVI grid that starts in the south", async () => {
    const folder = await folderWithLevels();
    folder.run("gdal_translate -of ENVI -a_ullr 0 1000 370 1230 in.tif a.img");
    const field = await folder.read("a.img");
    expect([field.georeference.north, field.get(5, 22)]).toEqual([1230, levels.get(5, 0)]);
  });

  it.each([
    ["EHFA_HEADER_TAG", "a.img", "-of HFA", "Erdas Imagine"],
    ["XML", "a.vrt", "-of VRT", "GDAL VRT"],
    ["SQLite", "a.gpkg", "-of GPKG", "GeoPackage"],
    ["a box", "a.jp2", "-ot UInt16 -of JP2OpenJPEG", "JPEG 2000"],
    ["PCIDSK", "a.raw", "-of PCIDSK", "PCIDSK"],
  ])("names a format that starts with %s, and its command converts %s", async (_, name, flags, title) => {
    const folder = await folderWithLevels();
    folder.run(`gdal_translate -a_nodata none ${flags} in.tif ${name}`);
    const { message, code } = await folder.read(name).catch((error) => error);
    expect([message, code]).toEqual([expect.stringContaining(`in the ${title} format`), "needs-converting"]);
    folder.run(message.split("with: ")[1].split(",")[0]);
    expect((await folder.read("land.tif")).width).toBe(37);
    await expect(readShapes(folder.bytes(name), levels)).rejects.toThrow(title);
  });

  it("includes the columns that a DTED leaves out", async () => {
    const folder = await folderWithLevels();
    const half = 1 / 240;
    const corners = [10 - half, 1 + half, 11 + half, -half].join(" ");
    folder.run(
      `gdal_translate -ot Int16 -a_nodata 0 -outsize 121 121 -a_srs EPSG:4326 -a_ullr ${corners} in.tif a.dt0`,
    );
    const bytes = folder.bytes("a.dt0");
    const upTo = (columns) => bytes.subarray(0, 3428 + 254 * columns);
    const partial = await readHeightfield(Buffer.concat([upTo(0), upTo(6).subarray(-3 * 254)]));
    expect([partial.get(2, 60), partial.get(3, 60)]).toEqual([NaN, (await readHeightfield(bytes)).get(3, 60)]);
    await expect(readHeightfield(upTo(6))).rejects.toThrow("truncated");
  });
});

it.each([
  ["mm", 0.001],
  ["Decimetres", 0.1],
  ["km", 1000],
  ["fathom", 1.8288],
  ["in", 0.0254],
  ["m a.s.l.", 1],
])("a band in %s has %d m to the unit", async (unit, metres) => {
  const field = await readText("a.asc", GRID, { files: { "a.asc.aux.xml": pam(`<UnitType>${unit}</UnitType>`) } });
  expect(field.data).toEqual(Float32Array.of(100 * metres, 200 * metres));
  expect(field.notices).not.toContain("no length");
});

it("says when a unit is no length, or an .aux.xml is damaged, and takes nothing from other bands", async () => {
  const read = (note) => readText("a.asc", GRID, { files: { "a.asc.aux.xml": note } });
  expect((await read(pam("<UnitType>cubits</UnitType>"))).notices).toContain('"cubits", which is no length');
  await expect(read(pam("<Scale>half</Scale>"))).rejects.toThrow('a.asc.aux.xml is damaged: its Scale is "half"');
  await expect(read(pam("<Scale>2</Scale>").slice(0, -20))).rejects.toThrow("a.asc.aux.xml is damaged");
  const others = '<PAMRasterBand band="2"><Scale>2</Scale></PAMRasterBand>';
  expect((await read(pam("<!-- <Scale>3</Scale> -->", others))).data[0]).toBe(100);
});

it.each([
  ["float32", Float32Array.of(1000.5, 1001.25, 1002.5, 1003)],
  ["int16", Int16Array.of(-5, 300, 310, 305)],
  ["uint8", Uint8Array.of(1, 2, 3, 4)],
])("a header with no NBITS leaves %s to be told by the length", async (_, samples) => {
  const files = { "a.hdr": "ncols 2\nnrows 2\nbyteorder I" };
  expectHeights((await readText("a.bil", new Uint8Array(samples.buffer), { files })).data, samples);
});

it.each([
  ["N60E010.hgt", 601, 2, (bytes) => bytes.writeInt16BE(321), 321],
  ["N60E010.hgts", 1201, 4, (bytes) => bytes.writeFloatBE(321.5), 321.5],
])("reads %s of %i columns", async (name, width, sampleBytes, mark, first) => {
  const bytes = Buffer.alloc(width * 1201 * sampleBytes);
  mark(bytes);
  const { data, georeference } = await readText(name, bytes);
  expect([data.length, data[0], georeference.cellWidth]).toEqual([width * 1201, first, 1 / (width - 1)]);
});

it.each([
  [terrainRgb, ([red, green, blue]) => -10_000 + 0.1 * (65_536 * red + 256 * green + blue)],
  [terrarium, ([red, green, blue]) => 256 * red + green + blue / 256 - 32_768],
])("$0.id has no-data opaque at sea level, and reads it back apart from real ground there", (format, heightOf) => {
  const field = new Heightfield({ width: 3, height: 1, data: [NaN, 0, 500] });
  const bytes = format.write(field);
  const { data } = PNG.sync.read(Buffer.from(bytes));
  expect([data[3], Math.abs(heightOf(data)) < 0.11]).toEqual([255, true]);
  expectHeights(format.read(bytes).data, field.data, 1e-3);
});

it("guesses no layout for an empty file, and refuses a source that reads later", async () => {
  expect(guessRawLayout(new Uint8Array())).toBeUndefined();
  const source = sourceOf(Buffer.from(GRID));
  const later = { size: source.size, read: async (...parts) => source.read(...parts) };
  await expect(readHeightfield(later, { name: "a.asc" })).rejects.toThrow("cannot be async");
});
