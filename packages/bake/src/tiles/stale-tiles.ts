import { tileName } from "@orogen/formats";
import type { TiledResult } from "@orogen/recipe";
import { join } from "pathe";
import { checkWithin } from "../checks.js";
import { readReceipt } from "./receipts.js";
import type { WorkFolder } from "./work-folder.js";

function namesOf({ output, columns, rows }: TiledResult): Set<string> {
  const places = Array.from({ length: columns * rows }, (_, place) => [place % columns, Math.floor(place / columns)]);
  return new Set(places.map(([column, row]) => join(tileName(output.file, column!, row!))));
}

/**
 * Removes the tiles that an earlier bake wrote for these outputs and that no new tile will replace, as a mosaic of the
 * folder would mix them in. Only files that are still as their receipts say are taken to be ours.
 */
export function removeTilesBeyond(work: WorkFolder, tiled: readonly TiledResult[]): void {
  const coming = new Map(tiled.map((result) => [result.output.file, namesOf(result)]));
  const receipts = work.store.list(work.path).flatMap((name) => /^(tile-\d+)\.json$/.exec(name)?.[1] ?? []);
  for (const { output, files } of receipts.flatMap((name) => readReceipt(work, name) ?? [])) {
    // A level's tiles may have other files than before.
    const isLevel = tiled.some((result) => result.output.file === output && result.output.level !== undefined);
    if (!isLevel && coming.get(output)?.has(join(files[0]![0])) !== false) continue;
    for (const [path] of files) {
      checkWithin(work, join(work.out, path));
      work.store.remove(join(work.out, path));
    }
  }
}
