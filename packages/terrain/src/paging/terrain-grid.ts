import type { Heightfield, Spacing } from "@orogen/heightmap";
import type { Ray3, ReadonlyVector3 } from "@orogen/math";
import { type Camera, type CustomMaterial, type MaterialState, type PickResult, rules } from "@orogen/scenegraph";
import { Detail } from "../core/detail.js";
import type { TerrainMaterial } from "../looks/terrain-material.js";
import { AROUND, Pending } from "../core/neighbours.js";
import { Terrain } from "../terrain.js";
import { TerrainQuad } from "../terrain-quad.js";
import { checkedSettings, type GridSettings, type Paging } from "./grid-settings.js";
import { keyOf, Pager, type TileAddress } from "../core/pager.js";

interface Shown extends TileAddress {
  readonly quad: TerrainQuad;
  /** The grid's material, when the tile last took it. */
  material: TerrainMaterial;
}

/** A tile stays until it is this much of its width beyond the radius, so that pacing to and fro loads nothing. */
const SLACK = 0.25;
const NOT_COPIED = "A TerrainGrid cannot be cloned or saved, as its source is code.";

/** Endless land, in tiles that are loaded around a point. It cannot be cloned or saved, as its source is code. */
export class TerrainGrid extends Terrain {
  /** Endless land has none, but each of its `tiles` does. */
  readonly heightMap = undefined;
  /** Posts along each side of one tile. */
  readonly terrainSize: readonly [number, number];
  /** How many levels of detail there are. With 1, there is only full detail. */
  readonly maxLod: number;
  protected readonly spacing: Spacing;
  readonly #settings: Paging;
  readonly #pager: Pager<Heightfield | undefined>;
  readonly #shown = new Map<string, Shown>();
  /** For each tile, the heights that were set by post. They outlive the tile, and are put on it when it comes back. */
  readonly #edits = new Map<string, Map<number, number>>();
  readonly #joined = new WeakSet<TerrainQuad>();
  #hasNewTiles = false;

  /** It loads nothing until the first `update`. */
  constructor(settings: GridSettings) {
    super();
    if (!rules.isPlainObject(settings)) throw new TypeError(`a TerrainGrid needs its settings. ${NOT_COPIED}`);
    const [own, others] = checkedSettings(settings);
    const { source, tileSize, spacing, patchSize, cacheSize, concurrency, retrySeconds, onError } = own;
    this.assign(others);
    this.terrainSize = [tileSize, tileSize];
    this.spacing = { x: spacing, y: spacing };
    this.maxLod = 1 + Math.max(Math.ceil(Math.log2((tileSize - 1) / patchSize)), 0);
    this.#settings = own;
    const load = async (address: TileAddress, signal: AbortSignal): Promise<Heightfield | undefined> =>
      this.#checked(await source(address, signal));
    const show = (address: TileAddress, field: Heightfield | undefined): void =>
      field && this.#show(address, field.clone());
    this.#pager = new Pager({
      load,
      show,
      hide: (address) => this.#hide(address),
      fail: onError,
      concurrency,
      cacheSize,
      retrySeconds,
    });
  }

  /** How many tiles along each side its radius can reach. */
  get majorSubdivisions(): number {
    return 2 * Math.ceil(this.#settings.radius / (this.#cells * this.spacing.x)) + 1;
  }

  /** Those that are attached. */
  get tiles(): TerrainQuad[] {
    return [...this.#shown.values()].map(({ quad }) => quad);
  }

  get #cells(): number {
    return this.#settings.tileSize - 1;
  }

  /** Asks for the tiles around a point of the world, nearest first, and lets the others go. It never waits. */
  update(center: ReadonlyVector3): void {
    const local = this.worldToLocal(center);
    if (!local || !Number.isFinite(local.x + local.z)) return;
    const width = this.#cells * this.spacing.x;
    const x = local.x / width;
    const z = local.z / width;
    const radius = this.#settings.radius / width;
    const wanted: (TileAddress & { away: number })[] = [];
    for (let row = Math.floor(z - radius - SLACK); row <= z + radius + SLACK; row++) {
      for (let column = Math.floor(x - radius - SLACK); column <= x + radius + SLACK; column++) {
        const away = Math.hypot(Math.max(column - x, x - column - 1, 0), Math.max(row - z, z - row - 1, 0));
        if (away <= radius + (this.#pager.has({ column, row }) ? SLACK : 0)) wanted.push({ column, row, away });
      }
    }
    this.#pager.want(wanted.sort((a, b) => a.away - b.away).map(({ column, row }) => ({ column, row })));
  }

  /** Resolves once every tile that `update` asked for has come, or has failed. */
  settled(): Promise<void> {
    return this.#pager.settled();
  }

  /** Detaches every tile, and cancels all loading and retrying, until the next `update`. */
  unload(): void {
    this.#pager.want([]);
  }

  /** The largest error of each level over the attached tiles, in metres, from the finest. */
  generateEntropy(onProgress?: (fraction: number) => void): number[] {
    const { tiles } = this;
    const all = tiles.map((tile, index) =>
      tile.generateEntropy(onProgress && ((fraction) => onProgress((index + fraction) / tiles.length))),
    );
    return Array.from({ length: this.maxLod }, (_, level) => Math.max(0, ...all.map((errors) => errors[level]!)));
  }

  /** A tile has the grid's material, unless it is given another in `onAttach`. */
  getMaterial(x?: number, z = 0): TerrainMaterial | undefined {
    this.#passMaterialOn();
    return x === undefined ? this.material : this.tiles.map((tile) => tile.getMaterial(x, z)).find(Boolean);
  }

  /** A `TerrainMaterial` also replaces any that a tile was given, and goes on the tiles that are still to come. */
  override setMaterial(material: MaterialState | CustomMaterial): void {
    super.setMaterial(material);
    if (material === this.material) for (const entry of this.#shown.values()) entry.material = this.material;
  }

  /** Tiles choose their levels and take their light together, so that their edges agree. */
  override beforeDraw(camera: Camera): void {
    this.checkDetail();
    this.#passMaterialOn();
    const shown = [...this.#shown.values()];
    for (const entry of shown) {
      const { quad } = entry;
      Object.assign(quad, { pixelError: this.pixelError, lodDistance: this.lodDistance });
      quad.tile.detail.aim(camera, quad.worldMatrix, this);
      if (!this.#joined.has(quad))
        quad.tile.surface.join((east, south) => this.#beside(entry, east, south)?.tile.surface);
      this.#joined.add(quad);
    }
    Detail.plan(
      shown.map(({ quad }) => quad.tile.detail),
      this.#hasNewTiles,
    );
    this.#hasNewTiles = false;
    const sun = this.worldMatrix.invert()?.applyVector(this.material.atmosphere.sun);
    const nearness = ({ column, row }: TileAddress): number =>
      sun ? column * Math.sign(sun.x) + row * Math.sign(sun.z) : 0;
    for (const { quad } of shown.sort((a, b) => nearness(b) - nearness(a))) quad.tile.light();
  }

  /** Always throws, as its source is code. */
  override toJSON(): never {
    throw new TypeError(NOT_COPIED);
  }

  /** @internal */
  protected heightOfPost(column: number, row: number): number | undefined {
    return this.#holders(column, row)
      .map(([address, x, y]) => this.#beside(address, 0, 0)?.heightOfPost(x, y))
      .find((height) => height !== undefined);
  }

  /** @internal */
  protected heightBetweenPosts(column: number, row: number): number | undefined {
    const [address, x, y] = this.#holders(column, row)[0]!;
    return this.#beside(address, 0, 0)?.heightBetweenPosts(x, y);
  }

  /** @internal */
  protected storeHeights(posts: readonly (readonly [number, number])[], heightOf: (index: number) => number): void {
    const changed = new Map<TerrainQuad, Pending>();
    posts.forEach(([column, row], index) => {
      const height = heightOf(index);
      for (const [address, x, y] of this.#holders(column, row)) {
        const key = keyOf(address);
        const quad = this.#beside(address, 0, 0);
        this.#edits.set(
          key,
          (this.#edits.get(key) ?? new Map<number, number>()).set(y * this.#settings.tileSize + x, height),
        );
        if (!quad) continue;
        quad.heightMap.set(x, y, height);
        changed
          .set(quad, changed.get(quad) ?? new Pending())
          .get(quad)!
          .add({ x, y, width: 1, height: 1 });
      }
    });
    for (const [quad, pending] of changed) for (const rectangle of pending.take()) quad.markChanged(rectangle);
  }

  /** @internal */
  protected castAtLand(ray: Ray3): PickResult | undefined {
    const hits = this.tiles.flatMap((tile) => (tile.worldBound.intersectsRay(ray) && tile.castAtLand(ray)) || []);
    return hits.sort((a, b) => a.distance - b.distance)[0];
  }

  #passMaterialOn(): void {
    for (const entry of this.#shown.values())
      if (entry.quad.material === entry.material) entry.quad.material = entry.material = this.material;
  }

  /** The one, two or four tiles that hold a place, and where it is in each. */
  #holders(x: number, y: number): [TileAddress, number, number][] {
    const cells = this.#cells;
    const along = (place: number): number[] =>
      place % cells === 0 ? [place / cells, place / cells - 1] : [Math.floor(place / cells)];
    return along(y).flatMap((row) =>
      along(x).map((column): [TileAddress, number, number] => [{ column, row }, x - column * cells, y - row * cells]),
    );
  }

  #beside({ column, row }: TileAddress, east: number, south: number): TerrainQuad | undefined {
    return this.#shown.get(keyOf({ column: column + east, row: row + south }))?.quad;
  }

  /** A copy, as the source may use its memory again, with the grid's spacing. */
  #checked(field: Heightfield | undefined): Heightfield | undefined {
    const { tileSize, spacing } = this.#settings;
    if (field === undefined) return undefined;
    if (typeof (field as Partial<Heightfield> | null)?.with !== "function")
      throw new TypeError("a tile source must give a Heightfield, or undefined");
    if (field.width !== tileSize || field.height !== tileSize)
      throw new RangeError(`the tile has ${field.width}×${field.height} posts, and not ${tileSize}×${tileSize}`);
    return field.with({ spacing, data: field.data.slice() });
  }

  /** Where the source's edges differ, those that are already there hold. */
  #weld(address: TileAddress, field: Heightfield): void {
    const cells = this.#cells;
    const range = (side: number): number[] =>
      side === 0 ? Array.from({ length: cells + 1 }, (_, at) => at) : [side > 0 ? cells : 0];
    for (const [east, south] of AROUND) {
      const other = this.#beside(address, east, south)?.heightMap;
      if (other)
        for (const y of range(south))
          for (const x of range(east)) field.set(x, y, other.get(x - east * cells, y - south * cells));
    }
  }

  #show(address: TileAddress, field: Heightfield): void {
    const { material } = this;
    for (const [post, height] of this.#edits.get(keyOf(address)) ?? []) field.data[post] = height;
    this.#weld(address, field);
    const quad = new TerrainQuad(field, { name: keyOf(address), material, patchSize: this.#settings.patchSize });
    quad.setLocalTranslation(
      address.column * this.#cells * this.spacing.x,
      0,
      address.row * this.#cells * this.spacing.y,
    );
    quad.isManaged = true;
    quad.tile.detail.neighbours = (east, south) => this.#beside(address, east, south)?.tile.detail;
    this.#shown.set(keyOf(address), { ...address, quad, material });
    this.#hasNewTiles = true;
    this.attachChild(quad);
    try {
      this.#settings.onAttach?.(quad, address);
    } catch (error) {
      this.#hide(address);
      throw error;
    }
  }

  #hide(address: TileAddress): void {
    const quad = this.#beside(address, 0, 0);
    if (!quad) return;
    this.#shown.delete(keyOf(address));
    quad.removeFromParent();
    this.#settings.onDetach?.(quad, address);
  }
}
