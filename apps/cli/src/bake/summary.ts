import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type TiledOutput, tileName } from "@orogen/formats";
import type { TiledResult } from "@orogen/recipe";
import { planTarget } from "../files/target.js";
import { printSettings } from "../files/terrain-files.js";
import type { Reporter } from "../terminal/reporter.js";
import { byteCount, table } from "../terminal/text.js";
import type { Written } from "./receipts.js";

export const MANIFEST = "manifest.json";

/** A web app's has the same name. */
export function checkManifestIsOurs(out: string): void {
  const file = join(out, MANIFEST);
  if (existsSync(file) && !readFileSync(file, "latin1").includes('"orogen-tiles"'))
    throw new Error(`${file} is not from a tiled bake, and would be replaced. Choose another --out.`);
}

/** An output's entry in the manifest, from what was written for all its tiles. */
export function manifestEntry({ output, shape, columns, rows }: TiledResult, tiles: readonly Written[]): TiledOutput {
  const ranges = tiles.flatMap(({ range }) => (range ? [range] : []));
  const stem = tileName(output.file, 0, 0).replace(/\.[^./]*$/, "");
  return {
    file: output.file,
    ...(output.view ? { view: output.view.definition.id } : { format: planTarget(output.file, output).format.id }),
    columns,
    rows,
    ...shape,
    range: ranges.length > 0 ? ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]) : undefined,
    sideCars: tiles[0]!.files.slice(1).map(([path]) => path.slice(stem.length)),
  };
}

export function reportTiles(
  entries: readonly (readonly [TiledOutput, readonly Written[]])[],
  out: string,
  reporter: Reporter,
): void {
  const namesOf = ({ file, columns, rows }: TiledOutput): string =>
    join(out, tileName(file, 0, 0)) + (columns * rows > 1 ? ` … _x${columns - 1}_y${rows - 1}` : "");
  const rows = entries.map(([entry, tiles]) => {
    const bytes = tiles.flatMap(({ files }) => files).reduce((sum, [, size]) => sum + size, 0);
    return [`Wrote ${namesOf(entry)}`, `${tiles.length} ${tiles.length === 1 ? "tile" : "tiles"}`, byteCount(bytes)];
  });
  reporter.result(table([...rows, [`Wrote ${join(out, MANIFEST)}`]]));
  for (const [entry, tiles] of entries) {
    const beyond = [tileName(entry.file, entry.columns, 0), tileName(entry.file, 0, entry.rows)].find((name) =>
      existsSync(join(out, name)),
    );
    if (beyond)
      reporter.notice(`${join(out, beyond)} and others like it are from a larger bake. They are left as they are.`);
    // The error of one tile says nothing of the others.
    printSettings(`each tile of ${entry.file}`, tiles[0]!.settings?.slice(0, -1));
  }
}
