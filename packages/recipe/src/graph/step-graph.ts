import {
  builtIns,
  computeFacts,
  type FieldKind,
  type FieldShape,
  type FieldSource,
  buildId as heightmapBuild,
  type Heightfield,
  isFieldKind,
  type PortKind,
  portsOf,
  type PortValue,
  type RunOptions,
} from "@orogen/heightmap";
import { runInBands } from "../bands.js";
import { buildId } from "../build-id.js";
import type { FileFacts, RecipeHost } from "../host.js";
import { edgesOf, LAND_INPUT, type Plan, type PlannedStep, type Source } from "../plan.js";
import { labelled } from "../reports.js";
import { askedShape, callStep, mainOutputOf, type PortValues, type StepCall, type StepDefinition } from "../step.js";
import { regriddedBy } from "../windowed.js";
import { Graph, type Labelled, mainOf, type Node, type NodeInputs, type NodeOutput } from "./node.js";

type ReadStep = Extract<PlannedStep, { kind: "read" }>;
type UseStep = Exclude<PlannedStep, ReadStep>;

/** What a node of the step graph stands for. A world goes by it to decide how the node is tiled. */
export type Task = { readonly index: number; readonly identity: readonly unknown[] } & (
  | { readonly kind: "use"; readonly step: UseStep; readonly inputKind?: FieldKind }
  | { readonly kind: "read"; readonly step: ReadStep; readonly as: PortKind; readonly grid?: FieldShape }
);

type UseTask = Task & { kind: "use" };

interface WindowedRead {
  readonly step: ReadStep;
  readonly identity: readonly unknown[];
  readonly uses: readonly UseTask[];
}

const BUILT_IN = new Set<unknown>([...builtIns.generators, ...builtIns.operators]);
const unversioned = new WeakMap<StepDefinition, string>();

/** No other run will have it, so what is made under it never comes from a cache by mistake. */
const uniqueText = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

function versionOf(definition: StepDefinition): string {
  if (BUILT_IN.has(definition)) return "built in";
  if (definition.version !== undefined) return definition.version;
  if (!unversioned.has(definition)) unversioned.set(definition, uniqueText());
  return unversioned.get(definition)!;
}

/** The step on whose grid a `read` step's vectors become a mask. */
function gridStepOf({ onto }: ReadStep, index: number): Source | undefined {
  const step = onto ?? index - 1;
  return step < 0 ? undefined : { step };
}

/** What a `read` node gives. `onto` is the land or the grid that vectors are to lie on. */
export async function readAs(
  { step, as }: Task & { kind: "read" },
  onto: FieldShape | undefined,
  host: RecipeHost,
  { onNotice }: RunOptions,
): Promise<PortValue> {
  const { file, settings } = step;
  const asMask = step.readsAs === "mask" && { imageRange: [0, 1] as const };
  if (settings.moreFiles) {
    if (!isFieldKind(as)) throw new Error(`a list of files gives heights, and no ${as}`);
    if (!host.readThrough) throw new Error("to read a list of files, give runRecipe a readThrough function");
    return host.readThrough(file, { ...settings, ...asMask, onNotice }, (source) => source);
  }
  if (isFieldKind(as) && host.read)
    return host.read(file, { ...settings, ...asMask, onNotice, onto: onto as Heightfield | undefined });
  if (as === "shapes" && host.readShapes) return host.readShapes(file, { ...settings, onNotice, onto });
  if (as === "picture" && host.readPicture) return host.readPicture(file);
  const member = isFieldKind(as) ? "read" : as === "shapes" ? "readShapes" : "readPicture";
  throw new Error(`to read files, give runRecipe a ${member} function`);
}

/** The graph of a plan: a node for each step, and an edge for each input. Only what is asked for is added. */
export class StepGraph {
  readonly tasks = new Map<Node, Task>();
  readonly #graph = new Graph();
  readonly #nodes = new Map<number, Node>();
  readonly #windowed = new Map<Node, WindowedRead>();

  constructor(
    readonly plan: Plan,
    readonly host: RecipeHost,
    /** By step. The host is asked about the files that are missing here. */
    readonly facts = new Map<number, Partial<FileFacts> | undefined>(),
  ) {}

  /** Adds the steps that a source needs, and runs none. Shapes from a file are brought onto `land`. */
  async outputAt(source: Source, land?: Source): Promise<NodeOutput> {
    await this.#addSteps([source, ...(land ? [land] : [])]);
    return this.#outputFor(source, land && this.#outputFor(land));
  }

  #where(index: number): Labelled {
    const step = this.plan.steps[index]!;
    return { label: step.label, path: ["steps", step.index ?? index] };
  }

  async #addSteps(sources: readonly Source[]): Promise<void> {
    const { steps } = this.plan;
    const needed = new Set<number>();
    const pending = [...sources];
    for (let source; (source = pending.pop());) {
      const { step: index, output } = source;
      const step = steps[index];
      if (!step) throw new RangeError(`there is no step ${index}: the plan has ${steps.length}`);
      if (step.kind === "read" && !this.facts.has(index)) {
        const { label, path } = this.#where(index);
        this.facts.set(
          index,
          await labelled(label, path, this.host, () => this.host.inspect?.(step.file, step.settings)),
        );
      }
      if (needed.has(index) || this.#nodes.has(index) || (step.kind === "read" && output)) continue;
      needed.add(index);
      const grid = step.kind === "read" && this.facts.get(index)?.holdsShapes !== false && gridStepOf(step, index);
      pending.push(...(grid ? [grid] : Object.values(edgesOf(step))));
    }
    for (const index of [...needed].sort((a, b) => a - b)) {
      const step = steps[index]!;
      const { label, path } = this.#where(index);
      const add = (): Node | Promise<Node> =>
        step.kind === "read" ? this.#addFieldRead(step, index) : this.#addUse(step, index);
      this.#nodes.set(index, await labelled(label, path, this.host, add));
    }
  }

  /** A file that is taken as shapes or a picture is read for each taker, as each may have another grid. */
  #outputFor({ step: index, output }: Source, land?: NodeOutput, grid?: FieldShape): NodeOutput {
    const step = this.plan.steps[index]!;
    if (step.kind === "read" && output === "picture") return mainOf(this.#addRead(step, index, output, {}));
    if (step.kind === "read" && output === "shapes")
      return mainOf(this.#addRead(step, index, output, land ? { onto: land } : {}, grid));
    const node = this.#nodes.get(index)!;
    const found = output === undefined ? mainOf(node) : node.outputs[output];
    if (found) return found;
    throw new RangeError(`${step.label} has no output "${output!}"`);
  }

  #add(
    task: Task,
    inputs: NodeInputs,
    kinds: Record<string, PortKind>,
    make: Extract<Node, { kind: "whole" }>["make"],
  ): Node {
    const node = this.#graph.add({
      kind: "whole",
      ...this.#where(task.index),
      identity: task.identity,
      inputs,
      kinds,
      make,
    });
    this.tasks.set(node, task);
    return node;
  }

  #addFieldRead(step: ReadStep, index: number): Node {
    const { holdsShapes } = this.facts.get(index) ?? {};
    const grid = holdsShapes === false ? undefined : gridStepOf(step, index);
    const kind = step.readsAs ?? (holdsShapes ? "mask" : "heights");
    return this.#addRead(step, index, kind, grid ? { onto: this.#outputFor(grid) } : {});
  }

  #addRead(step: ReadStep, index: number, as: PortKind, inputs: NodeInputs, grid?: FieldShape): Node {
    const version = this.facts.get(index)?.version ?? uniqueText();
    const task = {
      kind: "read",
      step,
      index,
      as,
      grid,
      identity: ["read", as, step.readsAs, version, step.settings, grid],
    } as const;
    return this.#add(task, inputs, { [as]: as }, async ({ onto = grid }, options) => {
      options.onProgress(0);
      return { [as]: await readAs(task, onto as FieldShape | undefined, this.host, options) };
    });
  }

  async #addUse(step: UseStep, index: number): Promise<Node> {
    const { definition, parameters } = step;
    const edges = edgesOf(step);
    const land = edges[LAND_INPUT] && this.#outputFor(edges[LAND_INPUT]);
    const grid = land ? undefined : askedShape(step);
    const inputs = Object.fromEntries(
      Object.entries(edges).map(([name, source]) => [name, this.#outputFor(source, land, grid)]),
    );
    const { [LAND_INPUT]: inputKind, ...others } = Object.fromEntries(
      Object.entries(inputs).flatMap(([name, { kind }]) => (isFieldKind(kind) ? [[name, kind]] : [])),
    );
    const { kind } = await computeFacts(definition, { parameters, input: inputKind, others });
    const declared = Object.entries(portsOf(definition).outputs).map(([name, port]) => [name, port.kind] as const);
    const kinds = { ...Object.fromEntries(declared), [mainOutputOf(definition)]: kind };
    const identity = [definition.id, versionOf(definition), heightmapBuild, buildId, parameters, inputKind];
    const task = { kind: "use", step, index, inputKind, identity } as const;
    const read = land && Object.keys(inputs).length === 1 && this.#readInParts(land.node);
    if (read && step.kind === "apply" && step.definition.regrid) return this.#addWindowed(task, read, kinds);
    return this.#add(task, inputs, kinds, (values, { outputs, ...options }) =>
      this.#run({ definition, parameters, inputs: values, outputs, inputKind }, options),
    );
  }

  /** A file that is read in parts, and the steps that its windows have gone through so far. */
  #readInParts(node: Node): WindowedRead | undefined {
    const task = this.tasks.get(node);
    if (task?.kind !== "read") return this.#windowed.get(node);
    const isInParts = this.host.readThrough && task.as === "heights" && this.facts.get(task.index)?.isReadInParts;
    return isInParts ? { step: task.step, identity: task.identity, uses: [] } : undefined;
  }

  /** It reads the file by itself, so that what lies between is never made whole. */
  #addWindowed(task: UseTask, before: WindowedRead, kinds: Record<string, PortKind>): Node {
    const { file, settings } = before.step;
    const uses = [...before.uses, task];
    const identity = [task.identity, before.identity];
    const node = this.#add({ ...task, identity }, {}, kinds, async (_, { onNotice }) => {
      // Overviews would give other bytes than a bake in tiles.
      const through = (land: FieldSource): FieldSource =>
        uses.reduce((source, { step, inputKind }) => regriddedBy(source, { ...step, inputKind }, onNotice), {
          shape: land.shape,
          read: (window) => land.read(window),
        });
      return { [Object.keys(kinds)[0]!]: await this.host.readThrough!(file, { ...settings, onNotice }, through) };
    });
    this.#windowed.set(node, { step: before.step, identity, uses });
    return node;
  }

  async #run(call: StepCall, options: RunOptions): Promise<PortValues> {
    const { run, helpers, signal } = this.host;
    if (run) return run(call, options);
    const main = mainOutputOf(call.definition);
    const isPlain =
      call.outputs?.every((name) => name === main) && Object.values(call.inputs).every((input) => "spacing" in input);
    const shared = helpers && isPlain ? await runInBands(call, helpers, options) : undefined;
    return shared ? { [main]: shared } : callStep(call, { ...options, signal });
  }
}
