import { mountains } from "@orogen/heightmap";
import { endless } from "@orogen/landforms";
import type { Row } from "../measure.js";

const peers = { "`mountains` at 1025²": () => mountains({ size: 1025 }) };

/** Each round takes a new world, so that nothing is cached. */
let seed = 100;

const tileAt = (column: number, row: number): unknown =>
  endless({ seed, size: 257, spacing: 4, offsetX: 256 * column, offsetY: 256 * row });

export const endlessRows: readonly Row[] = [
  {
    id: "endless-first",
    workload: "`endless`, the first 257² tile at 4 m",
    target: 1,
    rounds: 7,
    prepare: () => ({ tidy: () => seed++, ours: () => tileAt(20, -10), peers }),
  },
  {
    id: "endless-next",
    workload: "`endless`, the hundred tiles around it",
    target: 1 / 5,
    rounds: 3,
    prepare: () => ({
      tidy() {
        seed++;
        tileAt(20, -10);
      },
      ours() {
        for (let tile = 0; tile < 100; tile++) tileAt(15 + (tile % 10), Math.floor(tile / 10) - 15);
      },
      peers,
    }),
  },
];
