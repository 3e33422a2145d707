import { defineOperator } from "../definition/operator.js";
import { booleanParameter, numberParameter, type Parameter, seedParameter } from "../definition/parameters.js";
import { allOf } from "../definition/part.js";
import { ParameterError } from "../definition/validation.js";
import { weatherPorts } from "../erosion/weather-ports.js";
import { Heightfield } from "../field/heightfield.js";
import { sizeProblem } from "../field/limits.js";
import { definePorts } from "../ports/define-ports.js";
import { coarsePass } from "./drainage.js";
import { refining } from "./refining.js";

const OUTPUTS = {
  height: { kind: "heights", description: "The fine land" },
  flow: { kind: "measure", unit: "m²", description: "The area that drains through each post" },
  wear: { kind: "measure", unit: "m", description: "How far the new channels lie below their banks" },
  deposit: { kind: "measure", unit: "m", description: "How thick the scree, fans and valley floors lie" },
  rock: { kind: "mask", description: "Where rock is bare" },
} as const;

const amount = (description: string): Parameter<number> => numberParameter({ description, min: 0, max: 3, default: 1 });

/**
 * Turns coarse land into fine land that keeps its forms. It doubles the posts again and again, and each time sharpens crests,
 * raises cliffs, cuts new channels and lays their debris below (after Schott and others 2024). How much of each is read from
 * the land itself.
 *
 * @example
 * ```ts
 * const { height, rock, deposit } = amplify.all(mountains({ size: 257, spacing: 32 }), { factor: 8 });
 * ```
 */
export const amplify = defineOperator({
  id: "amplify",
  title: "Amplify",
  description: "More posts, with the crests, channels, rock and scree that they can hold",
  category: "erosion",
  reach: "global",
  masking: "none",
  ports: definePorts({ inputs: weatherPorts, outputs: OUTPUTS }),
  parameters: {
    factor: numberParameter({
      description: "New cells along each old one",
      integer: true,
      min: 2,
      max: 256,
      default: 4,
    }),
    detail: amount("How rough it gets, as a multiple of what the land suggests"),
    channels: amount("How deep streams cut"),
    rock: amount("How much cliffs and ledges stand out"),
    sediment: amount("How much scree, fans and valley floors gather"),
    clean: booleanParameter({
      description: "First takes out the stripes, whole-metre steps and blurred lakes of survey data",
      default: true,
    }),
    seed: seedParameter(),
  },
  refine: { planes: ["heights", "lowest", "folds", "areas", "beds", "ways"], survey: coarsePass, plan: refining },
  run(field, { hardness, rain, ...parameters }, { progress, wants }) {
    const { factor } = parameters;
    const fence = field.edge === "wrap" ? 0 : 1;
    const problem = sizeProblem((field.width - fence) * factor + fence, (field.height - fence) * factor + fence);
    if (problem)
      throw new ParameterError("amplify", "factor", `is too large: ${problem}. Bake it from a recipe, in tiles`, {
        code: "too-large",
      });
    const { shape, fill } = refining(field, parameters);
    const planes = Object.entries({ ...coarsePass(field, { rain }, parameters), hardness, rain }).flatMap(
      ([name, plane]) => (plane ? [[name, plane.data] as const] : []),
    );
    const wanted = (Object.keys(OUTPUTS) as (keyof typeof OUTPUTS)[]).filter(wants);
    const results = fill(allOf(shape), Object.fromEntries(planes), allOf(field), wanted, progress);
    const fieldOf = (name: string): Heightfield | undefined =>
      results[name] && new Heightfield({ ...shape, data: results[name] });
    return {
      height: fieldOf("height")!,
      flow: fieldOf("flow"),
      wear: fieldOf("wear"),
      deposit: fieldOf("deposit"),
      rock: fieldOf("rock"),
    };
  },
});
