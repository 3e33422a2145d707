import {
  type CoarseUse,
  defineOperator,
  fillVoids,
  type Heightfield,
  isFieldKind,
  type Masking,
  type Operator,
  type PortKind,
  portsOf,
} from "@orogen/heightmap";
import { mainOf, type NodeInputs, type NodeOutput } from "../graph/node.js";
import { LAND_INPUT } from "../plan.js";
import { sizeText } from "../rectangles.js";
import { callStep, type StepDefinition } from "../step.js";
import { shapeAt, type Work, type WorldGraph } from "./world-graph.js";

// A step that needs the whole map runs on a coarse copy, and what it finds there is brought to the fine land.

/** A step's outputs in the world's graph, and in words how it is run. */
export interface Placed {
  readonly outputs: NodeInputs;
  readonly method: string;
}

/** How one output comes to the fine land. */
interface Handling {
  readonly use: CoarseUse;
  readonly masking: Masking;
}

const POINTWISE = { reach: 0, rangeOf: undefined };

const MERGES: Record<CoarseUse, (fine: number, enlarged: number) => number> = {
  change: (fine, enlarged) => fine + enlarged,
  result: (fine, enlarged) => (Number.isNaN(fine) ? NaN : enlarged),
  voids: (fine, enlarged) => (Number.isNaN(fine) ? enlarged : fine),
};

const IN_WORDS: Record<CoarseUse, string> = {
  change: "its change is added",
  result: "it is enlarged",
  voids: "the voids are filled from it",
};

/** What is taken from a coarse run. It has no voids, as they would be wider than those of the fine land. */
function toEnlarge(use: CoarseUse, before: Heightfield, after: Heightfield): Heightfield {
  if (use === "change")
    return before.with({ data: after.data.map((height, post) => height - before.data[post]! || 0) });
  return use === "result" ? fillVoids(after) : after;
}

/** It is an operator, so that a mask keeps all its detail. */
function merging(use: CoarseUse, masking: Masking): StepDefinition {
  const merge = MERGES[use];
  return defineOperator({
    id: "merge",
    title: "Merge",
    description: "Merges an enlarged result with the land",
    reach: 0,
    masking,
    inputs: { enlarged: "Of the same size" },
    parameters: {},
    run(field, { enlarged }) {
      const { data } = enlarged;
      for (let post = 0; post < data.length; post++) data[post] = merge(field.data[post]!, data[post]!);
      return field.with({ data });
    },
  }) as Operator;
}

/** `taken` is what `toEnlarge` has given. */
function merged(
  graph: WorldGraph,
  taken: NodeOutput,
  kind: PortKind,
  { use, masking }: Handling,
  fine: NodeOutput,
  mask?: NodeOutput,
): NodeOutput {
  const enlarged = graph.enlarged(taken, shapeAt(fine), use === "result" ? "bilinear" : "bicubic");
  const definition = merging(use, masking);
  const work: Work = {
    identity: ["merge", use, masking],
    inputs: { [LAND_INPUT]: fine, enlarged, ...(mask && { mask }) },
    kinds: { merged: kind },
    run: async (inputs, { part, onNotice }) => {
      const outputs = await callStep({ definition, parameters: {}, inputs }, { part, onNotice });
      return { merged: Object.values(outputs)[0]! };
    },
  };
  return mainOf(graph.local(work, shapeAt(fine), POINTWISE));
}

/** Heights and wear are enlarged by different filters. This brings back input − removed + added = result, with neither below 0. */
function balanced(graph: WorldGraph, inputs: Record<"before" | "after" | "removed", NodeOutput>): NodeInputs {
  const run: Work["run"] = (values) => {
    const { before, after, removed } = values as Record<keyof typeof inputs, Heightfield>;
    const added = before.data;
    for (let post = 0; post < added.length; post++) {
      const change = after.data[post]! - before.data[post]!;
      removed.data[post] = Math.max(removed.data[post]!, -change);
      added[post] = Math.max(removed.data[post]! + change, 0);
    }
    return { removed, added: before };
  };
  const kinds = { removed: "measure", added: "measure" } as const;
  return graph.local({ identity: "balance", inputs, kinds, run }, shapeAt(inputs.before), POINTWISE).outputs;
}

/** The work, giving in place of each output that has a handling what is to be enlarged of it. */
function givingWhatToEnlarge(work: Work, handlings: ReadonlyMap<string, Handling>): Work {
  const changes = [...handlings].filter(([, { use }]) => use === "change").map(([name]) => [name, "heights"] as const);
  return {
    ...work,
    identity: [work.identity, [...handlings]],
    kinds: { ...work.kinds, ...Object.fromEntries(changes) },
    async run(inputs, options) {
      const results = Object.entries(await work.run(inputs, options)).map(([name, value]) => {
        const use = handlings.get(name)?.use;
        return [name, use ? toEnlarge(use, inputs[LAND_INPUT] as Heightfield, value as Heightfield) : value] as const;
      });
      return Object.fromEntries(results);
    },
  };
}

/** `work` is the operator on the fine land, with its mask. */
export function applyCoarsely(
  graph: WorldGraph,
  definition: StepDefinition & { kind: "operator" },
  work: Work,
): Placed {
  const { coarse: use = "change", masking } = definition;
  const { mask, ...unmasked } = work.inputs;
  const fine = work.inputs[LAND_INPUT]!;
  const main = Object.keys(work.kinds)[0]!;
  // Land that was only enlarged has no detail to keep.
  const isOnlyEnlarged = graph.isEnlargement(fine) && !mask;
  const handlings = new Map<string, Handling>();
  for (const [name, kind] of Object.entries(work.kinds)) {
    if (!isFieldKind(kind) || (name === main && isOnlyEnlarged)) continue;
    const further: Handling =
      kind === "heights" ? { use: "change", masking: "blend" } : { use: "result", masking: "multiply" };
    handlings.set(name, name === main ? { use, masking } : further);
  }
  const copies = Object.fromEntries(Object.entries(unmasked).map(([name, input]) => [name, graph.coarseCopyOf(input)]));
  const coarseShape = shapeAt(copies[LAND_INPUT]!);
  const outputs = { ...graph.stored(givingWhatToEnlarge({ ...work, inputs: copies }, handlings), coarseShape).outputs };
  const once = `once, at ${sizeText(coarseShape)}`;
  if (!isFieldKind(work.kinds[main]!)) return { outputs, method: once };

  if (isOnlyEnlarged)
    outputs[main] = graph.enlarged(outputs[main]!, shapeAt(fine), use === "result" ? "bilinear" : "bicubic");
  for (const [name, handling] of handlings)
    outputs[name] = merged(graph, outputs[name]!, work.kinds[name]!, handling, fine, mask);
  const ports = Object.entries(portsOf(definition).outputs);
  const [removed, added] = ["removed", "added"].map((side) => ports.find(([, { balance }]) => balance === side)?.[0]);
  if (removed && added) {
    const both = balanced(graph, { before: fine, after: outputs[main]!, removed: outputs[removed]! });
    Object.assign(outputs, { [removed]: both.removed, [added]: both.added });
  }
  return { outputs, method: isOnlyEnlarged ? `${once}, then enlarged` : `${once}; ${IN_WORDS[use]} per tile` };
}
