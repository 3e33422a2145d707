import { heightPicture, ParameterError, type Picture, shadedRelief } from "@orogen/heightmap";
import { MemoryCache, parseRecipe, type RecipeResult } from "@orogen/recipe";
import { join } from "pathe";
import { fullCatalog } from "../catalog.js";
import { checkWithin } from "../checks.js";
import { encodePicture } from "../files/encode.js";
import { type Saved, saveFiles } from "../files/save.js";
import type { BakeJob } from "../job.js";
import { about } from "../reporting.js";
import { bakeWhole } from "../whole-bake.js";
import type { Workers } from "../workers.js";
import { contactSheet, type Panel, thumbnailOf } from "./contact-sheet.js";

const MOST_SEEDS = 100;

/** The recipe's first picture of the land as it looks, or else a shaded map of its heights, or whatever else it has. */
function pictureOf(results: readonly RecipeResult[]): Picture {
  const scenic = results.find(({ output }) => output.view?.definition.showsScenery);
  const heights = results.find(({ kind }) => kind === "heights");
  return (
    scenic?.picture ??
    (heights ? shadedRelief(heights.field) : (results[0]!.picture ?? heightPicture(results[0]!.field)))
  );
}

/** One bake for each seed, and a contact sheet of them all. Steps that do not follow the seed run only once. */
export async function bakeSeeds(job: BakeJob, seeds: readonly number[], workers: Workers | undefined): Promise<Saved> {
  if (
    seeds.length < 1 ||
    seeds.length > MOST_SEEDS ||
    new Set(seeds).size < seeds.length ||
    !seeds.every(Number.isSafeInteger)
  )
    throw new ParameterError("bake", "seeds", `must be 1 to ${MOST_SEEDS} different whole numbers`);
  const { catalog = fullCatalog, cache = new MemoryCache() } = job;
  const plans = seeds.map((seed) => parseRecipe(job.plan.text, { catalog, seed }));
  const seedsOfSteps = plans.map(({ steps }) =>
    steps.map((step) => (step.kind === "read" ? "" : step.parameters.seed)).join(),
  );
  if (seeds.length > 1 && new Set(seedsOfSteps).size === 1)
    job.onNotice?.("No step follows the recipe's seed, so all seeds give the same land.", { code: "seed-unused" });
  const sheet = join(job.out, "seeds.png");
  await about(sheet, () => checkWithin(job, sheet));

  const saved: Saved[] = [];
  const panels: Panel[] = [];
  for (const [index, seed] of seeds.entries()) {
    const label = `seed ${seed}`;
    const out = join(job.out, `seed-${seed}`);
    const onProgress: BakeJob["onProgress"] = (progress) =>
      job.onProgress?.({ ...progress, label: `${label}: ${progress.label}` });
    await about(out, () => checkWithin(job, out));
    const { results, ...files } = await about(
      label,
      () => bakeWhole({ ...job, plan: plans[index]!, out, cache, onProgress }, workers),
      job.signal,
    );
    saved.push(files);
    panels.push({ label, picture: thumbnailOf(pictureOf(results)) });
  }
  saved.push(await saveFiles(job.store, [encodePicture(sheet, contactSheet(panels))]));
  return { files: saved.flatMap(({ files }) => files), removed: saved.flatMap(({ removed }) => removed) };
}
