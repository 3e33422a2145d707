import { readFileSync } from "node:fs";
import { geotiff, readHeightfield, readMapPicture } from "@orogen/formats";
import { crop, place, placesOf } from "@orogen/geo";
import { mountains } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { asTiffs, gdal, hillsIn } from "../testing/places.js";
import { workspace } from "../testing/workspace.js";

const gridOf = ({ bounds: { west, south, east, north }, width, height }) =>
  `-te ${west} ${south} ${east} ${north} -ts ${width} ${height}`;

function compare(ours, theirs) {
  const differences = ours.data
    .map((z, post) => Math.abs(z - theirs.data[post]))
    .filter((each) => !Number.isNaN(each))
    .sort();
  const lonely = ours.data.filter((z, post) => Number.isNaN(z) !== Number.isNaN(theirs.data[post]));
  return { most: differences[Math.floor(0.95 * differences.length)], lonely: lonely.length / differences.length };
}

describeWith("gdal", "Real places, against GDAL", () => {
  const alps = hillsIn(4326, 7.5, 46.8, 0.001, [300, 240]);
  const holed = alps.with({
    data: alps.data.map((z, post) => (Math.hypot((post % 300) - 140, post / 300 - 99) < 12 ? NaN : z)),
  });

  it.each([
    ["degrees with a void", holed, "utm"],
    ["a grid across the antimeridian", hillsIn(4326, 179.85, -16.5, 0.001, [300, 240]), "utm"],
    ["a zone into degrees across it", hillsIn(32760, 805_000, 8_170_000, 100, [300, 240]), "EPSG:4326"],
    ["degrees near a pole", hillsIn(4326, 10, -88, 0.005, [900, 120]), "EPSG:3031"],
    ["land around a pole", hillsIn(3413, -15_000, 12_000, 100, [300, 240]), "EPSG:5041"],
  ])("reprojects %s as gdalwarp does", async (_, land, crs) => {
    const space = workspace(asTiffs({ land }));
    expect(space.orogen(`apply reproject land.tif ours.tif --crs ${crs}`).stderr).toBe("");
    const ours = await space.field("ours.tif");
    gdal(
      space,
      `gdalwarp -et 0 -r cubic -t_srs EPSG:${ours.georeference.crs.epsg} ${gridOf(ours)} land.tif theirs.tif`,
    );
    const { most, lonely } = compare(ours, await space.field("theirs.tif"));
    // The two widen their filters by different rules.
    expect(most).toBeLessThan(0.003 * (land.range().max - land.range().min));
    expect(lonely).toBeLessThan(0.005);
  });

  it("joins files as gdalbuildvrt does", async () => {
    const over = crop(hillsIn(4326, 7.5, 46.8, 0.001, [400, 300], 2), { x: 120, y: 80, size: [280, 220] });
    const space = workspace(asTiffs({ over, holed }));
    space.orogen("mosaic over.tif holed.tif ours.tif");
    gdal(space, "gdalbuildvrt all.vrt over.tif holed.tif");
    gdal(space, "gdal_translate all.vrt theirs.tif");
    const ours = await space.field("ours.tif");
    const theirs = await space.field("theirs.tif");
    expect(ours.data).toEqual(theirs.data);
    expect(ours.bounds).toEqual(
      Object.fromEntries(Object.entries(theirs.bounds).map(([side, at]) => [side, expect.closeTo(at, 9)])),
    );
  });

  it.each([
    [
      "across the antimeridian",
      hillsIn(4326, 179.8, 65, 0.001, [200, 150]),
      hillsIn(4326, -180, 65, 0.001, [200, 150], 2),
    ],
    [
      "in two CRSs near a pole",
      hillsIn(3031, -9000, 9000, 100, [200, 150]),
      hillsIn(5042, 2_003_000, 2_004_000, 200, [120, 100], 2),
    ],
  ])("joins files %s as gdalwarp does", async (_, first, second) => {
    const space = workspace(asTiffs({ first, second }));
    space.orogen("mosaic first.tif second.tif ours.tif");
    const ours = await space.field("ours.tif");
    gdal(
      space,
      `gdalwarp -et 0 -r cubic -t_srs EPSG:${ours.georeference.crs.epsg} ${gridOf(ours)} second.tif first.tif theirs.tif`,
    );
    const { most, lonely } = compare(ours, await space.field("theirs.tif"));
    expect(ours.width).toBeLessThan(500);
    expect(most).toBeLessThan(0.1);
    expect(lonely).toBeLessThan(0.005);
  });

  it("turns a rotated grid north-up as gdalwarp does", async () => {
    const transform = "<PAMDataset><GeoTransform>500000, 26, 15, 5200000, 15, -26</GeoTransform></PAMDataset>";
    const space = workspace({
      ...asTiffs({ land: hillsIn(32632, 0, 0, 30, [200, 150]) }),
      "land.tif.aux.xml": transform,
    });
    space.orogen("apply reproject land.tif ours.tif");
    const ours = await space.field("ours.tif");
    gdal(space, `gdalwarp -et 0 -r cubic ${gridOf(ours)} land.tif theirs.tif`);
    const { most, lonely } = compare(ours, await space.field("theirs.tif"));
    expect(most).toBeLessThan(1);
    expect(lonely).toBeLessThan(0.02);
  });

  it("sees what gdal_viewshed sees", async () => {
    const land = place(mountains({ size: 257, spacing: 90, seed: 5 }), { latitude: 46.5, longitude: 9 });
    const space = workspace(asTiffs({ land }));
    let apart = 0;
    const summit = land.data.indexOf(land.range().max);
    for (const [column, row] of [
      [summit % 257, Math.floor(summit / 257)],
      [100, 130],
      [3, 250],
    ]) {
      const [x, y] = placesOf(land).toMap(column, row);
      space.orogen(`apply viewshed land.tif ours.tif --x ${x} --y ${y} --eye-height 30`);
      gdal(space, `gdal_viewshed -ox ${x} -oy ${y} -oz 30 -vv 1 land.tif theirs.tif`);
      const ours = await space.field("ours.tif");
      const theirs = await space.field("theirs.tif");
      apart += ours.data.filter((seen, post) => seen !== theirs.data[post]).length;
      expect(theirs.data.filter((seen, post) => seen > ours.data[post])).toHaveLength(0);
    }
    // GDAL 3.6 hides some cells that 3.13 sees. With that one, none differs.
    expect(apart / (3 * land.data.length)).toBeLessThan(0.01);
  });

  it.each(["--cog", "--compression deflate", "--cog --compression none"])(
    "writes a GeoTIFF with %s that GDAL reads",
    async (flags) => {
      const space = workspace(asTiffs({ holed }));
      space.orogen(`convert holed.tif ours.tif ${flags}`);
      gdal(space, "gdal_translate ours.tif plain.tif");
      const { metadata, bands } = JSON.parse(gdal(space, "gdalinfo -json ours.tif"));
      expect((await space.field("plain.tif")).data).toEqual(holed.data);
      expect(metadata.IMAGE_STRUCTURE.LAYOUT).toBe(flags.includes("cog") ? "COG" : undefined);
      expect(bands[0].overviews).toEqual(flags.includes("cog") ? [{ size: [150, 120] }] : undefined);
    },
  );

  it("reads GDAL's overviews, with their place", async () => {
    const space = workspace(asTiffs({ holed }));
    gdal(space, "gdaladdo -r average holed.tif 2 4");
    gdal(space, "gdal_translate -oo OVERVIEW_LEVEL=1 holed.tif theirs.tif");
    const ours = await readHeightfield(space.bytes("holed.tif"), { overview: 2 });
    const theirs = await space.field("theirs.tif");
    expect([ours.data, ours.bounds]).toEqual([theirs.data, theirs.bounds]);
  });

  it.each(["COMPRESS=LZW", "COMPRESS=JPEG", "COMPRESS=JPEG -co PHOTOMETRIC=YCBCR -co TILED=YES"])(
    "draws a picture that GDAL places, and reads it back from a GeoTIFF with %s",
    async (options) => {
      const space = workspace({ "alps.tif": geotiff.write(alps) });
      space.orogen("render alps.tif map.png");
      gdal(space, `gdal_translate -co ${options} map.png map.tif`);
      const sideCars = { get: (name) => (space.files().includes(name) ? readFileSync(space.path(name)) : undefined) };
      const drawn = await readMapPicture(space.bytes("map.png"), { name: "map.png", sideCars });
      const { data, georeference } = await readMapPicture(space.bytes("map.tif"));
      for (const { west, north, crs } of [georeference, drawn.georeference])
        expect([west, north, crs.epsg]).toEqual([expect.closeTo(7.5, 9), expect.closeTo(46.8, 9), 4326]);
      expect(data.reduce((sum, value, at) => sum + Math.abs(value - drawn.data[at]), 0) / data.length).toBeLessThan(3);
    },
  );

  it("writes vectors in the land's own CRS", () => {
    const space = workspace();
    space.orogen("apply streams dem.tif streams.geojson --min-area 0.02 --coordinates land");
    const summary = gdal(space, "ogrinfo -so -al streams.geojson");
    expect(summary).toContain('ID["EPSG",32632]');
    expect(summary).toMatch(/Extent: \(50\d{4}\.\d+, 5199\d{3}/);
  });
});
