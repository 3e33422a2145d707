import type { Rgb } from "./colors.js";
import type { FigurePart } from "./figure.js";

export type Point = readonly [x: number, y: number, z: number];

export function unit([x, y, z]: Point): Point {
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

function normalOf([a, b, c]: readonly Point[]): Point {
  const side = (to: Point, axis: number): number => to[axis % 3]! - a![axis % 3]!;
  const cross = (axis: number): number =>
    side(b!, axis + 1) * side(c!, axis + 2) - side(b!, axis + 2) * side(c!, axis + 1);
  return unit([cross(0), cross(1), cross(2)]);
}

export class PartBuilder {
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
  readonly #colors: number[] = [];
  readonly #indices: number[] = [];

  /** Returns its index. */
  vertex(position: Point, normal: Point, color: Rgb): number {
    this.#normals.push(...unit(normal));
    this.#colors.push(...color.map((value) => Math.min(Math.round(value), 255)));
    return this.#positions.push(...position) / 3 - 1;
  }

  /** A convex polygon, anticlockwise as it is seen from outside. */
  fan(corners: readonly number[]): void {
    for (let at = 2; at < corners.length; at++) this.#indices.push(corners[0]!, corners[at - 1]!, corners[at]!);
  }

  face(corners: readonly Point[], color: Rgb): void {
    const normal = normalOf(corners);
    this.fan(corners.map((corner) => this.vertex(corner, normal, color)));
  }

  /** Joins rings of vertices, from the lowest up. Each runs anticlockwise as it is seen from above. */
  skin(rings: readonly (readonly number[])[]): void {
    for (let level = 1; level < rings.length; level++) {
      const below = rings[level - 1]!;
      const above = rings[level]!;
      const sides = Math.max(below.length, above.length);
      const corners = (side: number): number[] => [
        below[side % below.length]!,
        below[(side + 1) % below.length]!,
        above[(side + 1) % above.length]!,
        above[side % above.length]!,
      ];
      for (let side = 0; side < sides; side++) this.fan([...new Set(corners(side))]);
    }
  }

  build(): FigurePart {
    return {
      positions: Float32Array.from(this.#positions),
      normals: Float32Array.from(this.#normals),
      colors: Uint8Array.from(this.#colors),
      indices: Uint32Array.from(this.#indices),
    };
  }
}
