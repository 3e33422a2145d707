import {
  type Bounds,
  type FieldShape,
  type FieldSource,
  Heightfield,
  type NoticeListener,
  OrogenError,
  portable,
  type Rectangle,
  sourceOf,
} from "@orogen/heightmap";
import { allPosts, BLOCK_SIDE, blocksUnder, copyOverlap, overlapOf } from "@orogen/heightmap/simulation";
import type { Coordinates } from "../convert.js";
import { parseCrs } from "../crs.js";
import { placedAt } from "../steps/place.js";
import { boundsIn, gridOf } from "../warping/grids.js";
import { checkPlaced, nearTo } from "../warping/places.js";
import type { BlockStore, Land } from "../warping/sources.js";
import { enoughFor, warped } from "../warping/warp.js";
import { filled, levelsOf } from "./filled.js";
import { MESH_CELLS, quantizedMesh } from "./quantized-mesh.js";
import { geographic, rangesAt, type TileGrid, type TileRange, webMercator, windowsAt } from "./tile-grids.js";

export type { TileRange };

/** How the heights of a web map's tiles are stored. */
export type TileEncoding = "terrarium" | "terrain-rgb" | "quantized-mesh";

/** Which tiles to make of some land. */
export interface PyramidOptions {
  /** Default `terrarium`. */
  readonly encoding?: TileEncoding;
  /** By default from 0 to the level that has all of the land's detail. */
  readonly zoom?: readonly [min: number, max: number];
  /** Pixels along the side of a picture: 256, the default, or 512. */
  readonly tileSize?: number;
  /** The longitude and latitude to put the middle of the land at, in place of any position that it has. */
  readonly at?: Coordinates;
  /** Keeps coarser copies of the land, a third of its size in all. Without it, each level reads all of the land again. */
  readonly store?: BlockStore;
  readonly onNotice?: NoticeListener;
}

const ENCODINGS = ["terrarium", "terrain-rgb", "quantized-mesh"];
const MOST_ZOOM = 24;

/** Beyond this many tiles, a pyramid must stay near the land's own detail. */
const FEW_TILES = 20_000;
const MOST_TILES = 2e7;

/** A share of `prepare` is one block of the land halved this many times. */
const PREPARED_LEVEL = 3;

function refuse(option: string, problem: string, code = "bad-parameter"): never {
  throw new OrogenError(problem, { code, option });
}

const countOf = ({ left, right, top, bottom }: TileRange): number => (right - left + 1) * (bottom - top + 1);

function checkOptions({ encoding = "terrarium", tileSize = 256, at, zoom = [0, 0] }: PyramidOptions): void {
  if (!ENCODINGS.includes(encoding))
    refuse("encoding", `the encoding must be one of ${ENCODINGS.join(", ")}, not "${encoding}"`);
  if (tileSize !== 256 && tileSize !== 512)
    refuse("tileSize", `a tile must have 256 or 512 pixels along a side, not ${tileSize}`);
  if (at && !(Math.abs(at[0]) <= 360 && Math.abs(at[1]) <= 90))
    refuse("at", `there is no place at latitude ${at[1]} and longitude ${at[0]}`);
  const [min, max] = zoom;
  if (!Number.isInteger(min) || !Number.isInteger(max) || min < 0 || min > max || max > MOST_ZOOM)
    refuse(
      "zoom",
      `the zoom must be two whole numbers from 0 to ${MOST_ZOOM}, with the lower first, not ${min} and ${max}`,
    );
  if (encoding === "quantized-mesh" && min > 0)
    refuse("zoom", "the zoom of a quantized mesh must start at 0, as Cesium reaches each tile through its parents");
}

function boundsWithin({ limit }: TileGrid, shape: FieldShape, onNotice?: NoticeListener): Bounds {
  checkPlaced(shape);
  const own = boundsIn(shape, parseCrs("EPSG:4326"), onNotice);
  const span = Math.min(own.east - own.west, 360);
  const west = span === 360 ? -180 : nearTo(own.west, -1e-9, 360);
  const south = Math.max(own.south, -limit);
  const north = Math.min(own.north, limit);
  if (south < north) return { west, east: west + span, south, north };
  throw new OrogenError("the land lies beyond 85°, where Web Mercator ends", {
    code: "outside-data",
    option: "encoding",
    value: "quantized-mesh",
  });
}

/**
 * The tiles of some land for a web map: pictures in Web Mercator, or meshes in degrees for Cesium. Voids are filled from the
 * land around them, and beyond its border the land falls gently to 0.
 *
 * @example
 * ```ts
 * const pyramid = new TilePyramid(dem, { zoom: [0, 12] });
 * const heights = pyramid.heightsOf(12, 2138, 1448);
 * ```
 */
export class TilePyramid {
  readonly encoding: TileEncoding;
  readonly tileSize: number;
  readonly zoom: readonly [min: number, max: number];
  /** In degrees. Across the antimeridian, `east` is over 180. */
  readonly bounds: Bounds;
  /** All of its tiles. */
  readonly ranges: readonly TileRange[];
  /** The number of shares of `prepare`. */
  readonly shares: number;
  readonly #tiles: TileGrid;
  readonly #fullZoom: number;
  readonly #land: FieldSource;
  /** The bounds of the land with its apron. */
  readonly #reach: Bounds;
  readonly #prepared: FieldSource;
  #level: { readonly zoom: number; readonly source: FieldSource } | undefined;

  /** It reads no heights yet, but refuses land with no position, and a range of absurd size. */
  constructor(land: Land, options: PyramidOptions = {}) {
    checkOptions(options);
    const { encoding = "terrarium", tileSize = 256, at, store, onNotice } = options;
    const given = sourceOf(land);
    const source: FieldSource = at ? { shape: placedAt(given.shape, at), read: (window) => given.read(window) } : given;
    const tiles = encoding === "quantized-mesh" ? geographic : webMercator(tileSize);
    const bounds = boundsWithin(tiles, source.shape, onNotice);
    const firstSpacing = tiles.spacingAt((bounds.north + bounds.south) / 2);
    const halvings = portable.log(firstSpacing / source.shape.spacing.y) / Math.LN2;
    const full = Math.min(Math.max(Math.ceil(halvings - 0.1), 0), MOST_ZOOM);
    const [min, max] = options.zoom ?? [0, full];
    this.ranges = Array.from({ length: max - min + 1 }, (_, index) => rangesAt(tiles, bounds, min + index)).flat();
    const count = this.ranges.reduce((sum, range) => sum + countOf(range), 0);
    if (count > MOST_TILES || (count > FEW_TILES && max > full + 2)) {
      const advice = `Level ${full} has all of the land's detail, and maps enlarge that by themselves.`;
      refuse("zoom", `zoom ${min} to ${max} would be ${count.toLocaleString("en")} tiles. ${advice}`);
    }
    this.encoding = encoding;
    this.tileSize = tileSize;
    this.bounds = bounds;
    this.zoom = [min, max];
    this.#tiles = tiles;
    this.#fullZoom = full;
    const levels = levelsOf(enoughFor(source, tiles.postsAt(max)), store);
    this.#land = filled(levels);
    this.#reach = boundsWithin(tiles, this.#land.shape);
    this.#prepared = levels[PREPARED_LEVEL] ?? levels.at(-1)!;
    this.shares = this.#blocksToPrepare().length;
  }

  /** Fills a share of the `store` ahead of the tiles, so that threads need not each read all of the land. */
  prepare(share: number): void {
    this.#prepared.read(overlapOf(this.#blocksToPrepare()[share]!, allPosts(this.#prepared.shape))!);
  }

  /** Of a picture: the heights at the middles of its pixels. Of a mesh: those of its vertices, with one more all around. */
  heightsOf(zoom: number, column: number, row: number): Heightfield {
    // Seen from afar, all slopes are steps, at which a cubic would overshoot.
    const method = zoom < this.#fullZoom ? "bilinear" : "bicubic";
    if (this.#level?.zoom !== zoom)
      this.#level = { zoom, source: warped(this.#land, this.#tiles.postsAt(zoom), { method }) };
    const { source } = this.#level;
    const isMesh = this.encoding === "quantized-mesh";
    const side = isMesh ? MESH_CELLS + 3 : this.tileSize;
    const x = isMesh ? column * MESH_CELLS - 1 : column * side;
    const y = isMesh ? row * MESH_CELLS - 1 : row * side;
    const tile = { x, y, width: side, height: side };
    const data = new Float32Array(side * side);
    for (const window of windowsAt(this.#tiles, this.#reach, zoom)) {
      const part = overlapOf(window, tile);
      if (part)
        copyOverlap(
          source.read(part).map((height) => height || 0),
          part,
          data,
          tile,
        );
    }
    const all = source.shape.georeference!;
    const georeference = { ...all, west: all.west + x * all.cellWidth, north: all.north - y * all.cellHeight };
    return new Heightfield({ ...gridOf(side, side, georeference), data });
  }

  /** The bytes of a tile of a quantized mesh. Its row counts from the north here, but from the south in its file's name. */
  meshOf(zoom: number, column: number, row: number): Uint8Array<ArrayBuffer> {
    if (this.encoding !== "quantized-mesh") throw new TypeError(`a ${this.encoding} pyramid has no meshes`);
    const side = 180 / (1 << zoom);
    return quantizedMesh(this.heightsOf(zoom, column, row).data, column * side - 180, 90 - row * side, side);
  }

  /** What goes beside the tiles: a TileJSON, or for a mesh Cesium's layer.json. `tiles` is the template of their addresses. */
  describe(tiles: string): { readonly bounds: number[]; readonly center: number[]; readonly [key: string]: unknown } {
    const { west, south, east, north } = this.bounds;
    const [minzoom, maxzoom] = this.zoom;
    const rounded = (degrees: number): number => +degrees.toFixed(7);
    // Few programs take bounds across the antimeridian.
    const bounds = (east > 180 ? [-180, south, 180, north] : [west, south, east, north]).map(rounded);
    const center = [nearTo((west + east) / 2, 0, 360), (south + north) / 2, Math.max(minzoom, maxzoom - 2)].map(
      rounded,
    );
    const common = { tiles: [tiles], minzoom, maxzoom, bounds, center };
    if (this.encoding !== "quantized-mesh") {
      const encoding = this.encoding === "terrarium" ? "terrarium" : "mapbox";
      return { tilejson: "3.0.0", ...common, scheme: "xyz", tileSize: this.tileSize, encoding };
    }
    const available = Array.from({ length: maxzoom + 1 }, (): object[] => []);
    for (const { zoom, left, right, top, bottom } of this.ranges)
      available[zoom]!.push({
        startX: left,
        endX: right,
        startY: (1 << zoom) - 1 - bottom,
        endY: (1 << zoom) - 1 - top,
      });
    const format = { format: "quantized-mesh-1.0", version: "1.0.0", extensions: ["octvertexnormals"] };
    return { tilejson: "2.1.0", ...format, scheme: "tms", projection: "EPSG:4326", ...common, available };
  }

  #blocksToPrepare(): Rectangle[] {
    return blocksUnder(allPosts(this.#prepared.shape), BLOCK_SIDE);
  }
}
