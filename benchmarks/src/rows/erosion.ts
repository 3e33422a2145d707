import { amplify, erode, type Heightfield, mountains, noise } from "@orogen/heightmap";
import type { Row } from "../measure.js";

const SIZE = 512;
const STEPS = 50;

/** fastscapelib 0.2.2, in C++ and with diffusion, on the same kind of machine. It is not on npm, so it is not run. */
const PEER_CELL_STEPS_PER_MS = 2000;

function row(id: string, land: string, make: () => Heightfield): Row {
  return {
    id,
    workload: `\`erode\` on ${land}, 512², 50 steps`,
    target: 2,
    prepare() {
      const field = make();
      return {
        ours: () => erode(field, { steps: STEPS }),
        peers: { "fastscapelib (stated)": (SIZE * SIZE * STEPS) / PEER_CELL_STEPS_PER_MS },
      };
    },
  };
}

export const erosionRows: readonly Row[] = [
  row("erode-mountains", "mountains", () => mountains({ size: SIZE })),
  row("erode-noise", "noise full of pits", () => noise({ size: SIZE })),
  {
    id: "amplify",
    workload: "`amplify`, 257² to 2049²",
    target: 1 / 3,
    prepare() {
      const coarse = mountains({ size: 257, spacing: 60, seed: 7 });
      return {
        ours: () => amplify(coarse, { factor: 8 }),
        peers: { "`mountains` at 1025²": () => mountains({ size: 1025, spacing: 15, seed: 7 }) },
      };
    },
  },
];
