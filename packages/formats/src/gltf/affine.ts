import type { GltfNode } from "./read-container.js";

export type Triple = readonly number[];

/** The images of the three axes, and then of the origin. */
export type Affine = readonly [Triple, Triple, Triple, Triple];

export const IDENTITY: Affine = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];

export const dot = (a: Triple, b: Triple): number => a[0]! * b[0]! + a[1]! * b[1]! + a[2]! * b[2]!;
export const cross = (a: Triple, b: Triple): Triple =>
  [1, 2, 0].map((next) => a[next]! * b[(next + 1) % 3]! - a[(next + 1) % 3]! * b[next]!);

/** `weight` is 1 for a point, and 0 for a direction. */
export const apply = ([x, y, z, origin]: Affine, vector: Triple, weight: number): Triple =>
  origin.map((value, axis) => dot([x[axis]!, y[axis]!, z[axis]!], vector) + weight * value);

export function transformOf({ matrix, translation, rotation, scale }: GltfNode, parent: Affine): Affine {
  const turned = (axis: number): Triple => {
    const unit = IDENTITY[axis]!;
    const once = cross(rotation, IDENTITY[axis]!);
    return cross(rotation, once).map(
      (twice, part) => scale[axis]! * (unit[part]! + 2 * (rotation[3]! * once[part]! + twice)),
    );
  };
  const column = (at: number): Triple =>
    apply(parent, matrix?.slice(4 * at, 4 * at + 3) ?? (at < 3 ? turned(at) : translation), +(at === 3));
  return [column(0), column(1), column(2), column(3)];
}
