import { accessSync, constants } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { parseParameters, suggest } from "@orogen/heightmap";
import { drawLandscape } from "@orogen/landscape";
import {
  parseRecipe,
  type Plan,
  type PlannedOutput,
  type PlannedStep,
  recipeSettings,
  runRecipe,
} from "@orogen/recipe";
import type { Command } from "commander";
import { aboutFile } from "../failure.js";
import { splitEntry } from "../files/landscape-files.js";
import { readBytes } from "../files/read-bytes.js";
import { RecipeLandscapes } from "../files/recipe-landscapes.js";
import { checkTarget, realPath } from "../files/save-files.js";
import { plainCause } from "../files/system-errors.js";
import { type Encoded, encodeLand, encodePicture, formatIds, save } from "../files/terrain-files.js";
import { planTarget } from "../files/target.js";
import { addParameterFlags, givenParameters, namingFlags } from "../flags/parameter-flags.js";
import { catalog } from "../plugins/offered.js";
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

async function bake(
  plan: Plan & { text: string },
  folder: string,
  out: string,
  reporter: Reporter,
): Promise<Encoded[]> {
  await checkFiles(plan, folder, out);
  const landscapes = new RecipeLandscapes(plan, folder, reporter);
  await landscapes.check();
  const results = await runRecipe(plan, {
    read: (file, options) => landscapes.read(file, options),
    async draw(result, options) {
      const { definition, parameters } = result.output.view!;
      if (landscapes.isBare(result)) return definition(result.field, { ...parameters, ...options });
      return drawLandscape(await landscapes.of(result), definition, { ...parameters, ...options });
    },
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
    const landscape = "writeLandscape" in target.format ? await landscapes.of(result) : undefined;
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
        bake(parseRecipe(readBytes(recipe), { ...overrides, catalog: catalog() }), dirname(recipe), out, reporter),
      );
      for (const { file } of files) await aboutFile(file, () => checkWithin(out, file));
      await save(files, reporter);
    }),
  );
}
