import type { Rectangle } from "@orogen/heightmap";
import { Demand, type Request } from "../graph/demand.js";
import { evaluate, type Memory } from "../graph/evaluate.js";
import { emptyPatch, paste } from "../rectangles.js";
import type { Reports } from "../reports.js";

export type PartRequest = Request & { readonly rectangle: Rectangle };

/** A request that needs a larger array than this is made in halves. A tile of 2049² with its margins is not. */
export const COMFORTABLE_POSTS = 2400 * 2400;

/** By the time that parts are asked for, all that runs whole is in the store. */
export const demandOfParts = (requests: readonly PartRequest[]): Demand =>
  new Demand(requests, ({ output }) => output.node.kind === "whole");

function halvesOf(requests: readonly PartRequest[]): PartRequest[][] {
  const { rectangle: first } = requests[0]!;
  const [place, side] = first.width > first.height ? (["x", "width"] as const) : (["y", "height"] as const);
  if (requests.some(({ rectangle }) => rectangle[side] < 2)) return [];
  return [0, 1].map((half) =>
    requests.map(({ output, rectangle }) => {
      const before = rectangle[side] >> 1;
      const length = half ? rectangle[side] - before : before;
      return { output, rectangle: { ...rectangle, [place]: rectangle[place] + half * before, [side]: length } };
    }),
  );
}

/** The values of each rectangle, made with no more of the land than they need. */
export async function evaluateParts(
  requests: readonly PartRequest[],
  memory: Memory,
  reports: Reports,
): Promise<Float32Array[]> {
  const demand = demandOfParts(requests);
  const halves = demand.largest.posts > COMFORTABLE_POSTS ? halvesOf(requests) : [];
  // Where the margins are most of it, halves would only double the work.
  if (!halves[0] || demandOfParts(halves[0]).largest.posts > 0.75 * demand.largest.posts)
    return (await evaluate(demand, memory, reports)) as Float32Array[];
  const results = requests.map(({ rectangle }) => emptyPatch(rectangle));
  for (const half of halves) {
    for (const [index, data] of (await evaluateParts(half, memory, reports)).entries())
      paste({ frame: half[index]!.rectangle, data }, results[index]!);
  }
  return results.map(({ data }) => data);
}
