import { slope } from "../analysis/slope.js";
import { countParameter, distanceParameter, lessOnSmallMaps, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { seedParameter } from "../definition/parameters.js";
import { miniatureScale } from "../field/miniature.js";
import { fillNoise } from "../noise/fill-noise.js";
import { planOctaves } from "../noise/octaves.js";
import { smoothstep } from "../numeric/interpolation.js";
import { Random } from "../numeric/random.js";

const AMPLITUDE = 30;
const WAVELENGTH = 300;

/** Adds small-scale noise, most of it on slopes, where rock would show. */
export const roughen = defineOperator({
  id: "roughen",
  title: "Roughen",
  description: "Adds fine detail, mostly on the slopes",
  category: "features",
  reach: 1,
  parameters: {
    amplitude: distanceParameter(lessOnSmallMaps("Greatest height of the largest bumps", AMPLITUDE), 0, 1e5),
    wavelength: distanceParameter(lessOnSmallMaps("Width of the largest bumps", WAVELENGTH), 0.001, 1e8),
    octaves: countParameter("Layers of detail", 4, 20, 1),
    flats: shareParameter("How much of it level ground gets", 0.1),
    seed: seedParameter(),
  },
  run(field, { flats, seed, ...given }, { progress, part }) {
    // Whoever gives one of the two has chosen it to suit the usual value of the other.
    const isOpen = given.amplitude === undefined && given.wavelength === undefined;
    const scale = isOpen ? miniatureScale({ ...part.whole, spacing: field.spacing }) : 1;
    const { amplitude = AMPLITUDE * scale, wavelength = WAVELENGTH * scale } = given;
    const basis = "simplex";
    const layers = {
      amplitude,
      wavelength,
      octaves: given.octaves,
      basis,
      lacunarity: 2,
      gain: 0.5,
      tileable: field.edge === "wrap",
    } as const;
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
