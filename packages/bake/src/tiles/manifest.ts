import { type TiledOutput, tileName } from "@orogen/formats";
import type { TiledResult } from "@orogen/recipe";
import { join } from "pathe";
import { ERROR_ROW } from "../files/encode.js";
import { planTarget } from "../files/target.js";
import type { BakeJob } from "../job.js";
import { BakeError } from "../reporting.js";
import { textOf } from "../store/bytes.js";
import type { Written } from "./receipts.js";

export const MANIFEST = "manifest.json";

/** The tiles of one output. */
export interface TileSummary {
  /** The path of the north-western one. */
  readonly first: string;
  readonly columns: number;
  readonly rows: number;
  /** In bytes, of all with their side-cars. */
  readonly size: number;
  /** The output's name in the recipe. */
  readonly output: string;
  /** What to type into an engine's import dialog for each. */
  readonly settings?: readonly (readonly string[])[];
}

/** A web app's has the same name. */
export function checkManifestIsOurs({ store, out }: BakeJob): void {
  const file = join(out, MANIFEST);
  if (store.sizeOf(file) !== undefined && !textOf(store.read(file)).includes('"orogen-tiles"'))
    throw new BakeError(`${file} is not from a tiled bake, and would be replaced.`, {
      code: "would-replace",
      option: "out",
    });
}

/** An output's entry in the manifest, from what was written for all its tiles. */
export function manifestEntry(
  { output, kind, shape, columns, rows }: TiledResult,
  tiles: readonly Written[],
  { formats }: BakeJob,
): TiledOutput {
  const ranges = tiles.flatMap(({ range }) => (range ? [range] : []));
  const stem = tileName(output.file, 0, 0).replace(/\.[^./]*$/, "");
  return {
    file: output.file,
    ...(output.view
      ? { view: output.view.definition.id }
      : output.level === undefined && { format: planTarget(output.file, { ...output, kind }, formats).format.id }),
    columns,
    rows,
    ...shape,
    range: ranges.length > 0 ? ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]) : undefined,
    sideCars: tiles[0]!.files.slice(1).map(([path]) => path.slice(stem.length)),
  };
}

export function summaryOf({ file, columns, rows }: TiledOutput, tiles: readonly Written[], job: BakeJob): TileSummary {
  const beyond = [tileName(file, columns, 0), tileName(file, 0, rows)].map((name) => join(job.out, name));
  const stray = beyond.find((path) => job.store.sizeOf(path) !== undefined);
  if (stray)
    job.onNotice?.(`${stray} and others like it are from a larger bake. They are left as they are.`, {
      code: "stray-tiles",
    });
  const size = tiles.flatMap(({ files }) => files).reduce((sum, [, bytes]) => sum + bytes, 0);
  // The error of one tile says nothing of the others.
  return {
    output: file,
    first: join(job.out, tiles[0]!.files[0]![0]),
    columns,
    rows,
    size,
    settings: tiles[0]!.settings?.filter(([name]) => name !== ERROR_ROW),
  };
}
