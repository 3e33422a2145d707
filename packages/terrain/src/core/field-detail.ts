import type { Heightfield, Rectangle } from "@orogen/heightmap";
import { Matrix4, type Matrix4Like } from "@orogen/math";
import { Detail, type DetailView } from "./detail.js";
import { type PatchArrays, patchArrays } from "./patch-arrays.js";
import { Quadtree } from "./quadtree.js";
import { TileHeights } from "./tile-heights.js";

/** How finely a `FieldDetail` is drawn. */
export interface FieldDetailSettings {
  /** Cells along a side of a patch: a power of two from 2 to 128. Default 32. */
  readonly patchSize?: number;
  /** How large an error may look, in pixels. Default 2. */
  readonly pixelError?: number;
}

/** A piece of a field to draw. */
export interface Patch {
  /** The same for as long as the piece is. */
  readonly key: string;
  /** 0 has every post, and each further level every other of those. */
  readonly level: number;
  readonly posts: Rectangle;
  /** A vertex lies at `mix(morphTarget.xyz, position, morph[morphTarget.w])`. */
  readonly morph: readonly number[];
  /** Makes new arrays, in the field's own metres. Keep them by `key`. */
  arrays(): PatchArrays;
}

/**
 * Chooses the patches of one field by how large their error looks, with no cracks between them.
 *
 * @example
 * ```ts
 * const detail = new FieldDetail(mountains({ size: 1025 }));
 * const patches = detail.select({ viewMatrix: camera.matrixWorldInverse, projectionMatrix: camera.projectionMatrix, height: 1080 });
 * ```
 */
export class FieldDetail {
  readonly #detail: Detail;
  readonly #pixelError: number;

  /** It does not copy the field. */
  constructor(field: Heightfield, { patchSize = 32, pixelError = 2 }: FieldDetailSettings = {}) {
    if (![2, 4, 8, 16, 32, 64, 128].includes(patchSize))
      throw new RangeError(`patchSize must be a power of two from 2 to 128, not ${patchSize}`);
    if (!(pixelError > 0)) throw new RangeError(`pixelError must be above 0, not ${pixelError}`);
    this.#detail = new Detail(new Quadtree(new TileHeights(field), patchSize));
    this.#pixelError = pixelError;
  }

  /** Takes note of new heights in the field. The arrays of patches there are out of date. */
  markChanged(posts: Rectangle): void {
    this.#detail.tree.land.update(posts);
    this.#detail.tree.markChanged(posts);
  }

  /** The patches in view. `world` places the field. */
  select(view: DetailView, world: Matrix4Like = Matrix4.IDENTITY): Patch[] {
    const detail = this.#detail;
    const { tree } = detail;
    const patches: Patch[] = [];
    if (!detail.aim(view, world, { pixelError: this.#pixelError, lodDistance: undefined })) return patches;
    Detail.plan([detail]);
    detail.select(view, world, (level, column, row, morph) => {
      const posts = tree.postsOf(tree.levels[level]!, column, row);
      patches.push({
        key: `${level} ${column} ${row}`,
        level,
        posts,
        morph,
        arrays: () => patchArrays(tree.land, posts, 1 << level),
      });
    });
    return patches;
  }
}
