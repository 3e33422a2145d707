import { defineGenerator, type Generator } from "../definition/generator.js";
import { Random } from "../numeric/random.js";
import { faultFractal } from "./fault-fractal.js";
import { fault } from "./fault.js";
import { fluid } from "./fluid.js";
import { hills } from "./hills.js";
import { island } from "./island.js";
import { mountains } from "./mountains.js";
import { noise } from "./noise.js";
import { particleDeposition } from "./particle-deposition.js";
import { spectral } from "./spectral.js";
import { subdivision } from "./subdivision.js";
import { worms } from "./worms.js";

// A change to this list changes what every stored seed gives.
const CHOICES = [
  fault,
  faultFractal,
  fluid,
  hills,
  island,
  mountains,
  noise,
  particleDeposition,
  spectral,
  subdivision,
  worms,
] as unknown as readonly Generator[];

/** One of the other generators, chosen by the seed, with its defaults. */
export const random = defineGenerator({
  id: "random",
  title: "Random",
  description: "One of the other generators, chosen by the seed",
  category: "classic",
  reach: "global",
  parameters: {},
  run(_field, parameters, { progress, notice }) {
    const chosen = CHOICES[Math.floor(new Random(parameters.seed, "random").between(0, CHOICES.length))]!;
    notice(`Seed ${parameters.seed} picks ${chosen.id}.`, { code: "generator-chosen" });
    return chosen({ ...parameters, onProgress: progress });
  },
});
