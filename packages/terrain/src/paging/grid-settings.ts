import type { Heightfield } from "@orogen/heightmap";
import { rules } from "@orogen/scenegraph";
import { patchSizeRule, type TerrainQuad, type TerrainSettings } from "../terrain-quad.js";
import { keyOf, type TileAddress } from "../core/pager.js";

/** Makes or reads a tile, or gives `undefined` where there is no land. The signal says when it is no longer wanted. */
export type TileSource = (
  address: TileAddress,
  signal: AbortSignal,
) => Heightfield | undefined | Promise<Heightfield | undefined>;

/** Where a `TerrainGrid` gets its tiles, and how it pages them. */
export interface GridSettings extends TerrainSettings {
  readonly source: TileSource;
  /** Posts along a side of a tile. Neighbours share their last and first row. */
  readonly tileSize: number;
  /** Metres between posts. */
  readonly spacing: number;
  /** Tiles that come this near are loaded, in the grid's own metres. Default two tiles' width. */
  readonly radius?: number;
  /** How many tiles that are out of reach are kept. Default 16. */
  readonly cacheSize?: number;
  /** How many are asked for at once. Default 4. */
  readonly concurrency?: number;
  /** The wait after a tile has failed. It doubles with each failure, to 32 times as long. Default 1. */
  readonly retrySeconds?: number;
  readonly onAttach?: (tile: TerrainQuad, address: TileAddress) => void;
  readonly onDetach?: (tile: TerrainQuad, address: TileAddress) => void;
  /** By default, the error goes to the console. */
  readonly onError?: (error: unknown, address: TileAddress) => void;
}

type Hooks = "onAttach" | "onDetach";
type Common = Exclude<keyof TerrainSettings, "patchSize">;
export type Paging = Required<Omit<GridSettings, Common | Hooks>> & Pick<GridSettings, Hooks>;

const MOST_TILES_OUT = 32;

const report = (error: unknown, address: TileAddress): void =>
  console.error(`The terrain tile ${keyOf(address)} failed, and will be tried again.`, error);

/** The grid's own settings with their defaults, and those that it shares with any terrain. */
export function checkedSettings(settings: GridSettings): [own: Paging, others: TerrainSettings] {
  const {
    source,
    tileSize,
    spacing,
    radius = 2 * (tileSize - 1) * spacing,
    patchSize = 32,
    cacheSize = 16,
    concurrency = 4,
    retrySeconds = 1,
    onAttach,
    onDetach,
    onError = report,
    ...others
  } = settings;
  rules.check("source", rules.instanceOf("a function", Function), source);
  rules.check("tileSize", rules.whole(3, 16385), tileSize);
  rules.check("spacing", rules.positive, spacing);
  rules.check("radius", rules.between(0, MOST_TILES_OUT * (tileSize - 1) * spacing), radius);
  rules.check("patchSize", patchSizeRule, patchSize);
  rules.check("cacheSize", rules.whole(0), cacheSize);
  rules.check("concurrency", rules.whole(1), concurrency);
  rules.check("retrySeconds", rules.positive, retrySeconds);
  const paging = { radius, cacheSize, concurrency, retrySeconds };
  return [{ source, tileSize, spacing, patchSize, ...paging, onAttach, onDetach, onError }, others];
}
