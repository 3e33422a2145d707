import { groundSpacing, crsConverter, parseCrs } from "@orogen/geo";
import { Heightfield, Random } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { expectHeights } from "./testing/fields.js";
import { Folder } from "./testing/files.js";

const WIDTH = 21;
const HEIGHT = 13;
const heights = Float32Array.from({ length: WIDTH * HEIGHT }, (_, post) =>
  post === 30 ? NaN : 1000 + 7 * (post % WIDTH) + 3 * Math.floor(post / WIDTH),
);

const INTEGERS = ["Byte", "Int16", "UInt16", "Int32"];
const ALL = [...INTEGERS, "UInt32", "Float32", "Float64"];
/** A name, GDAL's flags, and the sample types that it holds. */
const FORMATS = [
  ["a.tif", "-co GEOTIFF_VERSION=1.0", ALL],
  ["a.tif", "-co GEOTIFF_VERSION=1.1 -co COMPRESS=LERC_DEFLATE -mo AREA_OR_POINT=Point", ALL],
  ["a.tif", "-co GEOTIFF_KEYS_FLAVOR=ESRI_PE -co COMPRESS=ZSTD", ALL],
  ["a.tif", "-co PROFILE=BASELINE", ALL],
  ["a.tif", "-co PROFILE=GeoTIFF -co TFW=YES", ALL],
  ["a.tif", "-of COG", ALL],
  ["a.nc", "-co FORMAT=NC", ["Byte", "Int16", "Int32", "Float32", "Float64"]],
  ["a.nc", "-co FORMAT=NC4 -co COMPRESS=DEFLATE", ALL],
  ["a.asc", "-of AAIGrid", [...INTEGERS, "Float32"]],
  ["a.bil", "-of EHdr", [...INTEGERS, "Float32"]],
  ["a.img", "-of ENVI", ALL],
  ["a.png", "-of PNG", ["Byte", "UInt16"]],
  ["a.png", "-of PNG -co WORLDFILE=YES", ["Byte", "UInt16"]],
];
/** Each with a place in it, and a cell size. */
const SYSTEMS = [
  ["EPSG:32633", 500_000, 5_000_000, 10],
  ["EPSG:4326", 10, 61, 0.001],
  ["EPSG:4807", 2, 52, 0.001],
  ["EPSG:2263", 1e6, 2e5, 30],
  ["EPSG:2314", 4e5, 3e5, 30],
  ["EPSG:3857", 1e6, 8e6, 20],
  ["EPSG:3413", 2e6, -3e6, 32],
  ["EPSG:27700", 216_000, 771_000, 5],
  ["EPSG:28992", 190_000, 320_000, 2],
  ["EPSG:2048", 5e4, 375e4, 10],
  ["+proj=lcc +lat_0=40 +lon_0=12 +lat_1=35 +lat_2=45 +x_0=1000 +datum=WGS84 +units=us-ft", 1e5, 2e5, 30],
  ["+proj=merc +lat_ts=41 +lon_0=100 +datum=WGS84", 1e5, -6e6, 10],
];
const UNITS = [
  ["", 1],
  ["m", 1],
  ["ft", 0.3048],
  ["US survey foot", 1200 / 3937],
  ["cm", 0.01],
  ["fathom", 1.8288],
];

function combination(seed) {
  const random = new Random(seed);
  const pick = (list) => list[random.uint32() % list.length];
  const [name, flags, types] = pick(FORMATS);
  const type = pick(types);
  const [unit, metres] = pick(UNITS);
  const isScaled = INTEGERS.includes(type) || type === "UInt32" || pick([true, false]);
  // Whole metres from 1000 up become whole numbers from 1 up.
  const scale = isScaled ? pick(type === "Byte" ? [1] : [1, 0.5, 0.1]) / metres : 1;
  const offset = isScaled ? 1000 / metres - scale : 0;
  return { seed, name, flags, type, unit, metres, scale, offset, system: pick(SYSTEMS) };
}

describeWith("gdal", "one land, as GDAL writes it in many ways", () => {
  const count = 48;
  it.each(Array.from({ length: count }, (_, seed) => combination(seed)))(
    "$seed: $name $flags, $type in $unit, $system.0",
    async ({ name, flags, type, unit, metres, scale, offset, system: [crs, west, north, cell] }) => {
      const folder = new Folder();
      const data = heights.map((height) => (height / metres - offset) / scale || 0);
      await folder.write("stored.tif", new Heightfield({ width: WIDTH, height: HEIGHT, data }));
      const band = `<NoDataValue>0</NoDataValue><UnitType>${unit}</UnitType><Offset>${offset}</Offset><Scale>${scale}</Scale>`;
      const source = '<SimpleSource><SourceFilename relativeToVRT="1">stored.tif</SourceFilename></SimpleSource>';
      folder.put(
        "in.vrt",
        `<VRTDataset rasterXSize="${WIDTH}" rasterYSize="${HEIGHT}"><SRS>${crs}</SRS>
          <GeoTransform>${west},${cell},0,${north},0,${-cell}</GeoTransform>
          <VRTRasterBand dataType="${type}" band="1">${band}${source}</VRTRasterBand></VRTDataset>`,
      );
      // Unlike the folder's own runs, this lets GDAL write an .aux.xml.
      const run = (program, ...words) => String(execFileSync(program, words, { cwd: folder.path, stdio: "pipe" }));
      run("gdal_translate", ...flags.split(" "), "in.vrt", name);
      const theirs = JSON.parse(run("gdalinfo", "-json", name));

      const back = await folder.read(name);
      // Where GDAL loses the unit, nobody can know it.
      const lost = theirs.bands[0].unit ? 1 : metres;
      expectHeights(
        back.data,
        heights.map((height) => height / lost),
        1e-3 / lost,
      );
      const { georeference } = back;
      expect(georeference).toMatchObject({ west: expect.closeTo(west, 6), north: expect.closeTo(north, 6) });
      const original = parseCrs(crs.startsWith("EPSG") ? crs : run("gdalsrsinfo", "-o", "wkt2", crs));
      const spacing = groundSpacing({ ...back, georeference: { ...georeference, crs: original } });
      expect(back.spacing).toEqual({ x: expect.closeTo(spacing.x, 2), y: expect.closeTo(spacing.y, 2) });
      const { wgs84Extent } = JSON.parse(run("gdalinfo", "-json", "in.vrt"));
      const corner = wgs84Extent.coordinates[0][0].map((degrees) => expect.closeTo(degrees, 4));
      expect(crsConverter(georeference.crs, "EPSG:4326").forward([west, north])).toEqual(corner);
    },
  );
});
