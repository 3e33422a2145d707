import type { Position } from "../model/landscape.js";
import { BoxTree } from "../regions/box-tree.js";
import type { Frame } from "./frame.js";

/** A rectangle around the origin of its frame. */
export interface Plot {
  readonly frame: Frame;
  readonly width: number;
  readonly depth: number;
}

/** Its corners, the middles of its sides and its centre. */
export function pointsOf({ frame, width, depth }: Plot): Position[] {
  return [-0.5, 0, 0.5].flatMap((u) => [-0.5, 0, 0.5].map((v) => frame.toGround(u * width, v * depth)));
}

/** Returns a function that tells whether a place is within `margin` metres of one of the plots. */
export function plotFinder(plots: readonly Plot[]): (x: number, z: number, margin: number) => boolean {
  const tree = new BoxTree(
    plots.flatMap(
      ({
        frame: {
          origin: [x, z],
        },
        width,
        depth,
      }) => {
        const reach = Math.sqrt(width * width + depth * depth) / 2;
        return [x - reach, 0, z - reach, x + reach, 0, z + reach];
      },
    ),
  );
  return (x, z, margin) =>
    tree.some(x, z, 1.5 * margin, (item) => {
      const { frame, width, depth } = plots[item]!;
      const [u, v] = frame.fromGround(x, z);
      return Math.abs(u) <= width / 2 + margin && Math.abs(v) <= depth / 2 + margin;
    });
}
