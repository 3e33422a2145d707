import { checkField, ParameterError } from "../definition/validation.js";
import { Heightfield } from "../field/heightfield.js";
import { RecentValues } from "../field/recent.js";
import type { Chunk, ChunkAddress, ChunkSettings, ChunkSource } from "./chunk.js";
import { ChunkMaker } from "./chunk-maker.js";

/** Land in tiles that share their last and first rows, as a tiled bake writes it. */
export interface LandTiles {
  /** Posts of the whole land. */
  readonly width: number;
  readonly height: number;
  /** Posts along a side of a tile. */
  readonly tileSize: number;
  readonly spacing: number;
  tileAt(column: number, row: number): Heightfield | Promise<Heightfield>;
}

/** Posts of the tiles that are kept. */
const KEPT_POSTS = 2e7;

/** For each post along a side of a window: its tile, and its place in that. Past the land they are those of its border. */
function placesAlong(
  start: number,
  count: number,
  stride: number,
  posts: number,
  cells: number,
): { tile: number; post: number; isBeyond: boolean }[] {
  return Array.from({ length: count }, (_, index) => {
    const wanted = (start + index) * stride;
    const place = Math.max(Math.min(wanted, posts - 1), 0);
    const tile = Math.min(Math.floor(place / cells), Math.ceil((posts - 1) / cells) - 1);
    return { tile, post: place - tile * cells, isBeyond: wanted < 0 || wanted >= posts - 1 + stride };
  });
}

/** Chunks of land in tiles. Each level takes every other post of the last, so a far chunk reads all the tiles under it. */
export function tileChunks(tiles: LandTiles, settings: Omit<ChunkSettings, "spacing"> = {}): ChunkSource {
  const { width, height, tileSize, spacing } = tiles;
  const maker = new ChunkMaker({ ...settings, spacing });
  const kept = new RecentValues<{ tile?: Promise<Heightfield> }>(KEPT_POSTS / (tileSize * tileSize));
  function tileAt(column: number, row: number): Promise<Heightfield> {
    const entry = kept.get(`${column} ${row}`, () => ({}));
    return (entry.tile ??= (async () => tiles.tileAt(column, row))().catch((error: unknown) => {
      entry.tile = undefined;
      throw error;
    }));
  }

  async function chunkAt(address: ChunkAddress): Promise<Chunk> {
    const window = maker.windowOf(address);
    const stride = 1 << (address.level ?? 0);
    const columns = placesAlong(window.x, window.width, stride, width, tileSize - 1);
    const rows = placesAlong(window.y, window.height, stride, height, tileSize - 1);
    const land = new Heightfield({ width: window.width, height: window.height, spacing: window.spacing });
    for (const row of new Set(rows.map(({ tile }) => tile)))
      for (const column of new Set(columns.map(({ tile }) => tile))) {
        const tile = await tileAt(column, row);
        for (const [y, down] of rows.entries())
          for (let x = 0; down.tile === row && x < columns.length; x++)
            if (columns[x]!.tile === column)
              land.data[y * land.width + x] =
                down.isBeyond || columns[x]!.isBeyond ? NaN : tile.get(columns[x]!.post, down.post);
      }
    return maker.finish(address, land);
  }
  return {
    size: maker.size,
    spacing,
    seaLevel: maker.seaLevel,
    extent: [(width - 1) * spacing, (height - 1) * spacing],
    chunkAt,
  };
}

/** Chunks of one field, whose cells must be square. Its first post is at the origin. */
export function fieldChunks(field: Heightfield, settings: Omit<ChunkSettings, "spacing"> = {}): ChunkSource {
  checkField("chunks", "the field", field);
  const { width, height, spacing } = field;
  if (Math.abs(spacing.x / spacing.y - 1) > 1e-6)
    throw new ParameterError(
      "chunks",
      "field",
      `must have square cells, not ones of ${spacing.x} by ${spacing.y} m. Resample it`,
    );
  const { min, max } = field.range();
  const tiles = { width, height, tileSize: Math.max(width, height), spacing: spacing.x, tileAt: () => field };
  return tileChunks(tiles, { range: [min, max], ...settings });
}
