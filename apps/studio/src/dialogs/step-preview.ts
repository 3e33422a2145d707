import { type Heightfield, isFieldKind, parametersJsonSchema, type PortValue } from "@orogen/heightmap";
import { LAND_INPUT, type PortValues, type StepDefinition } from "@orogen/recipe";
import { type Document, seaFor, type Values } from "../document/document.js";
import type { Editor } from "../editor.js";
import type { WorkOptions } from "../work/job-worker.js";
import { WorkerHost } from "../work/steps.js";
import { clamp } from "../views/view.js";
import { previewWorker, reduced, type Sample } from "./preview.js";

const longerSide = ({ width, height }: Heightfield): number => Math.max(width, height);

/** The parameters that give the same land with `ratio` times as many posts along a side. */
function scaled(definition: StepDefinition, parameters: Values, ratio: number): Values {
  const { properties } = parametersJsonSchema(definition.parameters);
  const scale = (name: string, value: unknown): unknown => {
    const { format, unit, type, minimum = -Infinity, maximum = Infinity } = properties[name] ?? {};
    if (format === "size" && value !== undefined)
      return ([value, value].flat().slice(0, 2) as number[]).map((posts) =>
        Math.max(Math.round((posts - 1) * ratio) + 1, Math.min(posts, 2)),
      );
    if (typeof value !== "number" || (unit !== "posts" && name !== "spacing")) return value;
    const exact = name === "spacing" ? value / ratio : value * ratio;
    return clamp(type === "integer" ? Math.round(exact) : exact, minimum, maximum);
  };
  return Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, scale(name, value)]));
}

async function reducedInputs(whole: PortValues, ratio: number, work: WorkOptions): Promise<PortValues> {
  const inputs: Record<string, PortValue> = {};
  for (const [name, value] of Object.entries(whole))
    inputs[name] =
      "spacing" in value ? await reduced(value, Math.round((longerSide(value) - 1) * ratio) + 1, work) : value;
  return inputs;
}

/** Runs a document's last step at a reduced size. */
export async function sampleOfLastStep(
  editor: Editor,
  document: Document,
  most: number,
  work: WorkOptions,
): Promise<Sample> {
  const { worker, plugins, results } = editor;
  const forEarlier = new WorkerHost(worker, plugins, document, { signal: work.signal });
  const forLast = new WorkerHost(previewWorker, plugins, document, work);
  const { step, whole, kind } = await results.evaluate(
    document,
    forEarlier.forRecipes,
    async (evaluator, { steps }) => ({
      step: steps.at(-1)!,
      whole: await evaluator.inputsOf(steps.length - 1),
      kind: await evaluator.kindOf({ step: steps.length - 1 }),
    }),
  );
  if (step.kind === "read")
    return { field: await forLast.read(step.file, step.settings, whole.onto as Heightfield | undefined) };
  const land = whole[LAND_INPUT] as Heightfield | undefined;
  if (!isFieldKind(kind)) return { field: land ?? editor.landscape.field };
  const side = land ? longerSide(land) : Math.max(...([step.parameters.size].flat() as number[]));
  const ratio = Math.min((most - 1) / (side - 1), 1);
  const { definition } = step;
  const inputs = await reducedInputs(whole, ratio, work);
  const outputs = await forLast.run({ definition, parameters: scaled(definition, step.parameters, ratio), inputs });
  const field = Object.values(outputs)[0] as Heightfield;
  const isMask = kind !== "heights";
  const { min, max } = field.range();
  const seaLevel = land ? document.scene.seaLevel : seaFor(min, max);
  return { field, isMask, scene: { seaLevel }, style: isMask ? "height" : "shaded" };
}
