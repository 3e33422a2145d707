import { slope } from "../analysis/slope.js";
import { countParameter, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import { fillNoise } from "../noise/fill-noise.js";
import { planOctaves } from "../noise/octaves.js";
import { smoothstep } from "../numeric/interpolation.js";
import { Random } from "../numeric/random.js";

/** Adds small-scale noise, most of it on slopes, where rock would show. */
export const roughen = defineOperator({
  id: "roughen",
  title: "Roughen",
  description: "Adds fine detail, mostly on the slopes",
  category: "features",
  reach: 1,
  parameters: {
    amplitude: numberParameter({
      description: "Greatest height of the largest bumps",
      unit: "m",
      min: 0,
      max: 1e5,
      default: 30,
    }),
    wavelength: numberParameter({
      description: "Width of the largest bumps",
      unit: "m",
      min: 0.001,
      max: 1e8,
      default: 300,
    }),
    octaves: countParameter("Layers of detail", 4, 20, 1),
    flats: shareParameter("How much of it level ground gets", 0.1),
    seed: seedParameter(),
  },
  run(field, { flats, seed, ...spectrum }, { progress, part }) {
    const basis = "simplex";
    const layers = { ...spectrum, basis, lacunarity: 2, gain: 0.5, tileable: field.edge === "wrap" } as const;
    const result = field.with({ data: undefined });
    const octaves = planOctaves({ ...part.whole, spacing: field.spacing }, layers, new Random(seed, "roughen"));
    fillNoise(result, { basis, fractal: "fbm", octaves, offset: [part.x, part.y] }, progress);
    const degrees = slope(field).data;
    for (let post = 0; post < degrees.length; post++) {
      result.data[post] =
        field.data[post]! + result.data[post]! * (flats + (1 - flats) * smoothstep(3, 30, degrees[post]!));
    }
    return result;
  },
});
