import type { Point3 } from "@orogen/heightmap";
import type { Figure, FigurePart } from "../figures/figure.js";
import { BoxTree } from "../regions/box-tree.js";

/** A place on a triangle, by the weights of its second and third corner. */
export interface Spot {
  readonly part: FigurePart;
  /** Of the triangle's first corner, in the part's indices. */
  readonly corner: number;
  readonly u: number;
  readonly v: number;
}

/** One of `width` numbers that each vertex has. */
export function valueAt(
  { part: { indices }, corner, u, v }: Spot,
  values: ArrayLike<number>,
  width: number,
  which: number,
): number {
  const at = (offset: number): number => values[width * indices[corner + offset]! + which]!;
  return at(0) * (1 - u - v) + at(1) * u + at(2) * v;
}

/** Red, green, blue or alpha of the texture, from 0 to 255. */
export function texelAt(spot: Spot, channel: number): number {
  if (!spot.part.texture) return 255;
  const { picture, uvs } = spot.part.texture;
  const pixel = (axis: number, pixels: number): number => {
    const place = valueAt(spot, uvs, 2, axis);
    return Math.min(Math.floor((place - Math.floor(place)) * pixels), pixels - 1);
  };
  return picture.data[4 * (pixel(1, picture.height) * picture.width + pixel(0, picture.width)) + channel]!;
}

/** Casts rays at both sides of a figure's triangles (Möller and Trumbore 1997). */
export class FigureCaster {
  /** Where the last ray that hit did so. */
  spot: Spot | undefined;
  readonly #triangles: readonly (readonly [FigurePart, number])[];
  /** For each triangle, a corner and the two edges from it. */
  readonly #shapes: Float64Array;
  readonly #tree: BoxTree;

  constructor({ parts }: Figure) {
    this.#triangles = parts.flatMap((part) =>
      Array.from({ length: part.indices.length / 3 }, (_, index) => [part, 3 * index] as const),
    );
    this.#shapes = new Float64Array(9 * this.#triangles.length);
    const boxes = new Float64Array(6 * this.#triangles.length);
    for (const [index, [{ positions, indices }, corner]] of this.#triangles.entries()) {
      for (let axis = 0; axis < 3; axis++) {
        const [a, b, c] = [0, 1, 2].map((offset) => positions[3 * indices[corner + offset]! + axis]!) as [
          number,
          number,
          number,
        ];
        [a, b - a, c - a].forEach((value, which) => (this.#shapes[9 * index + 3 * which + axis] = value));
        boxes[6 * index + axis] = Math.min(a, b, c);
        boxes[6 * index + 3 + axis] = Math.max(a, b, c);
      }
    }
    this.#tree = new BoxTree(boxes);
  }

  /** In lengths of `direction`: the nearest hit, or else `nearest`. With `isAnyEnough`, it is 0 for any hit. */
  cast(origin: Point3, direction: Point3, nearest: number, isAnyEnough: boolean): number {
    const shapes = this.#shapes;
    const { x, y, z } = direction;
    return this.#tree.cast(origin, direction, nearest, (triangle, limit) => {
      const at = 9 * triangle;
      const ax = shapes[at + 3]!,
        ay = shapes[at + 4]!,
        az = shapes[at + 5]!;
      const bx = shapes[at + 6]!,
        by = shapes[at + 7]!,
        bz = shapes[at + 8]!;
      const px = y * bz - z * by,
        py = z * bx - x * bz,
        pz = x * by - y * bx;
      const scale = 1 / (ax * px + ay * py + az * pz);
      const sx = origin.x - shapes[at]!,
        sy = origin.y - shapes[at + 1]!,
        sz = origin.z - shapes[at + 2]!;
      const u = (sx * px + sy * py + sz * pz) * scale;
      if (!(u >= 0 && u <= 1)) return limit;
      const qx = sy * az - sz * ay,
        qy = sz * ax - sx * az,
        qz = sx * ay - sy * ax;
      const v = (x * qx + y * qy + z * qz) * scale;
      const distance = (bx * qx + by * qy + bz * qz) * scale;
      if (!(v >= 0 && u + v <= 1 && distance > 0 && distance < limit)) return limit;
      const [part, corner] = this.#triangles[triangle]!;
      const spot = { part, corner, u, v };
      if (texelAt(spot, 3) < 128) return limit;
      this.spot = spot;
      return isAnyEnough ? 0 : distance;
    });
  }
}
