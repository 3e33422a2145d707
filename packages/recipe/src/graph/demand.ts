import { isFieldKind, type Rectangle } from "@orogen/heightmap";
import { areaOf, hullOf, repeatsOf } from "../rectangles.js";
import { type Node, type NodeOutput, upstreamOf } from "./node.js";

export interface Request {
  readonly output: NodeOutput;
  /** Without one, all of the value. It may reach past the borders, where the land repeats. */
  readonly rectangle?: Rectangle;
}

/** What a node needs of its inputs, by name, to make a rectangle or else all of its results. */
export function sourcesFor(node: Node, wanted?: Rectangle): [name: string, request: Request][] {
  const rectangle = node.kind === "part" && wanted ? node.sourceOf(wanted) : undefined;
  return Object.entries(node.inputs).map(([name, output]) => [
    name,
    isFieldKind(output.kind) ? { output, rectangle } : { output },
  ]);
}

interface OutputNeed {
  /** How often it will be read. */
  reads: number;
  readonly isWhole: boolean;
  readonly isKnown: boolean;
}

interface NodeNeed {
  readonly outputs: Map<NodeOutput, OutputNeed>;
  /** Within the land. Those that lie together are merged, so that what two steps share is made once. */
  readonly rectangles: Rectangle[];
}

/** Works back from some requests to what each node must give. It stops at what is known, and leaves out all else. */
export class Demand {
  /** In the order in which to make them. */
  readonly byNode: Map<Node, NodeNeed>;
  /** The most posts in one requested rectangle, and the node that reads it. */
  readonly largest: { posts: number; node: Node };

  constructor(
    readonly requests: readonly Request[],
    readonly isKnown: (request: Request) => boolean = () => false,
  ) {
    const nodes = upstreamOf(requests.map(({ output }) => output.node));
    this.byNode = new Map(nodes.map((node) => [node, { outputs: new Map(), rectangles: [] }]));
    this.largest = { posts: 0, node: nodes[0]! };
    for (const request of requests) this.#add(request, request.output.node);
    for (const node of nodes.reverse()) {
      const { outputs, rectangles } = this.byNode.get(node)!;
      if (outputs.size === 0) this.byNode.delete(node);
      if ([...outputs.values()].every((need) => need.isKnown)) continue;
      for (const wanted of node.kind === "part" ? rectangles : [undefined])
        for (const [, source] of sourcesFor(node, wanted)) this.#add(source, node);
    }
  }

  #add(request: Request, reader: Node): void {
    const { output, rectangle } = request;
    const { outputs, rectangles } = this.byNode.get(output.node)!;
    if (!outputs.has(output)) outputs.set(output, { reads: 0, isWhole: !rectangle, isKnown: this.isKnown(request) });
    outputs.get(output)!.reads++;
    if (!rectangle) return;
    if (areaOf(rectangle) > this.largest.posts) Object.assign(this.largest, { posts: areaOf(rectangle), node: reader });
    for (let { within } of repeatsOf(rectangle, output.node.shape!)) {
      const liesBeside = (other: Rectangle): boolean => areaOf(hullOf(other, within)) <= areaOf(other) + areaOf(within);
      for (let at; (at = rectangles.findIndex(liesBeside)) >= 0;) within = hullOf(rectangles.splice(at, 1)[0]!, within);
      rectangles.push(within);
    }
  }
}
