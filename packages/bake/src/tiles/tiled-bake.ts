import { writeTileManifest } from "@orogen/formats";
import { type PlannedOutput, World } from "@orogen/recipe";
import { join } from "pathe";
import { checkOutputs, realPathIn } from "../checks.js";
import { type Saved, saveFiles } from "../files/save.js";
import { splitEntry } from "../files/source-files.js";
import { type BakeJob, filesOf, outputPath, sourcePath } from "../job.js";
import { RecipeLandscapes } from "../landscapes/recipe-landscapes.js";
import { reachOfLevel } from "../levels/level-tile.js";
import { encodeResult, hostFor } from "../recipe-host.js";
import { about, BakeError, heedSignal } from "../reporting.js";
import { areSameBytes, digestOf, textBytes } from "../store/bytes.js";
import type { Workers } from "../workers.js";
import { checkManifestIsOurs, MANIFEST, manifestEntry, summaryOf, type TileSummary } from "./manifest.js";
import { additionsIn, type Order, ORDER_FILE, orderFor, stampsOfSources, whatChanged } from "./order.js";
import { readReceipt, tileReceipt, writeReceipt, type Written } from "./receipts.js";
import { Sharing } from "./sharing.js";
import { removeTilesBeyond } from "./stale-tiles.js";
import { checkForEngine, treatmentOf, writtenFor } from "./tile-files.js";
import { TileWorker } from "./tile-worker.js";
import { windowsIn } from "./windows.js";
import { WORK_FOLDER, WorkFolder } from "./work-folder.js";

/** A tiled bake writes while it still reads. */
function checkSourcesAreSpared(job: BakeJob): void {
  const { plan, store } = job;
  const written = plan.outputs.map((output) => realPathIn(store, outputPath(job, output)));
  for (const step of plan.steps) {
    const sources = (step.kind === "read" ? filesOf(step) : []).map((file) =>
      realPathIn(store, splitEntry(sourcePath(job, file), store).file),
    );
    if (
      sources.some(
        (source) => written.includes(source) || written.includes(source.replace(/_x\d+_y\d+(?=(\.[^.]*)?$)/, "")),
      )
    )
      throw new BakeError(`${step.label}: an output would replace this file while it is read.`, {
        code: "would-replace",
        option: "out",
      });
  }
}

/** Plans a recipe in tiles, has workers make those that are missing, and writes the manifest. */
export class TiledBake {
  readonly #work: WorkFolder;
  readonly #landscapes: RecipeLandscapes;
  readonly #sharing: Sharing;

  constructor(
    readonly job: BakeJob,
    readonly tileSize: number,
  ) {
    this.#work = new WorkFolder(job.store, job.out);
    this.#landscapes = new RecipeLandscapes(job, true);
    this.#sharing = new Sharing(job, new TileWorker(job));
  }

  /** Nothing is written yet. */
  async plan(): Promise<World> {
    const { job, tileSize } = this;
    const { plan } = job;
    const host = hostFor(job, this.#landscapes);
    await checkOutputs(job, host);
    const taken = plan.outputs.find(({ file }) => [MANIFEST, WORK_FOLDER].includes(file.toLowerCase().split("/")[0]!));
    if (taken) throw new BakeError(`${taken.label}: a tiled bake needs this name for itself`, { code: "name-taken" });
    checkManifestIsOurs(job);
    checkSourcesAreSpared(job);
    await this.#landscapes.check();
    const world = await World.plan(
      plan,
      { tileSize },
      {
        ...host,
        store: this.#work,
        open: windowsIn(job.sources, job.folder, plan.baseSize),
        reachOf: reachOfLevel,
        // A landscape is drawn on the whole map.
        treatmentOf: (output, kind) =>
          this.#landscapes.shows(output) ? "whole" : treatmentOf(output, kind, job.formats),
      },
    );
    for (const tiled of world.tiled)
      await about(tiled.output.label, () => checkForEngine(tiled, world.tiled, tileSize));
    const { layers, drape } = plan.landscape?.settings ?? {};
    if (plan.outputs.some(({ level }) => level !== undefined) && (layers ?? drape))
      job.onNotice?.(
        "The landscape's layers and drape are placed on the whole map, and so are not in the tiles of a level.",
        {
          code: "not-tiled",
        },
      );
    return world;
  }

  async run(world: World, given: Workers | undefined): Promise<Saved & { readonly tiles: TileSummary[] }> {
    const { job } = this;
    const work = this.#work;
    // Workers with no set-up of their own have the built-in steps, and the disk.
    const isUsual = job.store.realPath !== undefined && additionsIn(job.plan, job).length === 0;
    const workers = given?.hasSetup || isUsual ? given : undefined;
    const order = orderFor(job, this.tileSize, world);
    const bake = { out: realPathIn(job.store, job.out), key: this.#begin(order, world) };
    await world.prepare(({ index, label, count }, pieces) =>
      this.#sharing.share(
        pieces.map((piece) => ({ ...bake, pass: index, piece })),
        label,
        count,
        workers,
      ),
    );
    const places = [...Array(world.tileCount).keys()];
    const missing = places.filter((place) => !readReceipt(work, tileReceipt(place)));
    if (missing.length < places.length)
      job.onNotice?.(`${places.length - missing.length} of ${places.length} tiles are done already.`, {
        code: "resumed",
      });
    await this.#sharing.share(
      missing.map((piece) => ({ ...bake, piece })),
      "tiles",
      places.length,
      workers,
    );
    const saved: Saved[] = [];
    for (const output of world.untiled) saved.push(await this.#writeWhole(world, output));

    const sources = stampsOfSources(job);
    const changed = Object.keys(order.sources).find((file) => sources[file] !== order.sources[file]);
    if (changed !== undefined) {
      work.clear();
      throw new BakeError(`${changed} changed while it was read. Run the bake again.`, { code: "source-changed" });
    }
    const { tiles, manifest } = this.#finish(world, places);
    return {
      tiles,
      files: [...saved.flatMap(({ files }) => files), manifest],
      removed: saved.flatMap(({ removed }) => removed),
    };
  }

  /** Keeps the work of an earlier run if its order was the same. Returns the key. */
  #begin(order: Order, world: World): string {
    const work = this.#work;
    const bytes = textBytes(`${JSON.stringify(order, null, 2)}\n`);
    const earlier = work.get(ORDER_FILE);
    if (earlier && areSameBytes(bytes, earlier)) return digestOf(bytes);
    if (earlier) {
      const cause = whatChanged(earlier, order);
      this.job.onNotice?.(`${cause} has changed since the last bake, so all tiles are made anew.`, {
        code: "not-resumed",
      });
      removeTilesBeyond(work, world.tiled);
    }
    // Until the end, the folder holds tiles of both.
    work.store.remove(join(work.out, MANIFEST));
    work.delete(ORDER_FILE);
    work.clear();
    work.set(ORDER_FILE, bytes);
    return digestOf(bytes);
  }

  async #writeWhole(world: World, output: PlannedOutput): Promise<Saved> {
    const { job } = this;
    const name = `whole-${world.untiled.indexOf(output)}`;
    // The files that a landscape names are not watched for changes.
    if (!job.plan.landscape && readReceipt(this.#work, name)) return { files: [], removed: [] };
    await heedSignal(job);
    const encoded = await encodeResult(await world.whole(output), job, this.#landscapes);
    const files = encoded.map((entry) => ({ ...entry, parts: [...entry.parts] }));
    const saved = await saveFiles(job.store, files);
    writeReceipt(this.#work, name, [writtenFor(output, files, job.out)]);
    return saved;
  }

  #finish(world: World, places: readonly number[]): { tiles: TileSummary[]; manifest: Saved["files"][number] } {
    const { job, tileSize } = this;
    const work = this.#work;
    const written = places.flatMap((place): Written[] => {
      const receipt = readReceipt(work, tileReceipt(place));
      if (receipt) return receipt;
      const problem = `tile ${place + 1} was reported done, but is not in ${work.out}. Do all workers write to this same folder?`;
      throw new BakeError(problem, { code: "tile-missing" });
    });
    const entries = world.tiled.map((tiled) => {
      const tiles = written.filter(({ output }) => output === tiled.output.file);
      return { entry: manifestEntry(tiled, tiles, job), tiles };
    });
    const file = join(work.out, MANIFEST);
    const bytes = writeTileManifest({
      tileSize,
      outputs: entries.flatMap(({ entry }, index) => (world.tiled[index]!.output.level === undefined ? entry : [])),
    });
    work.place(file, [bytes]);
    work.sweep();
    return {
      tiles: entries.map(({ entry, tiles }) => summaryOf(entry, tiles, job)),
      manifest: { file, size: bytes.length, summary: "manifest" },
    };
  }
}
