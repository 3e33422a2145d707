import {
  type FieldShape,
  type FieldSource,
  type Heightfield,
  isFieldKind,
  type RunOptions,
  sizeProblem,
} from "@orogen/heightmap";
import { readAs, type Task } from "../graph/step-graph.js";
import { allOf, fieldAt, isSameSize, shapeOf, sizeText } from "../rectangles.js";
import type { Placed } from "./coarse.js";
import type { StepSurvey, WorldHost } from "./host.js";
import type { WorldGraph } from "./world-graph.js";

interface ReadContext extends Pick<RunOptions, "onNotice"> {
  readonly graph: WorldGraph;
  readonly host: WorldHost;
  /** Gives what is known of the step already, or else finds it out. */
  readonly surveyed: (survey: () => Promise<StepSurvey>) => Promise<StepSurvey>;
}

/** A `read` step. It needs only the grid of the land that its vectors lie on, and not its heights. */
export async function placeRead(
  task: Task & { kind: "read" },
  onto: FieldShape | undefined,
  context: ReadContext,
): Promise<Placed> {
  const { graph, host, onNotice } = context;
  const { step, as: kind } = task;
  const identity = onto ? [task.identity, onto] : task.identity;
  const work = { identity, inputs: {}, kinds: { [kind]: kind } };
  if (!isFieldKind(kind)) {
    const node = graph.stored(
      { ...work, run: async (_, options) => ({ [kind]: await readAs(task, onto, host, options) }) },
      undefined,
    );
    return { outputs: node.outputs, method: `read once, as ${kind === "shapes" ? kind : "a picture"}` };
  }

  let source: FieldSource | undefined;
  let field: Heightfield | undefined;
  const open = async (): Promise<FieldSource | undefined> =>
    (source ??= await host.open?.(step.file, { ...step.settings, onNotice, onto }));
  const read = async (): Promise<Heightfield> => {
    if (step.settings.moreFiles) return (await readAs(task, onto, host, { onNotice })) as Heightfield;
    if (!host.read) throw new Error("to read files, give the world a read function");
    const fits = onto && !sizeProblem(onto.width, onto.height);
    return host.read(step.file, { ...step.settings, onNotice, onto: fits ? fieldAt(onto, allOf(onto)) : undefined });
  };
  const { shape, reading } = await context.surveyed(async () =>
    (await open())
      ? { shape: shapeOf(source!.shape), reading: "windows" }
      : { shape: shapeOf((field = await read())), reading: "whole" },
  );
  if (reading === "windows") {
    const openAgain = async (): Promise<FieldSource> => {
      if ((await open()) && isSameSize(source!.shape, shape)) return source!;
      throw new Error("the file is not the one that the bake was planned with");
    };
    return {
      outputs: graph.windowed([identity, reading], kind, shape, openAgain).outputs,
      method: `${sizeText(shape)}, read by windows`,
    };
  }
  const handOver = async (): Promise<Record<string, Heightfield>> => {
    const result = field ?? (await read());
    field = undefined;
    return { [kind]: result };
  };
  return {
    outputs: graph.stored({ ...work, run: handOver }, shape).outputs,
    method: `${sizeText(shape)}, read whole, once`,
  };
}
