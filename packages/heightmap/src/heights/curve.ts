import { defineOperator } from "../definition/operator.js";
import { rowsParameter } from "../definition/parameters.js";
import { mapShares } from "../field/map-heights.js";

/** Fritsch and Butland's monotone cubic through the points: between two of them it never overshoots. Beyond, it is level. */
function monotoneCubic(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const rises = xs.slice(1).map((x, i) => (ys[i + 1]! - ys[i]!) / (x - xs[i]!));
  const slopes = xs.map((_, i) => {
    const before = rises[i - 1] ?? rises[i]!;
    const after = rises[i] ?? before;
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  return (x) => {
    let i = 0;
    while (i < rises.length - 1 && x > xs[i + 1]!) i++;
    const width = xs[i + 1]! - xs[i]!;
    const t = Math.min(Math.max((x - xs[i]!) / width, 0), 1);
    const bend = (1 - t) * (slopes[i]! - rises[i]!) - t * (slopes[i + 1]! - rises[i]!);
    return ys[i]! + width * t * (rises[i]! + (1 - t) * bend);
  };
}

/** Remaps the heights through a smooth curve, as an image editor's curves do brightness. */
export const curve = defineOperator({
  id: "curve",
  title: "Curve",
  description: "Remaps the heights through a smooth curve",
  category: "heights",
  reach: 0,
  needsRange: true,
  resultKind: "input",
  parameters: {
    points: rowsParameter({
      description: "Pairs of old and new height, with 0 as the lowest post and 1 as the highest",
      default: [
        [0, 0],
        [0.25, 0.1],
        [0.45, 0.7],
        [1, 1],
      ],
      problem(points) {
        if (points.length < 2 || points[0]!.length !== 2) return "must be two or more pairs, such as [[0, 0], [1, 1]]";
        return points.every(([x], i) => i === 0 || x! > points[i - 1]![0]!)
          ? undefined
          : "must rise in their first numbers";
      },
    }),
  },
  run(field, { points }, context) {
    return mapShares(
      field,
      context,
      monotoneCubic(
        points.map(([x]) => x!),
        points.map(([, y]) => y!),
      ),
    );
  },
});
