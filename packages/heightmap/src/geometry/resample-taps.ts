import { type Edge, resolveEdge } from "../field/edge.js";

export const METHODS = ["bicubic", "bilinear", "nearest"] as const;
export type Method = (typeof METHODS)[number];

/** For each new post along one axis, `count` old posts and their weights, and the old post nearest to it. */
export interface Taps {
  readonly count: number;
  readonly indices: Int32Array;
  readonly weights: Float64Array;
  readonly nearest: Int32Array;
}

/** New post `n` lies at old position `start + n × step`. */
export interface Axis {
  readonly from: number;
  readonly start: number;
  readonly step: number;
  readonly beyond: "wrap" | "clamp";
  readonly method: Method;
}

/** The first and last posts stay in place. On a field that wraps, the first post and the period do. */
export function alignAxis(from: number, to: number, edge: Edge, method: Method): Axis {
  if (edge === "wrap") return { from, start: 0, step: from / to, beyond: edge, method };
  const [start, step] = from === 1 || to === 1 ? [(from / to - 1) / 2, from / to] : [0, (from - 1) / (to - 1)];
  return { from, start, step, beyond: "clamp", method };
}

function catmullRom(d: number): number {
  if (d < 1) return (1.5 * d - 2.5) * d * d + 1;
  return d < 2 ? ((2.5 - 0.5 * d) * d - 4) * d + 2 : 0;
}

const FILTERS = {
  bicubic: { radius: 2, weight: catmullRom },
  bilinear: { radius: 1, weight: (d: number): number => Math.max(1 - d, 0) },
};

/** When shrinking, a wider filter averages away the detail that would otherwise alias. */
const stretchOf = ({ step }: Axis): number => Math.max(step, 1);

const reachOf = (axis: Axis): number =>
  axis.method === "nearest" ? 1 : Math.ceil(FILTERS[axis.method].radius * stretchOf(axis));

/** The first old post that new post `n` has a tap on. At a border, the taps are moved inwards. */
function lowestTap(axis: Axis, n: number): number {
  const first = Math.floor(axis.start + n * axis.step) - reachOf(axis) + 1;
  return axis.beyond === "wrap" ? first : Math.max(Math.min(first, axis.from - 2 * reachOf(axis) - 1), 0);
}

/** The first of the old posts that some new ones need, and their number. */
export function spanOf(axis: Axis, firstPost: number, posts: number): [first: number, count: number] {
  const first = lowestTap(axis, firstPost);
  const end = lowestTap(axis, firstPost + posts - 1) + 2 * reachOf(axis) + 1;
  return [first, (axis.beyond === "wrap" ? end : Math.min(end, axis.from)) - first];
}

/** For `posts` new posts from `firstPost` on. The old posts are counted from `origin`. */
export function planTaps(axis: Axis, firstPost: number, posts: number, origin: number): Taps {
  const { from, start, step, beyond, method } = axis;
  const indexOf = (post: number): number => resolveEdge(resolveEdge(post, from, beyond) - origin, from, "wrap");
  const nearest = Int32Array.from({ length: posts }, (_, n) => indexOf(Math.round(start + (firstPost + n) * step)));
  if (method === "nearest") return { count: 1, indices: nearest, weights: new Float64Array(posts).fill(1), nearest };

  const { weight } = FILTERS[method];
  const stretch = stretchOf(axis);
  const reach = reachOf(axis);
  const count = 2 * reach + 1;
  const indices = new Int32Array(posts * count);
  const weights = new Float64Array(posts * count);
  for (let n = 0; n < posts; n++) {
    const position = start + (firstPost + n) * step;
    const first = Math.floor(position) - reach + 1;
    const lowest = lowestTap(axis, firstPost + n);
    const row = weights.subarray(n * count, (n + 1) * count);
    let total = 0;
    for (let tap = 0; tap < count; tap++) {
      indices[n * count + tap] = indexOf(lowest + tap);
      let index = first + tap;
      let share = weight(Math.abs(index - position) / stretch);
      if (share === 0) continue;
      total += share;
      // Beyond a border the land is mirrored through the border post, which continues its slope.
      while (beyond !== "wrap" && (index < 0 || index >= from)) {
        const border = index < 0 ? 0 : from - 1;
        row[border - lowest]! += 2 * share;
        index = from === 1 ? 0 : 2 * border - index;
        share = -share;
      }
      row[index - lowest]! += share;
    }
    for (let tap = 0; tap < count; tap++) row[tap]! /= total;
  }
  return { count, indices, weights, nearest };
}
