import { accessSync, constants } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { suggest } from "@orogen/heightmap";
import type { Plan, PlannedOutput, PlannedStep } from "@orogen/recipe";
import { aboutFile } from "../failure.js";
import { splitEntry } from "../files/landscape-files.js";
import { checkTarget, realPath } from "../files/save-files.js";
import { plainCause } from "../files/system-errors.js";
import { planTarget } from "../files/target.js";
import { formatIds } from "../files/terrain-files.js";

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

export function checkWithin(out: string, file: string): void {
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
export async function checkFiles({ steps, outputs }: Plan, folder: string, out: string): Promise<void> {
  for (const step of steps) await aboutFile(step.label, () => checkSource(step, folder));
  for (const output of outputs) await aboutFile(output.label, () => checkOutput(output, out));
}

/** A tiled bake writes while it still reads. */
export function checkSourcesAreSpared({ steps, outputs }: Plan, folder: string, out: string): void {
  const written = outputs.map(({ file }) => realPath(join(out, file)));
  for (const step of steps) {
    const source = step.kind === "read" ? realPath(splitEntry(resolve(folder, step.file)).file) : "";
    if (written.includes(source) || written.includes(source.replace(/_x\d+_y\d+(?=(\.[^.]*)?$)/, "")))
      throw new Error(`${step.label}: an output would replace this file while it is read. Choose another --out.`);
  }
}
