// The entry of a thread in the pool of `orogen bake` and `orogen worker`.
import { type Band, type BandResult, runBand } from "@orogen/recipe";
import { Tinypool } from "tinypool";
import type { Task, TaskResult } from "./bake/task.js";
import type { PluginFile } from "./plugins/current.js";

export async function band(work: Band): Promise<unknown> {
  const result: BandResult = await runBand(work);
  const movable = {
    [Tinypool.transferableSymbol]: [result.field.data.buffer],
    [Tinypool.valueSymbol]: result,
  };
  return Tinypool.move(movable as never);
}

async function loadPlugins(): Promise<void> {
  const plugins = Tinypool.workerData as PluginFile[];
  if (plugins.length === 0) return;
  const wanted = { names: plugins.map(({ path }) => path), patience: plugins[0]!.patience, notice: console.error };
  await (await import("./plugins/load.js")).loadPlugins(wanted);
}

let pluginsLoaded: Promise<void> | undefined;

export async function task(work: Task): Promise<TaskResult> {
  await (pluginsLoaded ??= loadPlugins());
  return (await import("./bake/task.js")).runTask(work);
}
