import { builtInFormats, type EngineId, formatForEngine } from "@orogen/formats";
import { suggest } from "@orogen/heightmap";
import { Evaluator, type RecipeHost } from "@orogen/recipe";
import { isAbsolute, join, relative } from "pathe";
import { planTarget } from "./files/target.js";
import { type BakeJob, outputPath } from "./job.js";
import { checkLevelOutput } from "./levels/encode-level.js";
import { about, BakeError, noticesAbout } from "./reporting.js";
import type { FileStore } from "./store/file-store.js";

export const realPathIn = (store: FileStore, path: string): string => store.realPath?.(path) ?? path;

export function checkWithin({ store, out }: Pick<BakeJob, "store" | "out">, file: string): void {
  const path = relative(realPathIn(store, out), realPathIn(store, file));
  if (path.split("/")[0] === ".." || isAbsolute(path))
    throw new BakeError("a link leads out of the output folder", { code: "outside-folder" });
}

export function checkReadFormat(format: string | undefined, { formats = builtInFormats }: BakeJob): void {
  const ids = formats.filter((candidate) => "read" in candidate || "readVectors" in candidate).map(({ id }) => id);
  if (format !== undefined && !ids.includes(format))
    throw new BakeError(`there is no format "${format}". ${suggest(format, ids)}`, { code: "unknown-name" });
}

/** Finds what only the store and the formats can tell, so that a long bake does not fail at its end. It runs no step. */
export async function checkOutputs(job: BakeJob, host: RecipeHost): Promise<void> {
  const evaluator = new Evaluator(job.plan, host);
  for (const output of job.plan.outputs) {
    const kind = output.kind ?? (await evaluator.kindOf({ step: output.input, output: output.output }));
    const file = output.level === undefined ? outputPath(job, output) : join(outputPath(job, output), "import.txt");
    await about(output.label, () => {
      if (output.level !== undefined)
        checkLevelOutput(output, noticesAbout(output.label, job, ["outputs", output.index ?? 0]));
      else if (!output.view) planTarget(file, { ...output, kind }, job.formats);
      else if (output.engine !== undefined) formatForEngine(output.engine as EngineId);
      checkWithin(job, file);
      job.store.checkWritable?.(file);
    });
  }
}
