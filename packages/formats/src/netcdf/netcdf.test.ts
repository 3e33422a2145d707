import { crsConverter, crsToWkt } from "@orogen/geo";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { expectHeights, sampleField } from "../testing/fields.js";
import { Folder, readText } from "../testing/files.js";
import { netcdfOf } from "../testing/netcdf.js";

const LON = ["lon", "double", ["lon"], [10, 10.5, 11], { units: "degrees_east" }];
const LAT = ["lat", "double", ["lat"], [60, 60.5], { units: "degrees_north" }];
const SIX = [1, 2, 3, 4, 5, 6];
const read = (variables, options, name = "a.nc") =>
  readText(name, netcdfOf({ time: 2, lat: 2, lon: 3, side: 2, all: 6 }, variables), options);
const gridOf = (type, values, attributes) => [LON, LAT, ["z", type, ["lat", "lon"], values, attributes]];

it("reads a grid as GEBCO has it, under any name", async () => {
  for (const name of ["a.nc", "a.grd", "download"]) {
    const field = await read([LON, LAT, ["elevation", "short", ["lat", "lon"], SIX, { units: "m" }]], {}, name);
    expect([...field.data]).toEqual([4, 5, 6, 1, 2, 3]);
    expect(field.georeference).toMatchObject({ west: 9.75, north: 60.75, cellWidth: 0.5, crs: { epsg: 4326 } });
    expect(field.notices).toBe("");
  }
});

it.each([
  ["packed", "short", [4, 6, -7], { scale_factor: 0.5, add_offset: 100, _FillValue: -7 }, [102, 103, NaN]],
  ["never written", "short", [4, -32767, 6], {}, [4, NaN, 6]],
  ["missing in two ways", "float", [4, -1, -2], { missing_value: [-1, -2] }, [4, NaN, NaN]],
  ["out of range", "int", [4, 5, 99], { valid_range: [0, 10] }, [4, 5, NaN]],
  ["beyond its limits", "float", [4, -500, 99], { valid_min: 0, valid_max: 10 }, [4, NaN, NaN]],
  ["unsigned", "byte", [4, -56, -1], { _Unsigned: "true", _FillValue: -1 }, [4, 200, NaN]],
  ["depths in fathoms", "float", [1, 2, 0], { positive: "down", units: "fathoms" }, [-1.8288, -3.6576, 0]],
])("reads values that are %s", async (_, type, north, attributes, heights) => {
  expectHeights((await read(gridOf(type, [1, 2, 3, ...north], attributes))).data.slice(0, 3), heights, 1e-6);
});

it("reads columns before rows, and the first of several times", async () => {
  const field = await read([LON, LAT, ["z", "float", ["time", "lon", "lat"], [1, 4, 2, 5, 3, 6, ...SIX]]]);
  expect([...field.data]).toEqual([4, 5, 6, 1, 2, 3]);
  expect(field.notices).toMatch(/first of the 2 grids/);
});

it("measures degrees about another pole, and multiples of a unit", async () => {
  const axesIn = (units, kinds = []) => [
    ["lon", "double", ["lon"], [0, 0.1, 0.2], { units, standard_name: kinds[0] ?? "projection_x_coordinate" }],
    ["lat", "double", ["lat"], [-0.05, 0.05], { units, standard_name: kinds[1] ?? "projection_y_coordinate" }],
    ["z", "float", ["lat", "lon"], SIX, { grid_mapping: "crs" }],
    [
      "crs",
      "char",
      [],
      [0],
      kinds.length > 0 ? { grid_mapping_name: "rotated_latitude_longitude" } : { epsg_code: "EPSG:3035" },
    ],
  ];
  const rotated = await read(axesIn("degrees", ["grid_longitude", "grid_latitude"]));
  expect([Math.round(rotated.spacing.x), rotated.georeference]).toEqual([11132, undefined]);
  expect((await read(axesIn("100 km"))).georeference.cellWidth).toBeCloseTo(10_000);
  await expect(read([LON, LAT, ["z", "float", ["lat", "lon", "time"], [...SIX, ...SIX]]])).rejects.toThrow(
    "the last two",
  );
});

it("chooses among variables, and says so", async () => {
  const variables = [
    LON,
    LAT,
    ["mask", "byte", ["lat", "lon"], [1, 1, 1, 0, 0, 0]],
    ["bed", "float", ["lat", "lon"], SIX],
  ];
  expect(await read(variables)).toMatchObject({
    data: { 0: 4 },
    notices: expect.stringMatching(/mask, bed.*from bed/),
  });
  expect(await read(variables, { channel: "mask" })).toMatchObject({ data: { 0: 0 }, notices: "" });
  await expect(read([LON, LAT])).rejects.toThrow(/no grid.*gdal_translate a.nc/);
});

it("says when its coordinates are not evenly spaced", async () => {
  expect((await read(gridOf("float", SIX).with(0, LON.with(3, [10, 10.1, 11])))).notices).toMatch(/not evenly spaced/);
});

it("reads a CRS from its parameters, with coordinates in kilometres", async () => {
  const mapping = {
    grid_mapping_name: "polar_stereographic",
    latitude_of_projection_origin: -90,
    standard_parallel: -71,
    straight_vertical_longitude_from_pole: 0,
  };
  const field = await read([
    ["lon", "int", ["lon"], [2000, 2001, 2002], { units: "km", standard_name: "projection_x_coordinate" }],
    ["lat", "int", ["lat"], [501, 500], { units: "km", standard_name: "projection_y_coordinate" }],
    ["mapping", "char", [], [0], mapping],
    ["z", "float", ["lat", "lon"], SIX, { grid_mapping: "mapping" }],
  ]);
  const { west, north, crs } = field.georeference;
  expect([[...field.data], field.spacing]).toEqual([SIX, { x: 1000, y: 1000 }]);
  expect(crsConverter(crs, "EPSG:3031").forward([west, north])).toEqual([
    expect.closeTo(1999500),
    expect.closeTo(501500),
  ]);
  expect(crsToWkt(crs)).toContain('"Polar_Stereographic"],PARAMETER["latitude_of_origin",-71]');
});

it.each([
  [0, { west: -5, north: 15, cellWidth: 10, cellHeight: 10 }],
  [1, { west: 0, north: 10, cellWidth: 20 / 3, cellHeight: 5 }],
])("reads the layout of GMT 3, with a node offset of %i", async (offset, georeference) => {
  const field = await read([
    ["x_range", "double", ["side"], [0, 20]],
    ["y_range", "double", ["side"], [0, 10]],
    ["dimension", "int", ["side"], [3, 2]],
    ["z", "float", ["all"], SIX, { node_offset: offset }],
  ]);
  expect([[...field.data], field.georeference]).toEqual([SIX, georeference]);
});

describeWith("gdal", "NetCDF from GDAL", () => {
  it.each([
    "-co FORMAT=NC",
    "-co FORMAT=NC2 -co WRITE_BOTTOMUP=NO",
    "-co FORMAT=NC4 -co WRITE_LONLAT=YES",
    "-co FORMAT=NC4 -co COMPRESS=DEFLATE -ot Float64",
    "-co FORMAT=NC4C -co COMPRESS=DEFLATE -co WRITE_BOTTOMUP=NO",
  ])("reads %s", async (flags) => {
    const folder = new Folder();
    const land = sampleField();
    await folder.write("a.tif", land);
    folder.run(`gdal_translate -of netCDF ${flags} a.tif a.nc`);
    const back = await folder.read("a.nc");
    expectHeights(back.data, land.data);
    expectHeights(Object.values(back.bounds), Object.values(land.bounds), 1e-6);
    expect([back.georeference.crs.epsg, folder.notices]).toEqual([land.georeference.crs.epsg, []]);
  });
});
