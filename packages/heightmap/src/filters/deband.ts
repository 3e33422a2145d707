import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import type { Heightfield } from "../field/heightfield.js";
import { clamp, smoothstep } from "../numeric/interpolation.js";
import { applyBlur, gaussianBlur, reachOf } from "./blur.js";

const BLURS = [0.7, 1, 1.5, 2.2, 3.3, 5, 8, 12].map(gaussianBlur);

/** The least difference between neighbours, other than none. */
function findStep({ width, data }: Heightfield): number {
  let step = Infinity;
  for (let post = 1; post < data.length; post++) {
    const across = Math.abs(data[post]! - data[post - 1]!);
    const down = post >= width ? Math.abs(data[post]! - data[post - width]!) : 0;
    if (across > 0 && across < step) step = across;
    if (down > 0 && down < step) step = down;
  }
  return step < Infinity ? step : 0;
}

/** Removes the terraces that rounding left. No post moves by more than half a step, so all real detail stays. */
export const deband = defineOperator({
  id: "deband",
  title: "Deband",
  description: "Removes the terraces of an 8-bit image, and keeps its detail",
  category: "repair",
  reach: ({ step }) => (step === undefined ? "global" : 2 * reachOf(BLURS.at(-1)!)),
  resultKind: "input",
  parameters: {
    step: numberParameter({
      description: "Height of one terrace; by default it is found",
      unit: "m",
      min: 0,
      max: 1e5,
    }),
  },
  run(field, { step = findStep(field) }, { progress }) {
    const stored = field.data;
    const result = field.clone();
    const blurred = field.clone();
    const misfit = field.clone();
    // Each post takes the widest blur that, all around it, would still round to what is stored.
    for (const [index, blur] of step > 0 ? BLURS.entries() : []) {
      progress(index / BLURS.length);
      blurred.data.set(stored);
      applyBlur(blurred, blur);
      for (let post = 0; post < stored.length; post++) {
        misfit.data[post] = Math.max(Math.abs(blurred.data[post]! - stored[post]!) / step - 0.5, 0);
      }
      applyBlur(misfit, blur);
      for (let post = 0; post < stored.length; post++) {
        const allowed = clamp(blurred.data[post]!, stored[post]! - step / 2, stored[post]! + step / 2);
        result.data[post]! += (allowed - result.data[post]!) * smoothstep(0.02, 0, misfit.data[post]!);
      }
    }
    return result;
  },
});
