import type { Heightfield } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";
import { HeightPyramid } from "./height-pyramid.js";

/** Metres east, up and south of post (0, 0) at height 0. Any library's vector fits. */
export interface Point3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A half-line. Any library's ray fits. */
export interface Ray {
  readonly origin: Point3;
  readonly direction: Point3;
}

/** Where a ray meets the land, in metres, with y up. */
export interface GroundHit {
  /** Metres from the ray's origin. */
  readonly distance: number;
  readonly point: Point3;
  /** Of the triangle that was hit. It points up and has length 1. */
  readonly normal: Point3;
}

/** Triangles overlap by this share of a cell, so that rounding lets no ray through between two of them. */
const OVERLAP = 1e-8;
/** Blocks are grown by this many cells and metres, so that they hold all of their triangles. */
const MARGIN = 1e-6;
/** Finite, so that a ray along a block's side gives 0 and not NaN. */
const reciprocal = (value: number): number => (Math.abs(value) < 1e-200 ? 1e200 : 1 / value);

// Faster than Math.min and Math.max, which must mind NaN and −0.
const smaller = (a: number, b: number): number => (a < b ? a : b);
const larger = (a: number, b: number): number => (a > b ? a : b);
const cellAt = (place: number, posts: number): number => larger(0, smaller(place, posts - 2)) | 0;

// Blocks still to visit. Each of at most 14 levels leaves three behind.
const blocks = new Int32Array(3 * 48);
const spans = new Float64Array(2 * 48);

function push(size: number, level: number, column: number, row: number, enter: number, exit: number): number {
  blocks[3 * size] = level;
  blocks[3 * size + 1] = column;
  blocks[3 * size + 2] = row;
  spans[2 * size] = enter;
  spans[2 * size + 1] = exit;
  return size + 1;
}

/**
 * Casts rays at the triangles that `gridMesh` would make, without making them. It descends a min-max pyramid (Tevs,
 * Ihrke and Seidel 2008), which takes two thirds of the field's memory.
 */
export class HeightfieldRaycaster {
  readonly field: Heightfield;
  readonly #pyramid: HeightPyramid;

  constructor(field: Heightfield) {
    this.field = field;
    this.#pyramid = new HeightPyramid(field);
  }

  /** Call it after changing heights in place, with the posts that changed. By default all of them. */
  update(changed: Rectangle = { x: 0, y: 0, width: this.field.width, height: this.field.height }): void {
    if (![changed.x, changed.y, changed.width, changed.height].every(Number.isInteger)) {
      throw new RangeError("the rectangle to update needs whole numbers for x, y, width and height");
    }
    this.#pyramid.update(changed);
  }

  /** The nearest hit, from above or below. The direction may have any length but zero. */
  raycastFirst(ray: Ray, maxDistance = Infinity): GroundHit | undefined {
    const { origin, direction } = ray;
    const { width, height, spacing, data } = this.field;
    const pyramid = this.#pyramid;
    const { bounds } = pyramid;
    const length = Math.sqrt(direction.x * direction.x + direction.y * direction.y + direction.z * direction.z);
    if (!(length > 0 && Number.isFinite(length + origin.x + origin.y + origin.z))) {
      throw new RangeError("a ray needs a finite origin and a finite direction that is not zero");
    }
    // Across the ground, the unit is a cell.
    const x = origin.x / spacing.x;
    const y = origin.y;
    const z = origin.z / spacing.y;
    const dx = direction.x / (length * spacing.x);
    const dy = direction.y / length;
    const dz = direction.z / (length * spacing.y);
    const perX = reciprocal(dx);
    const perY = reciprocal(dy);
    const perZ = reciprocal(dz);
    // Which half of a block, or which of its bounds, the ray meets first.
    const nearX = perX < 0 ? 1 : 0;
    const nearY = perY < 0 ? 1 : 0;
    const nearZ = perZ < 0 ? 1 : 0;
    const marginX = nearX ? -MARGIN : MARGIN;
    const marginY = nearY ? -MARGIN : MARGIN;
    const marginZ = nearZ ? -MARGIN : MARGIN;

    let nearest = maxDistance;
    let found = false;
    let riseX = 0;
    let riseZ = 0;
    const root = pyramid.indexOf(pyramid.top, 0, 0);
    const first = larger(
      larger(0, (bounds[root + nearY]! - marginY - y) * perY),
      larger((nearX * (width - 1) - marginX - x) * perX, (nearZ * (height - 1) - marginZ - z) * perZ),
    );
    const last = smaller(
      (bounds[root + 1 - nearY]! + marginY - y) * perY,
      smaller(((1 - nearX) * (width - 1) + marginX - x) * perX, ((1 - nearZ) * (height - 1) + marginZ - z) * perZ),
    );
    if (first > last) return undefined;

    // The search starts at the lowest level where two blocks by two hold that stretch of the ray.
    const west = cellAt(x + dx * (nearX ? last : first) - MARGIN, width);
    const east = cellAt(x + dx * (nearX ? first : last) + MARGIN, width);
    const north = cellAt(z + dz * (nearZ ? last : first) - MARGIN, height);
    const south = cellAt(z + dz * (nearZ ? first : last) + MARGIN, height);
    let start = 0;
    while ((east >> start) - (west >> start) > 1 || (south >> start) - (north >> start) > 1) start++;
    let size = 0;
    for (let i = (east >> start) - (west >> start); i >= 0; i--) {
      const column = nearX ? (east >> start) - i : (west >> start) + i;
      const enterX = larger(first, (((column + nearX) << start) - marginX - x) * perX);
      const exitX = smaller(last, (((column + 1 - nearX) << start) + marginX - x) * perX);
      for (let j = (south >> start) - (north >> start); j >= 0; j--) {
        const row = nearZ ? (south >> start) - j : (north >> start) + j;
        const enter = larger(enterX, (((row + nearZ) << start) - marginZ - z) * perZ);
        const exit = smaller(exitX, (((row + 1 - nearZ) << start) + marginZ - z) * perZ);
        if (enter <= exit) size = push(size, start, column, row, enter, exit);
      }
    }
    while (size-- > 0) {
      let enter = spans[2 * size]!;
      if (enter > nearest) continue;
      let exit = spans[2 * size + 1]!;
      const level = blocks[3 * size]!;
      const column = blocks[3 * size + 1]!;
      const row = blocks[3 * size + 2]!;

      if (level === 0) {
        if (column >= width - 1 || row >= height - 1) continue;
        const post = row * width + column;
        // Seen from its right angle, each triangle is u ≥ 0, v ≥ 0, u + v ≤ 1. The second is turned half round.
        for (let half = 0; half < 2; half++) {
          const sign = 1 - 2 * half;
          const corner = post + half * (width + 1);
          const base = data[corner]!;
          const alongU = data[corner + sign]! - base;
          const alongV = data[corner + sign * width]! - base;
          const startU = sign * (x - column - half);
          const startV = sign * (z - row - half);
          const distance = (base + alongU * startU + alongV * startV - y) / (dy - sign * (alongU * dx + alongV * dz));
          if (!(distance >= 0 && distance <= nearest)) continue;
          const u = startU + sign * dx * distance;
          const v = startV + sign * dz * distance;
          if (!(u >= -OVERLAP && v >= -OVERLAP && u + v <= 1 + OVERLAP)) continue;
          nearest = distance;
          found = true;
          riseX = (sign * alongU) / spacing.x;
          riseZ = (sign * alongV) / spacing.y;
        }
        continue;
      }

      const at = pyramid.indexOf(level, column, row);
      const enterY = (bounds[at + nearY]! - marginY - y) * perY;
      const exitY = (bounds[at + 1 - nearY]! + marginY - y) * perY;
      if (enterY > enter) enter = enterY;
      if (exitY < exit) exit = exitY;
      if (enter > exit) continue;

      const middleX = ((2 * column + 1) << (level - 1)) - x;
      const middleZ = ((2 * row + 1) << (level - 1)) - z;
      const exitNearX = smaller(exit, (middleX + marginX) * perX);
      const enterFarX = larger(enter, (middleX - marginX) * perX);
      const exitNearZ = smaller(exit, (middleZ + marginZ) * perZ);
      const enterFarZ = larger(enter, (middleZ - marginZ) * perZ);
      // The farthest quarter is pushed first, and so visited last.
      for (let farX = 1; farX >= 0; farX--) {
        const enterX = farX ? enterFarX : enter;
        const exitX = farX ? exit : exitNearX;
        if (enterX > exitX) continue;
        const half = 2 * column + (nearX ^ farX);
        if (enterFarZ <= exitX)
          size = push(size, level - 1, half, 2 * row + 1 - nearZ, larger(enterX, enterFarZ), exitX);
        if (enterX <= exitNearZ) size = push(size, level - 1, half, 2 * row + nearZ, enterX, smaller(exitX, exitNearZ));
      }
    }
    if (!found) return undefined;
    const up = 1 / Math.sqrt(1 + riseX * riseX + riseZ * riseZ);
    return {
      distance: nearest,
      point: { x: origin.x + dx * spacing.x * nearest, y: y + dy * nearest, z: origin.z + dz * spacing.y * nearest },
      normal: { x: -riseX * up, y: up, z: -riseZ * up },
    };
  }
}
