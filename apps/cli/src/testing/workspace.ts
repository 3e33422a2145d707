import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { geotiff, readHeightfield } from "@orogen/formats";
import { noise } from "@orogen/heightmap";
import { scratchFolder } from "@orogen/tools/scratch";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export const dem = noise({ size: [48, 32], wavelength: 600 }).with({
  georeference: { west: 500_000, north: 5_200_000, cellWidth: 30, cellHeight: 30, crs: { epsg: 32632 } },
});

/** One of the small files that other programs made for the tests of formats. */
export const sample = (name) =>
  readFileSync(new URL(`../../../../packages/formats/src/testing/samples/${name}`, import.meta.url));

/** Those whose readers are loaded on first use, which a bundler can get wrong. Each is 12×9. */
export const LAZY_SAMPLES = ["geotiff-lerc.tif", "netcdf-4.nc", "webp-lossless.webp"];

/** A line across the middle of `dem`. */
export const TRACK = '<gpx><rte><rtept lat="46.949" lon="9"/><rtept lat="46.949" lon="9.02"/></rte></gpx>';

/** A folder with dem.tif and the given files in it, and the built CLI to run there. */
export function workspace(files = {}) {
  const folder = scratchFolder();
  const path = (file) => join(folder, file);
  for (const [file, content] of Object.entries({ "dem.tif": geotiff.write(dem), ...files })) {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(
      path(file),
      content instanceof Uint8Array || typeof content === "string" ? content : JSON.stringify(content, null, 1),
    );
  }
  return {
    path,
    bytes: (file) => new Uint8Array(readFileSync(path(file))),
    field: (file) => readHeightfield(readFileSync(path(file))),
    files: () => readdirSync(folder, { recursive: true }).sort(),
    orogen: (call, ...more) =>
      spawnSync(process.execPath, [CLI, ...call.split(" "), ...more], {
        cwd: folder,
        encoding: "utf8",
        env: { ...process.env, OROGEN_SETTINGS: path("settings.json") },
      }),
  };
}
