import { OrogenError, ParameterError, type RunOptions } from "@orogen/heightmap";
import { type Message, revived } from "./messages.js";
import type { Jobs } from "./worker.js";

export interface WorkOptions extends RunOptions {
  readonly signal?: AbortSignal;
  /** With no fraction, the end is not known. */
  readonly onProgress?: (fraction?: number) => void;
}

/** A worker, which does one job at a time. To cancel a job, it is replaced: a busy worker hears nothing. */
export class JobWorker {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Starts it ahead of its first job. */
  warm(): Worker {
    return (this.#worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
  }

  call<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    options: WorkOptions = {},
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const result = this.#queue.then(() => this.#run(name, input, options));
    this.#queue = result.catch(() => undefined);
    return result as Promise<Awaited<ReturnType<Jobs[Name]>>>;
  }

  async #run(name: string, input: unknown, { signal, onProgress, onNotice }: WorkOptions): Promise<unknown> {
    signal?.throwIfAborted();
    const worker = this.warm();
    const listening = new AbortController();
    const until = { signal: listening.signal };
    return new Promise((resolve, reject) => {
      const giveUp = (error: Error): void => {
        worker.terminate();
        this.#worker = undefined;
        reject(error);
      };
      const receive = ({ data }: MessageEvent<Message>): void => {
        if (data.kind === "progress") onProgress?.(data.fraction);
        else if (data.kind === "notice") onNotice?.(data.text, data.details);
        else if (data.kind === "done") resolve(revived(data.value));
        else
          reject(
            data.blame ? new ParameterError(...data.blame, data.details) : new OrogenError(data.message, data.details),
          );
      };
      signal?.addEventListener("abort", () => giveUp(signal.reason as Error), until);
      worker.addEventListener(
        "error",
        ({ message }) => giveUp(new Error(message || "the worker could not start")),
        until,
      );
      worker.addEventListener("message", receive, until);
      worker.postMessage({ name, input });
    }).finally(() => listening.abort());
  }
}

/** Returns a function that runs `work`. Calls that come meanwhile make it run once more. */
export function coalesced(work: () => Promise<void>): () => void {
  let isRunning = false;
  let isStale = false;
  const run = (): void => {
    isStale = isRunning;
    if (isRunning) return;
    isRunning = true;
    void work().finally(() => {
      isRunning = false;
      if (isStale) run();
    });
  };
  return run;
}
