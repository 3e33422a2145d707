import type { MessageDetails } from "@orogen/heightmap";
import type { Helpers } from "@orogen/recipe";

/** A unit of work of a tiled bake, for a thread or a machine. It only points at the order in the work folder. */
export interface Task {
  /** The output folder. */
  readonly out: string;
  readonly key: string;
  /** The index of a pass, or else the task is for the tiles at one place. */
  readonly pass?: number;
  readonly piece: number;
  /** It is for the tiles of a web map, and not those of a recipe. */
  readonly isPyramid?: boolean;
}

/** What a `TileWorker` reports of a task. It is plain data. */
export interface TaskResult {
  readonly notices: readonly { readonly message: string; readonly details?: MessageDetails }[];
}

/** Whoever shares the work of a bake: threads, or the machines of a queue. */
export interface Workers {
  /** For a bake without tiles. */
  readonly helpers?: Helpers;
  /** Whether they have the bake's own catalog and formats. If not, they get only recipes of built-in ones. */
  readonly hasSetup?: boolean;
  /**
   * Has a `TileWorker` do each task. It resolves when all are done, and rejects with the first failure. What `onDone`
   * throws is such a failure. `runHere` does one in this thread.
   */
  runTasks(
    tasks: readonly Task[],
    onDone: (result: TaskResult) => void,
    runHere: (task: Task) => Promise<TaskResult>,
  ): Promise<void>;
  close(): Promise<void>;
}
