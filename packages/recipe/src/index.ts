export { RecipeError } from "./errors.js";
export { recipeJsonSchema } from "./json-schema.js";
export { parseRecipe } from "./parse.js";
export type { Plan, PlannedOutput, PlannedStep } from "./plan.js";
export { type RecipeHost, type RecipeProgress, type RecipeResult, runRecipe } from "./run.js";
export { type ReadSettings, type Recipe, recipeSettings } from "./shape.js";
export { planRecipe, type PlanOptions } from "./validate.js";
