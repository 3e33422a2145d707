import type { MessageDetails } from "@orogen/heightmap";
import { heedSignal, type Reports } from "../reporting.js";
import type { Task, TaskResult, Workers } from "../workers.js";

/** Hands tasks to workers, or does them here, and reports on them. */
export class Sharing {
  readonly #noticed = new Set<string>();

  constructor(
    readonly reports: Reports,
    readonly ownWorker: { run(task: Task): Promise<TaskResult> },
  ) {}

  /** `count` is that of all such tasks, with those that are done already. */
  async share(tasks: readonly Task[], label: string, count: number, workers: Workers | undefined): Promise<void> {
    const { reports } = this;
    if (tasks.length === 0) return;
    let done = count - tasks.length;
    reports.onProgress?.({ label, fraction: done / count });
    const onDone = ({ notices }: TaskResult): void => {
      for (const { message, details } of notices) this.#notice(message, details);
      reports.onProgress?.({ label, fraction: ++done / count });
      reports.signal?.throwIfAborted();
    };
    const runHere = async (task: Task): Promise<TaskResult> => {
      await heedSignal(reports);
      return this.ownWorker.run(task);
    };
    if (workers) await workers.runTasks(tasks, onDone, runHere);
    else for (const task of tasks) onDone(await runHere(task));
  }

  /** Tiles give the same notice with other numbers, and once is enough. */
  #notice(message: string, details: MessageDetails | undefined): void {
    const gist = JSON.stringify([details?.path, message.replace(/-?\d[\d.e+-]*/g, "")]);
    if (!this.#noticed.has(gist)) this.reports.onNotice?.(message, details);
    this.#noticed.add(gist);
  }
}
