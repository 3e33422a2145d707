import { type Heightfield, ParameterError, type Picture, type RunOptions } from "@orogen/heightmap";
import { type Path, RecipeError } from "./errors.js";
import type { Plan, PlannedOutput, PlannedStep } from "./plan.js";
import type { ReadSettings } from "./shape.js";

export interface RecipeProgress {
  /** The step or output at work: "step 3 (erode)". */
  readonly label: string;
  /** How much of it is done, from 0 to 1. */
  readonly fraction: number;
}

/** What a recipe needs from the program that runs it. */
export interface RecipeHost {
  /** Opens the file of a `read` step. The path is as the recipe has it. `onto` is the step before, on whose grid vectors become a mask. */
  readonly read?: (
    file: string,
    options: ReadSettings & Pick<RunOptions, "onNotice"> & { readonly onto?: Heightfield },
  ) => Heightfield | Promise<Heightfield>;
  /** Draws the view of an output, where it is to show more than the heights. */
  readonly draw?: (result: RecipeResult, options: RunOptions) => Picture | Promise<Picture>;
  /** Throw from it to cancel. */
  readonly onProgress?: (progress: RecipeProgress) => void;
  readonly onNotice?: (message: string) => void;
}

/** What an output asks for: heights, or a picture if it has a view. Encoding and saving it are up to the host. */
export interface RecipeResult {
  readonly output: PlannedOutput;
  readonly field: Heightfield;
  readonly picture?: Picture;
  /** The step that the recipe's landscape names as its water. */
  readonly water?: Heightfield;
}

/** The last step that needs each step's result, or infinity where an output does. */
function lastUses({ steps, outputs, landscape }: Plan): number[] {
  const last = steps.map((_, index) => index);
  for (const [index, step] of steps.entries()) {
    for (const source of sourcesOf(step, index)) last[source] = index;
  }
  for (const { input } of outputs) last[input] = Infinity;
  if (landscape?.water !== undefined) last[landscape.water] = Infinity;
  return last;
}

function sourcesOf(step: PlannedStep, index: number): number[] {
  if (step.kind === "read" && index > 0) return [index - 1];
  return step.kind === "apply" ? [step.input, step.mask ?? step.input, ...Object.values(step.others)] : [];
}

/** Runs `work` with its reports and failures labelled. What the host's `onProgress` throws passes unchanged. */
async function labelled<Result>(
  label: string,
  path: Path,
  host: RecipeHost,
  work: (options: RunOptions) => Result | Promise<Result>,
): Promise<Result> {
  let cancellation: unknown;
  const onProgress = (fraction: number): void => {
    try {
      host.onProgress?.({ label, fraction });
    } catch (error) {
      throw (cancellation = error);
    }
  };
  try {
    return await work({ onProgress, onNotice: (message) => host.onNotice?.(`${label}: ${message}`) });
  } catch (cause) {
    if (cause === cancellation || !(cause instanceof Error)) throw cause;
    const problem = cause instanceof ParameterError ? `${cause.parameter} ${cause.problem}` : cause.message;
    throw new RecipeError(`${label}: ${problem}`, path, { cause });
  }
}

/** Runs the steps in order, and keeps each result only while something needs it. Gives one result for each output. */
export async function runRecipe(plan: Plan, host: RecipeHost = {}): Promise<RecipeResult[]> {
  const fields = new Map<number | undefined, Heightfield>();
  const lastUse = lastUses(plan);
  const runStep = (step: PlannedStep, index: number, options: RunOptions): Heightfield | Promise<Heightfield> => {
    if (step.kind === "generate") return step.definition({ ...step.parameters, ...options });
    if (step.kind === "apply") {
      const others = Object.fromEntries(
        Object.entries(step.others).map(([name, source]) => [name, fields.get(source)]),
      );
      return step.definition(fields.get(step.input)!, {
        ...step.parameters,
        ...others,
        ...options,
        mask: fields.get(step.mask),
      });
    }
    if (!host.read) throw new Error("to read files, give runRecipe a read function");
    options.onProgress?.(0);
    return host.read(step.file, { ...step.settings, onNotice: options.onNotice, onto: fields.get(index - 1) });
  };

  for (const [index, step] of plan.steps.entries()) {
    fields.set(index, await labelled(step.label, ["steps", index], host, (options) => runStep(step, index, options)));
    for (const source of [index, ...sourcesOf(step, index)]) if (lastUse[source] === index) fields.delete(source);
  }

  const results: RecipeResult[] = [];
  for (const [index, output] of plan.outputs.entries()) {
    const { label, input, view } = output;
    const result = { output, field: fields.get(input)!, water: fields.get(plan.landscape?.water) };
    const draw = (options: RunOptions): Picture | Promise<Picture> | undefined =>
      view && (host.draw?.(result, options) ?? view.definition(result.field, { ...view.parameters, ...options }));
    results.push({ ...result, picture: await labelled(label, ["outputs", index], host, draw) });
  }
  return results;
}
