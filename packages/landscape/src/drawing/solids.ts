import { type Point3, portable, type SceneryHit } from "@orogen/heightmap";
import { extentOf } from "../figures/figure.js";
import type { Placements } from "../placing/placements.js";
import { BoxTree } from "../regions/box-tree.js";
import { FigureCaster, type Spot, texelAt, valueAt } from "./figure-caster.js";

interface Group extends Placements {
  readonly caster: FigureCaster;
  /** The number of its first copy among all. */
  readonly first: number;
}

/** Casts rays at all that stands on the land: through a tree of the copies, and in each through a tree of its figure. */
export class Solids {
  readonly #groups: Group[] = [];
  readonly #groupOf: Uint32Array;
  /** The cosine and sine of each copy's rotation. */
  readonly #turns: Float32Array;
  readonly #tree: BoxTree;
  #hitCopy = 0;
  #hitSpot: Spot | undefined;

  constructor(all: readonly Placements[]) {
    const total = all.reduce((sum, { count }) => sum + count, 0);
    this.#groupOf = new Uint32Array(total);
    this.#turns = new Float32Array(2 * total);
    const boxes = new Float32Array(6 * total);
    let copy = 0;
    for (const placements of all) {
      const { figure, count, positions, rotations, scales } = placements;
      const { bottom, top, radius } = extentOf(figure);
      const group = this.#groups.push({ ...placements, caster: new FigureCaster(figure), first: copy }) - 1;
      for (let index = 0; index < count; index++, copy++) {
        const [x, y, z] = [positions[3 * index]!, positions[3 * index + 1]!, positions[3 * index + 2]!];
        const reach = radius * Math.max(scales[3 * index]!, scales[3 * index + 2]!);
        const tall = scales[3 * index + 1]!;
        boxes.set(
          [x - reach, y + bottom * tall - 0.01, z - reach, x + reach, y + top * tall + 0.01, z + reach],
          6 * copy,
        );
        this.#groupOf[copy] = group;
        this.#turns[2 * copy] = portable.cosDegrees(rotations[index]!);
        this.#turns[2 * copy + 1] = portable.sinDegrees(rotations[index]!);
      }
    }
    this.#tree = new BoxTree(boxes);
  }

  raycastFirst(origin: Point3, direction: Point3, maxDistance: number): SceneryHit | undefined {
    const distance = this.#cast(origin, direction, maxDistance, false);
    if (!(distance < maxDistance)) return undefined;
    const copy = this.#hitCopy;
    const spot = this.#hitSpot!;
    const { first, scales, tints } = this.#groups[this.#groupOf[copy]!]!;
    const at = 3 * (copy - first);
    const cos = this.#turns[2 * copy]!;
    const sin = this.#turns[2 * copy + 1]!;
    const lean = (axis: number): number => valueAt(spot, spot.part.normals, 3, axis) / scales[at + axis]!;
    const [x, y, z] = [lean(0) * cos - lean(2) * sin, lean(1), lean(0) * sin + lean(2) * cos];
    const isFoliage = spot.part.isFoliage ?? false;
    // Rounded normals lean away at an outline, so only those that plainly do are of a back.
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    const isBack =
      (x * direction.x + y * direction.y + z * direction.z) / length > (isFoliage && !spot.part.texture ? 0.6 : 0);
    const scale = (isBack ? -1 : 1) / length;
    const channel = (which: number): number =>
      (valueAt(spot, spot.part.colors, 3, which) * texelAt(spot, which) * tints[at + which]!) / (255 * 255);
    return {
      distance,
      normal: { x: x * scale, y: y * scale, z: z * scale },
      color: [channel(0), channel(1), channel(2)],
      isFoliage,
    };
  }

  blocks(origin: Point3, direction: Point3): boolean {
    return this.#cast(origin, direction, Infinity, true) < Infinity;
  }

  #cast(origin: Point3, direction: Point3, maxDistance: number, isAnyEnough: boolean): number {
    return this.#tree.cast(origin, direction, maxDistance, (copy, nearest) => {
      const { first, positions, scales, caster } = this.#groups[this.#groupOf[copy]!]!;
      const at = 3 * (copy - first);
      const cos = this.#turns[2 * copy]!;
      const sin = this.#turns[2 * copy + 1]!;
      const own = (x: number, y: number, z: number): Point3 => ({
        x: (x * cos + z * sin) / scales[at]!,
        y: y / scales[at + 1]!,
        z: (z * cos - x * sin) / scales[at + 2]!,
      });
      const from = own(origin.x - positions[at]!, origin.y - positions[at + 1]!, origin.z - positions[at + 2]!);
      const distance = caster.cast(from, own(direction.x, direction.y, direction.z), nearest, isAnyEnough);
      if (distance < nearest) {
        this.#hitCopy = copy;
        this.#hitSpot = caster.spot;
      }
      return distance;
    });
  }
}
