import { slope } from "../analysis/slope.js";
import { countParameter, shareParameter } from "../definition/common-parameters.js";
import { landParameter } from "../definition/land-defaults.js";
import { defineOperator } from "../definition/operator.js";
import { type Parameter, seedParameter } from "../definition/parameters.js";
import { miniatureScale } from "../field/miniature.js";
import { fillNoise } from "../noise/fill-noise.js";
import { planOctaves } from "../noise/octaves.js";
import { smoothstep } from "../numeric/interpolation.js";
import { Random } from "../numeric/random.js";

/** Whoever gives the height or the width has chosen it to suit the usual value of the other, so that one is not scaled then. */
function bumpParameter(description: string, usual: number, min: number, max: number): Parameter<number> {
  return landParameter({
    description,
    unit: "m",
    min,
    max,
    usual,
    follow: (land, { amplitude, wavelength }) =>
      (amplitude ?? wavelength) === undefined ? usual * miniatureScale(land) : usual,
  });
}

/** Adds small-scale noise, most of it on slopes, where rock would show. */
export const roughen = defineOperator({
  id: "roughen",
  title: "Roughen",
  description: "Adds fine detail, mostly on the slopes",
  category: "features",
  reach: 1,
  parameters: {
    amplitude: bumpParameter("Greatest height of the largest bumps", 30, 0, 1e5),
    wavelength: bumpParameter("Width of the largest bumps", 300, 0.001, 1e8),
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
