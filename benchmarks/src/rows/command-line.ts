import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { geotiff } from "@orogen/formats";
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

export const commandLineRows: readonly Row[] = [
  {
    id: "hillshade",
    workload: "Hillshade, 4096² float GeoTIFF to file, whole process",
    target: 1,
    needs: ["gdaldem", "gdal-bin"],
    prepare(folder) {
      const [dem, ours, theirs] = [join(folder, "dem.tif"), join(folder, "ours.tif"), join(folder, "theirs.tif")];
      writeFileSync(dem, geotiff.write(resample(mountains({ size: 1025 }), { size: 4096 })));
      return {
        ours: () => orogen("apply", "hillshade", dem, ours),
        peers: { gdaldem: () => run("gdaldem", "hillshade", "-q", dem, theirs) },
        check: () => checkSameShading(ours, theirs),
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
