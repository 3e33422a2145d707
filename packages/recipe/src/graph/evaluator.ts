import type { PortKind, PortValue } from "@orogen/heightmap";
import type { RecipeHost } from "../host.js";
import { edgesOf, type Plan, type Source } from "../plan.js";
import type { PortValues } from "../step.js";
import { CachedResults } from "./cached-results.js";
import { Demand } from "./demand.js";
import { evaluate } from "./evaluate.js";
import { keyOf, type NodeOutput } from "./node.js";
import { StepGraph } from "./step-graph.js";

/** All of some outputs. It takes the latest results that the cache has, and runs only the steps after them. */
export async function evaluateWhole(outputs: readonly NodeOutput[], host: RecipeHost): Promise<PortValue[]> {
  const results = new CachedResults(host);
  const found = new Map<NodeOutput, PortValue>();
  const needed = new Set(outputs);
  for (const output of needed) {
    const value = await results.find(output);
    if (value) found.set(output, value);
    else for (const input of Object.values(output.node.inputs)) needed.add(input);
  }
  const demand = new Demand(
    outputs.map((output) => ({ output })),
    ({ output }) => found.has(output),
  );
  const whole = (output: NodeOutput): PortValue => {
    const value = found.get(output)!;
    found.delete(output);
    return value;
  };
  const memory = { whole, note: results.note.bind(results), keep: results.keep.bind(results) };
  return (await evaluate(demand, memory, host)) as PortValue[];
}

/**
 * Gives any output of any step of a plan, and runs only what that needs. With a `cache` in the host, a plan that shares
 * steps with an earlier one shares their results.
 *
 * @example
 * ```ts
 * const wear = await new Evaluator(plan, { cache }).valueOf({ step: 1, output: "wear" });
 * ```
 */
export class Evaluator {
  readonly #graph: StepGraph;

  constructor(plan: Plan, host: RecipeHost = {}) {
    this.#graph = new StepGraph(plan, host);
  }

  async valueOf(source: Source): Promise<PortValue> {
    const [value] = await evaluateWhole([await this.#graph.outputAt(source)], this.#graph.host);
    return value!;
  }

  /** It runs nothing. */
  async kindOf(source: Source): Promise<PortKind> {
    return (await this.#graph.outputAt(source)).kind;
  }

  /** What a step would be run on, by the names that `edgesOf` gives. A `read` of vectors has the land `onto`. */
  async inputsOf(step: number): Promise<PortValues> {
    const { inputs } = (await this.#graph.outputAt({ step })).node;
    const values = await evaluateWhole(Object.values(inputs), this.#graph.host);
    return Object.fromEntries(Object.keys(inputs).map((name, index) => [name, values[index]!]));
  }

  /** Puts a result that is known into the host's cache, such as the heights that were saved with a recipe. */
  async remember(source: Source, value: PortValue): Promise<void> {
    await this.#graph.host.cache?.set(keyOf(await this.#graph.outputAt(source)), { value, notices: [] });
  }
}

/** The indices of the steps whose results go into a source. A step that only lends its grid to vectors is not among them. */
export function stepsBehind({ steps }: Plan, source: Source): Set<number> {
  const found = new Set([source.step]);
  for (const index of found) for (const { step } of Object.values(edgesOf(steps[index]!))) found.add(step);
  return found;
}
