import { pmtilesStart } from "@orogen/formats";
import { type PyramidOptions, TilePyramid } from "@orogen/geo";
import { dirname, join } from "pathe";
import { checkWithin, realPathIn } from "../checks.js";
import { isUrl } from "../files/remote-files.js";
import { type Saved, saveFiles } from "../files/save.js";
import { SourceFiles } from "../files/source-files.js";
import { versionOf } from "../files/versions.js";
import { joinPieces, openPieces } from "../mosaics/pieces.js";
import { joinOptionsOf, type MosaicJob, scratchBeside } from "../mosaics/save-mosaic.js";
import { about, BakeError } from "../reporting.js";
import { areSameBytes, digestOf, textBytes, textOf } from "../store/bytes.js";
import { BUILD, ORDER_FILE } from "../tiles/order.js";
import { readReceipt } from "../tiles/receipts.js";
import { Sharing } from "../tiles/sharing.js";
import { WorkFolder } from "../tiles/work-folder.js";
import type { Workers } from "../workers.js";
import { type Batch, batchesOf, extensionOf, tilesIn } from "./batches.js";
import { batchName, OVERVIEWS, type PyramidOrder, PyramidWorker } from "./pyramid-worker.js";

/** What making the tiles of a web map needs, and what it may be told. */
export interface PyramidJob extends MosaicJob, Pick<PyramidOptions, "encoding" | "zoom" | "tileSize" | "at"> {
  /** The address that the folder will be served at, for its TileJSON. By default, the tiles' addresses are relative. */
  readonly url?: string;
  /** Starts others to share the work, such as `threads()` of `@orogen/bake/node`. They are closed at the end. */
  readonly workers?: () => Workers | Promise<Workers>;
}

/** What has been made. Its `files` are the description of a folder, or the PMTiles file. */
export interface SavedPyramid extends Saved {
  readonly zoom: readonly [min: number, max: number];
  readonly tiles: number;
  /** In bytes, of all tiles. */
  readonly size: number;
}

/** Within the output folder: files that are not GeoTIFFs, as such, while the tiles are made. */
const COPIES = ".orogen-copies";

const DESCRIPTIONS = { png: "tiles.json", terrain: "layer.json" } as Readonly<Record<string, string>>;

function checkOutput(out: string, isArchive: boolean, { store, encoding, url }: PyramidJob): void {
  if (isArchive && encoding === "quantized-mesh")
    throw new BakeError(`${out}: Cesium reads no PMTiles, so a quantized mesh needs a folder`, { code: "wrong-kind" });
  if (isArchive && url !== undefined)
    throw new BakeError(`${out}: a PMTiles file holds no address`, { code: "wrong-kind" });
  if (!isArchive && (store.sizeOf(out) !== undefined || /\.(tiff?|png|mbtiles|zip|json)$/i.test(out)))
    throw new BakeError(`${out}: the tiles go into a folder, or into a file whose name ends in .pmtiles`, {
      code: "wrong-kind",
    });
  store.checkWritable?.(isArchive ? out : join(out, "tiles.json"));
}

/** Reads the headers, and so finds all that is wrong before a tile is made. */
async function plan(
  paths: readonly string[],
  sources: SourceFiles,
  folder: string,
  job: PyramidJob,
): Promise<[TilePyramid, Omit<PyramidOrder, "isArchive">]> {
  const options = joinOptionsOf(job, paths.length);
  const opened = await openPieces(sources, paths, options, { folder: join(folder, COPIES), budget: 0 });
  const tiles = { encoding: job.encoding ?? "terrarium", zoom: job.zoom, tileSize: job.tileSize, at: job.at };
  const pyramid = new TilePyramid(joinPieces(opened, options), { ...tiles, onNotice: job.onNotice });
  const pieces: PyramidOrder["pieces"][number][] = [];
  for (const { name, stored } of opened) {
    const { path, isCopy } = stored!;
    const stamp = (await sources.stampOf(name)) ?? versionOf({ id: "unknown" });
    pieces.push({ name, path: isUrl(path) ? path : realPathIn(job.store, path), isCopy, stamp });
  }
  const reading = { ...options, onNotice: undefined, onFile: undefined };
  return [pyramid, { build: BUILD, pieces, reading, tiles, ranges: pyramid.ranges }];
}

/** Keeps the work of an earlier run if its order was the same, and otherwise removes its tiles. Returns the key. */
function begin(work: WorkFolder, order: PyramidOrder, { onNotice }: PyramidJob): string {
  const { store, out } = work;
  const bytes = textBytes(JSON.stringify(order));
  const earlier = work.get(ORDER_FILE);
  if (earlier && areSameBytes(earlier, bytes)) return digestOf(bytes);
  if (earlier && !textOf(earlier).includes('"isArchive":'))
    throw new BakeError(`${out} holds a tiled bake. Choose another folder.`, { code: "name-taken" });
  if (earlier) {
    onNotice?.("The files or the settings have changed since the last run, so all tiles are made anew.", {
      code: "not-resumed",
    });
    const receipts = store.list(work.path).flatMap((name) => /^(batch-\d+)\.json$/.exec(name)?.[1] ?? []);
    for (const name of receipts)
      for (const [path] of readReceipt(work, name)?.[0]?.files ?? []) {
        checkWithin(work, join(out, path));
        store.remove(join(out, path));
      }
    for (const name of Object.values(DESCRIPTIONS)) store.remove(join(out, name));
  }
  work.clear();
  work.set(ORDER_FILE, bytes);
  return digestOf(bytes);
}

async function makeTiles(
  work: WorkFolder,
  key: string,
  pyramid: TilePyramid,
  batches: readonly Batch[],
  sharing: Sharing,
  workers?: Workers,
): Promise<void> {
  const task = { out: work.out, key, isPyramid: true };
  const missing = [...batches.keys()].filter((index) => !readReceipt(work, batchName(index)));
  if (missing.length < batches.length)
    sharing.reports.onNotice?.(
      `${batches.length - missing.length} of ${batches.length} batches of tiles are done already.`,
      { code: "resumed" },
    );
  if (missing.length === 0) return;
  const shares = Array.from({ length: pyramid.shares }, (_, piece) => ({ ...task, pass: 0, piece }));
  await sharing.share(shares, "overviews", shares.length, workers);
  await sharing.share(
    missing.map((piece) => ({ ...task, piece })),
    "tiles",
    batches.length,
    workers,
  );
}

/** The id and the length of each tile, by rising ids. */
function* tilesMade(work: WorkFolder, batches: readonly Batch[]): Iterable<[id: number, length: number]> {
  for (const [index, batch] of batches.entries()) {
    const lengths = readReceipt(work, batchName(index))?.[0]?.lengths;
    if (!lengths)
      throw new BakeError(`some tiles have gone from ${work.out} while it was written`, { code: "tile-missing" });
    yield* tilesIn(batch).map(({ id }, at): [number, number] => [id, lengths[at]!]);
  }
}

function* archiveOf(
  work: WorkFolder,
  pyramid: TilePyramid,
  batches: readonly Batch[],
  count: number,
): Iterable<Uint8Array> {
  yield pmtilesStart({ tiles: tilesMade(work, batches), count, zoom: pyramid.zoom, description: pyramid.describe("") });
  for (const index of batches.keys()) yield work.store.read(join(work.out, batchName(index)));
}

async function finish(
  out: string,
  work: WorkFolder,
  pyramid: TilePyramid,
  batches: readonly Batch[],
  url?: string,
): Promise<SavedPyramid> {
  const totals = { zoom: pyramid.zoom, tiles: 0, size: 0 };
  for (const [, length] of tilesMade(work, batches)) {
    totals.tiles++;
    totals.size += length;
  }
  const extension = extensionOf(pyramid.encoding);
  const description = pyramid.describe(`${url?.replace(/\/?$/, "/") ?? ""}{z}/{x}/{y}.${extension}`);
  const file = isArchiveName(out)
    ? { file: out, parts: archiveOf(work, pyramid, batches, totals.tiles), summary: "PMTiles" }
    : {
        file: join(out, DESCRIPTIONS[extension]!),
        parts: [textBytes(`${JSON.stringify(description)}\n`)],
        summary: "description",
      };
  const saved = await saveFiles(work.store, [file]);
  if (isArchiveName(out)) work.store.remove(work.out);
  work.delete(OVERVIEWS);
  work.sweep();
  return { ...saved, ...totals };
}

const isArchiveName = (out: string): boolean => /\.pmtiles$/i.test(out);

/**
 * Makes the tiles of a web map from some files, in a folder or in one `.pmtiles` file. A run that was stopped resumes.
 *
 * @example
 * ```ts
 * await savePyramid(["dem.tif"], "dem.pmtiles", { store: new DiskStore(), workers: threads() });
 * ```
 */
export async function savePyramid(paths: readonly string[], out: string, job: PyramidJob): Promise<SavedPyramid> {
  const { store, signal } = job;
  const isArchive = isArchiveName(out);
  checkOutput(out, isArchive, job);
  const work = new WorkFolder(store, realPathIn(store, isArchive ? scratchBeside(out) : out));
  const isNew = !store.list(dirname(work.out)).some((name) => join(dirname(work.out), name) === join(work.out));
  const sources = new SourceFiles(job);
  let workers: Workers | undefined;
  try {
    const planning = (): ReturnType<typeof plan> => plan(paths, sources, work.out, job);
    const [pyramid, order] = await (paths.length === 1 ? about(paths[0]!, planning, signal) : planning());
    const key = begin(work, { ...order, isArchive }, job);
    const batches = batchesOf(order.ranges);
    // Other threads have only the disk, and would each fetch the same parts of a file on a server.
    if (store.realPath && !order.pieces.some(({ path }) => isUrl(path))) workers = await job.workers?.();
    await makeTiles(work, key, pyramid, batches, new Sharing(job, new PyramidWorker(sources)), workers);
    return await finish(out, work, pyramid, batches, job.url);
  } finally {
    await workers?.close();
    store.remove(join(work.out, COPIES));
    if (isNew && store.list(work.out).length === 0) store.remove(work.out);
  }
}
