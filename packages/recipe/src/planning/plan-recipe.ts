import { builtIns, type Catalog, ParameterError, parseParameters, sizeProblem } from "@orogen/heightmap";
import * as v from "valibot";
import type { Plan } from "../plan.js";
import type { Recipe } from "../recipe.js";
import { stepsIn } from "../shapes-step.js";
import { BASE_SIZE, recipeFields, recipeSettings, reference, WANTED_REFERENCE } from "./fields.js";
import { Place } from "./place.js";
import { CoverPlanner } from "./plan-cover.js";
import { planOutputs } from "./plan-outputs.js";
import { type Settings, StepPlanner } from "./plan-steps.js";
import { variablesOf, withVariablesResolved } from "./variables.js";
import { WrittenSteps } from "./written-steps.js";

/** `size`, `baseSize`, `spacing` and `seed` replace those at the top of the recipe. */
export interface PlanOptions extends Settings {
  /** The definitions that the recipe may use. Default `builtIns`. */
  readonly catalog?: Catalog;
  readonly baseSize?: number;
  /** The plan is for a `World`, whose land may be larger than fits in memory. */
  readonly tiled?: boolean;
  /** New values for the recipe's variables. Text is read as a number or as JSON, unless the variable holds text. */
  readonly variables?: Readonly<Record<string, unknown>>;
}

function planLandscape({ water, ...settings }: Record<string, unknown>, { links }: StepPlanner): Plan["landscape"] {
  if (water === undefined) return { settings };
  const place = new Place(["landscape"], "", "landscape.");
  if (!v.is(reference("Where water is"), water)) throw place.error("water", WANTED_REFERENCE);
  const source = links.resolve(place, "water", water, "mask");
  if (!source) throw place.error("water", "has no land, as the steps are disabled");
  return { settings, water: source.step, ...(source.output !== undefined && { waterOutput: source.output }) };
}

/** Validates a whole recipe, given as data, without running any of it. Throws a `RecipeError`, or a `ParameterError` for a bad option. */
export function planRecipe(recipe: unknown, options: PlanOptions = {}): Plan {
  const { catalog = builtIns, tiled = false, variables: set, ...settings } = options;
  const overrides = parseParameters("recipe", recipeSettings, settings);
  const variables = variablesOf(recipe, set);
  const written = new Place().parseFields(recipeFields, withVariablesResolved(recipe as Recipe, set));
  const {
    size = written.size,
    spacing = written.spacing,
    seed = written.seed,
    baseSize = written.baseSize ?? BASE_SIZE,
  } = overrides;
  const [width = 1, height = width] = [size ?? []].flat();
  const problem = !tiled && sizeProblem(width, height);
  if (problem) {
    const advice = `${problem}. Bake it in tiles.`;
    const details = { code: "needs-tiles", option: "tileSize" };
    throw overrides.size === undefined
      ? new Place().error("size", advice, details)
      : new ParameterError("recipe", "size", advice, details);
  }
  const definitions = stepsIn(catalog);
  const writtenSteps = new WrittenSteps(written.steps, written.outputs, definitions);
  const planner = new StepPlanner(writtenSteps, definitions, { size, spacing, seed }, tiled);
  written.steps.forEach((step, index) => planner.add(step, index));
  const covers = new CoverPlanner(planner, { ...written, seaLevel: written.landscape?.seaLevel }, seed);
  return {
    steps: planner.steps,
    outputs: planOutputs(written.outputs, covers, catalog.views),
    baseSize,
    ...(written.landscape && { landscape: planLandscape(written.landscape, planner) }),
    ...(variables && { variables }),
  };
}
