import { accessSync, constants } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Heightfield, parseParameters, suggest } from "@orogen/heightmap";
import { createLandscape, drawLandscape, type Landscape, LandscapeError } from "@orogen/landscape";
import {
  parseRecipe,
  type Plan,
  type PlannedOutput,
  type PlannedStep,
  type RecipeHost,
  type RecipeResult,
  recipeSettings,
  runRecipe,
} from "@orogen/recipe";
import type { Command } from "commander";
import { aboutFile } from "../failure.js";
import { furnish, type Furnishing, prepareFurnishing, splitEntry } from "../files/landscape-files.js";
import { readBytes } from "../files/read-bytes.js";
import { checkTarget, realPath } from "../files/save-files.js";
import { plainCause } from "../files/system-errors.js";
import { type Encoded, encodeLand, encodePicture, formatIds, openPath, save } from "../files/terrain-files.js";
import { planTarget } from "../files/target.js";
import { addParameterFlags, givenParameters, namingFlags } from "../flags/parameter-flags.js";
import { Reporter } from "../terminal/reporter.js";

function checkSource(step: PlannedStep, folder: string): void {
  if (step.kind !== "read") return;
  const { format } = step.settings;
  const ids = [...formatIds("read"), ...formatIds("readVectors")];
  if (format !== undefined && !ids.includes(format))
    throw new Error(`there is no format "${format}". ${suggest(format, ids)}`);
  try {
    accessSync(splitEntry(resolve(folder, step.file)).file, constants.R_OK);
  } catch (cause) {
    throw new Error(`${plainCause(cause)} (paths are relative to the recipe)`, { cause });
  }
}

function checkWithin(out: string, file: string): void {
  const path = relative(realPath(out), realPath(file));
  if (path.split(sep)[0] === ".." || isAbsolute(path)) throw new Error("a link leads out of the output folder");
}

function checkOutput(output: PlannedOutput, out: string): void {
  const file = join(out, output.file);
  if (!output.view) planTarget(file, output);
  checkWithin(out, file);
  checkTarget(file);
}

/** Finds what only the disk can tell, so that a long bake does not fail at its end. */
async function checkFiles({ steps, outputs }: Plan, folder: string, out: string): Promise<void> {
  for (const step of steps) await aboutFile(step.label, () => checkSource(step, folder));
  for (const output of outputs) await aboutFile(output.label, () => checkOutput(output, out));
}

/** What is on the land: that of the first project that the recipe reads, and then what its `landscape` says. */
async function furnishingOf({ steps, landscape }: Plan, folder: string): Promise<Furnishing | undefined> {
  const source = steps.find((step) => step.kind === "read" && /\.orogen$/i.test(step.file));
  const opened =
    source?.kind === "read"
      ? await aboutFile(source.label, () => openPath(resolve(folder, source.file), {}))
      : undefined;
  if (!landscape && !opened?.landscape) return undefined;
  const base = opened?.landscape ?? createLandscape(new Heightfield({ width: 1, height: 1 }));
  return prepareFurnishing(base, landscape?.settings ?? {}, folder).catch((cause: unknown) => {
    throw cause instanceof LandscapeError ? new Error(`landscape.${cause.message}`, { cause }) : cause;
  });
}

async function bake(
  plan: Plan & { text: string },
  folder: string,
  out: string,
  reporter: Reporter,
): Promise<Encoded[]> {
  await checkFiles(plan, folder, out);
  const [furnishing, landscapes] = [await furnishingOf(plan, folder), new Map<Heightfield, Landscape>()];
  const landscapeOf = async ({ field, water }: RecipeResult): Promise<Landscape> => {
    const own = { ...(water && { water }), recipe: { text: plan.text, isOutdated: false } };
    if (!furnishing) return createLandscape(field, own);
    if (!landscapes.has(field)) landscapes.set(field, await furnish(furnishing, { ...own, field }, reporter));
    return landscapes.get(field)!;
  };
  const draw: RecipeHost["draw"] = async (result, options) => {
    const { definition, parameters } = result.output.view!;
    return drawLandscape(await landscapeOf(result), definition, { ...parameters, ...options });
  };
  const results = await runRecipe(plan, {
    read: async (file, options) => (await openPath(resolve(folder, file), options)).field,
    draw: furnishing && draw,
    onProgress: ({ label, fraction }) => reporter.progress(label, fraction),
    onNotice: (message) => reporter.notice(message),
  });
  const files: Encoded[] = [];
  for (const result of results) {
    const { output, field, picture } = result;
    const file = join(out, output.file);
    if (picture) {
      files.push(encodePicture(file, picture, reporter));
      continue;
    }
    const target = planTarget(file, output);
    const landscape = "writeLandscape" in target.format ? await landscapeOf(result) : undefined;
    files.push(...(await encodeLand(target, { field, landscape }, reporter)));
  }
  return files;
}

export function configure(command: Command): void {
  command.argument("<recipe>").requiredOption("--out <folder>", "Where to write the outputs");
  addParameterFlags(command, recipeSettings, "In place of the recipe's:");
  command.action((recipe: string, { out }: { out: string }) =>
    Reporter.during(command, async (reporter) => {
      const overrides = namingFlags(() =>
        parseParameters("bake", recipeSettings, givenParameters(command, recipeSettings)),
      );
      const files = await aboutFile(recipe, () =>
        bake(parseRecipe(readBytes(recipe), overrides), dirname(recipe), out, reporter),
      );
      for (const { file } of files) await aboutFile(file, () => checkWithin(out, file));
      await save(files, reporter);
    }),
  );
}
