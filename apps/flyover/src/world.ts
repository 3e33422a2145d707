/** Posts along a side of a tile. */
export const TILE_SIZE = 193;
/** Metres between posts. */
export const SPACING = 20;
/** How far land is seen, in metres. */
export const HORIZON = 15_000;
export const SEA_LEVEL = 0;

export interface TileRequest {
  readonly seed: number;
  readonly column: number;
  readonly row: number;
}
