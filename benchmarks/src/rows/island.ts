import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { mountains } from "@orogen/heightmap";
import type { Row } from "../measure.js";
import { orogen } from "../processes.js";

const RECIPE = fileURLToPath(new URL("../../examples/island/island.json", import.meta.url));

/** `flagsFor` gets the number of the run. */
function islandRow(id: string, what: string, most: number, flagsFor: (folder: string, run: number) => string[]): Row {
  return {
    id,
    workload: `The example island ${what}, whole process`,
    target: 1 / most,
    rounds: 3,
    prepare(folder) {
      let run = 0;
      return {
        ours: () => orogen("bake", RECIPE, "--quiet", "--out", join(folder, "island"), ...flagsFor(folder, run++)),
        peers: { "`mountains` at 1025²": () => mountains({ size: 1025 }) },
      };
    },
  };
}

export const islandRows: readonly Row[] = [
  islandRow("island", "at 2017²", 20, () => []),
  islandRow("island-draft", "at 505²", 2, () => ["--size", "505", "--spacing", "8"]),
  islandRow("island-cached", "with `--cache`, after a change to its road", 6, (folder, run) => [
    `--cache=${join(folder, "cache")}`,
    `--set=grade=${0.1 + run / 1000}`,
  ]),
];
