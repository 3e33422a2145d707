import type { Rectangle } from "@orogen/heightmap";
import { areaOf, hullOf, repeatsOf, withMargin } from "../rectangles.js";
import { type Node, upstreamOf } from "./nodes.js";

export interface Request {
  readonly node: Node;
  /** It may reach past the borders, where the land repeats. */
  readonly rectangle: Rectangle;
}

/** What a node needs of its inputs to make a rectangle. */
export function sourcesFor(node: Node, wanted: Rectangle): Request[] {
  if (node.kind === "regrid") return [{ node: node.inputs[0]!, rectangle: node.regridding.sourceOf(wanted) }];
  if (node.kind !== "local") return [];
  return node.inputs.map((input) => ({ node: input, rectangle: withMargin(wanted, node.reach, node.shape) }));
}

export interface Need {
  /** Within the land. Those that lie together are merged, so that what two steps share is made once. */
  readonly rectangles: Rectangle[];
  /** How often it will be read. */
  reads: number;
}

/** Works back from the requests to the rectangles that each node must make. */
export class Needs {
  /** In the order in which to make them. */
  readonly byNode: ReadonlyMap<Node, Need>;
  /** The most posts in one array, and the node that makes it. */
  readonly largest: { posts: number; node: Node };

  constructor(requests: readonly Request[]) {
    const nodes = upstreamOf(
      requests.map(({ node }) => node),
      ({ kind }) => kind !== "stored",
    );
    this.byNode = new Map(nodes.map((node) => [node, { rectangles: [], reads: 0 }]));
    this.largest = { posts: 0, node: nodes[0]! };
    for (const request of requests) this.#add(request, request.node);
    for (const node of nodes.reverse()) {
      for (const wanted of this.byNode.get(node)!.rectangles)
        for (const source of sourcesFor(node, wanted)) this.#add(source, node);
    }
  }

  #add({ node, rectangle }: Request, reader: Node): void {
    if (areaOf(rectangle) > this.largest.posts) Object.assign(this.largest, { posts: areaOf(rectangle), node: reader });
    const need = this.byNode.get(node)!;
    need.reads++;
    for (let { within } of repeatsOf(rectangle, node.shape)) {
      const liesBeside = (other: Rectangle): boolean => areaOf(hullOf(other, within)) <= areaOf(other) + areaOf(within);
      for (let at; (at = need.rectangles.findIndex(liesBeside)) >= 0;)
        within = hullOf(need.rectangles.splice(at, 1)[0]!, within);
      need.rectangles.push(within);
    }
  }
}
