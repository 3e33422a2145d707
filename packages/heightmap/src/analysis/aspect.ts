import { defineOperator } from "../definition/operator.js";
import { portable } from "../numeric/portable-math.js";
import { gradientsOf } from "./gradient-kernel.js";

/** The compass direction that the ground faces, by Horn's method. Level ground gets −1. */
export const aspect = defineOperator({
  id: "aspect",
  title: "Aspect",
  description: "The way the ground faces, in degrees clockwise from north; −1 where it is level",
  category: "analysis",
  reach: 1,
  masking: "multiply",
  output: { kind: "measure", unit: "degrees" },
  parameters: {},
  run(field) {
    const { east: data, south } = gradientsOf(field);
    for (let post = 0; post < data.length; post++) {
      const isLevel = data[post] === 0 && south[post] === 0;
      data[post] = isLevel ? -1 : Math.fround(portable.atan2Degrees(-data[post]!, south[post]!) + 360) % 360;
    }
    return field.with({ data });
  },
});
