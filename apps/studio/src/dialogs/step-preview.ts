import { type Heightfield, parametersJsonSchema } from "@orogen/heightmap";
import { type Document, seaFor, type Values } from "../document/document.js";
import type { Editor, StepDefinition } from "../editor.js";
import type { WorkOptions } from "../work/job-worker.js";
import { runStep } from "../work/steps.js";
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

/** Runs a document's last step at a reduced size. */
export async function sampleOfLastStep(
  editor: Editor,
  document: Document,
  most: number,
  work: WorkOptions,
): Promise<Sample> {
  const [step, whole] = await editor.results.lastStep(document, (earlier, sources) =>
    runStep(editor.worker, editor.plugins, earlier, sources, document, { signal: work.signal }),
  );
  if (step.kind === "read") return { field: await runStep(previewWorker, editor.plugins, step, whole, document, work) };
  const side = whole.input ? longerSide(whole.input) : Math.max(...([step.parameters.size].flat() as number[]));
  const ratio = Math.min((most - 1) / (side - 1), 1);
  const sources = {} as Record<string, Heightfield>;
  for (const [name, field] of Object.entries(whole))
    sources[name] = await reduced(field, Math.round((longerSide(field) - 1) * ratio) + 1, work);
  const field = await runStep(
    previewWorker,
    editor.plugins,
    { ...step, parameters: scaled(step.definition, step.parameters, ratio) },
    sources,
    document,
    work,
  );
  const isMask = step.kind === "apply" && step.definition.masking === "multiply";
  const { min, max } = field.range();
  const seaLevel = step.kind === "apply" ? document.scene.seaLevel : seaFor(min, max);
  return { field, isMask, scene: { seaLevel }, style: isMask ? "height" : "shaded" };
}
