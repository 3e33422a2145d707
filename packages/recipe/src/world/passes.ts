import type { Heightfield, HeightRange, Rectangle } from "@orogen/heightmap";
import { allOf, emptyPatch, fieldAt, isSameSize, paste, sizeText, Squares } from "../rectangles.js";
import { labelled, type Reports } from "../reports.js";
import { COMFORTABLE_POSTS, evaluate, type Prepared } from "./evaluate.js";
import type { WorldStore } from "./host.js";
import { Needs } from "./needs.js";
import { type Node, type StoredNode, upstreamOf } from "./nodes.js";
import { joinSurveys, type Survey, surveyOf, surveysFrom, surveysToBytes } from "./survey.js";

/** A sweep over the land before the tiles, in pieces that do not depend on each other. */
export interface Pass {
  /** What it finds, in words. */
  readonly label: string;
  readonly kind: "survey" | "gather";
  readonly nodes: Node[];
  readonly pieces: Squares;
}

const PIECE_SIDE = 1024;
const BLOCK_SIDE = 512;

const bytesOf = ({ buffer, byteOffset, byteLength }: Float32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/** A piece of a coarse copy covers much fine land. */
function piecesOf(node: Node): Squares {
  const postsFor = (side: number): number =>
    new Needs([{ node, rectangle: new Squares(node.shape, side).at(0) }]).largest.posts;
  let side = PIECE_SIDE;
  while (side > 16 && postsFor(side) > COMFORTABLE_POSTS / 2 && postsFor(side / 2) < postsFor(side) / 2) side /= 2;
  return new Squares(node.shape, side);
}

/** All that must be done before any tile: the steps that run once, the copies that they need, and the ranges. */
export class Passes implements Prepared {
  readonly list: Pass[] = [];
  /** Each comes after all that it needs. */
  readonly #order: (Pass | StoredNode)[] = [];
  readonly #surveys = new Map<Node, Survey>();

  constructor(
    /** The nodes that the outputs are made from; of these, the ones whose range they need, and the ones that they need whole. */
    { targets, surveyed, gathered }: Readonly<Record<"targets" | "surveyed" | "gathered", readonly Node[]>>,
    readonly store: WorldStore,
    readonly reports: Reports,
  ) {
    const nodes = upstreamOf(targets);
    const toSurvey = new Set([...surveyed, ...nodes.flatMap((node) => (node.kind === "local" && node.rangeOf) || [])]);
    const toGather = new Set([...gathered, ...nodes.flatMap((node) => (node.kind === "stored" ? node.inputs : []))]);
    // A node's round is how many passes must follow each other before it can be made.
    const roundOf = new Map<Node, number>();
    const rounds: Node[][] = [];
    for (const node of nodes) {
      const waits = (input: Node): boolean =>
        node.kind === "stored" || (node.kind === "local" && node.rangeOf === input);
      const round = Math.max(0, ...node.inputs.map((input) => roundOf.get(input)! + +waits(input)));
      roundOf.set(node, round);
      (rounds[round] ??= []).push(node);
    }
    for (const round of rounds) {
      const passes: Pass[] = [];
      for (const node of round) {
        if (node.kind === "stored") this.#order.push(node);
        else if (toGather.has(node))
          passes.push({
            kind: "gather",
            label: `${node.label} at ${sizeText(node.shape)}`,
            nodes: [node],
            pieces: piecesOf(node),
          });
        if (!toSurvey.has(node)) continue;
        const shared = passes.find(({ kind, pieces }) => kind === "survey" && isSameSize(pieces.land, node.shape));
        if (shared) shared.nodes.push(node);
        else
          passes.push({ kind: "survey", label: `the range of ${node.label}`, nodes: [node], pieces: piecesOf(node) });
      }
      this.list.push(...passes);
      this.#order.push(...passes);
    }
  }

  /** Does what the store does not have yet. `share` must see to it that `runPiece` is called for each of the pieces. */
  async run(share: (pass: number, pieces: readonly number[]) => Promise<void>): Promise<void> {
    for (const work of this.#order) {
      if (work.kind === "stored") await this.#keep(work);
      else if (work.kind === "gather" || !work.nodes.every((node) => this.store.has(`range-${node.id}`))) {
        const index = this.list.indexOf(work);
        const pieces = [...Array(work.pieces.count).keys()];
        await share(
          index,
          pieces.filter((piece) => !this.store.has(`pass-${index}.${piece}`)),
        );
        if (work.kind === "survey")
          this.#joinSurveys(
            work,
            pieces.map((piece) => `pass-${index}.${piece}`),
          );
      }
    }
  }

  async runPiece(index: number, piece: number): Promise<void> {
    const pass = this.list[index];
    const name = `pass-${index}.${piece}`;
    if (!pass || !(piece >= 0 && piece < pass.pieces.count))
      throw new RangeError(`there is no piece ${piece} of pass ${index}`);
    if (this.store.has(name)) return;
    const rectangle = pass.pieces.at(piece);
    const results = await evaluate(
      pass.nodes.map((node) => ({ node, rectangle })),
      this,
      this.reports,
    );
    this.store.set(
      name,
      pass.kind === "gather" ? bytesOf(results[0]!) : surveysToBytes(results.map((data) => surveyOf(data, rectangle))),
    );
  }

  rangeOf(node: Node): Survey & HeightRange {
    if (!this.#surveys.has(node)) this.#surveys.set(node, surveysFrom(this.#get(`range-${node.id}`))[0]!);
    return this.#surveys.get(node)!;
  }

  readStored(node: Node, rectangle: Rectangle): Float32Array {
    return this.#assemble(`node-${node.id}`, new Squares(node.shape, BLOCK_SIDE), rectangle);
  }

  /** All of a node that is stored, or was gathered. */
  wholeOf(node: Node): Heightfield {
    const all = allOf(node.shape);
    if (node.kind === "stored") return fieldAt(node.shape, all, this.readStored(node, all));
    const index = this.list.findIndex(({ kind, nodes }) => kind === "gather" && nodes[0] === node);
    return fieldAt(node.shape, all, this.#assemble(`pass-${index}`, this.list[index]!.pieces, all));
  }

  #get(name: string): Uint8Array {
    const bytes = this.store.get(name);
    if (!bytes) throw new Error(`the world is not prepared: its store lacks ${name}`);
    return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  }

  #assemble(prefix: string, squares: Squares, wanted: Rectangle): Float32Array {
    const result = emptyPatch(wanted);
    const { side, columns } = squares;
    for (let row = Math.floor(wanted.y / side); row * side < wanted.y + wanted.height; row++) {
      for (let column = Math.floor(wanted.x / side); column * side < wanted.x + wanted.width; column++) {
        const name = `${prefix}.${row * columns + column}`;
        const frame = squares.at(row * columns + column);
        const { buffer, byteOffset, length } = this.#get(name);
        if (length !== 4 * frame.width * frame.height) throw new Error(`${name} in the world's store is damaged`);
        paste({ frame, data: new Float32Array(buffer, byteOffset, length / 4) }, result);
      }
    }
    return result.data;
  }

  #joinSurveys({ nodes }: Pass, names: readonly string[]): void {
    const found = names.map((name) => surveysFrom(this.#get(name)));
    for (const [index, node] of nodes.entries())
      this.store.set(`range-${node.id}`, surveysToBytes([found.map((surveys) => surveys[index]!).reduce(joinSurveys)]));
    for (const name of names) this.store.delete(name);
  }

  async #keep(node: StoredNode): Promise<void> {
    const blocks = new Squares(node.shape, BLOCK_SIDE);
    const names = Array.from({ length: blocks.count }, (_, index) => `node-${node.id}.${index}`);
    if (names.every((name) => this.store.has(name))) return;
    const field = await labelled(node.label, node.path, this.reports, async (options) => {
      const result = await node.run(
        node.inputs.map((input) => this.wholeOf(input)),
        options,
      );
      if (isSameSize(result, node.shape)) return result;
      throw new Error(
        `it cannot be tiled: it gave ${sizeText(result)} posts, and not the ${sizeText(node.shape)} that were planned`,
      );
    });
    for (const [index, name] of names.entries()) {
      const block = emptyPatch(blocks.at(index));
      paste({ frame: allOf(field), data: field.data }, block);
      this.store.set(name, bytesOf(block.data));
    }
  }
}
