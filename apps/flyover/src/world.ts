import type { GridSettings } from "@orogen/terrain";

/** Posts along a side of a tile. */
export const TILE_SIZE = 257;
/** Metres between posts. */
export const SPACING = 16;
/** How far land is seen, in metres. */
export const HORIZON = 15_000;
export const SEA_LEVEL = 0;

/** Land to play on. */
export interface World extends Pick<GridSettings, "source" | "tileSize" | "spacing"> {
  readonly horizon: number;
  readonly snowLine: number;
  /** X, Y, Z, heading and pitch, in metres and degrees. */
  readonly start: readonly number[];
}

export interface TileRequest {
  readonly seed: number;
  readonly column: number;
  readonly row: number;
}
