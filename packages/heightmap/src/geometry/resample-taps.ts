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
  readonly to: number;
  readonly start: number;
  readonly step: number;
}

/** The first and last posts stay in place. On a field that wraps, the first post and the period do. */
export function alignAxis(from: number, to: number, edge: Edge): Axis {
  if (edge === "wrap") return { from, to, start: 0, step: from / to };
  if (from === 1 || to === 1) return { from, to, start: (from / to - 1) / 2, step: from / to };
  return { from, to, start: 0, step: (from - 1) / (to - 1) };
}

function catmullRom(d: number): number {
  if (d < 1) return (1.5 * d - 2.5) * d * d + 1;
  return d < 2 ? ((2.5 - 0.5 * d) * d - 4) * d + 2 : 0;
}

const FILTERS = {
  bicubic: { radius: 2, weight: catmullRom },
  bilinear: { radius: 1, weight: (d: number): number => Math.max(1 - d, 0) },
};

export function planTaps({ from, to, start, step }: Axis, method: Method, edge: Edge): Taps {
  const beyond = edge === "wrap" ? "wrap" : "clamp";
  const nearest = Int32Array.from({ length: to }, (_, n) => resolveEdge(Math.round(start + n * step), from, beyond));
  if (method === "nearest") return { count: 1, indices: nearest, weights: new Float64Array(to).fill(1), nearest };

  const { radius, weight } = FILTERS[method];
  // When shrinking, a wider filter averages away the detail that would otherwise alias.
  const stretch = Math.max(step, 1);
  const reach = Math.ceil(radius * stretch);
  const count = 2 * reach + 1;
  const indices = new Int32Array(to * count);
  const weights = new Float64Array(to * count);
  for (let n = 0; n < to; n++) {
    const position = start + n * step;
    const first = Math.floor(position) - reach + 1;
    const lowest = beyond === "wrap" ? first : Math.max(Math.min(first, from - count), 0);
    const row = weights.subarray(n * count, (n + 1) * count);
    let total = 0;
    for (let tap = 0; tap < count; tap++) {
      indices[n * count + tap] = resolveEdge(lowest + tap, from, beyond);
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
