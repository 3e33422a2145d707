import type { Band, BandResult } from "@orogen/recipe";
import type { Tinypool } from "tinypool";
import type { PluginFile } from "../plugins/current.js";
import type { Task, TaskResult } from "./task.js";

/** A pool of worker threads, which starts with the first work that it is given. */
export class Threads {
  #pool: Promise<Tinypool> | undefined;

  constructor(
    readonly count: number,
    /** Each thread loads these for itself. */
    readonly plugins: readonly PluginFile[] = [],
  ) {}

  async runBand(band: Band): Promise<BandResult> {
    const transferList = Object.values(band.fields).map(({ data }) => data.buffer as ArrayBuffer);
    return (await this.#start()).run(band, { name: "band", transferList }) as Promise<BandResult>;
  }

  async runTask(task: Task): Promise<TaskResult> {
    return (await this.#start()).run(task, { name: "task" }) as Promise<TaskResult>;
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }

  #start(): Promise<Tinypool> {
    return (this.#pool ??= import("tinypool").then(
      ({ Tinypool }) =>
        new Tinypool({
          filename: new URL("./bake-thread.js", import.meta.url).href,
          minThreads: this.count,
          maxThreads: this.count,
          workerData: this.plugins,
          // Waiting on atomics would keep a plugin's messages from its thread.
          useAtomics: this.plugins.length === 0,
        }),
    ));
  }
}
