import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeTileManifest } from "@orogen/formats";
import { type PlannedOutput, World } from "@orogen/recipe";
import { aboutFile } from "../failure.js";
import { RecipeLandscapes } from "../files/recipe-landscapes.js";
import { realPath } from "../files/save-files.js";
import { save } from "../files/terrain-files.js";
import type { Reporter } from "../terminal/reporter.js";
import { table } from "../terminal/text.js";
import { checkSourcesAreSpared } from "./checks.js";
import type { Crew } from "./crew.js";
import { digestOf, fingerprintsOf, type Order, ORDER_FILE, orderFor, whatChanged } from "./order.js";
import { readReceipt, writeReceipt, type Written } from "./receipts.js";
import { drawingHost, encodeResult } from "./results.js";
import { openerIn } from "./sources.js";
import { removeTilesBeyond } from "./stale-tiles.js";
import { checkManifestIsOurs, MANIFEST, manifestEntry, reportTiles } from "./summary.js";
import { tileReceipt } from "./task.js";
import { checkForEngine, treatmentOf, writtenFor } from "./tile-files.js";
import type { BakeCall } from "./whole-bake.js";
import { WORK_FOLDER, WorkFolder } from "./work-folder.js";

/** Plans a recipe in tiles, has a crew make those that are missing, and writes the manifest. */
export class TiledBake {
  readonly #work: WorkFolder;
  readonly #landscapes: RecipeLandscapes;
  readonly #noticed = new Set<string>();

  constructor(
    readonly call: BakeCall,
    readonly tileSize: number,
    readonly reporter: Reporter,
  ) {
    this.#work = new WorkFolder(call.out);
    this.#landscapes = new RecipeLandscapes(call.plan, call.folder, reporter, true);
  }

  /** Prints the plan. Nothing is written yet. */
  async plan(): Promise<World> {
    const { plan, folder, out } = this.call;
    const landscapes = this.#landscapes;
    const { tileSize } = this;
    const taken = plan.outputs.find(({ file }) => [MANIFEST, WORK_FOLDER].includes(file.toLowerCase().split("/")[0]!));
    if (taken) throw new Error(`${taken.label}: a tiled bake needs this name for itself`);
    checkManifestIsOurs(out);
    checkSourcesAreSpared(plan, folder, out);
    await landscapes.check();
    const world = await World.plan(
      plan,
      { tileSize },
      {
        ...drawingHost(landscapes, this.reporter),
        store: this.#work,
        open: openerIn(folder, plan.baseSize),
        read: (file, options) => landscapes.read(file, options),
        treatmentOf: (output) => (this.#showsLandscape(output) ? "whole" : treatmentOf(output)),
      },
    );
    for (const tiled of world.tiled) await aboutFile(tiled.output.label, () => checkForEngine(tiled, tileSize));
    this.reporter.result([
      `Plan, for tiles of ${tileSize} posts and a base size of ${plan.baseSize}:`,
      ...table(world.methods).map((line) => `  ${line}`),
    ]);
    return world;
  }

  async run(world: World, crew: Crew): Promise<void> {
    const { plan, folder, out } = this.call;
    const work = this.#work;
    const order = orderFor(this.call, this.tileSize, world);
    const bake = { out: realPath(out), key: this.#begin(order, world) };
    const share = async (
      label: string,
      count: number,
      pass: number | undefined,
      pieces: readonly number[],
    ): Promise<void> => {
      let done = count - pieces.length;
      if (pieces.length === 0) return;
      this.reporter.progress(label, done / count);
      await crew.run(
        pieces.map((piece) => ({ ...bake, pass, piece })),
        ({ notices }) => {
          for (const notice of notices) this.#notice(notice);
          this.reporter.progress(label, ++done / count);
        },
      );
    };

    await world.prepare(({ index, label, count }, pieces) => share(label, count, index, pieces));
    const places = [...Array(world.tileCount).keys()];
    const missing = places.filter((place) => !readReceipt(work, tileReceipt(place)));
    if (missing.length < places.length)
      this.reporter.notice(`${places.length - missing.length} of ${places.length} tiles are done already.`);
    await share("tiles", places.length, undefined, missing);
    for (const output of world.untiled) await this.#writeWhole(world, output);

    const sources = fingerprintsOf(plan, folder);
    const changed = Object.keys(order.sources).find((file) => sources[file] !== order.sources[file]);
    if (changed !== undefined) {
      work.clear();
      throw new Error(`${changed} changed while it was read. Run the bake again.`);
    }
    this.#finish(world, places);
  }

  /** A landscape is drawn on the whole map. Of the views that can be tiled, two show what is on the land. */
  #showsLandscape(output: PlannedOutput): boolean {
    if (!output.view || this.#landscapes.isBare({ output })) return false;
    return ["shaded", "colors"].includes(output.view.definition.id) || this.#landscapes.isStretched({ output });
  }

  /** Tiles give the same notice with other numbers, and once is enough. */
  #notice(message: string): void {
    const gist = message.replace(/(?<=: .*)-?[\d.]+/g, "");
    if (!this.#noticed.has(gist)) this.reporter.notice(message);
    this.#noticed.add(gist);
  }

  /** Keeps the work of an earlier run if its order was the same. Returns the key. */
  #begin(order: Order, world: World): string {
    const work = this.#work;
    const bytes = Buffer.from(`${JSON.stringify(order, null, 2)}\n`);
    const earlier = work.get(ORDER_FILE);
    if (earlier && bytes.equals(earlier)) return digestOf(bytes);
    if (earlier)
      this.reporter.notice(
        `${whatChanged(earlier, order)} has changed since the last bake, so all tiles are made anew.`,
      );
    if (earlier) removeTilesBeyond(work, world.tiled);
    // Until the end, the folder holds tiles of both.
    rmSync(join(work.out, MANIFEST), { force: true });
    work.delete(ORDER_FILE);
    work.clear();
    work.set(ORDER_FILE, bytes);
    return digestOf(bytes);
  }

  async #writeWhole(world: World, output: PlannedOutput): Promise<void> {
    const { plan, out } = this.call;
    const name = `whole-${world.untiled.indexOf(output)}`;
    // The files that a landscape names are not watched for changes.
    if (!plan.landscape && readReceipt(this.#work, name)) return;
    const files = await encodeResult(await world.whole(output), out, this.#landscapes, this.reporter);
    await save(files, this.reporter);
    writeReceipt(this.#work, name, [writtenFor(output, files, out)]);
  }

  #finish(world: World, places: readonly number[]): void {
    const { tileSize } = this;
    const work = this.#work;
    const written = places.flatMap((place): Written[] => {
      const receipt = readReceipt(work, tileReceipt(place));
      if (receipt) return receipt;
      throw new Error(
        `tile ${place + 1} was reported done, but is not in ${work.out}. Do all workers write to this same folder?`,
      );
    });
    const entries = world.tiled.map((tiled) => {
      const tiles = written.filter(({ output }) => output === tiled.output.file);
      return [manifestEntry(tiled, tiles), tiles] as const;
    });
    work.place(join(work.out, MANIFEST), [writeTileManifest({ tileSize, outputs: entries.map(([entry]) => entry) })]);
    work.sweep();
    reportTiles(entries, work.out, this.reporter);
  }
}
