import { readFileSync } from "node:fs";
import { type FeatureCollection, mountains, scale } from "@orogen/heightmap";
import { coast, dunes, glaciate, grow, snow, strata, valleyFloors, volcano } from "@orogen/landforms";
import type { Row } from "../measure.js";

const GRID = { size: 1025, spacing: 15, seed: 7 };

const processRows: readonly Row[] = [strata, glaciate, valleyFloors, coast, dunes, snow, volcano].map((step) => ({
  id: `landforms-${step.id}`,
  workload: `\`${step.id}\`, 1025²`,
  target: 1 / 4,
  prepare() {
    // Its lowest valleys lie under the sea.
    const land = scale(mountains(GRID), { offset: -100 });
    return { ours: () => step(land), peers: { "`mountains` at 1025²": () => mountains(GRID) } };
  },
}));

const SKETCH = new URL("../../examples/sketches/island.geojson", import.meta.url);

export const landformRows: readonly Row[] = [
  ...processRows,
  {
    id: "grow",
    workload: "`grow`, an island at 1025²",
    target: 1 / 2,
    prepare() {
      const shapes = JSON.parse(readFileSync(SKETCH, "utf8")) as FeatureCollection;
      return { ours: () => grow({ ...GRID, shapes }), peers: { "`mountains` at 1025²": () => mountains(GRID) } };
    },
  },
];
