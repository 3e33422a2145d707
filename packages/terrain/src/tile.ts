import { BoundingBox, type BoundingVolume } from "@orogen/bounding";
import type { Heightfield, Rectangle } from "@orogen/heightmap";
import { Matrix3, Matrix4, Vector3 } from "@orogen/math";
import { type Camera, CullState, ShaderState } from "@orogen/scenegraph";
import { Detail } from "./core/detail.js";
import { TerrainPatch } from "./detail/patch.js";
import { patchArrays, solidArrays } from "./core/patch-arrays.js";
import { PatchCache } from "./detail/patch-cache.js";
import { Quadtree } from "./core/quadtree.js";
import { TileHeights } from "./core/tile-heights.js";
import { Surface } from "./looks/surface.js";
import { TERRAIN_VERTEX } from "./looks/terrain-shaders.js";
import type { Terrain } from "./terrain.js";

const SOLID_PATCHES = 64;
const inverse = new Matrix4();
const sun = new Vector3();
const BACK_FACES = new CullState();

/** Everything that is derived from one heightfield: its quadtree, its patches and its lighting. */
export class Tile {
  readonly land: TileHeights;
  readonly tree: Quadtree;
  readonly detail: Detail;
  #surface: Surface | undefined;
  readonly #drawn = new PatchCache();
  readonly #solid = new PatchCache();
  readonly #shader = new ShaderState({ vertexShader: TERRAIN_VERTEX });

  constructor(
    readonly terrain: Terrain,
    field: Heightfield,
    patchSize: number,
  ) {
    this.land = new TileHeights(field);
    this.tree = new Quadtree(this.land, patchSize);
    this.detail = new Detail(this.tree);
  }

  /** It is made when it is first asked for, so land that is never drawn never has one. */
  get surface(): Surface {
    return (this.#surface ??= new Surface(this.land));
  }

  /** In its own space. */
  get box(): BoundingBox {
    this.tree.updateBounds();
    return this.detail.boxOf(this.tree.root, 0, 0, new BoundingBox());
  }

  markChanged(posts: Rectangle): void {
    this.land.update(posts);
    this.tree.markChanged(posts);
    this.#surface?.markChanged(posts);
    this.#drawn.dropTouching(posts);
    this.#solid.dropTouching(posts);
  }

  /** The patches in view. Its detail must be aimed and planned. */
  select(camera: Camera): TerrainPatch[] {
    const patches: TerrainPatch[] = [];
    this.detail.select(camera, this.terrain.worldMatrix, (index, column, row, morph) => {
      const patch = this.#drawn.get(this.#keyOf(index, column, row), () => this.#makePatch(index, column, row, false));
      for (let part = 0; part < morph.length; part++) patch.morph[part] = morph[part]!;
      patches.push(patch);
    });
    this.#drawn.trim(2 * patches.length + 32);
    return patches;
  }

  light(): void {
    const toLocal = this.terrain.worldMatrix.invert(inverse);
    if (toLocal) this.surface.update(toLocal.applyVector(this.terrain.material.atmosphere.sun, sun).normalizeLocal());
  }

  /** Gives its patches what their shaders need. */
  updateMaterial(camera: Camera): void {
    const { material, worldMatrix } = this.terrain;
    const { width, height, spacing } = this.land.field;
    const { texture, holes } = this.surface;
    this.#shader.uniforms = {
      ...material.uniforms(),
      ...(holes && { holes }),
      surface: texture,
      tile: [spacing.x, spacing.y, width - 1, height - 1],
      toWorld: worldMatrix.toMatrix3().invertLocal()?.transposeLocal() ?? new Matrix3(),
      viewDirection: camera.projection === "orthographic" ? camera.direction.clone() : new Vector3(),
    };
    this.#shader.fragmentShader = material.fragmentShader(holes !== undefined);
  }

  *solidPatchesNear(volume: BoundingVolume): Generator<TerrainPatch> {
    const toLocal = this.terrain.worldMatrix.invert(inverse);
    if (!toLocal) return;
    const near = volume.asType("box").transformLocal(toLocal);
    const { field } = this.land;
    const [leaves] = this.tree.levels;
    const min = near.getMin();
    const max = near.getMax();
    const [x, y] = [Math.max(Math.floor(min.x / field.spacing.x), 0), Math.max(Math.floor(min.z / field.spacing.y), 0)];
    const found: [number, number][] = [];
    this.tree.updateBounds();
    leaves!.forEachIn(
      { x, y, width: max.x / field.spacing.x + 1 - x, height: max.z / field.spacing.y + 1 - y },
      (_, column, row) => {
        if (this.detail.boxOf(leaves!, column, row, new BoundingBox()).intersects(near)) found.push([column, row]);
      },
    );
    for (const [column, row] of found) {
      yield this.#solid.get(this.#keyOf(0, column, row), () => this.#makePatch(0, column, row, true));
      this.#solid.trim(SOLID_PATCHES);
    }
  }

  #keyOf(index: number, column: number, row: number): number {
    return 32 * (row * this.tree.levels[index]!.columns + column) + index;
  }

  #makePatch(index: number, column: number, row: number, isSolid: boolean): TerrainPatch {
    const level = this.tree.levels[index]!;
    const posts = this.tree.postsOf(level, column, row);
    const arrays = isSolid ? solidArrays(this.land, posts) : patchArrays(this.land, posts, level.stride);
    const patch = new TerrainPatch(
      this.terrain,
      index,
      posts,
      arrays,
      this.detail.boxOf(level, column, row, new BoundingBox()),
    );
    patch.renderStates = [this.#shader, BACK_FACES];
    return patch;
  }
}
