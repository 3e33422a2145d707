import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { geotiff } from "@orogen/formats";
import { groundSpacing, place, placesOf } from "@orogen/geo";
import { type Heightfield, mountains, resample } from "@orogen/heightmap";
import type { Row } from "../measure.js";
import { orogen, peakMemoryOf, run } from "../processes.js";

const POSTS = 3601;
/** Along each side of the mosaic. */
const PIECES = 4;

/** One degree square, as a tile of SRTM is. */
function tileAt(land: Heightfield, longitude: number, latitude: number): Heightfield {
  const cell = 1 / (POSTS - 1);
  const corner = { west: longitude - cell / 2, north: latitude + 1 + cell / 2 };
  const georeference = { ...corner, cellWidth: cell, cellHeight: cell, crs: { epsg: 4326 } };
  return land.with({ georeference, spacing: groundSpacing({ width: POSTS, height: POSTS, georeference }) });
}

const tileLand = (): Heightfield => resample(mountains({ size: 1025, spacing: 90 }), { size: POSTS });

function checkAgreement(ours: string, theirs: string, tolerance: number, share: number): void {
  const own = geotiff.read(readFileSync(ours)).data;
  const { data } = geotiff.read(readFileSync(theirs));
  const apart = data.reduce((count, value, post) => count + +(Math.abs(value - own[post]!) > tolerance), 0);
  if (own.length !== data.length || apart > (1 - share) * data.length) throw new Error(`${apart} posts differ.`);
}

export const placeRows: readonly Row[] = [
  {
    id: "reproject",
    workload: "`reproject`, 3601² from degrees to UTM, cubic, whole process",
    target: 1,
    rounds: 5,
    needs: ["gdalwarp", "gdal-bin"],
    prepare(folder) {
      const dem = join(folder, "dem.tif");
      const ours = join(folder, "ours.tif");
      const theirs = join(folder, "theirs.tif");
      writeFileSync(dem, geotiff.write(tileAt(tileLand(), 7, 46)));
      return {
        ours: () => orogen("apply", "reproject", dem, ours),
        peers: {
          gdalwarp: () => run("gdalwarp", "-q", "-overwrite", "-r", "cubic", "-t_srs", "EPSG:32632", dem, theirs),
        },
        // By default, gdalwarp's places are good to an eighth of a post.
        check: () => checkAgreement(ours, theirs, 3, 0.99),
      };
    },
  },
  {
    id: "viewshed",
    workload: "`viewshed`, 2048², whole process",
    target: 1,
    needs: ["gdal_viewshed", "gdal-bin"],
    prepare(folder) {
      const dem = join(folder, "dem.tif");
      const ours = join(folder, "ours.tif");
      const theirs = join(folder, "theirs.tif");
      const land = place(resample(mountains({ size: 1025 }), { size: 2048 }), { latitude: 46.5, longitude: 9 });
      const [x, y] = placesOf(land).toMap(900, 1100).map(String) as [string, string];
      writeFileSync(dem, geotiff.write(land));
      return {
        ours: () => orogen("apply", "viewshed", dem, ours, "--x", x, "--y", y, "--eye-height", "100"),
        peers: {
          gdal_viewshed: () => run("gdal_viewshed", "-q", "-ox", x, "-oy", y, "-oz", "100", "-vv", "1", dem, theirs),
        },
        check: () => checkAgreement(ours, theirs, 0, 0.99),
      };
    },
  },
];

/** The time and the peak memory of a mosaic and a pyramid whose land is far larger than the limit. */
export function* placesReport(folder: string): Iterable<string> {
  const land = tileLand();
  const files = Array.from({ length: PIECES * PIECES }, (_, index) => {
    const file = join(folder, `${index}.tif`);
    writeFileSync(file, geotiff.write(tileAt(land, 6 + (index % PIECES), 44 + Math.floor(index / PIECES))));
    return file;
  });
  const works = {
    mosaic: ["mosaic", ...files, join(folder, "all.tif"), "--cog"],
    tiles: ["tiles", ...files, join(folder, "all.pmtiles"), "--threads", "2"],
  };
  yield "| Work | Time | Peak | Limit |\n| --- | --- | --- | --- |";
  for (const [name, call] of Object.entries(works)) {
    const start = performance.now();
    const peak = peakMemoryOf(...call);
    yield `| ${name} | ${((performance.now() - start) / 1000).toFixed(0)} s | ${(peak / 1e6).toFixed(0)} MB | 500 MB |`;
  }
}
