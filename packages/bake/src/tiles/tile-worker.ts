import type { NoticeListener } from "@orogen/heightmap";
import type { LandscapeFiles } from "@orogen/landscape";
import { planRecipe, World, type WorldHost } from "@orogen/recipe";
import { dirname, join } from "pathe";
import { fullCatalog } from "../catalog.js";
import { checkWithin, realPathIn } from "../checks.js";
import type { EncodedFile } from "../files/encode.js";
import { outdatedAmong, withoutRepeats } from "../files/save.js";
import { SourceFiles } from "../files/source-files.js";
import type { BakeSetup } from "../job.js";
import { encodeLevelTile, reachOfLevel } from "../levels/level-tile.js";
import { PyramidWorker } from "../pyramids/pyramid-worker.js";
import { about } from "../reporting.js";
import type { Task, TaskResult } from "../workers.js";
import { type Order, readOrder } from "./order.js";
import { readReceipt, tileReceipt, writeReceipt, type Written } from "./receipts.js";
import { encodeTile, treatmentOf, writtenFor } from "./tile-files.js";
import { windowsIn } from "./windows.js";
import { WorkFolder } from "./work-folder.js";

interface OpenBake {
  readonly out: string;
  readonly key: string;
  readonly tileSize: number;
  readonly world: World;
  /** For levels. */
  readonly files: LandscapeFiles;
  readonly seaLevel: number | undefined;
}

/** These count or measure the posts of the file at hand. */
const OF_ONE_TILE = ["no-data-changed", "cut-off"];

/** Does the tasks of tiled bakes, one at a time. Each thread or machine has one. */
export class TileWorker {
  /** Mostly, many tasks of one bake follow each other. */
  #open: OpenBake | undefined;
  #pyramids: PyramidWorker | undefined;
  #notices: TaskResult["notices"][number][] = [];

  constructor(readonly setup: BakeSetup) {}

  /** Throws with the reason if the task's bake cannot be found, has been replaced, or needs another build. */
  check(task: Task): void {
    readOrder(this.setup.store, task);
  }

  async run(task: Task): Promise<TaskResult> {
    if (task.isPyramid) return (this.#pyramids ??= new PyramidWorker(new SourceFiles(this.setup))).run(task);
    if (this.#open?.out !== task.out || this.#open.key !== task.key) this.#open = await this.#openBake(task);
    this.#notices = [];
    await (task.pass === undefined
      ? this.#bakeTiles(this.#open, task)
      : this.#open.world.runPiece(task.pass, task.piece));
    return { notices: this.#notices };
  }

  readonly #notice: NoticeListener = (message, details) => {
    if (!this.#notices.some((notice) => notice.message === message)) this.#notices.push({ message, details });
  };

  async #openBake(task: Task): Promise<OpenBake> {
    const { store, catalog = fullCatalog, formats } = this.setup;
    const { out, key } = task;
    const { recipe, tileSize, folder, findings, whole } = readOrder(store, task) as Order;
    const plan = planRecipe(recipe, { catalog, tiled: true });
    for (const { file } of plan.outputs) await about(file, () => checkWithin({ store, out }, dirname(join(out, file))));
    const sources = new SourceFiles(this.setup);
    const host: WorldHost = {
      store: new WorkFolder(store, out),
      open: windowsIn(sources, join(realPathIn(store, out), folder), plan.baseSize),
      treatmentOf: (output, kind) => (whole.includes(output.file) ? "whole" : treatmentOf(output, kind, formats)),
      reachOf: reachOfLevel,
      onNotice: this.#notice,
    };
    const files: LandscapeFiles = {
      readAsset: (path) => sources.readAsset(join(realPathIn(store, out), folder, path)),
      readShapes: () => undefined,
    };
    const seaLevel = plan.landscape?.settings.seaLevel as number | undefined;
    return { out, key, tileSize, files, seaLevel, world: await World.plan(plan, { tileSize, findings }, host) };
  }

  async #bakeTiles({ world, tileSize, out, ...forLevels }: OpenBake, task: Task): Promise<void> {
    const { store } = this.setup;
    const folder = new WorkFolder(store, out);
    if (readReceipt(folder, tileReceipt(task.piece))) return;
    const files: EncodedFile[] = [];
    const written: Written[] = [];
    for (const tile of await world.tile(task.piece)) {
      const { output, field, picture } = tile;
      const onNotice: NoticeListener = (message, details = { code: "notice" }) => {
        const where = !tile.whole && OF_ONE_TILE.includes(details.code) ? ", in one tile" : "";
        this.#notice(`${output.label}${where}: ${message}`, { ...details, path: ["outputs", output.index ?? 0] });
      };
      const tiled = world.tiled.find((own) => own.output === output)!;
      const { shape, columns, rows } = tiled;
      if (tile.around) {
        const level = await about(output.label, () =>
          encodeLevelTile(tile, { ...forLevels, folder: join(out, output.file), tiled, onNotice }),
        );
        files.push(...level);
        // Files that all tiles share are no part of this one.
        written.push(
          writtenFor(
            output,
            level.filter(({ file }) => /_x\d+_y\d+\.\w+$/.test(file)),
            out,
            field,
          ),
        );
        continue;
      }
      const encoded = await encodeTile(tile, {
        ...this.setup,
        land: shape,
        tiles: { columns, rows },
        tileSize,
        out,
        onNotice,
      });
      files.push(...encoded);
      written.push(writtenFor(output, encoded, out, picture ? undefined : field));
    }
    // A slow worker must not write over the tiles of a newer bake.
    this.check(task);
    for (const { file, parts } of withoutRepeats(files)) folder.place(file, parts);
    for (const path of outdatedAmong(files)) store.remove(path);
    writeReceipt(folder, tileReceipt(task.piece), written);
  }
}
