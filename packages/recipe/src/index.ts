export { type Band, type BandResult, type Helpers, runBand } from "./bands.js";
export { RecipeError } from "./errors.js";
export { type CacheEntry, entryFromBytes, entryToBytes, MemoryCache, type StepCache } from "./graph/cache.js";
export { Evaluator, stepsBehind } from "./graph/evaluator.js";
export type { FileFacts, RecipeHost, RecipeResult } from "./host.js";
export { recipeJsonSchema } from "./json-schema.js";
export { parseRecipe } from "./parse.js";
export {
  edgesOf,
  LAND_INPUT,
  type Plan,
  type PlannedCover,
  type PlannedOutput,
  type PlannedStep,
  type Source,
} from "./plan.js";
export { recipeSettings } from "./planning/fields.js";
export { planRecipe, type PlanOptions } from "./planning/plan-recipe.js";
export { withVariablesResolved } from "./planning/variables.js";
export type { ReadSettings, Recipe, Reference } from "./recipe.js";
export type { RecipeProgress } from "./reports.js";
export { runRecipe } from "./run.js";
export { stepsIn } from "./shapes-step.js";
export { callStep, type PortValues, type StepCall, type StepDefinition } from "./step.js";
export type { WorldHost, WorldStore } from "./world/host.js";
export type { Tile, TiledResult } from "./world/tiles.js";
export { World, type WorldOptions } from "./world/world.js";
export { recipeChunks } from "./world/chunks.js";
export { regriddedBy } from "./windowed.js";
