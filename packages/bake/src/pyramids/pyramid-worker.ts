import { terrainRgb, terrarium, whileFetching } from "@orogen/formats";
import { type PyramidOptions, type TileEncoding, TilePyramid, type TileRange } from "@orogen/geo";
import type { Heightfield } from "@orogen/heightmap";
import { join } from "pathe";
import type { SourceFiles } from "../files/source-files.js";
import { type JoinOptions, joinPieces, type Piece } from "../mosaics/pieces.js";
import { readOrder } from "../tiles/order.js";
import { writeReceipt } from "../tiles/receipts.js";
import { WorkFolder } from "../tiles/work-folder.js";
import type { Task, TaskResult } from "../workers.js";
import { type Batch, batchesOf, pathOfTile, type TilePlace, tilesIn } from "./batches.js";

/** All that the bytes of a pyramid depend on. It lies in the work folder, and its digest is the key of its tasks. */
export interface PyramidOrder {
  readonly build: string;
  readonly pieces: readonly (Pick<Piece, "name"> & NonNullable<Piece["stored"]> & { readonly stamp: string })[];
  readonly reading: JoinOptions;
  readonly tiles: Pick<PyramidOptions, "zoom" | "tileSize" | "at"> & { readonly encoding: TileEncoding };
  readonly ranges: readonly TileRange[];
  /** The tiles are for one PMTiles file, so each batch of them waits in a file of its own. */
  readonly isArchive: boolean;
}

/** Within the work folder: the coarser copies of the land. */
export const OVERVIEWS = "overviews";

export const batchName = (index: number): string => `batch-${index}`;

/** Terrarium's 1/256 m would only be noise, and double a tile's bytes. So heights are rounded to about 1/256 of a pixel, and at most 1 m. */
function rounded(field: Heightfield): Heightfield {
  let step = 1;
  while (step > 1 / 256 && step > field.spacing.y / 256) step /= 2;
  return field.with({ data: field.data.map((height) => Math.round(height / step) * step) });
}

function encodeTile(pyramid: TilePyramid, { zoom, column, row }: TilePlace): Uint8Array {
  if (pyramid.encoding === "quantized-mesh") return pyramid.meshOf(zoom, column, row);
  const heights = pyramid.heightsOf(zoom, column, row);
  return pyramid.encoding === "terrarium" ? terrarium.write(rounded(heights)) : terrainRgb.write(heights);
}

interface OpenPyramid {
  readonly key: string;
  readonly pyramid: TilePyramid;
  readonly batches: readonly Batch[];
  readonly isArchive: boolean;
}

/** Does the tasks of pyramids: with a `pass`, a share of the overviews, and otherwise a batch of tiles. */
export class PyramidWorker {
  #open: OpenPyramid | undefined;

  constructor(readonly sources: SourceFiles) {}

  async run(task: Task): Promise<TaskResult> {
    const work = new WorkFolder(this.sources.setup.store, task.out);
    const key = task.key + task.out;
    if (this.#open?.key !== key) this.#open = { key, ...(await this.#openPyramid(task, work)) };
    const { pyramid } = this.#open;
    await (task.pass === undefined
      ? this.#makeBatch(this.#open, task, work)
      : whileFetching(() => pyramid.prepare(task.piece)));
    return { notices: [] };
  }

  async #openPyramid(task: Task, work: WorkFolder): Promise<Omit<OpenPyramid, "key">> {
    const { reading, tiles, ranges, isArchive, pieces: listed } = readOrder(work.store, task) as PyramidOrder;
    const pieces: Piece[] = [];
    for (const { name, path, isCopy } of listed) {
      const source = await this.sources.openWindows(path, isCopy ? {} : { ...reading, feather: undefined });
      pieces.push({ name, source: source! });
    }
    const store = {
      get: (name: string) => work.get(join(OVERVIEWS, name)),
      set: (name: string, bytes: Uint8Array) => work.set(join(OVERVIEWS, name), bytes),
    };
    return {
      pyramid: new TilePyramid(joinPieces(pieces, reading), { ...tiles, store }),
      batches: batchesOf(ranges),
      isArchive,
    };
  }

  async #makeBatch({ pyramid, batches, isArchive }: OpenPyramid, task: Task, work: WorkFolder): Promise<void> {
    const files: [path: string, bytes: Uint8Array][] = [];
    for (const tile of tilesIn(batches[task.piece]!))
      files.push([pathOfTile(tile, pyramid.encoding), await whileFetching(() => encodeTile(pyramid, tile))]);
    // A slow worker must not write over the tiles of a newer order.
    readOrder(work.store, task);
    const name = batchName(task.piece);
    const lengths = files.map(([, bytes]) => bytes.length);
    if (isArchive)
      work.place(
        join(work.out, name),
        files.map(([, bytes]) => bytes),
      );
    else for (const [path, bytes] of files) work.place(join(work.out, path), [bytes]);
    const sizes = isArchive
      ? [[name, lengths.reduce((sum, length) => sum + length)] as const]
      : files.map(([path, bytes]) => [path, bytes.length] as const);
    writeReceipt(work, name, [{ output: "tiles", files: sizes, lengths }]);
  }
}
