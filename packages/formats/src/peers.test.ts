import { Heightfield, normalize, resample } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { expectHeights, sampleField } from "./testing/fields.js";
import { Folder } from "./testing/files.js";

const land = normalize(sampleField([53, 41]), { min: -200, max: 2300 });
const whole = land.with({ data: land.data.map((z) => Math.round(z) || 0) });
const greys = new Heightfield({ width: 53, height: 41, data: normalize(whole, { max: 255 }).data.map(Math.round) });

/** A degree square from 7° E, 46° N. */
function tile(side) {
  const cell = 1 / (side - 1);
  const georeference = {
    west: 7 - cell / 2,
    north: 47 + cell / 2,
    cellWidth: cell,
    cellHeight: cell,
    crs: { epsg: 4326 },
  };
  return new Heightfield({
    width: side,
    height: side,
    data: resample(land, { size: side }).data.map(Math.round),
    georeference,
  });
}

const expectBounds = (field, { bounds }) => expectHeights(Object.values(field.bounds), Object.values(bounds), 1e-6);
const proj4Of = (folder, name) => String(folder.run(`gdalsrsinfo -o proj4 ${name}`)).trim();

describeWith("gdal", "GDAL", () => {
  async function throughGdal(name, field, options) {
    const folder = new Folder();
    await folder.write(name, field, options);
    folder.run(`gdal_translate -unscale -ot Float32 ${name} out.tif`);
    return [await folder.read("out.tif"), folder];
  }

  it.each([
    ["a.asc"],
    ["a.bil"],
    ["a.flt"],
    ["a.bt"],
    ["a.grd"],
    ["a.grd", { variant: "text" }],
    ["a.grd", { variant: "surfer-6" }],
  ])("reads %s %j with the same heights, no-data and position", async (name, options) => {
    const [back, folder] = await throughGdal(name, land, options);
    expectHeights(back.data, land.data);
    expectBounds(back, land);
    expect(proj4Of(folder, "a.prj")).toContain("+zone=32 +datum=WGS84");
  });

  it.each(["a.xyz", "a.csv"])("reads %s", async (name) => {
    const [back] = await throughGdal(name, whole);
    expectHeights(back.data, whole.data);
    expectBounds(back, whole);
  });

  it.each([
    ["a.png", 65535],
    ["a.pgm", 65535],
    ["a.bmp", 255],
    ["a.tga", 255],
  ])("reads %s as the stretched heights", async (name, white) => {
    const [back] = await throughGdal(name, whole);
    expectHeights(back.data, normalize(whole, { max: white }).data, 0.51);
    if (name !== "a.tga") expectBounds(back, whole);
  });

  it("reads an HGT tile and a Terragen file", async () => {
    const [back, folder] = await throughGdal("N46E007.hgt", tile(1201));
    expectHeights(back.data, tile(1201).data);
    expectBounds(back, tile(1201));
    expect(folder.notices).toEqual([]);
    await folder.write("a.ter", whole.with({ spacing: 20 }));
    // GDAL gives its rows north first, but a position that says the opposite.
    folder.run("gdal_translate -unscale -ot Float32 -of ENVI a.ter a.bin");
    expectHeights(new Float32Array(folder.bytes("a.bin").buffer), whole.data, 0.03);
    expect(JSON.parse(folder.run("gdalinfo -json a.ter")).geoTransform[1]).toBe(20);
  });

  it.each([
    ["terrain-rgb", (r, g, b) => -10000 + 0.1 * (65536 * r + 256 * g + b)],
    ["terrarium", (r, g, b) => 256 * r + g + b / 256 - 32768],
  ])("reads the colours of %s", async (format, decode) => {
    const folder = new Folder();
    await folder.write("a.png", whole, { format });
    folder.run("gdal_translate -of ENVI -co INTERLEAVE=BIP a.png a.bin");
    const colors = folder.bytes("a.bin");
    expectHeights(
      whole.data.map((_, post) => decode(...colors.subarray(3 * post, 3 * post + 3))),
      whole.data,
      0.001,
    );
    folder.run("gdal_translate a.png plain.png");
    expectHeights((await folder.read("plain.png", { format })).data, whole.data, 0.001);
  });

  it.each([
    ["b.asc", "-of AAIGrid"],
    ["b.asc", "-of AAIGrid -co SIGNIFICANT_DIGITS=5"],
    ["b.xyz", "-of XYZ"],
    ["b.csv", "-of XYZ -co ADD_HEADER_LINE=YES -co COLUMN_SEPARATOR=,"],
    ["b.txt", "-of XYZ -co ADD_HEADER_LINE=YES -co COLUMN_SEPARATOR=; -co DECIMAL_PRECISION=2"],
    ["b.bil", "-of EHdr -ot Int16"],
    ["b.bil", "-of EHdr -ot Int32 -b 1 -b 1"],
    ["b.flt", "-of EHdr"],
    ["b.bsq", "-of ENVI -ot Float64 -b 1 -b 1"],
    ["b.bip", "-of ENVI -ot Int16 -b 1 -b 1 -b 1 -co INTERLEAVE=BIP"],
    ["b.bt", "-of BT -ot Int16"],
    ["b.bt", "-of BT"],
    ["b.grd", "-of GSAG"],
    ["b.grd", "-of GSBG"],
    ["b.grd", "-of GS7BG"],
    ["b.tif", "-co PROFILE=BASELINE -co TFW=YES"],
  ])("writes %s %s, which is read", async (name, options) => {
    const folder = new Folder();
    await folder.write("a.tif", whole);
    folder.run(`gdal_translate -a_nodata none ${options} a.tif ${name}`);
    const field = await folder.read(name);
    expectHeights(field.data, whole.data);
    expectBounds(field, whole);
    if (/AAI|EHdr|ENVI|BT/.test(options)) expect(field.georeference.crs.epsg).toBe(32632);
  });

  it.each([
    ["b.dt0", "-of DTED", 121],
    ["b.dem", "-of USGSDEM", 121],
    ["N46E007.hgt", "-of SRTMHGT", 1201],
  ])("writes the tile %s, which is read", async (name, options, side) => {
    const folder = new Folder();
    await folder.write("a.tif", tile(side).with({ data: tile(side).data.map((z) => (Number.isNaN(z) ? -9999 : z)) }));
    folder.run(`gdal_translate -a_nodata none -ot Int16 ${options} a.tif ${name}`);
    folder.run(`gdal_translate ${name} theirs.tif`);
    const ours = await folder.read(name);
    const theirs = await folder.read("theirs.tif");
    expectHeights(ours.data, theirs.data);
    expectBounds(ours, theirs);
    expect(ours.range().min).toBeLessThan(-100);
    expect(ours.georeference.crs.epsg).toBe(4326);
  });

  it.each([
    "EPSG:2056",
    "EPSG:27700",
    "EPSG:2227",
    "EPSG:26711",
    "EPSG:32755",
    "+proj=aea +lat_0=50 +lon_0=-154 +lat_1=55 +lat_2=65 +x_0=10 +y_0=4000000 +datum=NAD83",
    "+proj=lcc +lat_0=40 +lon_0=12 +lat_1=35 +lat_2=45 +x_0=1000 +datum=WGS84 +units=us-ft",
    "+proj=tmerc +lon_0=13.5 +k=0.9999 +x_0=500000 +ellps=bessel",
    "+proj=laea +lat_0=45 +lon_0=-100 +R=6370997",
    "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-40 +datum=WGS84",
  ])("finds the CRS %s again after GeoTIFF, .prj and GeoTIFF", async (crs) => {
    const folder = new Folder();
    await folder.write("a.tif", whole);
    folder.run("gdal_translate a.tif b.tif -a_srs", crs);
    const source = await folder.read("b.tif");
    await folder.write("c.asc", source);
    const back = await folder.read("c.asc");
    await folder.write("d.tif", back);
    expect(back.spacing.x).toBeCloseTo(source.spacing.x, 6);
    const corner = (name) => JSON.parse(folder.run(`gdalinfo -json ${name}`)).wgs84Extent.coordinates[0][0];
    for (const name of ["c.asc", "d.tif"]) expectHeights(corner(name), corner("b.tif"), 1e-6);
  });

  it("agrees on an ArcInfo .prj", async () => {
    const folder = new Folder();
    await folder.write("a.asc", whole);
    folder.put(
      "a.prj",
      "Projection ALBERS\nDatum NAD83\nZunits NO\nUnits METERS\nParameters\n55 0 0.0 /* a\n65 30 0.0\n-154 15 0.0\n50 0 0.0\n100.0\n200.0\n",
    );
    await folder.write("b.tif", await folder.read("a.asc"));
    expect(proj4Of(folder, "b.tif")).toBe(proj4Of(folder, "a.asc"));
  });

  it("draws the same contours, in longitude and latitude", async () => {
    const folder = new Folder();
    const cone = whole.with({
      data: whole.data.map((_, post) => 1000.5 - 30 * Math.hypot((post % 53) - 20, Math.floor(post / 53) - 22)),
    });
    await folder.write("a.tif", cone);
    await folder.write("ours.geojson", cone, { interval: 800 });
    folder.run("gdal_contour -fl 800 a.tif lines.gpkg");
    folder.run("ogr2ogr -t_srs EPSG:4326 theirs.geojson lines.gpkg");
    const [ours, theirs] = ["ours", "theirs"].map((name) =>
      JSON.parse(Buffer.from(folder.bytes(`${name}.geojson`))).features.at(-1),
    );
    const sorted = ({ geometry }, axis) =>
      geometry.coordinates
        .slice(1)
        .map((position) => position[axis])
        .sort((a, b) => a - b);
    expect(ours.properties).toEqual({ elevation: 800 });
    for (const axis of [0, 1]) expectHeights(sorted(ours, axis), sorted(theirs, axis), 2e-7);
  });
});

describeWith("imagemagick", "ImageMagick", () => {
  /** The luminance of each pixel, from 0 to 65535. */
  function theirGreys(folder, name) {
    const colors = new Uint16Array(
      new Uint8Array(folder.run(`convert ${name} -auto-orient -depth 16 -endian LSB rgb:-`)).buffer,
    );
    return Float32Array.from(
      { length: colors.length / 3 },
      (_, i) => 0.299 * colors[3 * i] + 0.587 * colors[3 * i + 1] + 0.114 * colors[3 * i + 2],
    );
  }

  it.each([["a.png"], ["a.pgm"], ["a.pgm", { ascii: true }], ["a.bmp"], ["a.tga"]])(
    "reads %s %j",
    async (name, options) => {
      const folder = new Folder();
      await folder.write(name, whole, options);
      expectHeights(theirGreys(folder, name), normalize(whole, { max: 65535 }).data, /bmp|tga/.test(name) ? 129 : 0.52);
    },
  );

  const COLOR = "+level-colors navy,orange";
  it.each([
    ["b.png", "-depth 16 -interlace PNG -define png:bit-depth=16 -gamma 1.3"],
    ["b.pgm", "-depth 8"],
    ["b.pgm", "-depth 8 -compress none"],
    ["b.pgm", "-depth 12"],
    ["b.ppm", `${COLOR} -depth 16`],
    ["b.ppm", `${COLOR} -depth 8 -compress none`],
    ["b.tga", "-depth 8 -type Grayscale"],
    ["b.tga", "-depth 8 -type Grayscale -compress RLE -orient TopLeft"],
    ["b.tga", "-depth 8 -type Grayscale -orient BottomRight"],
    ["b.tga", `${COLOR} -depth 8 -type TrueColor`],
    ["b.tga", `${COLOR} -depth 8 -type TrueColorAlpha -compress RLE`],
    ["b.tga", `${COLOR} -depth 8 -colors 40 -type Palette -compress RLE`],
    ["b.tga", `${COLOR} -depth 5 -type TrueColor`, 1],
    ["b.bmp", `${COLOR} -type TrueColor`],
    ["b.bmp", `${COLOR} -type TrueColorAlpha`],
    ["b.bmp", `${COLOR} -type TrueColor -define bmp:subtype=RGB565`, 1],
    ["b.bmp", `${COLOR} -type TrueColor -define bmp:subtype=RGB555`, 1],
    ["b.bmp", `${COLOR} -colors 200 -type Palette -compress none -define bmp:format=bmp3`],
    ["b.bmp", `${COLOR} -colors 40 -type Palette -compress RLE`],
    ["b.bmp", `${COLOR} -colors 9 -type Palette -define bmp:format=bmp2`],
    ["b.bmp", "-monochrome"],
    ["b.gif", ""],
    ["b.gif", `${COLOR} -resize 400% -interlace Line -comment hello`],
    ["b.gif", "-colors 3"],
    ["b.jpg", "", 2],
    ["b.jpg", "-interlace Plane", 2],
    ["b.jpg", `${COLOR} -sampling-factor 1x1`, 2],
    ["b.jpg", `${COLOR} -sampling-factor 2x2 -interlace Plane`, 4],
  ])("writes %s %s, which is read as it reads it", async (name, options, levels = 0.01) => {
    const folder = new Folder();
    await folder.write("a.png", greys);
    folder.run(`convert a.png -strip ${options} ${name}`);
    const field = await folder.read(name, { range: [0, 65535] });
    expect(field.range().max - field.range().min).toBeGreaterThan(10000);
    expectHeights(field.data, theirGreys(folder, name), 257 * levels);
  });
});

describeWith("openexr", "OpenEXR's tools", () => {
  // Enough different words that PIZ needs its 16-bit transform, and a flat stretch for the run-length codes.
  const rough = sampleField([211, 167]);
  rough.data.fill(5, 9000, 12000);

  it.each(["none", "rle", "zip", "piz", "piz -t 300 300", "piz -m -t 37 50", "pxr24"])(
    "read ours, and write it again in tiles with %s",
    async (options) => {
      const folder = new Folder();
      await folder.write("a.exr", rough);
      folder.run(`exrmaketiled -z ${options} a.exr b.exr`);
      expectHeights((await folder.read("b.exr")).data, rough.data, options === "pxr24" ? rough.range().max / 32768 : 0);
    },
  );

  it("write several parts, and compressions that are refused by name", async () => {
    const folder = new Folder();
    await folder.write("a.exr", rough);
    await folder.write("b.exr", normalize(rough));
    folder.run("exrmultipart -combine -i a.exr:0::first b.exr:0::second -o parts.exr");
    expectHeights((await folder.read("parts.exr")).data, rough.data);
    folder.run("exrmaketiled -z b44 a.exr lossy.exr");
    await expect(folder.read("lossy.exr")).rejects.toThrow("B44, cannot be read");
  });
});
