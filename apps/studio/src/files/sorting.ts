import { stemOf } from "../document/document.js";
import type { Bundle } from "../work/file-jobs.js";
import type { JobWorker } from "../work/job-worker.js";

// Which of the files that come together is what.

export type Contents = ReadonlyMap<string, Uint8Array>;
export type Kind = "plugin" | "recipe" | "zipped recipe" | "vectors" | "land" | "side-car";

const SIDE_CAR = /\.(hdr|prj|wld|tfw|pgw|jgw|gfw|bpw|blw|json|xml|stx|dbf|shx|cpg|sbn|sbx|qix|qmd)$/i;

export async function contentsOf(files: Iterable<File>): Promise<Contents> {
  return new Map(
    await Promise.all([...files].map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const)),
  );
}

/** A file with its side-cars. By default, it is the first that is none itself. */
export function bundleOf(
  all: Contents,
  name = [...all.keys()].find((other) => !SIDE_CAR.test(other)) ?? [...all.keys()][0]!,
): Bundle {
  const beside = [...all].filter(
    ([other]) => other !== name && SIDE_CAR.test(other) && other.startsWith(`${stemOf(name)}.`),
  );
  return { name, files: new Map([[name, all.get(name)!], ...beside]) };
}

export async function kindOf(name: string, all: Contents, worker: JobWorker): Promise<Kind> {
  const bytes = all.get(name)!;
  if (/\.(m?js|dll|glg)$/i.test(name)) return "plugin";
  if (/\.(shp|geojson|kml|kmz|gpx)(\.gz)?$/i.test(name)) return "vectors";
  if (/\.jsonc?$/i.test(name)) {
    // Without its zeros, UTF-16 reads the same.
    const head = new TextDecoder().decode(bytes.subarray(0, 1e5).filter(Boolean));
    if (head.includes('"steps"')) return "recipe";
    if (/"(features|coordinates|geometry)"/.test(head)) return "vectors";
    if (all.size === 1) return "recipe";
  }
  if (/\.zip$/i.test(name)) {
    const names = await worker.call("namesInZip", bytes);
    if (names.includes("recipe.json")) return "zipped recipe";
    if (names.some((entry) => /\.(shp|geojson|kml|gpx)$/i.test(entry))) return "vectors";
  }
  return SIDE_CAR.test(name) && all.size > 1 ? "side-car" : "land";
}
