import { defineGenerator } from "../definition/generator.js";
import { booleanParameter, choiceParameter, numberParameter } from "../definition/parameters.js";
import { fillNoise } from "../noise/fill-noise.js";
import { BASES, FRACTALS, type Octave, planOctaves } from "../noise/octaves.js";
import { Random } from "../numeric/random.js";

const offset = { unit: "posts", integer: true, min: -1e9, max: 1e9, default: 0 };

/**
 * Fractal noise. A post's height depends only on the seed and its place on the ground, so fields with different
 * offsets join exactly, and a finer spacing shows the same land.
 */
export const noise = defineGenerator({
  id: "noise",
  title: "Fractal noise",
  description: "Endless or tileable land from octaves of noise",
  category: "landscapes",
  reach: 0,
  parameters: {
    basis: choiceParameter({ description: "The noise in each octave", choices: BASES, default: "gradient" }),
    fractal: choiceParameter({
      description: "Plain octaves, sharp crests, or round tops with sharp creases",
      choices: FRACTALS,
      default: "fbm",
    }),
    wavelength: numberParameter({
      description: "Width of the largest features",
      unit: "m",
      min: 0.001,
      max: 1e8,
      default: 4000,
    }),
    amplitude: numberParameter({
      description: "Greatest height of the first octave",
      unit: "m",
      min: 0,
      max: 1e5,
      default: 600,
    }),
    octaves: numberParameter({ description: "Layers of detail", integer: true, min: 1, max: 20, default: 8 }),
    lacunarity: numberParameter({ description: "How many times finer each octave is", min: 1, max: 4, default: 2 }),
    gain: numberParameter({ description: "Each octave's height as a share of the last", min: 0, max: 1, default: 0.5 }),
    warp: numberParameter({
      description: "Bends the features by up to this many wavelengths",
      min: 0,
      max: 4,
      default: 0,
    }),
    tileable: booleanParameter({
      description: "Repeat seamlessly: the first column and row follow the last",
      default: false,
    }),
    offsetX: numberParameter({ description: "How far east the field starts", ...offset }),
    offsetY: numberParameter({ description: "How far south the field starts", ...offset }),
  },
  run(field, parameters, { progress, part }) {
    const whole = { ...part.whole, spacing: field.spacing };
    const { basis, fractal, wavelength, warp, tileable, seed, spacing, offsetX, offsetY } = parameters;
    const shift = (axis: string): Octave[] => {
      const amplitude = (warp * wavelength) / spacing;
      const spectrum = { wavelength, amplitude, octaves: 3, lacunarity: 2, gain: 0.4, tileable };
      return planOctaves(whole, { ...spectrum, basis: "gradient" }, new Random(seed, `noise warp ${axis}`));
    };
    const [left, top] = tileable ? [offsetX % whole.width, offsetY % whole.height] : [offsetX, offsetY];
    const plan = {
      basis,
      fractal,
      octaves: planOctaves(whole, parameters, new Random(seed, "noise")),
      warp: warp > 0 ? ([shift("x"), shift("y")] as const) : undefined,
      offset: [left + part.x, top + part.y] as const,
    };
    fillNoise(field, plan, progress);
    return tileable ? field.with({ edge: "wrap" }) : field;
  },
});
