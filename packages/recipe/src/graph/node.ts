import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { FieldShape, HeightRange, PortKind, PortValue, Rectangle, RunOptions } from "@orogen/heightmap";
import type { Path } from "../errors.js";
import type { PortValues } from "../step.js";

export interface Labelled {
  readonly label: string;
  readonly path: Path;
}

/** One output of one node. An edge of the graph is an input that points at one. */
export interface NodeOutput {
  readonly node: Node;
  readonly name: string;
  readonly kind: PortKind;
}

export type NodeInputs = Readonly<Record<string, NodeOutput>>;

interface Common extends Labelled {
  /** Its place among all nodes. Those that it depends on come earlier. */
  readonly id: number;
  /** A digest of all that its results depend on: what it does, and the keys of its inputs. */
  readonly key: string;
  readonly inputs: NodeInputs;
  /** The first is the main one. */
  readonly outputs: NodeInputs;
}

export interface MakeOptions extends Required<RunOptions> {
  readonly outputs: readonly string[];
}

/** Runs once, on all of its inputs. */
export interface WholeNode extends Common {
  readonly kind: "whole";
  /** The grid of its fields, where that is known before it runs. */
  readonly shape?: FieldShape;
  make(inputs: PortValues, options: MakeOptions): Promise<PortValues>;
}

/** The values of some outputs over one rectangle. */
export interface MadePart {
  /** It may include a margin that came out wrong. */
  readonly frame: Rectangle;
  readonly planes: Readonly<Record<string, Float32Array>>;
}

/** Makes any rectangle of its fields from one rectangle of the fields that it takes. Shapes and pictures come whole. */
export interface PartNode extends Common {
  readonly kind: "part";
  readonly shape: FieldShape;
  /** The input whose range over the whole land it needs. */
  readonly rangeOf?: NodeOutput;
  sourceOf(wanted: Rectangle): Rectangle;
  make(
    wanted: Rectangle,
    inputs: Readonly<Record<string, Float32Array | PortValue>>,
    options: MakeOptions & { readonly range?: HeightRange },
  ): Promise<MadePart>;
}

export type Node = WholeNode | PartNode;

type Draft<Kind = Node> = Kind extends Node
  ? Omit<Kind, "id" | "key" | "outputs"> & {
      /** Plain data that tells what it does from all else. */
      readonly identity: unknown;
      readonly kinds: Readonly<Record<string, PortKind>>;
    }
  : never;

export const mainOf = ({ outputs }: Node): NodeOutput => Object.values(outputs)[0]!;

export const keyOf = ({ node, name }: NodeOutput): string => `${node.key}-${Object.keys(node.outputs).indexOf(name)}`;

/** Numbers its nodes as they are added, so that each comes after its inputs. */
export class Graph {
  #count = 0;

  add({ identity, kinds, ...draft }: Draft): Node {
    const edges = Object.entries(draft.inputs).map(([name, source]) => [name, keyOf(source)]);
    const key = bytesToHex(sha256(utf8ToBytes(JSON.stringify([identity, edges])))).slice(0, 32);
    const outputs: Record<string, NodeOutput> = {};
    const node: Node = { ...draft, id: this.#count++, key, outputs };
    for (const [name, kind] of Object.entries(kinds)) outputs[name] = { node, name, kind };
    return node;
  }
}

/** The nodes that the given ones depend on, and themselves, in order. `through` says where to go on. */
export function upstreamOf(nodes: readonly Node[], through: (node: Node) => boolean = () => true): Node[] {
  const found = new Set(nodes);
  for (const node of found) if (through(node)) for (const input of Object.values(node.inputs)) found.add(input.node);
  return [...found].sort((a, b) => a.id - b.id);
}
