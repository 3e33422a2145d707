import { ParameterError, suggest } from "@orogen/heightmap";
import { labelOf, type Path, RecipeError } from "../errors.js";
import type { Recipe } from "../recipe.js";

type Values = Readonly<Record<string, unknown>>;

const NAME = /^[A-Za-z_]\w*$/;
const USE = /\$(?:\$|\{([^}]*)\}|([A-Za-z_]\w*))/g;
const ONLY_A_USE = /^\$(?:\{([^}]*)\}|([A-Za-z_]\w*))$/;
/** Stricter than `Number`, which takes "" and "0x10". */
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Free text, and the variables themselves. */
const LEFT_ALONE = ["$schema", "description", "variables"];
const DEEPEST = 64;

const isObject = (value: unknown): value is Values =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Text, as from a command line, is read as the kind of value that the recipe has for it. */
function valueFor(name: string, given: unknown, usual: unknown): unknown {
  if (typeof given !== "string" || typeof usual === "string") return given;
  if (NUMBER.test(given.trim())) return Number(given);
  try {
    return JSON.parse(given);
  } catch (cause) {
    const problem = `${name} must be a value like ${JSON.stringify(usual).slice(0, 40)}, not "${given}"`;
    throw new ParameterError("recipe", "variables", problem, { cause, code: "bad-variable" });
  }
}

/** The recipe's variables, with those that are set in their place. */
export function variablesOf(recipe: unknown, set: Values = {}): Values | undefined {
  const declared = isObject(recipe) && isObject(recipe.variables) ? recipe.variables : undefined;
  const names = Object.keys(declared ?? {});
  const wrong = names.find((name) => !NAME.test(name));
  if (wrong !== undefined)
    throw new RecipeError(`the variable "${wrong}" needs a name of letters, digits and _`, ["variables", wrong]);
  const values = { ...declared };
  for (const [name, given] of Object.entries(set)) {
    if (!names.includes(name)) {
      const hint = names.length > 0 ? suggest(name, names) : 'The recipe has no "variables".';
      throw new ParameterError("recipe", "variables", `names no variable: "${name}". ${hint}`, {
        code: "unknown-variable",
      });
    }
    values[name] = valueFor(name, given, values[name]);
  }
  return declared && values;
}

function substituted(value: unknown, variables: Values, path: Path): unknown {
  const refuse = (problem: string): RecipeError => {
    const label = typeof path[1] === "number" ? `${labelOf(path)}: ` : "";
    return new RecipeError(`${label}"${path.slice(label ? 2 : 0).join(".")}" ${problem}`, path, {
      code: "unknown-variable",
    });
  };
  const valueOf = (name: string): unknown => {
    if (Object.hasOwn(variables, name)) return variables[name];
    throw refuse(`names no variable: "${name}". ${suggest(name, Object.keys(variables))} For a dollar sign, write $$.`);
  };
  if (path.length > DEEPEST) throw new RecipeError("the recipe is nested too deeply", path.slice(0, 2));
  if (Array.isArray(value)) return value.map((item, index) => substituted(item, variables, [...path, index]));
  if (isObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, substituted(item, variables, [...path, key])]),
    );
  if (typeof value !== "string") return value;
  const whole = ONLY_A_USE.exec(value);
  if (whole) return valueOf(whole[1] ?? whole[2]!);
  return value.replace(USE, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    const part = name === undefined ? "$" : valueOf(name);
    if (typeof part === "string" || typeof part === "number" || typeof part === "boolean") return String(part);
    throw refuse(`cannot have "${name!}" within its text, as that is no text or number`);
  });
}

/** The recipe with the value of each variable in the places that name it. One with no `variables` is returned as it is. */
export function withVariablesResolved(recipe: Recipe, set?: Values): Recipe {
  const variables = variablesOf(recipe, set);
  if (!variables) return recipe;
  const entries = Object.entries(recipe)
    .filter(([key]) => key !== "variables")
    .map(([key, value]) => [key, LEFT_ALONE.includes(key) ? (value as unknown) : substituted(value, variables, [key])]);
  return Object.fromEntries(entries) as Recipe;
}
