import type { HeightRange, Rectangle } from "@orogen/heightmap";
import {
  areaOf,
  cut,
  cutInPlace,
  emptyPatch,
  fieldAt,
  isSameSize,
  overlapOf,
  paste,
  type Patch,
  sizeText,
  withMargin,
} from "../rectangles.js";
import { labelled, type Reports } from "../reports.js";
import { Needs, type Request, sourcesFor } from "./needs.js";
import type { Node } from "./nodes.js";

/** What the passes before have found. */
export interface Prepared {
  rangeOf(node: Node): HeightRange;
  readStored(node: Node, rectangle: Rectangle): Float32Array;
}

/** A request that needs a larger array than this is made in halves. A tile of 2049² with its margins is not. */
export const COMFORTABLE_POSTS = 2400 * 2400;

/** Its frame includes a margin that came out wrong. */
type Made = Patch & { readonly exact: Rectangle };

const holds = (outer: Rectangle, inner: Rectangle): boolean => areaOf(overlapOf(outer, inner)) === areaOf(inner);

async function make(
  node: Node,
  exact: Rectangle,
  sources: readonly Patch[],
  prepared: Prepared,
  onNotice: Reports["onNotice"],
): Promise<Made> {
  if (node.kind === "stored") return { exact, frame: exact, data: prepared.readStored(node, exact) };
  if (node.kind === "file") return { exact, frame: exact, data: (await node.open()).read(exact) };
  if (node.kind === "regrid")
    return { exact, frame: exact, data: node.regridding.fill(exact, sources[0]!.data, sources[0]!.frame) };
  const frame = withMargin(exact, node.reach, node.shape);
  const whole = {
    width: node.shape.width,
    height: node.shape.height,
    range: node.rangeOf && prepared.rangeOf(node.rangeOf),
  };
  const fields = sources.map(({ data }, index) => fieldAt(node.inputs[index]!.shape, frame, data));
  const result = await node.run(fields, { part: { ...frame, whole }, onNotice });
  if (!isSameSize(result, frame))
    throw new Error(`it cannot be tiled: for a part of ${sizeText(frame)} posts, it gave ${sizeText(result)}`);
  return { exact, frame, data: result.data };
}

async function evaluateAtOnce(
  requests: readonly Request[],
  { byNode }: Needs,
  prepared: Prepared,
  reports: Reports,
): Promise<Float32Array[]> {
  const made = new Map<Node, Made[]>();
  /** Gives an array that the reader may overwrite. */
  function take({ node, rectangle }: Request): Float32Array {
    const patches = made.get(node)!;
    const isLast = --byNode.get(node)!.reads === 0;
    if (isLast) made.delete(node);
    const spare = isLast && patches.find(({ exact }) => holds(exact, rectangle));
    return spare
      ? cutInPlace(spare, rectangle)
      : cut(rectangle, node.shape, (within) => patches.find(({ exact }) => holds(exact, within))!);
  }
  for (const [node, { rectangles }] of byNode) {
    const patches: Made[] = [];
    for (const wanted of rectangles) {
      const sources = sourcesFor(node, wanted).map((source) => ({ frame: source.rectangle, data: take(source) }));
      patches.push(
        await labelled(node.label, node.path, reports, ({ onNotice }) =>
          make(node, wanted, sources, prepared, onNotice),
        ),
      );
    }
    made.set(node, patches);
  }
  return requests.map(take);
}

function halvesOf(requests: readonly Request[]): Request[][] {
  const { rectangle: first } = requests[0]!;
  const [place, side] = first.width > first.height ? (["x", "width"] as const) : (["y", "height"] as const);
  if (requests.some(({ rectangle }) => rectangle[side] < 2)) return [];
  return [0, 1].map((half) =>
    requests.map(({ node, rectangle }) => {
      const before = rectangle[side] >> 1;
      return {
        node,
        rectangle: {
          ...rectangle,
          [place]: rectangle[place] + half * before,
          [side]: half ? rectangle[side] - before : before,
        },
      };
    }),
  );
}

/** The heights of each request, made with no more of the land than they need. */
export async function evaluate(
  requests: readonly Request[],
  prepared: Prepared,
  reports: Reports,
): Promise<Float32Array[]> {
  const needs = new Needs(requests);
  const halves = needs.largest.posts > COMFORTABLE_POSTS ? halvesOf(requests) : [];
  // Where the margins are most of it, halves would only double the work.
  if (!halves[0] || new Needs(halves[0]).largest.posts > 0.75 * needs.largest.posts)
    return evaluateAtOnce(requests, needs, prepared, reports);
  const results = requests.map(({ rectangle }) => emptyPatch(rectangle));
  for (const half of halves) {
    for (const [index, data] of (await evaluate(half, prepared, reports)).entries())
      paste({ frame: half[index]!.rectangle, data }, results[index]!);
  }
  return results.map(({ data }) => data);
}
