import { type Plan, runRecipe } from "@orogen/recipe";
import { RecipeLandscapes } from "../files/recipe-landscapes.js";
import type { Encoded } from "../files/terrain-files.js";
import type { Reporter } from "../terminal/reporter.js";
import { drawingHost, encodeResult } from "./results.js";
import { Threads } from "./threads.js";

export interface BakeCall {
  readonly plan: Plan & { readonly text: string };
  /** The recipe's folder. */
  readonly folder: string;
  readonly out: string;
  readonly threads: number;
}

/** Runs a recipe with all of the land in memory. */
export async function bakeWhole(
  { plan, folder, out, threads: count }: BakeCall,
  reporter: Reporter,
): Promise<Encoded[]> {
  const landscapes = new RecipeLandscapes(plan, folder, reporter);
  await landscapes.check();
  const threads = new Threads(count);
  const results = await runRecipe(plan, {
    ...drawingHost(landscapes, reporter),
    read: (file, options) => landscapes.read(file, options),
    helpers: { count, run: (band) => threads.runBand(band) },
  }).finally(() => threads.close());
  const files: Encoded[] = [];
  for (const result of results) files.push(...(await encodeResult(result, out, landscapes, reporter)));
  return files;
}
