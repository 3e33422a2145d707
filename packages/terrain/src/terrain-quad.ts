import type { BoundingVolume } from "@orogen/bounding";
import { Heightfield, type HeightfieldOptions, type Rectangle, type Spacing } from "@orogen/heightmap";
import { Matrix4, Ray3, type ReadonlyRay3, Vector3 } from "@orogen/math";
import {
  type Camera,
  type Fields,
  type PickQuery,
  type PickResult,
  rules,
  type SpatialSettings,
} from "@orogen/scenegraph";
import { Detail } from "./core/detail.js";
import type { TerrainPatch } from "./detail/patch.js";
import type { TerrainMaterial } from "./looks/terrain-material.js";
import { clipped, Pending } from "./core/neighbours.js";
import { Terrain } from "./terrain.js";
import { Tile } from "./tile.js";

/** Those of any spatial, and how the land looks and how finely it is drawn. */
export interface TerrainSettings extends SpatialSettings {
  readonly material?: TerrainMaterial;
  /** How far, in pixels, the land may be drawn from where it is. Default 2. */
  readonly pixelError?: number;
  /** If set, levels go by distance instead, and full detail reaches this many metres. */
  readonly lodDistance?: number;
  /** Cells along a side of a patch: a power of two up to 128. Default 32. */
  readonly patchSize?: number;
}

export const patchSizeRule: rules.Rule = rules.oneOf([2, 4, 8, 16, 32, 64, 128]);

const inverse = new Matrix4();
const localRay = new Ray3();

/** A heightfield of any size as a quadtree of patches. Post (0, 0) is at its origin, with x east and z south. */
export class TerrainQuad extends Terrain {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "TerrainQuad";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Terrain.fields,
    patchSize: patchSizeRule,
    storedField: { wanted: "the options of a Heightfield", test: rules.isPlainObject },
  };

  /** @internal The grid that it is a tile of plans its detail and lights it. */
  isManaged = false;
  #tile: Tile;
  #triangleCount = 0;
  #vertexCount = 0;

  /** The field is not copied: edits change it. */
  constructor(field = new Heightfield({ width: 2, height: 2 }), options: TerrainSettings = {}) {
    const { patchSize = 32, ...settings } = options;
    super();
    if (typeof (field as Partial<Heightfield> | null)?.range !== "function")
      throw new TypeError("a TerrainQuad takes a Heightfield, and then its settings");
    rules.check("patchSize", patchSizeRule, patchSize);
    this.#tile = new Tile(this, field, patchSize);
    this.assign(settings);
  }

  /** After writing into it, call `markChanged`. */
  get heightMap(): Heightfield {
    return this.#tile.land.field;
  }

  set heightMap(field) {
    this.#tile = new Tile(this, field, this.patchSize);
    this.markBoundChanged();
  }

  /** Cells along a side of a patch: a power of two up to 128. Setting it makes all patches again. */
  get patchSize(): number {
    return this.#tile.tree.patchSize;
  }

  set patchSize(patchSize) {
    rules.check("patchSize", patchSizeRule, patchSize);
    this.#tile = new Tile(this, this.heightMap, patchSize);
  }

  /** @internal The field as it is cloned and saved. A copy gets heights of its own, or an edit to one would outdate the other. */
  get storedField(): HeightfieldOptions {
    const { width, height, spacing, data, edge, georeference } = this.heightMap;
    return { width, height, spacing, data, edge, georeference };
  }

  /** @internal */
  set storedField(options) {
    this.heightMap = new Heightfield(options).clone();
  }

  /** @internal */
  get tile(): Tile {
    return this.#tile;
  }

  /** Posts from west to east, and from north to south. */
  get terrainSize(): readonly [number, number] {
    return [this.heightMap.width, this.heightMap.height];
  }

  /** How many levels of detail there are. With 1, there is only full detail. */
  get maxLod(): number {
    return this.#tile.tree.levels.length;
  }

  /** It is all one tile. */
  readonly majorSubdivisions = 1;

  /** With those of the patches that were last chosen. */
  override get triangleCount(): number {
    return super.triangleCount + this.#triangleCount;
  }

  /** With those of the patches that were last chosen. A post that two patches share counts twice. */
  override get vertexCount(): number {
    return super.vertexCount + this.#vertexCount;
  }

  protected get spacing(): Spacing {
    return this.heightMap.spacing;
  }

  /** Measures now the largest error of each level, in metres, from the finest. */
  generateEntropy(onProgress?: (fraction: number) => void): number[] {
    const { tree } = this.#tile;
    tree.updateErrors(onProgress);
    onProgress?.(1);
    return tree.levels.map(({ errors }) => errors.reduce((most, error) => Math.max(most, error)));
  }

  /** Its one material, or `undefined` at a place with no land. */
  getMaterial(x?: number, z = 0): TerrainMaterial | undefined {
    return x === undefined || this.getHeight(x, z) !== undefined ? this.material : undefined;
  }

  /** Takes in changes to `heightMap`, such as a brush reports: `undefined` if it missed. With no argument, all posts may have changed. */
  markChanged(...changed: [posts?: Rectangle | undefined]): void {
    const posts =
      changed.length > 0 ? changed[0] : { x: 0, y: 0, width: this.heightMap.width, height: this.heightMap.height };
    if (!posts) return;
    if (![posts.x, posts.y, posts.width, posts.height].every(Number.isInteger))
      throw new RangeError("the posts that changed need whole numbers for x, y, width and height");
    const inside = clipped(posts, this.heightMap);
    if (inside) this.#tile.markChanged(inside);
    this.markBoundChanged();
  }

  /** The patches that a camera sees. The camera's `height` must be that of its picture, as a renderer sets it. */
  selectPatches(camera: Camera): readonly TerrainPatch[] {
    this.checkDetail();
    const { detail } = this.#tile;
    if (!detail.aim(camera, this.worldMatrix, this)) return [];
    if (!this.isManaged) Detail.plan([detail]);
    const patches = this.#tile.select(camera);
    this.#triangleCount = patches.reduce((sum, { triangleCount }) => sum + triangleCount, 0);
    this.#vertexCount = patches.reduce((sum, { vertexCount }) => sum + vertexCount, 0);
    return patches;
  }

  /** The patches that a camera sees, lit and ready to draw. */
  override partsToDraw(camera: Camera): readonly TerrainPatch[] {
    const patches = this.selectPatches(camera);
    if (!this.isManaged) this.#tile.light();
    if (patches.length > 0) this.#tile.updateMaterial(camera);
    return patches;
  }

  /** The patches, in full detail, that may touch a volume of the world. */
  override partsNear(volume: BoundingVolume): Iterable<TerrainPatch> {
    return this.#tile.solidPatchesNear(volume);
  }

  /** A ray gives one hit on the land: the first. */
  override pickSelf(query: PickQuery): void {
    const hit = query.byBounds
      ? this.#tile.box.transformLocal(this.worldMatrix).intersectsWhere(query.ray)
      : this.castAtLand(query.ray);
    if (hit) query.add("spatial" in hit ? hit : { spatial: this, distance: hit.distance, point: hit.point });
  }

  /** @internal */
  castAtLand(ray: ReadonlyRay3): PickResult | undefined {
    if (!this.worldMatrix.invert(inverse)) return undefined;
    const hit = this.#tile.land.raycaster.raycastFirst(ray.transform(inverse, localRay));
    if (!hit) return undefined;
    const point = this.localToWorld(new Vector3(hit.point.x, hit.point.y, hit.point.z));
    const normal = inverse
      .transposeLocal()
      .applyVector(new Vector3(hit.normal.x, hit.normal.y, hit.normal.z))
      .normalizeLocal();
    return { spatial: this, distance: point.distance(ray.origin), point, normal };
  }

  /** @internal */
  heightOfPost(column: number, row: number): number | undefined {
    return this.#holds(column, row) ? this.heightMap.get(column, row) : undefined;
  }

  /** @internal */
  heightBetweenPosts(column: number, row: number): number | undefined {
    return this.#holds(column, row) ? this.#tile.land.heightAt(column, row) : undefined;
  }

  /** @internal */
  protected override checkUnlocked(): void {
    if (this.isManaged)
      throw new Error("this is a tile of a TerrainGrid: edit the grid, which keeps the edges together");
    super.checkUnlocked();
  }

  /** @internal */
  protected storeHeights(posts: readonly (readonly [number, number])[], heightOf: (index: number) => number): void {
    const changed = new Pending();
    posts.forEach(([x, y], index) => {
      this.heightMap.set(x, y, heightOf(index));
      changed.add({ x, y, width: 1, height: 1 });
    });
    for (const rectangle of changed.take()) this.markChanged(rectangle);
  }

  protected override fitBound(previous: BoundingVolume | undefined): BoundingVolume {
    return super.fitBound(previous).mergeLocal(this.#tile.box.transformLocal(this.worldMatrix));
  }

  #holds(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column <= this.heightMap.width - 1 && row <= this.heightMap.height - 1;
  }
}
