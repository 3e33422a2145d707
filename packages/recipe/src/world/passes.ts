import { type Heightfield, isFieldKind, type PortValue } from "@orogen/heightmap";
import { RecipeError } from "../errors.js";
import { CachedResults } from "../graph/cached-results.js";
import { Demand } from "../graph/demand.js";
import { evaluate } from "../graph/evaluate.js";
import type { Node, NodeOutput, WholeNode } from "../graph/node.js";
import { isSameSize, sizeText, Squares } from "../rectangles.js";
import type { WorldHost } from "./host.js";
import { COMFORTABLE_POSTS, demandOfParts, evaluateParts } from "./parts.js";
import { bytesOf, StoredResults } from "./stored-results.js";
import { joinSurveys, surveyOf, surveysFrom, surveysToBytes } from "./survey.js";
import { shapeAt } from "./world-graph.js";

/** A sweep over the land before the tiles, in pieces that do not depend on each other. */
export interface Pass {
  /** What it finds, in words. */
  readonly label: string;
  /** A survey finds the ranges of some fields, and a gather puts one together. */
  readonly kind: "survey" | "gather";
  readonly outputs: NodeOutput[];
  readonly pieces: Squares;
}

/** The outputs that the files are made from; of these, the ones whose range they need, and the ones that they need whole. */
type Ends = Readonly<Record<"all" | "surveyed" | "gathered", readonly NodeOutput[]>>;

const PIECE_SIDE = 1024;

/** A piece of a coarse copy covers much fine land. */
function piecesOf(output: NodeOutput): Squares {
  const shape = shapeAt(output);
  const postsFor = (side: number): number =>
    demandOfParts([{ output, rectangle: new Squares(shape, side).at(0) }]).largest.posts;
  let side = PIECE_SIDE;
  while (side > 16 && postsFor(side) > COMFORTABLE_POSTS / 2 && postsFor(side / 2) < postsFor(side) / 2) side /= 2;
  return new Squares(shape, side);
}

/** All that must be done before any tile: the steps that run once, the copies that they need, and the ranges. */
export class Passes {
  readonly list: Pass[] = [];
  readonly stored: StoredResults;
  /** The nodes that the files depend on, each with those of its outputs that are used. */
  readonly used = new Map<Node, NodeOutput[]>();
  /** Each comes after all that it needs. */
  readonly #order: (Pass | WholeNode)[] = [];
  readonly #cached: CachedResults;

  constructor(
    readonly ends: Ends,
    readonly host: WorldHost,
  ) {
    this.stored = new StoredResults(host.store ?? new Map());
    this.#cached = new CachedResults(host);
    const needed = new Set(ends.all);
    for (const { node } of needed) for (const input of Object.values(node.inputs)) needed.add(input);
    for (const output of [...needed].sort((a, b) => a.node.id - b.node.id))
      this.used.set(output.node, [...(this.used.get(output.node) ?? []), output]);
    const nodes = [...this.used.keys()];
    const toSurvey = new Set([
      ...ends.surveyed,
      ...nodes.flatMap((node) => (node.kind === "part" && node.rangeOf) || []),
    ]);
    const toGather = new Set([
      ...ends.gathered,
      ...nodes.flatMap((node) => (node.kind === "whole" ? Object.values(node.inputs) : [])),
    ]);
    // A node's round is how many passes must follow each other before it can be made.
    const roundOf = new Map<Node, number>();
    const rounds: Node[][] = [];
    for (const node of nodes) {
      const waits = (input: NodeOutput): boolean => node.kind === "whole" || node.rangeOf === input;
      const round = Math.max(0, ...Object.values(node.inputs).map((input) => roundOf.get(input.node)! + +waits(input)));
      roundOf.set(node, round);
      (rounds[round] ??= []).push(node);
    }
    for (const round of rounds) this.#addRound(round, toSurvey, toGather);
  }

  /** Does what neither the store nor the cache has. `share` must see to it that `runPiece` is called for each of the pieces. */
  async run(share: (pass: number, pieces: readonly number[]) => Promise<void>): Promise<void> {
    const { store } = this.stored;
    const outstanding = await this.#outstanding();
    for (const work of this.#order.filter((candidate) => outstanding.has(candidate))) {
      if (work.kind === "whole") {
        await this.#runOnce(work);
        continue;
      }
      const index = this.list.indexOf(work);
      const names = Array.from({ length: work.pieces.count }, (_, piece) => `pass-${index}.${piece}`);
      await share(
        index,
        [...names.keys()].filter((piece) => !store.has(names[piece]!)),
      );
      if (work.kind === "survey") this.#joinSurveys(work, names);
    }
  }

  async runPiece(index: number, piece: number): Promise<void> {
    const { store } = this.stored;
    const pass = this.list[index];
    const name = `pass-${index}.${piece}`;
    if (!pass || !(piece >= 0 && piece < pass.pieces.count))
      throw new RangeError(`there is no piece ${piece} of pass ${index}`);
    if (store.has(name)) return;
    const rectangle = pass.pieces.at(piece);
    const results = await evaluateParts(
      pass.outputs.map((output) => ({ output, rectangle })),
      this.stored,
      this.host,
    );
    store.set(
      name,
      pass.kind === "gather" ? bytesOf(results[0]!) : surveysToBytes(results.map((data) => surveyOf(data, rectangle))),
    );
  }

  #addRound(nodes: readonly Node[], toSurvey: ReadonlySet<NodeOutput>, toGather: ReadonlySet<NodeOutput>): void {
    const passes: Pass[] = [];
    for (const node of nodes) {
      if (node.kind === "whole") this.#order.push(node);
      for (const output of this.used.get(node)!) {
        if (node.kind === "part" && toGather.has(output)) {
          const pieces = piecesOf(output);
          this.stored.gathered.set(output, { prefix: `pass-${this.list.length + passes.length}`, pieces });
          passes.push({ kind: "gather", label: `${node.label} at ${sizeText(node.shape)}`, outputs: [output], pieces });
        }
        if (!toSurvey.has(output)) continue;
        const shared = passes.find(({ kind, pieces }) => kind === "survey" && isSameSize(pieces.land, shapeAt(output)));
        if (shared) shared.outputs.push(output);
        else
          passes.push({
            kind: "survey",
            label: `the range of ${node.label}`,
            outputs: [output],
            pieces: piecesOf(output),
          });
      }
    }
    this.list.push(...passes);
    this.#order.push(...passes);
  }

  /** Works back from the ends to the work that is still to do. A result in the cache goes into the store, and spares all before it. */
  async #outstanding(): Promise<Set<Pass | WholeNode>> {
    const work = new Set<Pass | WholeNode>();
    const needed = new Set(this.ends.all);
    const needPass = (kind: Pass["kind"], output: NodeOutput): void => {
      const pass = this.list.find((candidate) => candidate.kind === kind && candidate.outputs.includes(output));
      if (!pass || (kind === "survey" && pass.outputs.every((each) => this.stored.hasRange(each)))) return;
      work.add(pass);
      for (const each of pass.outputs) needed.add(each);
    };
    for (const output of this.ends.surveyed) needPass("survey", output);
    for (const output of this.ends.gathered) needPass("gather", output);
    for (const output of needed) {
      const { node } = output;
      if (node.kind === "whole") {
        if (this.stored.has(output)) continue;
        const value = await this.#cached.find(output);
        if (value) {
          this.stored.set(output, value);
          continue;
        }
        work.add(node);
      } else if (node.rangeOf) needPass("survey", node.rangeOf);
      for (const input of Object.values(node.inputs)) {
        needed.add(input);
        if (node.kind === "whole") needPass("gather", input);
      }
    }
    return work;
  }

  #joinSurveys({ outputs }: Pass, names: readonly string[]): void {
    const found = names.map((name) => surveysFrom(this.stored.bytes(name)));
    for (const [index, output] of outputs.entries())
      this.stored.setRange(output, found.map((surveys) => surveys[index]!).reduce(joinSurveys));
    for (const name of names) this.stored.store.delete(name);
  }

  async #runOnce(node: WholeNode): Promise<void> {
    const outputs = this.used.get(node)!.filter((output) => !this.stored.has(output));
    const cached = this.#cached;
    const demand = new Demand(
      outputs.map((output) => ({ output })),
      ({ output }) => output.node !== node,
    );
    const memory = {
      whole: this.stored.whole.bind(this.stored),
      note: cached.note.bind(cached),
      keep: cached.keep.bind(cached),
    };
    const values = (await evaluate(demand, memory, this.host)) as PortValue[];
    for (const [index, output] of outputs.entries()) {
      const field = values[index] as Heightfield;
      if (isFieldKind(output.kind) && !isSameSize(field, node.shape!)) {
        const problem = `it gave ${sizeText(field)} posts, and not the ${sizeText(node.shape!)} that were planned`;
        throw new RecipeError(`${node.label}: it cannot be tiled: ${problem}`, node.path);
      }
      this.stored.set(output, values[index]!);
    }
  }
}
