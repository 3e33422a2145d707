import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { geotiff, png } from "@orogen/formats";
import { mountains, resample } from "@orogen/heightmap";
import type { Row } from "../measure.js";
import { orogen, run } from "../processes.js";

function checkSameShading(ours: string, theirs: string): void {
  const light = geotiff.read(readFileSync(ours)).data;
  // gdaldem stores 1 + 254 × light, rounded, and no-data on the border.
  const differs = (grey: number, post: number): boolean => Math.abs(grey - 1 - 254 * light[post]!) > 0.6;
  const post = geotiff.read(readFileSync(theirs)).data.findIndex(differs);
  if (post >= 0) throw new Error(`The hillshades differ at post ${post}.`);
}

function checkSameValues(ours: Float32Array, theirs: Float32Array, tolerance: number): void {
  const post = theirs.findIndex((value, at) => !(Math.abs(value - ours[at]!) <= tolerance));
  if (post >= 0) throw new Error(`The files differ at post ${post}.`);
}

export const commandLineRows: readonly Row[] = [
  {
    id: "hillshade",
    workload: "Hillshade, 4096² float GeoTIFF to file, whole process",
    target: 1,
    needs: ["gdaldem", "gdal-bin"],
    prepare(folder) {
      const dem = join(folder, "dem.tif");
      const ours = join(folder, "ours.tif");
      const theirs = join(folder, "theirs.tif");
      writeFileSync(dem, geotiff.write(resample(mountains({ size: 1025 }), { size: 4096 })));
      return {
        ours: () => orogen("apply", "hillshade", dem, ours),
        peers: { gdaldem: () => run("gdaldem", "hillshade", "-q", dem, theirs) },
        check: () => checkSameShading(ours, theirs),
      };
    },
  },
  {
    id: "convert-ascii",
    workload: "2048² Esri ASCII to GeoTIFF, whole process",
    target: 2,
    needs: ["gdal_translate", "gdal-bin"],
    prepare(folder) {
      const dem = join(folder, "dem.asc");
      const ours = join(folder, "ours.tif");
      const theirs = join(folder, "theirs.tif");
      writeFileSync(ours, geotiff.write(resample(mountains({ size: 1025 }), { size: 2048 })));
      run("gdal_translate", "-q", "-a_nodata", "none", ours, dem);
      return {
        ours: () => orogen("convert", dem, ours),
        peers: { gdal_translate: () => run("gdal_translate", "-q", dem, theirs) },
        check: () => checkSameValues(geotiff.read(readFileSync(ours)).data, geotiff.read(readFileSync(theirs)).data, 0),
      };
    },
  },
  {
    id: "convert-png",
    workload: "4096² GeoTIFF to 16-bit PNG, whole process",
    target: 2,
    needs: ["gdal_translate", "gdal-bin"],
    prepare(folder) {
      const dem = join(folder, "dem.tif");
      const ours = join(folder, "ours.png");
      const theirs = join(folder, "theirs.png");
      const land = resample(mountains({ size: 1025 }), { size: 4096 });
      const { min, max } = land.range();
      writeFileSync(dem, geotiff.write(land));
      const flags = `-q -a_nodata none -ot UInt16 -scale ${min} ${max} 0 65535`.split(" ");
      const levelsOf = (file: string): Float32Array => png.read(readFileSync(file), { range: [0, 65535] }).data;
      return {
        ours: () => orogen("convert", dem, ours, "--quiet"),
        peers: { gdal_translate: () => run("gdal_translate", ...flags, dem, theirs) },
        check() {
          checkSameValues(levelsOf(ours), levelsOf(theirs), 1);
          if (statSync(ours).size > 1.05 * statSync(theirs).size)
            throw new Error("The PNG is over 5% larger than GDAL's.");
        },
      };
    },
  },
  {
    id: "help",
    workload: "`orogen --help`",
    target: 1 / 2,
    prepare: () => ({ ours: () => orogen("--help"), peers: { "`node -e 0`": () => run(process.execPath, "-e", "0") } }),
  },
];
