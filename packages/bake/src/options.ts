import { ParameterError, suggest } from "@orogen/heightmap";
import type { Plan, PlanOptions, StepCache } from "@orogen/recipe";
import type { BakeSetup } from "./job.js";
import type { Reports } from "./reporting.js";
import type { Workers } from "./workers.js";

/** What a bake needs, and what it may be told. `size`, `spacing`, `seed`, `baseSize` and `variables` replace the recipe's. */
export interface BakeOptions extends BakeSetup, Reports, Omit<PlanOptions, "tiled"> {
  /** The folder of the store that the outputs go into. */
  readonly out: string;
  /** For a recipe that is given as an object: the folder that its paths start from. Default `.`. */
  readonly folder?: string;
  /** Keeps the results of steps, so that the next bake runs only what has changed. */
  readonly cache?: StepCache;
  /** Bakes once for each, into `seed-N` within `out`, and draws them side by side in `seeds.png`. */
  readonly seeds?: readonly number[];
  /** Writes tiles of this many posts along a side, and resumes an earlier bake into the same folder. */
  readonly tileSize?: number;
  /** With `tileSize`: gets how each step and output will be made, in words, before anything is. */
  readonly onPlan?: (methods: readonly (readonly [label: string, method: string])[], plan: Plan) => void;
  /** With `tileSize`: stops after `onPlan`. */
  readonly dryRun?: boolean;
  /** Starts others to share the work, such as `threads()` of `@orogen/bake/node`. The bake closes them. */
  readonly workers?: (plan: Plan) => Workers | Promise<Workers>;
}

type Rule = readonly [wanted: string, isRight: (value: unknown) => boolean];

const A_FUNCTION: Rule = ["a function", (value) => typeof value === "function"];
const having = (member: string, wanted: string): Rule => [wanted, (value) => member in Object(value)];

/** Those with no rule are checked with the recipe. */
const RULES: Record<keyof BakeOptions, Rule | undefined> = {
  store: undefined,
  out: undefined,
  folder: ["a path", (value) => typeof value === "string"],
  catalog: having("operators", "a catalog, such as builtIns"),
  formats: ["a list of formats", Array.isArray],
  recognise: A_FUNCTION,
  allowUrls: ["true or false", (value) => typeof value === "boolean"],
  size: undefined,
  spacing: undefined,
  seed: undefined,
  baseSize: undefined,
  variables: undefined,
  cache: having("get", "a cache, such as a DiskCache"),
  seeds: ["a list of whole numbers", Array.isArray],
  tileSize: [
    "a whole number from 2 to 16385",
    (value) => Number.isInteger(value) && Number(value) >= 2 && Number(value) <= 16_385,
  ],
  onPlan: A_FUNCTION,
  dryRun: undefined,
  workers: ["a function that starts them, such as threads()", A_FUNCTION[1]],
  onProgress: A_FUNCTION,
  onNotice: A_FUNCTION,
  signal: having("aborted", "an AbortSignal"),
};

export function checkOptions(options: Partial<BakeOptions> = {}): void {
  const { store, out, seeds, seed, tileSize, dryRun } = options;
  if (typeof store?.read !== "function")
    throw new TypeError("bake needs a store, such as a DiskStore or a MemoryStore");
  if (typeof out !== "string") throw new TypeError("bake needs the folder out");
  for (const [name, value] of Object.entries(options) as [keyof BakeOptions, unknown][]) {
    if (value === undefined) continue;
    if (!Object.hasOwn(RULES, name))
      throw new ParameterError("bake", name, `is not an option. ${suggest(name, Object.keys(RULES))}`);
    const [wanted, isRight] = RULES[name] ?? [];
    if (isRight?.(value) === false) throw new ParameterError("bake", name, `must be ${wanted!}`);
  }
  if (dryRun && tileSize === undefined) throw new ParameterError("bake", "dryRun", "is only for a bake in tiles");
  if (seeds && tileSize !== undefined)
    throw new ParameterError(
      "bake",
      "seeds",
      "cannot be baked in tiles. Compare them at a small size, and then bake one",
    );
  if (seeds && seed !== undefined) throw new ParameterError("bake", "seeds", "cannot be given together with one seed");
}
