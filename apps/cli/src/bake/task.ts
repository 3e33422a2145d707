import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { planRecipe, type PlannedOutput, World } from "@orogen/recipe";
import { aboutFile } from "../failure.js";
import { realPath } from "../files/save-files.js";
import { type Encoded, withoutRepeats } from "../files/terrain-files.js";
import { catalog } from "../plugins/offered.js";
import type { Reporting } from "../terminal/reporter.js";
import { checkWithin } from "./checks.js";
import { digestOf, type Order, ORDER_FILE } from "./order.js";
import { readReceipt, writeReceipt, type Written } from "./receipts.js";
import { openerIn } from "./sources.js";
import { encodeTile, treatmentOf, writtenFor } from "./tile-files.js";
import { WorkFolder } from "./work-folder.js";

/** A unit of work for a thread or a machine. It only points at the order in the work folder. */
export interface Task {
  /** The output folder. */
  readonly out: string;
  readonly key: string;
  /** The index of a pass, or else the task is for the tiles at one place. */
  readonly pass?: number;
  readonly piece: number;
}

export interface TaskResult {
  readonly notices: readonly string[];
}

interface OpenBake {
  readonly out: string;
  readonly key: string;
  readonly tileSize: number;
  readonly world: World;
}

// A thread does one task at a time, and mostly many of one bake.
let open: OpenBake | undefined;
let notices: string[] = [];

export const tileReceipt = (place: number): string => `tile-${place}`;

/** The order that a task belongs to. Throws if the folder has none, or has since been given another. */
export function readOrder({ out, key }: Task): Order {
  const bytes = new WorkFolder(out).get(ORDER_FILE);
  if (!bytes)
    throw new Error(
      `there is no bake in ${out}. Every machine must see the output folder there, or be told where with --map.`,
    );
  if (digestOf(bytes) !== key) throw new Error(`another bake has started in ${out}`);
  return JSON.parse(new TextDecoder().decode(bytes)) as Order;
}

async function openBake(task: Task): Promise<OpenBake> {
  const { out, key } = task;
  const { recipe, tileSize, folder, findings, whole } = readOrder(task);
  const plan = planRecipe(recipe, { catalog: catalog(), tiled: true });
  for (const { file } of plan.outputs) await aboutFile(file, () => checkWithin(out, join(out, file, "..")));
  const host = {
    store: new WorkFolder(out),
    open: openerIn(resolve(realPath(out), folder), plan.baseSize),
    treatmentOf: (output: PlannedOutput) => (whole.includes(output.file) ? "whole" : treatmentOf(output)),
    onNotice: (message: string) => void notices.push(message),
  };
  return { out, key, tileSize, world: await World.plan(plan, { tileSize, findings }, host) };
}

async function bakeTiles({ world, tileSize }: OpenBake, task: Task): Promise<void> {
  const folder = new WorkFolder(task.out);
  if (readReceipt(folder, tileReceipt(task.piece))) return;
  const files: Encoded[] = [];
  const written: Written[] = [];
  for (const tile of await world.tile(task.piece)) {
    const { output, field, picture } = tile;
    const about: Reporting["about"] = () => ({
      onProgress: () => undefined,
      onNotice: (message) =>
        void notices.push(`${output.label}: ${!tile.whole && /^\d/.test(message) ? "In one tile, " : ""}${message}`),
    });
    const { shape } = world.tiled.find((tiled) => tiled.output === output)!;
    const encoded = await encodeTile(tile, shape, tileSize, task.out, { progress: () => undefined, about });
    files.push(...encoded);
    written.push(writtenFor(output, encoded, task.out, picture ? undefined : field));
  }
  // A slow worker must not write over the tiles of a newer bake.
  readOrder(task);
  for (const { file, parts, outdated = [] } of withoutRepeats(files)) {
    folder.place(file, parts);
    for (const path of outdated) if (!files.some((other) => other.file === path)) rmSync(path, { force: true });
  }
  writeReceipt(folder, tileReceipt(task.piece), written);
}

export async function runTask(task: Task): Promise<TaskResult> {
  if (open?.out !== task.out || open.key !== task.key) open = await openBake(task);
  notices = [];
  await (task.pass === undefined ? bakeTiles(open, task) : open.world.runPiece(task.pass, task.piece));
  return { notices: [...new Set(notices)] };
}
