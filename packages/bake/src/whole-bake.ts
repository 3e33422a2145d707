import { type RecipeResult, runRecipe } from "@orogen/recipe";
import { checkOutputs } from "./checks.js";
import type { EncodedFile } from "./files/encode.js";
import { type Saved, saveFiles } from "./files/save.js";
import type { BakeJob } from "./job.js";
import { RecipeLandscapes } from "./landscapes/recipe-landscapes.js";
import { encodeResult, hostFor } from "./recipe-host.js";
import { heedSignal } from "./reporting.js";
import type { Workers } from "./workers.js";

/** Runs a recipe with all of the land in memory. No file is written until all are ready. */
export async function bakeWhole(
  job: BakeJob,
  workers: Workers | undefined,
): Promise<Saved & { readonly results: readonly RecipeResult[] }> {
  const landscapes = new RecipeLandscapes(job);
  const host = hostFor(job, landscapes);
  await checkOutputs(job, host);
  await landscapes.check();
  const results = await runRecipe(job.plan, { ...host, helpers: workers?.helpers });
  const files: EncodedFile[] = [];
  for (const result of results) {
    await heedSignal(job);
    files.push(...(await encodeResult(result, job, landscapes)));
  }
  await heedSignal(job);
  return { ...(await saveFiles(job.store, files)), results };
}
