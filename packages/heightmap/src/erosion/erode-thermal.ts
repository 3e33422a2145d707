import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { portable } from "../numeric/portable-math.js";
import { slide } from "./hillslope.js";

/** Thermal weathering (Musgrave, Kolb and Mace 1989). No material is lost, to the border or to no-data. */
export const erodeThermal = defineOperator({
  id: "erode-thermal",
  title: "Thermal erosion",
  description: "Crumbles cliffs into scree slopes",
  category: "erosion",
  reach: ({ steps }) => steps,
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
  },
  run(field, { angle, steps }, { progress, mayOverwrite }) {
    const gradient = portable.tanDegrees(angle);
    const eroded = mayOverwrite ? field : field.clone();
    for (let step = 0; step < steps; step++) {
      progress(step / steps);
      slide(eroded, gradient);
    }
    return eroded;
  },
});
