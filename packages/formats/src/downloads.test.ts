import { builtInFormats, openFile, openWindows, prepareToRead, readFeatures } from "@orogen/formats";
import { Heightfield, mountains } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { floatToHalf, halfToFloat } from "./binary/half.js";
import { expectHeights, sampleField } from "./testing/fields.js";
import { Folder, readText } from "./testing/files.js";
import { usgsDemOf } from "./testing/samples.js";

// Files as people find them on the web.

const encode = (text) => new TextEncoder().encode(text);
const land = sampleField([150, 70]);
const hills = mountains({ size: 65, relief: 900 });

describeWith("gdal", "from GDAL", () => {
  async function translated(flags, name, field = land, options = {}) {
    const folder = new Folder();
    await folder.write(options.format ? "in.png" : "in.tif", field, options);
    folder.run(`gdal_translate ${flags} ${options.format ? "in.png" : "in.tif"} ${name}`);
    folder.notices.length = 0;
    return folder;
  }

  it.each([
    "-co COMPRESS=LERC",
    "-co COMPRESS=LERC_DEFLATE -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=32 -ot Float64",
    "-co COMPRESS=LERC_ZSTD -co MAX_Z_ERROR=0.5 -co BLOCKYSIZE=9",
    "-co COMPRESS=LERC -ot Int16 -a_nodata 0 -co ENDIANNESS=BIG",
    "-co COMPRESS=LERC -co ENDIANNESS=BIG",
    "-co COMPRESS=LERC -ot UInt32 -a_nodata 0 -b 1 -b mask",
    "-co COMPRESS=LERC -ot Int32 -a_nodata 0 -b 1 -b mask -co INTERLEAVE=BAND",
    "-co COMPRESS=LERC -ot Byte -scale -a_nodata none -b 1 -b mask -co ALPHA=YES",
    "-of COG -co COMPRESS=LERC_ZSTD -co BLOCKSIZE=64",
  ])("reads a GeoTIFF with %s, whole and by windows", async (flags) => {
    const folder = await translated(flags, "a.tif");
    folder.run("gdal_translate a.tif plain.tif");
    const plain = await folder.read("plain.tif");
    expectHeights((await folder.read("a.tif")).data, plain.data, flags.includes("ERROR") ? 1e-3 : 0);
    const bytes = folder.bytes("a.tif");
    const source = { size: bytes.length, read: (into, at) => into.set(bytes.subarray(at, at + into.length)) };
    await prepareToRead(source);
    const row = openWindows(source).read({ x: 60, y: 40, width: 80, height: 1 });
    expectHeights(row, plain.data.subarray(40 * 150 + 60, 40 * 150 + 140), 1e-3);
  });

  it.each([
    ["terrain-rgb", "a.tif", "-a_srs EPSG:3857 -a_ullr 0 650 650 0 -a_nodata 0"],
    ["terrarium", "a.tif", "-co COMPRESS=LERC -co INTERLEAVE=BAND"],
    ["terrain-rgb", "a.webp", "-co LOSSLESS=YES"],
    ["terrarium", "a.png", "-of WEBP -co LOSSLESS=YES"],
    ["terrarium", "a.bmp", ""],
  ])("reads %s in %s, and suggests it", async (format, name, flags) => {
    const folder = await translated(flags, name, hills, { format });
    await folder.read(name);
    expect(folder.notices.join()).toContain(`look like heights in the ${format} encoding`);
    folder.notices.length = 0;
    expectHeights((await folder.read(name, { format })).data, hills.data, 0.051);
    expect(folder.notices.join()).not.toMatch(/height scale|encoding/);
  });

  it("refuses encoded heights where colours cannot hold them", async () => {
    const folder = await translated("", "a.jpg", hills, { format: "terrarium" });
    folder.run("gdal_translate -b 1 in.png a.tif");
    folder.run("gdal_translate in.png a.webp");
    await expect(folder.read("a.jpg", { format: "terrarium" })).rejects.toThrow("needs an image with exact colours");
    await expect(folder.read("a.tif", { format: "terrarium" })).rejects.toThrow("is 8-bit colour, but");
    await folder.read("a.webp", { format: "terrarium" });
    expect(folder.notices.join()).toContain("encoded as colours are ruined");
  });

  it.each(["ENVI -co INTERLEAVE=BSQ", "ENVI -co INTERLEAVE=BIP", "EHdr"])(
    "reads a chosen band of %s",
    async (driver) => {
      const folder = await translated(`-of ${driver} -b mask -b 1 -ot Float32`, "a.bil");
      expectHeights((await folder.read("a.bil", { channel: 2 })).data, land.data);
      expect((await folder.read("a.bil")).range().max).toBe(255);
      expect(folder.notices.join()).toContain("first of its 2 bands");
    },
  );

  it.each([
    ["LDID/203", "Αθήνα"],
    ["LDID/2", "Müller Ærø"],
    ["LDID/1", "Ñandú"],
    ["LDID/100", "Łódź"],
    ["LDID/202", "İğne"],
    ["LDID/204", "Rīga"],
    ["LDID/123", "東京"],
    ["LDID/87", "Süd"],
    ["CP1252", "Šœ€"],
    ["CP949", "서울똠갂힣"],
    ["CP737", "Αθήνα"],
    ["ISO-8859-5", "Київ"],
  ])("reads attributes in %s", async (encoding, name) => {
    const folder = new Folder();
    const point = { type: "Feature", properties: { name }, geometry: { type: "Point", coordinates: [1, 2] } };
    folder.put("a.geojson", JSON.stringify(point));
    folder.run(`ogr2ogr -lco ENCODING=${encoding} a.shp a.geojson`);
    const names = encoding.startsWith("LDID") ? ["a.dbf"] : ["a.dbf", "a.cpg"];
    const sideCars = new Map(names.map((each) => [each, folder.bytes(each)]));
    expect((await readFeatures(folder.bytes("a.shp"), undefined, { name: "a.shp", sideCars }))[0].properties).toEqual({
      name,
    });
  });

  it("makes the same mask from KML, KMZ and GPX as from GeoJSON", async () => {
    const folder = new Folder();
    const { west, north } = land.georeference;
    const coordinates = [0, 1, 2].map((step) => [west + 100 + 300 * step, north - 100 - 200 * step * step]);
    const crs = { type: "name", properties: { name: `EPSG:${land.georeference.crs.epsg}` } };
    folder.put("a.geojson", JSON.stringify({ type: "LineString", coordinates, crs }));
    folder.run("ogr2ogr -t_srs EPSG:4326 -f KML a.kml a.geojson");
    folder.run("ogr2ogr -t_srs EPSG:4326 -lco FORCE_GPX_TRACK=YES a.gpx a.geojson");
    folder.put(
      "a.kmz",
      zipSync({
        "doc.kml": folder.bytes("a.kml"),
        "files/icon.png": Uint8Array.of(1),
        "files/more.kml": Uint8Array.of(1),
      }),
    );
    folder.put("a.xml", folder.bytes("a.gpx"));
    const options = { onto: land, lineWidth: 50 };
    const { data } = await folder.read("a.geojson", options);
    expect(data.filter(Boolean).length).toBeGreaterThan(30);
    for (const name of ["a.kml", "a.kmz", "a.gpx", "a.xml"])
      expectHeights((await folder.read(name, options)).data, data, 1e-3);
  });
});

describeWith("openexr", "DWA from OpenEXR", () => {
  /** Uncompressed scan lines, by the specification. Each channel is its name, type, and a function of the post. */
  function exrOf(width, height, channels) {
    const ints = (...values) => [...new Uint8Array(Int32Array.from(values).buffer)];
    const words = (...texts) => [...encode(texts.map((text) => `${text}\0`).join(""))];
    const entry = (name, type, bytes) => [...words(name, type), ...ints(bytes.length), ...bytes];
    const list = channels.flatMap(([name, type, , linear = 0]) => [...words(name), ...ints(type, linear, 1, 1)]);
    const header = [
      ...ints(20000630, 2),
      ...entry("channels", "chlist", [...list, 0]),
      ...entry("compression", "compression", [0]),
      ...["dataWindow", "displayWindow"].flatMap((name) => entry(name, "box2i", ints(0, 0, width - 1, height - 1))),
      ...entry("lineOrder", "lineOrder", [0]),
      0,
    ];
    const rows = Array.from({ length: height }, (_, y) => {
      const samples = channels.flatMap(([, type, valueAt]) => {
        const values = Array.from({ length: width }, (__, x) => valueAt(y * width + x));
        return [
          ...new Uint8Array((type === 1 ? Uint16Array.from(values, floatToHalf) : Float32Array.from(values)).buffer),
        ];
      });
      return [...ints(y, samples.length), ...samples];
    });
    const offsets = rows.flatMap((row, y) => ints(header.length + 8 * height + y * row.length, 0));
    return Uint8Array.from([...header, ...offsets, ...rows.flat()]);
  }

  const height = (post) => hills.data[post];
  const share = (post) => hills.data[post] / 900;

  it.each([
    ["dwaa", [["Y", 1, height]]],
    ["dwab", [["Y", 2, share]]],
    ["dwaa", [["Y", 1, share, 1]]],
    [
      "dwaa",
      [
        ["A", 1, share],
        ["B", 1, share],
        ["G", 1, (post) => 1 - share(post)],
        ["R", 1, height],
        ["Z", 2, height],
      ],
    ],
  ])("reads %s %# as OpenEXR does", async (compression, channels) => {
    const folder = new Folder();
    folder.put("in.exr", exrOf(65, 65, channels));
    folder.run(`exrmaketiled -z ${compression} -t 60 44 in.exr a.exr`);
    folder.run("exrmaketiled -z none a.exr plain.exr");
    expect(folder.bytes("a.exr").length).toBeLessThan(folder.bytes("in.exr").length);
    for (const [channel] of channels) {
      const { data: ours } = await folder.read("a.exr", { channel });
      const { data: theirs } = await folder.read("plain.exr", { channel });
      // OpenEXR's own results differ between processors, by a last bit here and there.
      const apart = [...ours].filter((value, post) => Math.abs(value - theirs[post]) > 1e-6);
      expect(apart.length).toBeLessThan(0.01 * ours.length);
      expect(ours.every((value, post) => Math.abs(value - theirs[post]) <= 0.011 * Math.abs(value) + 1e-5)).toBe(true);
    }
    expect(folder.notices.join()).toContain("lossy");
  });
});

it("rounds to every 16-bit float, and between two to the even one", () => {
  for (let half = 0; half < 0x7bff; half++) {
    const between = (halfToFloat(half) + halfToFloat(half + 1)) / 2;
    if (floatToHalf(halfToFloat(half)) !== half || floatToHalf(-between) !== 0x8000 + half + (half % 2))
      expect.fail(String(half));
  }
  expect([65520, NaN].map(floatToHalf)).toEqual([0x7c00, 0x7e00]);
});

it("reads GRASS's text, whatever it is called", async () => {
  const text =
    "north: 45:30N\nsouth: 45N\neast: 179:30W\nwest: 179:45E\nrows: 2\ncols: 3\nnull: -1\nmultiplier: 10\n1 2 3\n4 * -1\n";
  for (const name of ["a.asc", "a.txt", "a"]) {
    const field = await readText(name, text);
    expect([...field.data]).toEqual([10, 20, 30, 40, NaN, NaN]);
    expect(field.georeference).toMatchObject({ west: 179.75, north: 45.5, cellWidth: 0.25, crs: { epsg: 4326 } });
  }
});

it.each([
  [528, "     0"],
  [528, "     7"],
  [534, "     0"],
  [540, "     0"],
  [150, "     0"],
  [840, "0.000000D+00"],
  [852, "     0"],
])("reads a USGS DEM whose header at byte %i is %j", async (at, text) => {
  const bytes = usgsDemOf([
    [1, 5, 6],
    [0, 1, 2, 3, 4],
  ]);
  const sound = await readText("a.dem", bytes);
  bytes.set(encode(text), at);
  expect(await readText("a.dem", bytes)).toEqual(sound);
});

it("keeps KML's names and data, and its heights only if they are above the sea", async () => {
  const featuresOf = (mode) => {
    const point = `<Point><altitudeMode>${mode}</altitudeMode><coordinates> 8, 47, 500 </coordinates></Point>`;
    const data = '<ExtendedData><Data name="kind"><value>peak</value></Data></ExtendedData><gx:extra/>';
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?><kml><Placemark><name>Süd</name>${data}${point}</Placemark></kml>`;
    return readFeatures(
      Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
      undefined,
      { name: "a.kml" },
    );
  };
  const properties = { name: "Süd", kind: "peak" };
  expect(await featuresOf("absolute")).toMatchObject([{ properties, geometry: { coordinates: [8, 47, 500] } }]);
  expect(await featuresOf("clampToGround")).toMatchObject([{ properties, geometry: { coordinates: [8, 47] } }]);
  await expect(readFeatures(encode("<kml>\n<Placemark>"), undefined, { name: "a.kml" })).rejects.toThrow("cut short");
});

it("leaves an extension to a format of the caller's own", async () => {
  for (const name of ["a.nc", "a.kml"]) {
    const read = () => new Heightfield({ width: 1, height: 1 });
    const own = { id: "own", title: "Own", extensions: [name.slice(1)], read };
    expect((await openFile(encode("CDF\x01<kml>"), { name, formats: [...builtInFormats, own] })).format).toBe(own);
  }
});

it.each(["1, 2, 0\n3 ,4,0", "1,2,0,3,4,0", "1,2 3,4"])(
  "reads the positions %j, under any prefix",
  async (positions) => {
    const line = `<k:Placemark><k:LineString><k:coordinates>${positions}</k:coordinates></k:LineString></k:Placemark>`;
    const text = `<!-- ${"licence ".repeat(900)}--><k:kml xmlns:k="http://www.opengis.net/kml/2.2">${line}</k:kml>`;
    const [{ geometry }] = await readFeatures(encode(text), undefined, { name: "a.kml" });
    expect(geometry.coordinates.flat()).toEqual([1, 2, 3, 4]);
  },
);
