import { distanceParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import type { Heightfield } from "../field/heightfield.js";
import { portable } from "../numeric/portable-math.js";
import { definePorts } from "../ports/define-ports.js";
import { ledgerPorts } from "./ground-ledger.js";
import { acrossScales } from "./scales.js";
import { crumble, type Rock, slide } from "./scree.js";
import { sharesOf, weatherPorts } from "./weather-ports.js";

/** Material spreads about as many posts as the root of the steps, so for this long the grid does not show in its heaps. */
const PLAIN_STEPS = 100;

/** A `distance` is worked on a grid that has this many cells along it. */
const CELLS = 12;
const SETTLING_STEPS = 16;

/** In degrees: the slope at which the hardest rock stands. */
const HARDEST = 88;

function rockOf(hardness: Heightfield, angle: number): Rock {
  const gradients = sharesOf(hardness, "hardness")!.map((share) =>
    portable.tanDegrees(angle + share * Math.max(HARDEST - angle, 0)),
  );
  return { gradients, scree: new Float32Array(gradients.length) };
}

function stepsToSpread(distance: number, { spacing }: Heightfield): number {
  return Math.ceil((0.8 * distance * distance) / (spacing.x * spacing.y));
}

/** Thermal weathering (Musgrave, Kolb and Mace 1989). No material is lost, to the border or to no-data. */
export const erodeThermal = defineOperator({
  id: "erode-thermal",
  title: "Thermal erosion",
  description: "Crumbles cliffs into scree slopes",
  category: "erosion",
  reach: ({ steps, distance }) => (distance === undefined ? steps : "global"),
  coarse: "change",
  ports: definePorts({
    inputs: {
      hardness: {
        ...weatherPorts.hardness,
        description: "How steep the rock stands: at the angle for 0, and sheer for 1",
      },
    },
    outputs: { height: { kind: "heights", description: "The eroded land" }, ...ledgerPorts },
  }),
  parameters: {
    angle: numberParameter({
      description: "The steepest slope that stays in place",
      unit: "degrees",
      min: 0,
      max: 89,
      default: 33,
    }),
    steps: numberParameter({
      description: "How long to run; material moves one post a step at most",
      integer: true,
      min: 1,
      max: 10_000,
      default: 50,
    }),
    distance: distanceParameter("About how far scree spreads from a cliff, in place of steps"),
  },
  run(field, { angle, steps, distance, hardness }, context) {
    const gradient = portable.tanDegrees(angle);
    const cell = distance && distance / CELLS;
    return acrossScales(
      field,
      { ...context, cell, inputs: { hardness } },
      ({ land, inputs, level, ledger, progress }) => {
        const rock = inputs.hardness && rockOf(inputs.hardness, angle);
        const count = distance === undefined ? steps : level > 0 ? SETTLING_STEPS : stepsToSpread(distance, land);
        for (let step = 0; step < count; step++) {
          progress(step / count);
          const isRound = distance !== undefined || step >= PLAIN_STEPS;
          if (rock) crumble(land, rock, gradient, isRound);
          else slide(land, gradient, isRound);
          ledger?.note(land);
        }
      },
    );
  },
});
