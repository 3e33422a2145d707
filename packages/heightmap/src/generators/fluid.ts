import { countParameter, reliefParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { numberParameter } from "../definition/parameters.js";
import { fillNoise } from "../noise/fill-noise.js";
import { planOctaves } from "../noise/octaves.js";
import { normalize } from "../heights/normalize.js";
import { Random } from "../numeric/random.js";

/** With k = (speed × timeStep)², the scheme is stable up to k = 1/2, where the finest ripple flips each step. */
const COURANT_LIMIT = Math.SQRT1_2;

/** A frozen sea: a damped wave equation runs on noise, and its surface becomes the land. */
export const fluid = defineGenerator({
  id: "fluid",
  title: "Fluid",
  description: "Rippled land from waves on a viscous fluid",
  category: "classic",
  reach: "global",
  parameters: {
    steps: countParameter("How long the waves run", 40, 1e5),
    speed: numberParameter({ description: "The speed of the waves", unit: "posts/s", min: 0, max: 1e4, default: 15 }),
    timeStep: numberParameter({ description: "The length of a step", unit: "s", min: 1e-6, max: 10, default: 0.04 }),
    viscosity: numberParameter({
      description: "How fast the waves die down",
      unit: "1/s",
      min: 0,
      max: 1e4,
      default: 0.8,
    }),
    relief: reliefParameter(),
  },
  check({ speed, timeStep }) {
    const longest = +(COURANT_LIMIT / speed).toPrecision(3);
    return speed * timeStep < COURANT_LIMIT
      ? undefined
      : ["timeStep", `must be below ${longest} at this speed, or the waves grow without end`];
  },
  run(field, { steps, speed, timeStep, viscosity, relief, seed, spacing }, { progress }) {
    const { width, height } = field;
    const spectrum = {
      basis: "simplex",
      wavelength: 70 * spacing,
      amplitude: 1,
      octaves: 6,
      lacunarity: 2,
      gain: 0.5,
      tileable: true,
    } as const;
    fillNoise(field, {
      basis: "simplex",
      fractal: "fbm",
      octaves: planOctaves(field, spectrum, new Random(seed, "fluid")),
    });

    const k = speed * speed * timeStep * timeStep;
    const drag = viscosity * timeStep;
    let now = field.data;
    let previous = field.clone().data;
    for (let step = 0; step < steps; step++) {
      progress(step / steps);
      for (let y = 0; y < height; y++) {
        const row = y * width;
        const above = ((y + height - 1) % height) * width;
        const below = ((y + 1) % height) * width;
        for (let x = 0; x < width; x++) {
          const around =
            now[row + (x === 0 ? width : x) - 1]! +
            now[row + (x === width - 1 ? 0 : x + 1)]! +
            now[above + x]! +
            now[below + x]!;
          previous[row + x] =
            ((4 - 8 * k) * now[row + x]! + (drag - 2) * previous[row + x]! + 2 * k * around) / (drag + 2);
        }
      }
      [now, previous] = [previous, now];
    }
    return normalize(field.with({ data: now, edge: "wrap" }), { max: relief, consume: true });
  },
});
