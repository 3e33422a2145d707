import { ParameterError } from "@orogen/heightmap";
import { parseRecipe, type Plan, type PlanOptions, type Recipe, type StepCache } from "@orogen/recipe";
import { dirname } from "pathe";
import type { Saved } from "./files/save.js";
import { SourceFiles } from "./files/source-files.js";
import type { BakeJob, BakeSetup } from "./job.js";
import { BakeError, type Reports } from "./reporting.js";
import type { TileSummary } from "./tiles/manifest.js";
import { bakeWhole } from "./whole-bake.js";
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

/** What a bake has done. Its `files` are all that it wrote, but for tiles. */
export interface BakeResult extends Saved {
  readonly tiles: readonly TileSummary[];
  /** The labels of the steps that ran on the whole map, and of those whose results came from the cache. */
  readonly steps: { readonly ran: readonly string[]; readonly cached: readonly string[] };
}

function checkOptions({ store, out, seeds, seed, tileSize, dryRun }: Partial<BakeOptions>): void {
  if (typeof store?.read !== "function")
    throw new TypeError("bake needs a store, such as a DiskStore or a MemoryStore");
  if (typeof out !== "string") throw new TypeError("bake needs the folder out");
  if (dryRun && tileSize === undefined) throw new ParameterError("bake", "dryRun", "is only for a bake in tiles");
  if (seeds && tileSize !== undefined)
    throw new ParameterError(
      "bake",
      "seeds",
      "cannot be baked in tiles. Compare them at a small size, and then bake one",
    );
  if (seeds && seed !== undefined) throw new ParameterError("bake", "seeds", "cannot be given together with one seed");
}

async function bakeJob(job: BakeJob, options: BakeOptions): Promise<Saved & Partial<Pick<BakeResult, "tiles">>> {
  const { tileSize, seeds } = options;
  let workers: Workers | undefined;
  const startWorkers = async (): Promise<Workers | undefined> => (workers = await options.workers?.(job.plan));
  try {
    if (seeds) return await (await import("./variants/bake-seeds.js")).bakeSeeds(job, seeds, await startWorkers());
    if (tileSize === undefined) return await bakeWhole(job, await startWorkers());
    const tiled = new (await import("./tiles/tiled-bake.js")).TiledBake(job, tileSize);
    const world = await tiled.plan();
    options.onPlan?.(world.methods, job.plan);
    return options.dryRun ? { files: [], removed: [] } : await tiled.run(world, await startWorkers());
  } finally {
    await workers?.close();
  }
}

/**
 * Runs a recipe, given as its path in the store or as an object, and writes its outputs into the store. It throws a
 * `BakeError` that names the recipe and the step, a `ParameterError` for a wrong option, or the signal's reason.
 *
 * @example
 * ```ts
 * const { files } = await bake("island.json", { store: new DiskStore(), out: "out" });
 * ```
 */
export async function bake(recipe: string | Recipe, options: BakeOptions): Promise<BakeResult> {
  checkOptions(options);
  const { store, catalog, size, spacing, seed, baseSize, variables, tileSize, signal } = options;
  const isPath = typeof recipe === "string";
  const steps = { ran: [] as string[], cached: [] as string[] };
  let job: BakeJob | undefined;
  try {
    const text = isPath ? store.read(recipe) : JSON.stringify(recipe, null, 2);
    job = {
      ...options,
      plan: parseRecipe(text, { catalog, size, spacing, seed, baseSize, variables, tiled: tileSize !== undefined }),
      folder: isPath ? dirname(recipe) : (options.folder ?? "."),
      sources: new SourceFiles(options),
      onStep: ({ label, isCached }) => void steps[isCached ? "cached" : "ran"].push(label),
    };
    const { files, removed, tiles = [] } = await bakeJob(job, options);
    return { files, removed, tiles, steps };
  } catch (cause) {
    const isOfOptions = cause instanceof ParameterError && (!job || cause.id === "bake");
    if (!(cause instanceof Error) || cause === signal?.reason || isOfOptions) throw cause;
    throw new BakeError(isPath ? `${recipe}: ${cause.message}` : cause.message, { cause });
  }
}
