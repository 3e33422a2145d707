import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FormatError, geotiff, openWindows } from "@orogen/formats";
import { crop, Heightfield, normalize, Random } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { scratchFolder } from "@orogen/tools/scratch";
import { expect, it } from "vitest";
import { expectHeights, sampleField, withNotices } from "../testing/fields.js";

/** Whole numbers from 1 to 120, which every sample type holds, and a flat stretch for the compressors. */
const land = normalize(sampleField([150, 70]), { min: 1, max: 120 });
land.data.set(land.data.map((height, post) => (post > 7000 ? 60 : Math.round(height))));

function gdal(program, bytes, ...args) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "in.tif"), bytes);
  const env = { ...process.env, GDAL_PAM_ENABLED: "NO" };
  const output = execFileSync(program, args, { cwd: folder, env, stdio: "pipe" });
  return args.includes("out.tif") ? readFileSync(join(folder, "out.tif")) : JSON.parse(output);
}

const translate = (options, field = land) =>
  gdal("gdal_translate", geotiff.write(field), ...options, "in.tif", "out.tif");
const info = (bytes) => gdal("gdalinfo", bytes, "-json", "in.tif");

let zeroed;

/** The land as GDAL saves it with a sample type and settings. Its no-data is 0, which every type holds. */
function variant(description) {
  const [type, ...settings] = description.split(" ");
  const flags = settings.flatMap((setting) => (setting.includes("=") ? ["-co", setting] : [setting]));
  zeroed ??= translate(["-a_nodata", "0"], land.with({ data: land.data.map((height) => height || 0) }));
  return gdal("gdal_translate", zeroed, "-ot", type, ...flags, "in.tif", "out.tif");
}

/** Rectangles of a file are what reading all of it gives. */
function expectWindows(bytes) {
  const whole = geotiff.read(bytes);
  const random = new Random(1);
  const windows = openWindows({
    size: bytes.length,
    read: (into, at) => into.set(bytes.subarray(at, at + into.length)),
  });
  expect(whole).toMatchObject(windows.shape);
  for (let trial = 0; trial < 6; trial++) {
    const [x, y] = [random.uint32() % whole.width, random.uint32() % whole.height];
    const width = 1 + (random.uint32() % (whole.width - x));
    const height = 1 + (random.uint32() % (whole.height - y));
    expectHeights(windows.read({ x, y, width, height }), crop(whole, { x, y, size: [width, height] }).data);
  }
  expect(() => windows.read({ x: 1, y: 0, width: whole.width, height: 1 })).toThrow("does not fit");
}

const TILES = "TILED=YES BLOCKXSIZE=64 BLOCKYSIZE=32";

describeWith("gdal", "GeoTIFF against GDAL", () => {
  it.each([
    "Byte",
    "Byte NBITS=7",
    "Byte COMPRESS=PACKBITS",
    "Byte COMPRESS=LZW PREDICTOR=2",
    "UInt16 NBITS=12 COMPRESS=LZW",
    `UInt16 ENDIANNESS=BIG COMPRESS=DEFLATE PREDICTOR=2 ${TILES}`,
    "Int16 ENDIANNESS=BIG BLOCKYSIZE=9",
    "Int16 BIGTIFF=YES COMPRESS=LZW",
    "Int32 BIGTIFF=YES ENDIANNESS=BIG COMPRESS=LZW PREDICTOR=2",
    `UInt32 COMPRESS=ZSTD ${TILES}`,
    "Float32",
    `Float32 ${TILES}`,
    "Float32 NBITS=16",
    "Float32 COMPRESS=LZW BLOCKYSIZE=70",
    "Float32 COMPRESS=LZW PREDICTOR=2",
    `Float32 COMPRESS=DEFLATE PREDICTOR=3 ${TILES}`,
    "Float64 COMPRESS=ZSTD PREDICTOR=3",
    "Float64 COMPRESS=DEFLATE PREDICTOR=2 ENDIANNESS=BIG",
    "Float32 -b 1 -b mask INTERLEAVE=PIXEL COMPRESS=LZW PREDICTOR=3",
    `Int16 -b 1 -b mask INTERLEAVE=BAND ${TILES}`,
    "Byte -b 1 -b 1 -b 1 PHOTOMETRIC=RGB INTERLEAVE=BAND",
    "Float32 -of COG BLOCKSIZE=64",
  ])("reads %s", (description) => {
    const bytes = variant(description);
    expectWindows(bytes);
    const field = geotiff.read(bytes, { consume: true });
    expectHeights(field.data, land.data);
    expect(field).toMatchObject({ spacing: land.spacing, georeference: land.georeference });
  });

  it.each(["0 0 150 70", "150 70 0 0", "150 0 0 70"])("reads windows of a file whose corners are %s", (corners) => {
    expectWindows(translate(["-a_ullr", ...corners.split(" ")]));
  });

  it("reads a window of a file past the limit on memory, and little else of it", () => {
    const bytes = gdal(
      "gdal_create",
      new Uint8Array(),
      ..."-outsize 40000 30000 -ot Int16 -a_nodata 0 -co TILED=YES -co SPARSE_OK=YES -co BIGTIFF=YES out.tif".split(
        " ",
      ),
    );
    const windows = openWindows({
      size: bytes.length,
      read: (into, at) => into.set(bytes.subarray(at, at + into.length)),
    });
    expect(() => geotiff.read(bytes)).toThrow("past the limit");
    expect([windows.shape.width, ...windows.read({ x: 39_998, y: 20_000, width: 2, height: 1 })]).toEqual([
      40_000,
      NaN,
      NaN,
    ]);
  });

  it.each(["LZW", "DEFLATE", "ZSTD", "PACKBITS"])("answers damaged %s with a field or a FormatError", (compression) => {
    const bytes = new Uint8Array(variant(`Int16 COMPRESS=${compression} -srcwin 0 0 20 20`));
    const random = new Random(1);
    for (let trial = 0; trial < 1000; trial++) {
      const damaged = bytes.slice();
      damaged[random.uint32() % bytes.length] = random.uint32();
      try {
        expect(geotiff.read(damaged)).toBeInstanceOf(Heightfield);
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
      }
    }
  });

  it("reads the tiles that a sparse file leaves out as no-data", () => {
    const { data } = geotiff.read(variant(`Int16 SPARSE_OK=YES -srcwin 0 -64 150 134 ${TILES}`));
    expectHeights(data, [...new Array(150 * 64).fill(NaN), ...land.data]);
  });

  it.each([
    "Float32 -b 1 -mask mask,1 -a_nodata none --config GDAL_TIFF_INTERNAL_MASK YES",
    "Int16 -b 1 -b mask -a_nodata none ALPHA=YES",
  ])("takes no-data from the mask of %s", (description) => {
    expectHeights(geotiff.read(variant(description), { consume: true }).data, land.data);
  });

  it("finds Web Mercator by Esri's name for it", () => {
    const place = ["-a_srs", "EPSG:3857", "-a_ullr", "0", "8403238", "15000", "8396238"];
    expect(geotiff.read(translate([...place, "-co", "GEOTIFF_KEYS_FLAVOR=ESRI_PE"])).spacing.x).toBeCloseTo(50.126, 2);
  });

  it.each([
    [4647, 32_500_000, 5_500_000, 30, "PROJCRS"],
    [6318, -100, 40, 0.001, "GEOGCRS"],
  ])("writes a CRS from the code %i alone", (epsg, west, north, cell, kind) => {
    const georeference = { west, north, cellWidth: cell, cellHeight: cell, crs: { epsg } };
    const { wkt } = info(geotiff.write(land.with({ georeference }))).coordinateSystem;
    expect(wkt).toMatch(new RegExp(`^${kind}[^]*"EPSG",${epsg}]]$`));
  });

  it("applies a band's scale and offset", () => {
    const expected = land.data.map((stored) => stored / 4 - 100);
    expectHeights(geotiff.read(variant("UInt16 -a_scale 0.25 -a_offset -100")).data, expected);
  });

  it.each([
    ["pixel-is-point", ["-mo", "AREA_OR_POINT=Point"]],
    ["degrees", ["-a_srs", "EPSG:4326", "-a_ullr", "10", "60.1", "10.3", "59.9"]],
    ["a vertical datum", ["-a_srs", "EPSG:25832+5783"]],
    ["a custom projection", ["-a_srs", "+proj=stere +lat_0=90 +lon_0=12 +R=1737400"]],
  ])("writes back the position and CRS of a file with %s", (_, options) => {
    const original = translate(options);
    const before = info(original);
    const after = info(geotiff.write(geotiff.read(original)));
    expect([after.geoTransform, after.coordinateSystem]).toEqual([before.geoTransform, before.coordinateSystem]);
    expect(after.bands[0]).toMatchObject({ type: "Float32", noDataValue: "NaN" });
  });

  it("puts pixel-is-point cells where GDAL does", () => {
    expect(geotiff.read(translate(["-mo", "AREA_OR_POINT=Point"])).bounds).toEqual(land.bounds);
  });

  it.each([
    // At 60° a degree is 55,800 m of longitude and 111,412 m of latitude.
    ["EPSG:4326", [10, 60.035, 10.15, 59.965], 55.8, 111.412],
    // 8,399,738 is 60° north, and 100 units are 0.000898315°.
    ["EPSG:3857", [0, 8_403_238, 15_000, 8_396_238], 50.126, 50.042],
    ["EPSG:2927", [0, 7000, 15_000, 0], 30.48, 30.48],
  ])("gives metres on the ground in %s", (crs, corners, x, y) => {
    const { spacing } = geotiff.read(translate(["-a_srs", crs, "-a_ullr", ...corners.map(String)]));
    expect(spacing).toEqual({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) });
  });

  it("converts heights in feet once, and relabels them", () => {
    const original = translate(["-a_srs", "EPSG:2927+6360"]);
    const [field, notices] = withNotices((onNotice) => geotiff.read(original, { onNotice }));
    const metres = land.data.map((feet) => (feet * 1200) / 3937);
    const written = geotiff.write(field);
    expect(notices).toMatch(/converted to metres/);
    expect(field.spacing.x).toBeCloseTo(9.144, 3);
    expectHeights(geotiff.read(written).data, metres, 1e-5);
    expect(info(written).coordinateSystem.wkt).toMatch(/ID\["EPSG",2927\][^]*ID\["EPSG",5703\]/);
  });
});
