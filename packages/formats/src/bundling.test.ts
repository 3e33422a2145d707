import { build } from "esbuild";
import { expect, it } from "vitest";
import * as formats from "./formats.js";

const REGISTER = "@esri/proj-codes";
const LIBRARIES = {
  geotiff: ["fflate", "fzstd", "lerc"],
  ...Object.fromEntries(["png", "terrainRgb", "terrarium", "exr"].map((name) => [name, ["fflate"]])),
  ...Object.fromEntries(["esriAscii", "bil", "flt", "bt", "surfer", "xyz", "csv"].map((name) => [name, [REGISTER]])),
  netcdf: ["h5wasm", "netcdfjs"],
  webp: ["image-in-browser/lib/src/formats/webp-decoder.js"],
  ...Object.fromEntries(["kml", "gpx"].map((name) => [name, ["@tmcw/togeojson", "@xmldom/xmldom"]])),
  jpeg: ["jpeg-js"],
  project: ["fflate", "jpeg-js"],
  geojson: [REGISTER],
};

it.each(Object.keys(formats))("importing %s brings only its own libraries", async (name) => {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from "./index.ts"`, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    packages: "external",
  });
  const imported = new Set(Object.values(metafile.outputs)[0].imports.map(({ path }) => path));
  expect([...imported].filter((path) => !/^(@orogen\/|valibot$)/.test(path)).sort()).toEqual(LIBRARIES[name] ?? []);
});
