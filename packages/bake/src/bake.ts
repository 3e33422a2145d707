import { ParameterError } from "@orogen/heightmap";
import { parseRecipe, type Recipe } from "@orogen/recipe";
import { dirname } from "pathe";
import { fullCatalog } from "./catalog.js";
import type { Saved } from "./files/save.js";
import { SourceFiles } from "./files/source-files.js";
import type { BakeJob } from "./job.js";
import { type BakeOptions, checkOptions } from "./options.js";
import { BakeError } from "./reporting.js";
import type { TileSummary } from "./tiles/manifest.js";
import { bakeWhole } from "./whole-bake.js";
import type { Workers } from "./workers.js";

/** What a bake has done. Its `files` are all that it wrote, but for tiles. */
export interface BakeResult extends Saved {
  readonly tiles: readonly TileSummary[];
  /** The labels of the steps that ran on the whole map, and of those whose results came from the cache. */
  readonly steps: { readonly ran: readonly string[]; readonly cached: readonly string[] };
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
export async function bake(
  recipe: string | Recipe<string | readonly string[]>,
  options: BakeOptions,
): Promise<BakeResult> {
  checkOptions(options);
  const { store, catalog = fullCatalog, size, spacing, seed, baseSize, variables, tileSize, signal } = options;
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
