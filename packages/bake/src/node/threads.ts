import { availableParallelism } from "node:os";
import type { MessageDetails } from "@orogen/heightmap";
import type { Band, BandResult, Helpers } from "@orogen/recipe";
import type { Tinypool } from "tinypool";
import { BakeError } from "../reporting.js";
import type { Task, TaskResult, Workers } from "../workers.js";

/** How many threads work, and on what code. */
export interface ThreadOptions {
  /** By default, one for each core. */
  readonly count?: number;
  /** For steps or formats of your own: a module whose default export is `serveThread(…)`. */
  readonly entry?: URL;
  /** Plain data that the entry's set-up is called with. */
  readonly data?: unknown;
}

/** What a thread is posted. */
export type ThreadWork = { readonly band: Band } | { readonly task: Task };

/** An error that is thrown across threads would lose its details. */
export interface ThreadFailure {
  readonly failure: Partial<MessageDetails> & { readonly message: string; readonly stack?: string };
}

/** A pool of worker threads, which starts with the first work that it is given. */
export class Threads implements Workers {
  readonly helpers: Helpers;
  readonly hasSetup: boolean;
  #pool: Promise<Tinypool> | undefined;

  constructor(readonly options: ThreadOptions = {}) {
    const { count = availableParallelism(), entry } = options;
    if (!Number.isInteger(count) || count < 1)
      throw new RangeError(`the count of threads must be a whole number from 1, not ${count}`);
    this.hasSetup = entry !== undefined;
    this.helpers = { count, run: (band) => this.#runBand(band) };
  }

  runTask(task: Task): Promise<TaskResult> {
    return this.#post<TaskResult>({ task });
  }

  async runTasks(
    tasks: readonly Task[],
    onDone: (result: TaskResult) => void,
    runHere: (task: Task) => Promise<TaskResult>,
  ): Promise<void> {
    const { count } = this.helpers;
    const isAlone = count === 1 || tasks.length === 1;
    let next = 0;
    const work = async (): Promise<void> => {
      for (let task; (task = tasks[next++]);) onDone(await (isAlone ? runHere(task) : this.runTask(task)));
    };
    // Each thread has its next task waiting.
    await Promise.all(Array.from({ length: isAlone ? 1 : 2 * count }, work)).finally(() => (next = tasks.length));
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }

  #runBand(band: Band): Promise<BandResult> {
    const transferList = Object.values(band.fields).map(({ data }) => data.buffer as ArrayBuffer);
    return this.#post<BandResult>({ band }, transferList);
  }

  async #post<Result extends object>(work: ThreadWork, transferList?: ArrayBuffer[]): Promise<Result> {
    const reply = (await (await this.#start()).run(work, { transferList })) as Result | ThreadFailure;
    if ("failure" in reply) throw new BakeError(reply.failure.message, { cause: reply.failure });
    return reply;
  }

  #start(): Promise<Tinypool> {
    const { entry = new URL("./thread.js", import.meta.url), data } = this.options;
    const { count } = this.helpers;
    return (this.#pool ??= import("tinypool").then(
      ({ Tinypool }) =>
        new Tinypool({
          filename: entry.href,
          minThreads: count,
          maxThreads: count,
          workerData: data,
          // Waiting on atomics would keep the messages of a plugin, which the data may name, from its thread.
          useAtomics: data === undefined,
        }),
    ));
  }
}

/** For the `workers` of a bake: threads on this machine. The bytes do not depend on their number. */
export function threads(options?: ThreadOptions): () => Workers {
  return () => new Threads(options);
}
