import type { HeightRange, NoticeListener, PortValue, Rectangle } from "@orogen/heightmap";
import { areaOf, cut, cutInPlace, overlapOf, type Patch } from "../rectangles.js";
import { labelled, type Reports } from "../reports.js";
import type { PortValues } from "../step.js";
import { type Demand, type Request, sourcesFor } from "./demand.js";
import type { Node, NodeOutput, PartNode, WholeNode } from "./node.js";

/** Where an evaluation gets what is known already, and leaves what it makes. */
export interface Memory {
  whole(output: NodeOutput): PortValue;
  part?(output: NodeOutput, rectangle: Rectangle): Float32Array;
  rangeOf?(output: NodeOutput): HeightRange;
  /** Gets the notices of a node that is made whole, and then its results. */
  note?(node: Node, ...notice: Parameters<NoticeListener>): void;
  keep?(node: WholeNode, values: PortValues): Promise<void>;
}

/** Its frame includes a margin that came out wrong. */
type ExactPatch = Patch & { readonly exact: Rectangle };

const holds = (outer: Rectangle, inner: Rectangle): boolean => areaOf(overlapOf(outer, inner)) === areaOf(inner);

/** One walk forwards through a `Demand`. It holds each result only until its last reader has had it. */
class Evaluation {
  readonly #wholes = new Map<NodeOutput, PortValue>();
  readonly #patches = new Map<NodeOutput, ExactPatch[]>();

  constructor(
    readonly demand: Demand,
    readonly memory: Memory,
    readonly reports: Reports,
  ) {}

  async run(): Promise<void> {
    for (const [node, { outputs, rectangles }] of this.demand.byNode) {
      const missing: NodeOutput[] = [];
      for (const [output, { isKnown, isWhole }] of outputs) {
        if (!isKnown) missing.push(output);
        else if (isWhole) this.#wholes.set(output, this.memory.whole(output));
        else
          this.#patches.set(
            output,
            rectangles.map((exact) => ({ exact, frame: exact, data: this.memory.part!(output, exact) })),
          );
      }
      if (missing.length === 0) continue;
      await (node.kind === "whole" ? this.#makeWhole(node, missing) : this.#makeParts(node, missing, rectangles));
    }
  }

  /** A rectangle comes in an array that the reader may overwrite. */
  take({ output, rectangle }: Request): PortValue | Float32Array {
    const whole = this.#wholes.get(output);
    const patches = this.#patches.get(output)!;
    const isLast = --this.demand.byNode.get(output.node)!.outputs.get(output)!.reads === 0;
    if (isLast) for (const results of [this.#wholes, this.#patches]) results.delete(output);
    if (!rectangle) return whole!;
    const patchWith = (within: Rectangle): ExactPatch | undefined => patches.find(({ exact }) => holds(exact, within));
    const spare = isLast && patchWith(rectangle);
    return spare ? cutInPlace(spare, rectangle) : cut(rectangle, output.node.shape!, (within) => patchWith(within)!);
  }

  #inputsOf(node: Node, wanted?: Rectangle): Record<string, PortValue | Float32Array> {
    return Object.fromEntries(sourcesFor(node, wanted).map(([name, request]) => [name, this.take(request)]));
  }

  async #makeWhole(node: WholeNode, wanted: readonly NodeOutput[]): Promise<void> {
    const outputs = wanted.map(({ name }) => name);
    // Timers and events get their turn, as one of them may be what cancels the work.
    if (this.reports.signal) await new Promise((resolve) => setTimeout(resolve));
    const values = await labelled(node.label, node.path, this.reports, ({ onProgress, onNotice }) =>
      node.make(this.#inputsOf(node) as PortValues, {
        outputs,
        onProgress,
        onNotice: (message, details) => {
          this.memory.note?.(node, message, details);
          onNotice(message, details);
        },
      }),
    );
    for (const output of wanted) this.#wholes.set(output, values[output.name]!);
    await this.memory.keep?.(node, values);
  }

  async #makeParts(node: PartNode, wanted: readonly NodeOutput[], rectangles: readonly Rectangle[]): Promise<void> {
    const outputs = wanted.map(({ name }) => name);
    const range = node.rangeOf && this.memory.rangeOf!(node.rangeOf);
    for (const output of wanted) this.#patches.set(output, []);
    for (const exact of rectangles) {
      // The progress of one part says nothing of the whole.
      const { frame, planes } = await labelled(node.label, node.path, this.reports, ({ onNotice }) =>
        node.make(exact, this.#inputsOf(node, exact), { outputs, range, onNotice, onProgress: () => undefined }),
      );
      for (const output of wanted) this.#patches.get(output)!.push({ exact, frame, data: planes[output.name]! });
    }
  }
}

/** Makes what `demand` found that its requests need, and answers each: with a value, or the heights of its rectangle. */
export async function evaluate(
  demand: Demand,
  memory: Memory,
  reports: Reports,
): Promise<(PortValue | Float32Array)[]> {
  const evaluation = new Evaluation(demand, memory, reports);
  await evaluation.run();
  return demand.requests.map((request) => evaluation.take(request));
}
