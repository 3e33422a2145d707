import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fullCatalog } from "@orogen/bake";
import { geotiff } from "@orogen/formats";
import { place } from "@orogen/geo";
import { mountains, resample } from "@orogen/heightmap";
import { peakMemoryOf } from "./processes.js";

const SIZE = 4096;
const FIELD_BYTES = 4 * SIZE * SIZE;
/** Operators that route water over the whole field may hold 12 fields, and the others 4. */
const ROUTING = new Set([
  "amplify",
  "erode",
  "erode-droplets",
  "fill-basins",
  "flow",
  "lakes",
  "rivers",
  "streams",
  "watersheds",
]);
/** Memory does not grow with the length of a run, so these are cut short. */
const FLAGS: Record<string, string[] | undefined> = {
  erode: ["--steps", "2"],
  "erode-droplets": ["--rain", "0.02"],
  crop: ["--size", "4000"],
  resample: ["--size", "4000"],
};

const CONVERSIONS = "png pgm tga bmp r16 r32 exr asc bil hgt ter bt grd xyz oct mat".split(" ");

const flagsFor = (parameters: object): string[] =>
  Object.entries(parameters).map(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    return value === true ? flag : `${flag}=${typeof value === "string" ? value : JSON.stringify(value)}`;
  });

function rowOf(name: string, peak: number, fields: number): string {
  const limit = fields * FIELD_BYTES + 100e6;
  return `| ${name} | ${(peak / 1e6).toFixed(0)} MB${peak > limit ? ", **over**" : ""} | ${(limit / 1e6).toFixed(0)} MB |`;
}

/** The CLI's peak memory for each operator and conversion whose id matches. */
export function* memoryReport(ids: RegExp): Iterable<string> {
  const folder = mkdtempSync(join(tmpdir(), "orogen-bench-"));
  const dem = join(folder, "dem.tif");
  const coarse = join(folder, "coarse.tif");
  const out = join(folder, "out.tif");
  try {
    const land = mountains({ size: 1025 });
    writeFileSync(coarse, geotiff.write(land));
    writeFileSync(dem, geotiff.write(place(resample(land, { size: SIZE }), { latitude: 46.5, longitude: 8 })));
    yield "| Work | Peak | Limit |\n| --- | --- | --- |";
    for (const { id, inputs, example, category, ports } of fullCatalog.operators.filter(
      ({ id, category }) => ids.test(id) && category !== "earthworks",
    )) {
      const others = Object.keys(inputs).flatMap((name) => [`--${name}`, dem]);
      const peak = peakMemoryOf(
        "apply",
        id,
        id === "amplify" ? coarse : dem,
        Object.values(ports.outputs)[0]!.kind === "shapes" ? join(folder, "out.geojson") : out,
        ...others,
        ...(FLAGS[id] ?? flagsFor(example)),
      );
      yield rowOf(id, peak, ROUTING.has(id) || category === "landforms" ? 12 : 4);
    }
    for (const extension of CONVERSIONS.filter((name) => ids.test(`convert-${name}`))) {
      const other = join(folder, `other.${extension}`);
      yield rowOf(`to ${extension}`, peakMemoryOf("convert", dem, other, "--quiet"), 4);
      yield rowOf(`from ${extension}`, peakMemoryOf("convert", other, out, "--quiet"), 4);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
