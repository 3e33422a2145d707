import { type NoticeListener, ParameterError } from "@orogen/heightmap";
import type { Failure, Job, PluginFacts, PluginSource, Reply, Request } from "../protocol.js";
import { PluginError } from "./error.js";
import type { PluginWorker, StartWorker } from "./workers.js";

/** Progress, notices and cancelling of work in a plugin's worker. */
export interface WorkOptions {
  /** Ends the work at once, whatever the plugin is doing. The call then throws the signal's reason. */
  readonly signal?: AbortSignal;
  /** With no fraction, the plugin says only that it goes on. Throwing from it cancels too. */
  readonly onProgress?: (fraction: number | undefined, text: string) => void;
  readonly onNotice?: NoticeListener;
}

/** In seconds. */
const LONGEST_LOAD = 30;
const LONGEST_TIMER = 2e6;

/** One plugin in a worker of its own. After a failure, the next job starts it afresh. */
export class PluginProcess {
  facts!: PluginFacts;
  #worker: PluginWorker | undefined;
  #listener: ((reply: Reply) => void) | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #closing = new AbortController();

  /** A plugin that reports nothing for `patience` seconds is taken to be stuck. */
  constructor(
    readonly source: PluginSource,
    readonly serial: number,
    readonly startWorker: StartWorker,
    readonly patience: number,
  ) {}

  /** Jobs take turns. With none, it only opens the plugin. */
  run(job: Job | undefined, options: WorkOptions = {}): Promise<unknown> {
    const signal = AbortSignal.any([this.#closing.signal, ...(options.signal ? [options.signal] : [])]);
    const result = this.#queue.then(async () => {
      const { source, serial, patience } = this;
      if (!this.#worker)
        await this.#ask({ kind: "open", source, serial }, { signal }, Math.min(LONGEST_LOAD, Math.max(patience, 5)));
      return job && this.#ask(job, { ...options, signal }, patience);
    });
    this.#queue = result.catch(() => undefined);
    return new Promise((resolve, reject) => {
      // It may still be waiting for its turn.
      const abort = (): void => reject(signal.reason as Error);
      signal.addEventListener("abort", abort);
      void result.then(resolve, reject).then(() => signal.removeEventListener("abort", abort));
    });
  }

  close(): void {
    this.#closing.abort(new PluginError(this.source.name, "it has been unloaded"));
    this.#stop();
  }

  #stop(): void {
    this.#worker?.stop();
    this.#worker = undefined;
  }

  #start(): PluginWorker {
    const receive = (reply: Reply): void => {
      if (this.#worker !== worker) return;
      if (this.#listener) this.#listener(reply);
      else if (reply.kind === "failed") this.#stop();
    };
    const worker = this.startWorker(receive, (failure) => receive({ kind: "failed", ...failure }));
    return worker;
  }

  #ask(request: Request, { signal, onProgress, onNotice }: WorkOptions, seconds: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const end = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        this.#listener = undefined;
      };
      const fail = (error: unknown): void => {
        end();
        this.#stop();
        reject(error instanceof Error ? error : new Error(String(error)));
      };
      const abort = (): void => fail(signal!.reason);
      const wait = (): void => {
        clearTimeout(timer);
        const problem =
          request.kind === "open"
            ? `it did not load within ${seconds} s`
            : `it reported no progress for ${seconds} s, and was stopped`;
        timer = setTimeout(
          () => fail(new PluginError(this.source.name, problem)),
          1000 * Math.min(seconds, LONGEST_TIMER),
        );
      };
      (this.#worker ??= this.#start()).post(request);
      this.#listener = (reply) => {
        try {
          wait();
          if (reply.kind === "progress") onProgress?.(reply.fraction, reply.text);
          else if (reply.kind === "notice") onNotice?.(reply.message, reply.details ?? { code: "plugin-notice" });
          else if (reply.kind === "failed") fail(this.#errorOf(reply, request));
          // What a plugin posts by itself is of none of these kinds.
          else if ((reply.kind as string) === "done") {
            this.facts = reply.facts;
            end();
            resolve(reply.value);
          }
        } catch (error) {
          fail(error);
        }
      };
      signal?.addEventListener("abort", abort);
      wait();
    });
  }

  #errorOf({ message, stack = "", parameter, problem, details }: Failure, request: Request): Error {
    const isOurs = "id" in request && message.startsWith(`${request.id}: `);
    if (isOurs && parameter !== undefined) return new ParameterError(request.id, parameter, problem!, details);
    const { source } = this;
    // A stack has the file's path or its URL.
    const file = "url" in source ? source.url.replace(/^.*(?=\/)/, "") : encodeURI(source.name);
    const line = [file, decodeURI(file)]
      .flatMap((name) => stack.split(`${name}:`).slice(1))
      .map((rest) => parseInt(rest))
      .find(Boolean);
    const cause = Object.assign(new Error(message), { stack }, details);
    return new PluginError(source.name, line ? `line ${line}: ${message}` : message, { cause });
  }
}
