import type { FieldShape, FieldSource, Heightfield, Part, Regridding, RunOptions } from "@orogen/heightmap";
import type { Path } from "../errors.js";

// A world is a graph of these. A step becomes one node, or several if it runs on a coarse copy.

export interface Labelled {
  readonly label: string;
  readonly path: Path;
}

interface Common extends Labelled {
  /** Its place among all nodes. Those that it depends on come earlier. */
  readonly id: number;
  readonly shape: FieldShape;
  readonly inputs: readonly Node[];
}

/** Works on any part, given that part of its inputs with a margin. */
export interface LocalNode extends Common {
  readonly kind: "local";
  readonly reach: number;
  readonly rangeOf: Node | undefined;
  run(
    fields: readonly Heightfield[],
    options: RunOptions & { readonly part: Part },
  ): Heightfield | Promise<Heightfield>;
}

/** Runs once, on all of its inputs. The result is kept in the store. */
export interface StoredNode extends Common {
  readonly kind: "stored";
  run(fields: readonly Heightfield[], options: RunOptions): Heightfield | Promise<Heightfield>;
}

interface RegridNode extends Common {
  readonly kind: "regrid";
  readonly regridding: Regridding;
}

interface FileNode extends Common {
  readonly kind: "file";
  open(): Promise<FieldSource>;
}

export type Node = LocalNode | StoredNode | RegridNode | FileNode;

/** The nodes that the given ones depend on, and themselves, in order. `through` says where to go on. */
export function upstreamOf(nodes: readonly Node[], through: (node: Node) => boolean = () => true): Node[] {
  const found = new Set(nodes);
  for (const node of found) if (through(node)) for (const input of node.inputs) found.add(input);
  return [...found].sort((a, b) => a.id - b.id);
}
