import type { Heightfield, Picture, RunOptions } from "@orogen/heightmap";
import { type Helpers, runInBands } from "./bands.js";
import type { Plan, PlannedOutput, PlannedStep } from "./plan.js";
import { labelled, type Reports } from "./reports.js";
import type { ReadSettings } from "./shape.js";
import { callStep, inputsOf } from "./step.js";

/** What a recipe needs from the program that runs it. */
export interface RecipeHost extends Reports {
  /** Opens the file of a `read` step. The path is as the recipe has it. `onto` is the step before, on whose grid vectors become a mask. */
  readonly read?: (
    file: string,
    options: ReadSettings & Pick<RunOptions, "onNotice"> & { readonly onto?: Heightfield },
  ) => Heightfield | Promise<Heightfield>;
  /** Draws the view of an output, where it is to show more than the heights. */
  readonly draw?: (result: RecipeResult, options: RunOptions) => Picture | Promise<Picture>;
  /** Other threads, which then share the steps that have a known reach. The results are the same bytes. */
  readonly helpers?: Helpers;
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
  return Object.values(inputsOf(step, (source) => source));
}

/** The result with its picture, if its output has a view. */
export async function drawn(
  result: RecipeResult,
  index: number,
  host: Reports & Pick<RecipeHost, "draw">,
): Promise<RecipeResult> {
  const { label, view } = result.output;
  const draw = (options: RunOptions): Picture | Promise<Picture> | undefined =>
    view && (host.draw?.(result, options) ?? view.definition(result.field, { ...view.parameters, ...options }));
  return { ...result, picture: await labelled(label, ["outputs", index], host, draw) };
}

/** Runs the steps in order, and keeps each result only while something needs it. Gives one result for each output. */
export async function runRecipe(plan: Plan, host: RecipeHost = {}): Promise<RecipeResult[]> {
  const fields = new Map<number | undefined, Heightfield>();
  const lastUse = lastUses(plan);
  const runStep = (step: PlannedStep, index: number, options: RunOptions): Heightfield | Promise<Heightfield> => {
    if (step.kind !== "read") {
      const inputs = inputsOf(step, (source) => fields.get(source)!);
      return (host.helpers && runInBands(step, inputs, host.helpers, options)) ?? callStep(step, inputs, options);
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
    const result = { output, field: fields.get(output.input)!, water: fields.get(plan.landscape?.water) };
    if (plan.landscape && output.view && !host.draw)
      await labelled(output.label, ["outputs", index], host, ({ onNotice }) =>
        onNotice?.("The landscape is not in the picture. To show it, give runRecipe a draw function."),
      );
    results.push(await drawn(result, index, host));
  }
  return results;
}
