import {
  FormatError,
  geojson,
  geotiff,
  holdsShapes,
  readFeatures,
  readHeightfield,
  readShapes,
  shapefile,
  writeLandscape,
} from "@orogen/formats";
import { Heightfield, Random } from "@orogen/heightmap";
import { createLandscape } from "@orogen/landscape";
import { describeWith } from "@orogen/tools/programs";
import { expectClose } from "@orogen/tools/property";
import { gzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { UTM } from "../testing/fields.js";
import { Folder } from "../testing/files.js";

const land = new Heightfield({ width: 120, height: 150, spacing: { x: 30, y: 20 }, georeference: UTM });
const encode = (json) => new TextEncoder().encode(typeof json === "string" ? json : JSON.stringify(json));
const named = (code) => ({ type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${code}` } });
const random = new Random(1);
const anywhere = () => [random.between(499_700, 503_900), random.between(5_196_800, 5_200_300)];
const ring = (radius, east = 501_500) =>
  Array.from({ length: 10 }, (_, at) => [
    east + radius * Math.cos(((at % 9) * 2 * Math.PI) / 9),
    5_198_513 + radius * Math.sin(((at % 9) * 2 * Math.PI) / 9),
  ]);
const GEOMETRIES = {
  MultiPolygon: [[ring(1100), ring(700)], [ring(400), ring(100)], [ring(500, 503_500)]],
  MultiLineString: Array.from({ length: 12 }, () => [anywhere(), anywhere(), anywhere()]),
  MultiPoint: Array.from({ length: 30 }, anywhere),
};
const collection = (type) => ({
  type: "FeatureCollection",
  crs: named(32632),
  features: [
    {
      type: "Feature",
      properties: { name: "Süd", trees: 12, share: 0.5 },
      geometry: { type, coordinates: GEOMETRIES[type] },
    },
  ],
});

async function shapesOf(json, field = land) {
  const notices = [];
  const shapes = await readShapes(encode(json), field, {
    name: "a.geojson",
    onNotice: (notice) => notices.push(notice),
  });
  return { ...shapes, notices: notices.join("\n") };
}

describeWith("gdal", "Vectors beside GDAL", () => {
  const withShapefile = (type, options = "") => {
    const folder = new Folder();
    folder.put("a.geojson", encode(collection(type)));
    folder.run(`ogr2ogr ${options} a.shp a.geojson`);
    return folder;
  };

  it.each(Object.keys(GEOMETRIES))(
    "a %s masks the cells that gdal_rasterize burns, from any CRS, format and archive",
    async (type) => {
      const folder = withShapefile(type, "-t_srs EPSG:3035 -dim XYZM -lco ENCODING=CP1252");
      await folder.write("burnt.tif", land);
      folder.run("gdal_rasterize -burn 1 a.geojson burnt.tif");
      folder.run("ogr2ogr -f GeoJSON -t_srs EPSG:4326 b.json a.geojson");
      folder.put(
        "a.zip",
        zipSync({
          d: Object.fromEntries(
            ["shp", "shx", "dbf", "prj"].map((end) => [`A.${end.toUpperCase()}`, folder.bytes(`a.${end}`)]),
          ),
        }),
      );
      folder.put("b.json.gz", gzipSync(folder.bytes("b.json")));
      const { data } = await folder.read("burnt.tif");
      expect(data.filter(Boolean).length).toBeGreaterThan(15);
      for (const name of ["a.geojson", "a.shp", "a.zip", "b.json.gz"])
        expect((await folder.read(name, { onto: land })).data, name).toEqual(data);
      const { polygons, lines, models } = await readShapes(folder.bytes("a.zip"), land);
      expect([...polygons, ...lines, ...models][0].properties).toEqual({ name: "Süd", trees: 12, share: 0.5 });
      if (polygons.length > 0) expect(polygons.map(({ rings }) => rings.length).sort()).toEqual([1, 2, 2]);
    },
  );

  it.each([
    [31287, 11.4, 47],
    [27700, -1, 52],
    [2056, 8, 47],
    [28992, 5, 52],
    [31467, 9, 50],
    [3857, 9, 50],
    [2100, 23, 38],
    [2039, 35, 32],
    [3405, 105, 20],
    [3832, 180, -17],
    [2263, -74, 40.7],
    [3413, -40, 75],
    [3031, 10, -75],
    [9354, -60, -70],
    [5641, -40, -15],
    [32661, 10, 85],
    [3003, 9, 45],
    [31370, 4.5, 50.5],
    [23700, 19, 47],
    [27572, 2, 47],
    [23032, 9, 50, 12],
    [26714, -99, 40, 15],
    [20255, 147, -30, 12],
    [27200, 174, -41, 5],
    [30169, 139.8, 36, 12],
    [28407, 38, 55, 12],
  ])("degrees land in EPSG:%i where GDAL puts them", async (epsg, longitude, latitude, tolerance = 2) => {
    const folder = new Folder();
    const point = { type: "Point", coordinates: [longitude, latitude] };
    folder.put("a.geojson", encode(point));
    const [x, y] = JSON.parse(folder.run(`ogr2ogr -f GeoJSON -t_srs EPSG:${epsg} /vsistdout/ a.geojson`)).features[0]
      .geometry.coordinates;
    const { models, notices } = await shapesOf(
      point,
      land.with({ georeference: { ...UTM, west: x - 999, north: y + 999, crs: { epsg } } }),
    );
    expectClose(models[0].position, [x, y], tolerance);
    expect(notices).toBe("");
  });

  it("writes layers as GeoJSON that GDAL brings back to the same place", async () => {
    const folder = new Folder();
    const { polygons } = await shapesOf(collection("MultiPolygon"));
    folder.put(
      "a.geojson",
      await writeLandscape(createLandscape(land, { layers: [{ id: "wood", polygons }] }), { format: "geojson" }),
    );
    const { features } = JSON.parse(folder.run("ogr2ogr -f GeoJSON -t_srs EPSG:32632 /vsistdout/ a.geojson"));
    expect(features[0].properties).toMatchObject({ name: "Süd", "orogen:layer": "wood" });
    expectClose(features[0].geometry.coordinates.flat(2), [ring(1100), ring(700).reverse()].flat(2), 0.02);
  });

  it.each(Object.keys(GEOMETRIES))("a cut or damaged Shapefile of a %s is read or refused, with no crash", (type) => {
    const folder = withShapefile(type);
    const shp = folder.bytes("a.shp");
    const dbf = folder.bytes("a.dbf");
    for (let length = 0; length < shp.length; length++)
      expect(() => shapefile.readVectors(shp.subarray(0, length))).toThrow(FormatError);
    const damaged = (bytes) => bytes.with(random.uint32() % bytes.length, random.uint32());
    for (let trial = 0; trial < 2000; trial++) {
      try {
        shapefile.readVectors(damaged(shp), { name: "a.shp", sideCars: new Map([["a.dbf", damaged(dbf)]]) });
      } catch (error) {
        expect(error.name, error.stack).toBe("FormatError");
      }
    }
  });
});

describe("putting vectors on land", () => {
  const line = { type: "LineString", coordinates: ring(500) };

  it("takes coordinates as they are where either side has no CRS, and says so", async () => {
    const bare = land.with({ georeference: { ...UTM, crs: undefined } });
    expect(await shapesOf(line)).toMatchObject({
      lines: [{ points: ring(500) }],
      notices: expect.stringMatching(/^It has no CRS/),
    });
    expect(await shapesOf({ ...line, crs: named(2056) }, bare)).toMatchObject({
      lines: [{ points: ring(500) }],
      notices: expect.stringMatching(/^The land has no CRS/),
    });
  });

  it("takes the NaN that Python writes as no value", async () => {
    const text = JSON.stringify({ geometry: line, type: "Feature", properties: { a: 'x" NaN', b: 777 } }).replace(
      "777",
      "NaN",
    );
    expect((await shapesOf(text)).lines[0].properties).toEqual({ a: 'x" NaN', b: null });
  });

  it("finds land that is counted from 0° to 360°", async () => {
    const georeference = { west: 250, north: 41, cellWidth: 0.01, cellHeight: 0.01, crs: { epsg: 4326 } };
    const { models } = await shapesOf({ type: "Point", coordinates: [-109.5, 40] }, land.with({ georeference }));
    expect(models[0].position).toEqual([250.5, 40]);
  });

  it("leaves out what is off the land, and cuts what would not project", async () => {
    const world = {
      type: "Polygon",
      coordinates: [
        [
          [-170, -80],
          [170, -80],
          [170, 80],
          [-170, 80],
        ],
      ],
    };
    const json = { type: "GeometryCollection", geometries: [world, { type: "Point", coordinates: [99, 0] }] };
    expect((await shapesOf(json)).notices).toBe("Of its 2 shapes, 1 lies off the land, and is left out.");
    expect((await readHeightfield(encode(json), { onto: land })).range().min).toBe(1);
  });

  it.each([
    [{ ...line, crs: named(99999) }, "its CRS, EPSG:99999, cannot be converted"],
    [
      { type: "Point", coordinates: [9, 47] },
      "the land's CRS, EPSG:12345, cannot be converted",
      land.with({ georeference: { ...UTM, crs: { epsg: 12345 } } }),
    ],
    [
      { type: "Point", coordinates: [47, 9] },
      /its shapes miss the land. They span x 47 to 47, y 9 to 9 in EPSG:4326, and the land x 9/,
    ],
    [{ type: "FeatureCollection", features: [{ type: "Feature", geometry: null }] }, "it holds no shapes"],
    [
      { type: "FeatureCollection", features: [line, { geometry: { type: "Point", coordinates: ["1", 2] } }] },
      "feature 2: a position must be two numbers",
    ],
    [{ type: "Circle" }, '"Circle" is no type of GeoJSON geometry'],
    ['{\n"type": "Point",\n}', "not valid JSON in line 3"],
  ])("names what is wrong: %#", async (json, message, field = land) => {
    await expect(shapesOf(json, field)).rejects.toThrow(message);
  });

  it("does not take them for heights, and reads back what it wrote for land with no CRS", async () => {
    await expect(readHeightfield(encode(line), { name: "a.json" })).rejects.toThrow(
      "GeoJSON holds shapes, and no heights",
    );
    const models = [{ position: [3, 4], size: 9, rotation: 20 }];
    const bytes = await writeLandscape(
      createLandscape(new Heightfield({ width: 9, height: 9 }), { layers: [{ id: "a", models }] }),
      { format: "geojson" },
    );
    expect(geojson.readVectors(bytes)).toMatchObject({ models, crs: undefined });
  });
});

describeWith("gdal", "Features", () => {
  const path = [
    [501_000, 5_198_000, 120.5],
    [502_000, 5_199_000, 80],
    [502_500, 5_198_200, -3],
  ];
  const outline = [...path, path[0]].reverse();

  it.each([
    ["LineString", path],
    ["Polygon", [outline]],
    ["Point", path[0]],
  ])("keep the heights and properties of a %s through GDAL's Shapefile and GeoJSON", async (type, coordinates) => {
    const folder = new Folder();
    const features = [{ type: "Feature", properties: { width: 7.5 }, geometry: { type, coordinates } }];
    folder.put("a.geojson", Buffer.concat(await geojson.writeFeatures(features, land)));
    folder.run("ogr2ogr -t_srs EPSG:32633 b.shp a.geojson");
    const sideCars = new Map(["b.dbf", "b.prj"].map((name) => [name, folder.bytes(name)]));
    const inOrder = (numbers) => numbers.flat(2).sort((a, b) => a - b);
    for (const name of ["a.geojson", "b.shp"]) {
      const [{ properties, geometry }] = await readFeatures(folder.bytes(name), land, { name, sideCars });
      expect([geometry.type, properties]).toEqual([type, { width: 7.5 }]);
      expectClose(inOrder(geometry.coordinates), inOrder(coordinates), 0.02);
      expect(holdsShapes(folder.bytes(name), { name })).toBe(true);
    }
    expect(holdsShapes(zipSync({ "a.tif": geotiff.write(land) }))).toBe(false);
  });
});
