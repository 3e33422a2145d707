import { crop, Heightfield, join, move } from "@orogen/heightmap";
import { groundSpacing, parseCrs } from "@orogen/geo";
import { geojson, readFeatures } from "@orogen/formats";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { Folder } from "../testing/files.js";
import { signedArea } from "../vectors/vectors.js";

function landAt(crs, west, north, cell, width = 32, height = 24) {
  const georeference = { west, north, cellWidth: cell, cellHeight: cell, crs: parseCrs(crs) };
  const data = Float32Array.from({ length: width * height }, (_, post) => 1000 + (post % width) + post / width);
  return new Heightfield({
    width,
    height,
    data,
    georeference,
    spacing: groundSpacing({ width, height, georeference }),
  });
}

const feature = (type, coordinates) => ({ type: "Feature", geometry: { type, coordinates } });
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

async function written(land, type, coordinates) {
  const parts = await geojson.writeFeatures([feature(type, coordinates)], land);
  return JSON.parse(Buffer.concat(parts)).features[0].geometry;
}

it.each([
  ["EPSG:4326", 10, 70, 0.25],
  ["EPSG:4269", -120, 70, 0.25],
  ["EPSG:3857", 0, 11e6, 5e4],
  ["EPSG:3395", 0, 11e6, 5e4],
  ["EPSG:4087", 0, 8e6, 3e4],
])("gives land in %s the spacing of its own latitude after a crop, a move and a round of storage", async (...place) => {
  for (const name of ["a.tif", "a.png", "a.orogen"]) {
    const folder = new Folder();
    await folder.write(name, landAt(...place, 20, 120));
    const land = await folder.read(name);
    for (const part of [crop(land, { size: 10 }), crop(land, { y: 110 }), move(land, { y: -30 })]) {
      expect(part.spacing).toEqual(groundSpacing(part));
      expect(Math.abs(part.spacing.x / land.spacing.x - 1)).toBeGreaterThan(0.1);
    }
    expect(crop(land.with({ spacing: 30 }), { size: 10 }).spacing).toEqual({ x: 30, y: 30 });
  }
});

it.each([
  ["east", 11, 61],
  ["west", 9, 61],
  ["north", 10, 62],
  ["south", 10, 60],
])("joins a tile to the %s by their shared edge, without a notice", (side, west, north) => {
  const tileAt = (x, y) => landAt("EPSG:4326", x - 0.05, y + 0.05, 0.1, 11, 11);
  const notices = [];
  const both = join(tileAt(10, 61), { other: tileAt(west, north), side }, { onNotice: (text) => notices.push(text) });
  expect([both.width * both.height, notices]).toEqual([21 * 11, []]);
  expect(both.spacing).toEqual(groundSpacing(both));
  expect(join(tileAt(10, 61), { other: tileAt(west, north), side, overlap: 0 }).data.length).toBe(22 * 11);
});

it("cuts lines and polygons at 180°", async () => {
  const land = landAt("EPSG:4326", 170, 10, 1);
  expect(await written(land, "Point", [185, 5])).toEqual({ type: "Point", coordinates: [-175, 5] });
  const line = await written(land, "LineString", [
    [178, 0, 10],
    [182, 4, 30],
  ]);
  expect(line.type).toBe("MultiLineString");
  expect(line.coordinates.flat(2)).toEqual([178, 0, 10, 180, 2, 20, -180, 2, 20, -178, 4, 30]);
  // A "C" that opens to the east, so that two arms cross, with a hole on the line and one beside it.
  const outline = [174, 0, 184, 0, 184, 3, 177, 3, 177, 6, 184, 6, 184, 9, 174, 9].flatMap((value, at, all) =>
    at % 2 ? [] : [[value, all[at + 1]]],
  );
  const { type, coordinates } = await written(land, "Polygon", [outline, box(179, 1, 181, 2), box(182, 7, 183, 8)]);
  const areas = coordinates.map((rings) => rings.map(signedArea)).sort((a, b) => a[0] - b[0]);
  expect([type, areas]).toEqual(["MultiPolygon", [[11], [12, -1], [44]]]);
  expect(Math.max(...coordinates.flat(3).map(Math.abs))).toBe(180);
});

it("closes a polygon around a pole along the edge of the map", async () => {
  const ring = Array.from({ length: 36 }, (_, at) => [Math.cos(at / 5.73 + 1) * 1e6, Math.sin(at / 5.73 + 1) * 1e6]);
  const { coordinates } = await written(landAt("EPSG:3031", -2e6, 2e6, 1e5), "Polygon", [ring]);
  const latitude = coordinates.flat(2).find(([, y]) => y > -90)[1];
  expect(coordinates.reduce((sum, [outline]) => sum + signedArea(outline), 0)).toBeCloseTo(360 * (90 + latitude), 3);
});

it.each([
  ["EPSG:4326", [0, 90, 10, 36, 18], box(-20, 0, 20, 20)],
  ["EPSG:4269", [0, 90, 10, 36, 18], box(-20, 0, 20, 20)],
  ["EPSG:4326", [-180, 90, 10, 36, 18], box(160, 0, 200, 20)],
  ["EPSG:3832", [-20037508, 5e6, 1113194.9, 36, 9], box(-50, 0, -10, 20)],
])("puts a shape on both sides of the seam of a map of the world in %s", async (crs, grid, ring) => {
  const land = landAt(crs, ...grid);
  const bytes = new TextEncoder().encode(JSON.stringify(feature("Polygon", [ring])));
  const shapes = await readFeatures(bytes, land, { name: "a.geojson" });
  const spans = shapes.map(({ geometry }) => {
    const columns = geometry.coordinates[0].map(([x]) => Math.abs((x - grid[0]) / grid[2]));
    return [Math.min(...columns), Math.max(...columns)].map((column) => Math.round(column));
  });
  expect(spans.sort((a, b) => a[0] - b[0])).toEqual([
    [0, 2],
    [34, 36],
  ]);
});

describeWith("gdal", "beside GDAL", () => {
  async function throughGdal(flags, land = landAt("EPSG:32633", 5e5, 5e6, 10)) {
    const folder = new Folder();
    await folder.write("plain.tif", land);
    folder.run(`gdal_translate plain.tif a.tif`, ...flags.map(String));
    return [await folder.read("a.tif"), folder];
  }

  it.each([
    ["EPSG:2263", 1e6, 2e5, 1200 / 3937],
    ["EPSG:2222", 7e5, 9e5, 0.3048],
    ["EPSG:2066", 2e5, 2e5, 0.201166195164],
    ["EPSG:24370", 2.3e6, 2.6e6, 0.914398530744],
  ])("takes the unit of %s from its code", async (crs, west, north, metres) => {
    const flags = ["-co", "GEOTIFF_VERSION=1.1", "-a_srs", crs, "-a_ullr", west, north, west + 64, north - 48];
    const [{ spacing }] = await throughGdal(flags);
    expect(spacing).toEqual({ x: expect.closeTo(2 * metres, 8), y: expect.closeTo(2 * metres, 8) });
  });

  it("takes grads from the code", async () => {
    const [{ spacing }] = await throughGdal(
      "-co GEOTIFF_VERSION=1.1 -a_srs EPSG:4807 -a_ullr 0 50.012 0.032 49.988".split(" "),
    );
    expect(spacing).toEqual({ x: expect.closeTo(70.96, 1), y: expect.closeTo(100.02, 1) });
  });

  it.each([
    [5715, -1, 5714],
    [6358, -1200 / 3937, 5703],
    [5754, 0.3048007491, 7962],
  ])("turns the values of the vertical CRS %i into metres upwards", async (code, metres, metric) => {
    const [land, folder] = await throughGdal(["-a_srs", `EPSG:32633+${code}`]);
    expect(land.data[0]).toBeCloseTo(1000 * metres, 3);
    expect(land.georeference.crs.geoKeys[4096]).toBe(metric);
    expect(folder.notices.join()).toMatch(metres < 0 ? /depths/ : /converted/);
    folder.run(`gdal_translate -of AAIGrid a.tif b.asc`);
    await folder.write("c.tif", land);
    for (const name of ["b.asc", "c.tif"]) expect((await folder.read(name)).data[0]).toBeCloseTo(1000 * metres, 3);
  });

  it("writes version 2 of well-known text as version 1, which GDAL reads in a .prj", async () => {
    const folder = new Folder();
    const text = String(folder.run("gdalsrsinfo -o wkt2", "+proj=tmerc +lon_0=14 +x_0=500000 +datum=WGS84"));
    await folder.write("a.asc", landAt(text, 5e5, 5e6, 10));
    expect(String(folder.run("gdalsrsinfo -o proj4 a.asc"))).toContain("+proj=tmerc +lat_0=0 +lon_0=14");
  });

  it("measures the cells of a rotated grid in degrees", async () => {
    const folder = new Folder();
    await folder.write("a.tif", landAt("EPSG:4326", 10, 60, 0.001));
    const cosine = Math.cos(0.5) / 1000;
    const sine = Math.sin(0.5) / 1000;
    const transform = `<GeoTransform>10,${cosine},${sine},60,${sine},${-cosine}</GeoTransform>`;
    folder.put("a.tif.aux.xml", `<PAMDataset>${transform}</PAMDataset>`);
    const east = 55_802;
    const north = 111_412;
    expect((await folder.read("a.tif")).spacing).toEqual({
      x: expect.closeTo(Math.hypot(east * cosine, north * sine), 1),
      y: expect.closeTo(Math.hypot(east * sine, north * cosine), 1),
    });
  });

  it.each([
    ["+proj=merc +lat_ts=41 +lon_0=100 +datum=WGS84", 1e5, -4e6],
    ["+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.9998 +x_0=6e5 +y_0=22e5 +ellps=clrk80ign +pm=paris", 6e5, 22e5],
    ["+proj=tmerc +lon_0=9.5 +x_0=35e5 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7", 35e5, 55e5],
    ["+proj=tmerc +lon_0=19.5 +axis=wsu +datum=WGS84", 5e4, 375e4],
    ["+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121 +units=ft", 15e5, 17e6],
    ["+proj=omerc +lat_0=4 +lonc=102 +alpha=323 +gamma=323.1 +k=0.9998 +x_0=8e5 +no_uoff +datum=WGS84", 4e5, 4e5],
    ["+proj=somerc +lat_0=47 +lon_0=7.5 +x_0=6e5 +y_0=2e5 +datum=WGS84", 7e5, 1e5],
    ["+proj=cass +lat_0=52 +lon_0=13 +x_0=4e4 +datum=WGS84", 1e4, 2e4],
    ["+proj=stere +lat_0=-90 +lat_ts=-65 +lon_0=20 +datum=WGS84", 1e6, 2e5],
    ["+proj=sterea +lat_0=52 +lon_0=5 +k=0.9999 +datum=WGS84", 1e4, 2e4],
    ["+proj=eqdc +lat_0=30 +lat_1=33 +lat_2=45 +lon_0=-96 +datum=NAD83", 1e5, 2e5],
    ["+proj=cea +lat_ts=25 +lon_0=10 +datum=WGS84", 1e5, 2e6],
    ["+proj=moll +lon_0=10 +datum=WGS84", 1e6, 2e6],
    ["+proj=longlat +ellps=bessel +pm=ferro +towgs84=577,90,463", 31, 47],
    ["EPSG:2048", 5e4, 375e4],
    ["EPSG:5513", 11e5, 7e5],
    ["EPSG:5514", -7e5, -11e5],
    ["EPSG:27572", 6e5, 22e5],
  ])("keeps the place of %s in a .prj and in GeoJSON", async (crs, west, north) => {
    const cell = crs.includes("longlat") ? 0.001 : 10;
    const [land, folder] = await throughGdal([
      "-a_srs",
      crs,
      "-a_ullr",
      west,
      north,
      west + 32 * cell,
      north - 24 * cell,
    ]);
    const cornerOf = (name) => JSON.parse(folder.run(`gdalinfo -json ${name}`)).wgs84Extent.coordinates[0][0];
    const corner = cornerOf("a.tif").map((degrees) => expect.closeTo(degrees, 5));
    await folder.write("b.asc", land);
    expect(cornerOf("b.asc")).toEqual(corner);
    for (const each of [land, await folder.read("b.asc")])
      expect((await written(each, "Point", [west, north])).coordinates).toEqual(corner);
  });
});
