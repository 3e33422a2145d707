import { type FieldShape, fitting, isFieldKind, type NoticeListener, sizeProblem } from "@orogen/heightmap";
import { RecipeError } from "../errors.js";
import { Demand } from "../graph/demand.js";
import { mainOf, type Node, type NodeInputs, type NodeOutput } from "../graph/node.js";
import type { StepGraph, Task } from "../graph/step-graph.js";
import { LAND_INPUT } from "../plan.js";
import { isSameSize, sizeText } from "../rectangles.js";
import { labelled } from "../reports.js";
import { askedShape, callStep, fittedAs, type Locality, localityOf } from "../step.js";
import { applyCoarsely, type Placed } from "./coarse.js";
import type { StepSurvey, WorldHost } from "./host.js";
import { placeRead } from "./place-read.js";
import { placeRefinement } from "./refine.js";
import { changedShape, generatedShape } from "./trials.js";
import { coarseSize, resamplingTo, shapeAt, type Work, WorldGraph } from "./world-graph.js";

/** A generator or operator that is being placed. */
interface Use {
  readonly task: Task & { kind: "use" };
  readonly work: Work;
  /** Those of its outputs that anything takes. */
  readonly wanted: readonly NodeOutput[];
  readonly onNotice: NoticeListener;
}

const givesOnlyFields = ({ wanted }: Use): boolean => wanted.every(({ kind }) => isFieldKind(kind));

const fieldsAmong = (inputs: NodeInputs): [string, NodeOutput][] =>
  Object.entries(inputs).filter(([, { kind }]) => isFieldKind(kind));

function workOf(task: Use["task"], node: Node, inputs: NodeInputs): Work {
  const { step, inputKind, identity } = task;
  const { definition, parameters } = step;
  const isUntried = step.kind === "generate" && Object.keys(inputs).length > 0;
  return {
    identity,
    inputs,
    kinds: Object.fromEntries(Object.values(node.outputs).map(({ name, kind }) => [name, kind])),
    async run(values, { outputs, ...options }) {
      const results = await callStep({ definition, parameters, inputs: values, outputs, inputKind }, options);
      if (isUntried && Object.values(results).some((value) => "edge" in value && value.edge !== "clamp"))
        throw new Error("it cannot be tiled: a generator that takes inputs must not wrap");
      return results;
    },
  };
}

/** Decides how each step is run in tiles, and turns the graph of steps into that of a world. */
export class Layout {
  readonly graph: WorldGraph;
  /** By step, in words. */
  readonly methods = new Map<number, string>();
  readonly #placed = new Map<NodeOutput, NodeOutput>();

  constructor(
    readonly steps: StepGraph,
    readonly host: WorldHost,
    /** By step. Those that are there are used, and the others filled in. */
    readonly surveys: Record<number, StepSurvey | undefined>,
  ) {
    this.graph = new WorldGraph(steps.plan.baseSize);
  }

  /** Places the steps that these outputs need, and no others. */
  async add(ends: readonly NodeOutput[]): Promise<void> {
    for (const [node, { outputs }] of new Demand(ends.map((output) => ({ output }))).byNode) {
      const task = this.steps.tasks.get(node)!;
      this.graph.where = { label: node.label, path: node.path };
      const placed = await labelled(node.label, node.path, this.host, ({ onNotice }) =>
        this.#place(node, task, [...outputs.keys()], onNotice),
      );
      for (const output of outputs.keys()) this.#placed.set(output, placed.outputs[output.name]!);
      this.methods.set(task.index, placed.method);
    }
  }

  /** What stands for an output of the graph of steps. */
  placed(output: NodeOutput): NodeOutput {
    return this.#placed.get(output)!;
  }

  /** A placed output on another grid. Shapes and pictures have none. */
  fitted(source: NodeOutput, grid: FieldShape, input: string, id: string): NodeOutput {
    const regridding =
      isFieldKind(source.kind) &&
      fitting(shapeAt(source), grid, { id, input, kind: "measure", onNotice: this.host.onNotice });
    return regridding
      ? this.graph.regridded(source, regridding, ["fit", "measure", regridding.shape], {
          label: source.node.label,
          path: source.node.path,
        })
      : source;
  }

  #place(node: Node, task: Task, wanted: readonly NodeOutput[], onNotice: NoticeListener): Promise<Placed> {
    const { graph, host } = this;
    const inputs = Object.fromEntries(Object.entries(node.inputs).map(([name, input]) => [name, this.placed(input)]));
    if (task.kind === "read") {
      const surveyed = (survey: () => Promise<StepSurvey>): Promise<StepSurvey> => this.#surveyed(task, survey);
      return placeRead(task, inputs.onto ? shapeAt(inputs.onto) : task.grid, { graph, host, onNotice, surveyed });
    }
    const use = { task, work: workOf(task, node, inputs), wanted, onNotice };
    return task.step.kind === "generate" ? this.#generate(use, mainOf(node)) : this.#apply(use);
  }

  async #surveyed({ index }: Task, survey: () => Promise<StepSurvey>): Promise<StepSurvey> {
    return (this.surveys[index] ??= { ...(await survey()), holdsShapes: this.steps.facts.get(index)?.holdsShapes });
  }

  /** The work with its further fields on the step's grid. Those that keep their own must have its size already. */
  #fitted({ task, work, onNotice }: Use, grid: FieldShape): Work {
    const { definition } = task.step;
    const inputs = { ...work.inputs };
    for (const [input, source] of fieldsAmong(work.inputs)) {
      if (isSameSize(shapeAt(source), grid)) continue;
      const kind = fittedAs(task.step, input);
      if (!kind)
        throw new Error(
          `${input} is ${sizeText(shapeAt(source))}, but the field is ${sizeText(grid)}; resample it first`,
        );
      const regridding = fitting(shapeAt(source), grid, { id: definition.id, input, kind, onNotice })!;
      inputs[input] = this.graph.regridded(source, regridding, ["fit", kind, regridding.shape]);
    }
    return { ...work, inputs };
  }

  #local(use: Use, shape: FieldShape, locality: Locality): Placed {
    const { reach, rangeOf } = locality;
    const words = [
      "per tile",
      ...(reach > 0 ? [`with a margin of ${reach} ${reach === 1 ? "post" : "posts"}`] : []),
      ...(rangeOf === undefined ? [] : ["after a pass for the range"]),
    ];
    return { outputs: this.graph.local(this.#fitted(use, shape), shape, locality).outputs, method: words.join(", ") };
  }

  async #generate(use: Use, main: NodeOutput): Promise<Placed> {
    const { graph } = this;
    const { task, work } = use;
    const { step } = task;
    const asked = askedShape(step);
    if (!("size" in step.parameters)) return { outputs: graph.stored(work, undefined).outputs, method: "once" };
    const locality = givesOnlyFields(use) ? await localityOf(step, asked) : undefined;
    // No trial can stand in for what its inputs hold, so it is taken not to wrap.
    const canBeTried = Object.keys(work.inputs).length === 0 && isFieldKind(main.kind);
    const { shape } = await this.#surveyed(task, async () => ({
      shape: canBeTried ? await generatedShape(step, locality !== undefined) : asked,
    }));
    if (locality) return this.#local(use, shape, locality);
    const size = coarseSize(shape, graph.baseSize);
    if (!size) return { outputs: graph.stored(work, shape).outputs, method: `once, at its full ${sizeText(shape)}` };

    const coarse = resamplingTo(shape, size, "bilinear").shape;
    const spacing = shape.width > shape.height ? coarse.spacing.x : coarse.spacing.y;
    let parameters;
    try {
      parameters = step.definition.parse({ ...step.parameters, size, spacing });
    } catch (cause) {
      throw new RecipeError(`it cannot run at the base size of ${sizeText(coarse)}: ${(cause as Error).message}`, [], {
        cause,
      });
    }
    const copies = Object.fromEntries(
      Object.entries(work.inputs).map(([name, input]) => [name, graph.coarseCopyOf(input)]),
    );
    const coarseTask = { ...task, step: { ...step, parameters }, identity: [...task.identity, size] };
    const results = Object.values(graph.stored(workOf(coarseTask, main.node, copies), coarse).outputs);
    const enlarged = (output: NodeOutput): NodeOutput =>
      isFieldKind(output.kind)
        ? graph.enlarged(output, shape, output.kind === "measure" ? "bilinear" : "bicubic")
        : output;
    return {
      outputs: Object.fromEntries(results.map((output) => [output.name, enlarged(output)])),
      method: `once, at ${sizeText(coarse)}, then enlarged`,
    };
  }

  async #apply(use: Use): Promise<Placed> {
    const { graph } = this;
    const { task, work, wanted } = use;
    const { definition, parameters } = task.step as Extract<typeof task.step, { kind: "apply" }>;
    const land = work.inputs[LAND_INPUT]!;
    const shape = shapeAt(land);
    const [[mainName, mainKind]] = Object.entries(work.kinds) as [[string, NodeOutput["kind"]]];
    if (definition.regrid && Object.keys(work.inputs).length === 1 && wanted.every(({ name }) => name === mainName)) {
      const regridding = definition.regrid(shape, parameters as never, task.inputKind);
      const result = graph.regridded(land, regridding, work.identity, graph.where, mainKind);
      return { outputs: { [mainName]: result }, method: `per tile, to ${sizeText(regridding.shape)}` };
    }

    if (definition.refine) return placeRefinement(graph, definition.refine, parameters, this.#fitted(use, shape));

    const keepsGrid = definition.masking !== "none";
    const locality = givesOnlyFields(use) ? await localityOf(task.step, shape) : undefined;
    if (locality) return this.#local(use, shape, locality);
    if (keepsGrid && definition.coarse !== undefined && coarseSize(shape, graph.baseSize))
      return applyCoarsely(graph, definition, this.#fitted(use, shape));

    const tooLarge = fieldsAmong(work.inputs)
      .map(([, input]) => shapeAt(input))
      .find(({ width, height }) => sizeProblem(width, height));
    if (tooLarge) {
      throw new Error(
        `it cannot be tiled: it needs all ${sizeText(tooLarge)} posts at once, which is past the limit on memory. Put it where the land is still small, and resample afterwards.`,
      );
    }
    const tried =
      keepsGrid || !isFieldKind(mainKind)
        ? undefined
        : await this.#surveyed(task, async () => ({ shape: await changedShape(task.step, work.inputs) }));
    return {
      outputs: graph.stored(work, tried?.shape ?? shape).outputs,
      method: `once, at its full ${sizeText(shape)}`,
    };
  }
}
