import type { PluginFile } from "../plugins/current.js";
import { runTask, type Task, type TaskResult } from "./task.js";
import { Threads } from "./threads.js";

/** Whoever does the tasks of a bake: this machine, or the workers of a queue. */
export interface Crew {
  /** Resolves when all are done, and rejects with the first failure. */
  run(tasks: readonly Task[], onDone: (result: TaskResult) => void): Promise<void>;
  close(): Promise<void>;
}

export function localCrew(count: number, plugins: readonly PluginFile[]): Crew {
  const threads = new Threads(count, plugins);
  return {
    async run(tasks, onDone) {
      const isAlone = count === 1 || tasks.length === 1;
      let next = 0;
      async function work(): Promise<void> {
        for (let task; (task = tasks[next++]);) onDone(await (isAlone ? runTask(task) : threads.runTask(task)));
      }
      // Each thread has its next task waiting.
      await Promise.all(Array.from({ length: isAlone ? 1 : 2 * count }, work)).finally(() => (next = tasks.length));
    },
    close: () => threads.close(),
  };
}
