import type { Heightfield } from "@orogen/heightmap";
import { Matrix4, Ray3, Vector3 } from "@orogen/math";
import { type CustomMaterial, type Fields, type MaterialState, Node, type PickResult, rules } from "@orogen/scenegraph";
import { TerrainMaterial } from "./looks/terrain-material.js";

/** A place in the world, and a height there or a change to it. */
export type HeightEdit = readonly [x: number, z: number, height: number];

const inverse = new Matrix4();
const point = new Vector3();
const down = new Ray3();

/**
 * What `TerrainQuad` and `TerrainGrid` have in common. Places and heights are those of the world, under any transform.
 * Outside the land and on no-data, a query gives `undefined`.
 */
export abstract class Terrain extends Node {
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Node.fields,
    material: rules.instanceOf("a TerrainMaterial", TerrainMaterial),
    pixelError: rules.positive,
    lodDistance: rules.optional(rules.positive),
    locked: rules.flag,
  };

  /** How the land is painted and lit. Several terrains may share one. */
  material = new TerrainMaterial();
  /** How far, in pixels at the middle of the picture, the land may be drawn from where it is. */
  pixelError = 2;
  /** If set, levels go by distance instead: full detail reaches at least this far, and each coarser level twice as far. */
  lodDistance: number | undefined;
  /** While it is, edits are refused. */
  locked = false;

  /** Posts along each side: of the whole land, or of one tile if it is endless. */
  abstract readonly terrainSize: readonly [width: number, height: number];
  /** How many levels of detail there are. With 1, there is only full detail. */
  abstract readonly maxLod: number;
  /** Into how many tiles the land in use is divided, along each side. */
  abstract readonly majorSubdivisions: number;
  /** The heights themselves. Endless land has none. */
  abstract readonly heightMap: Heightfield | undefined;
  protected abstract readonly spacing: { readonly x: number; readonly y: number };

  /** Measures now, and not at the first frame, how far each level is from the land. Returns that, from the finest. */
  abstract generateEntropy(onProgress?: (fraction: number) => void): number[];

  /** With no place, it is the one that new land gets. */
  abstract getMaterial(x?: number, z?: number): TerrainMaterial | undefined;

  /** A `TerrainMaterial` goes on the land and on any below it. A `MaterialState` goes only on the meshes that are attached. */
  override setMaterial(material: MaterialState | CustomMaterial): void {
    super.setMaterial(material);
    if (material instanceof TerrainMaterial) this.material = material;
  }

  /** On the triangles of full detail, whatever level is drawn. */
  getHeight(x: number, z: number): number | undefined {
    const local = this.#beneath(x, z);
    const height = local && this.heightBetweenPosts(local.x / this.spacing.x, local.z / this.spacing.y);
    // On the very rim of the land or of a hole, only a ray tells.
    if (height === undefined || Number.isNaN(height)) return this.#drop(x, z)?.point.y;
    return height * this.worldMatrix.elements[5]! + this.worldMatrix.elements[13]!;
  }

  /** Of the triangle there. */
  getNormal(x: number, z: number): Vector3 | undefined {
    return this.#drop(x, z)?.normal;
  }

  /** The stored height of the nearest post, with no transform. */
  getHeightmapHeight(x: number, z: number): number | undefined {
    const post = this.#nearestPost(x, z);
    const height = post && this.heightOfPost(...post);
    return Number.isNaN(height) ? undefined : height;
  }

  /** Brings the nearest post to a height, or with `NaN` makes it a hole. Returns whether there is a post. */
  setHeight(x: number, z: number, height: number): boolean {
    return this.setHeights([[x, z, height]]) === 1;
  }

  /** Raises the nearest post. Returns whether there is one with a height. */
  adjustHeight(x: number, z: number, change: number): boolean {
    return this.adjustHeights([[x, z, change]]) === 1;
  }

  /** Returns how many of the edits met a post. */
  setHeights(edits: Iterable<HeightEdit>): number {
    return this.#edit(edits, ([column, row], height) => {
      const base = this.localToWorld(point.set(column * this.spacing.x, 0, row * this.spacing.y), point).y;
      return (height - base) / this.worldMatrix.elements[5]!;
    });
  }

  /** Raises the nearest posts, by metres of the world. Returns how many edits met a post with a height. */
  adjustHeights(edits: Iterable<HeightEdit>): number {
    return this.#edit(edits, (post, change) => {
      const height = this.heightOfPost(...post)!;
      return Number.isNaN(height) ? undefined : height + change / this.worldMatrix.elements[5]!;
    });
  }

  /** @internal These are in its own space. They give `undefined` outside the land, and `NaN` on no-data. */
  protected abstract heightOfPost(column: number, row: number): number | undefined;
  /** @internal */
  protected abstract heightBetweenPosts(column: number, row: number): number | undefined;
  /** @internal */
  protected abstract storeHeights(
    posts: readonly (readonly [column: number, row: number])[],
    heightOf: (index: number) => number,
  ): void;

  /** @internal The nearest hit on the land alone, not on what is attached to it. */
  protected abstract castAtLand(ray: Ray3): PickResult | undefined;

  /** @internal */
  protected checkDetail(): void {
    for (const name of ["pixelError", "lodDistance"] as const) rules.check(name, Terrain.fields[name]!, this[name]);
  }

  /** @internal */
  protected checkUnlocked(): void {
    if (this.locked) throw new Error("the terrain is locked: set locked to false to change it");
  }

  /** The point of its own space under a place, unless it is tilted. */
  #beneath(x: number, z: number): Vector3 | undefined {
    const m = this.worldMatrix.elements;
    if (m[1] !== 0 || m[4] !== 0 || m[6] !== 0 || m[9] !== 0) return undefined;
    return this.worldMatrix.invert(inverse)?.applyPoint(point.set(x, 0, z), point);
  }

  #drop(x: number, z: number): PickResult | undefined {
    const bound = this.worldBound;
    if (bound.isEmpty || !Number.isFinite(x + z)) return undefined;
    const top = bound.isInfinite ? 1e7 : bound.center.y + bound.extentAlong(Vector3.UNIT_Y) + 1;
    return this.castAtLand(down.set(point.set(x, top, z), Vector3.UNIT_Y.negate()));
  }

  #nearestPost(x: number, z: number): [number, number] | undefined {
    const hit = this.#beneath(x, z) ? undefined : this.#drop(x, z);
    const local = hit ? this.worldToLocal(hit.point) : this.#beneath(x, z);
    if (!local) return undefined;
    const post: [number, number] = [Math.round(local.x / this.spacing.x), Math.round(local.z / this.spacing.y)];
    return this.heightOfPost(...post) === undefined ? undefined : post;
  }

  /** Places are all found first, so that a wrong edit changes nothing. */
  #edit(edits: Iterable<HeightEdit>, heightFor: (post: [number, number], value: number) => number | undefined): number {
    this.checkUnlocked();
    const found = [...edits].flatMap(([x, z, value]) => {
      if (typeof value !== "number" || Math.abs(value) > 1e30)
        throw new RangeError(`a height must be a finite number or NaN, not ${String(value)}`);
      const post = this.#nearestPost(x, z);
      return post && heightFor(post, value) !== undefined ? { post, value } : [];
    });
    this.storeHeights(
      found.map(({ post }) => post),
      (index) => heightFor(found[index]!.post, found[index]!.value) ?? NaN,
    );
    return found.length;
  }
}
