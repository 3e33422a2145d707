import { createHash } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type { Task, Workers } from "@orogen/bake";
import { Queue, QueueEvents } from "bullmq";
import * as v from "valibot";
import type { PluginFile } from "../plugins/current.js";
import type { Reporter } from "../terminal/reporter.js";
import type { QueueAddress } from "./address.js";
import { connect, plainProblem, promptly } from "./connect.js";
import { type Job, jobFor, QUEUE, stampOf } from "./job.js";

const BATCH = 1000;
const HEARTBEAT_MS = 2000;
/** The work folder says what is done, so Redis need keep nothing, and a job that failed can be added again. */
const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: "exponential", delay: 500 },
  removeOnComplete: true,
  removeOnFail: true,
};

const details = v.object({
  code: v.string(),
  option: v.optional(v.string()),
  value: v.optional(v.unknown()),
  path: v.optional(v.array(v.union([v.string(), v.number()]))),
});
const notice = v.object({ message: v.string(), details: v.optional(details) });
const resultSchema = v.fallback(v.object({ notices: v.array(notice) }), { notices: [] });

/** A second run finds the jobs of the first under the same ids, and so adds none twice. */
const idOf = ({ out, key, pass, piece }: Task): string =>
  `${createHash("sha256")
    .update(out + key)
    .digest("hex")
    .slice(0, 32)}-${pass ?? "tile"}-${piece}`;

/** The workers of a BullMQ queue. If Redis goes away it may have lost jobs, so the bake ends, and a second run resumes. */
export async function queueWorkers(
  address: QueueAddress,
  plugins: readonly PluginFile[],
  reporter: Reporter,
): Promise<Workers> {
  const redis = await connect(address, false);
  const queue = new Queue<Job>(QUEUE, { connection: redis, defaultJobOptions: JOB_OPTIONS });
  const stamps = plugins.map(stampOf);
  const ignore = (): void => undefined;
  queue.on("error", ignore);

  /** Never resolves. It tells if nobody is there to work, and makes up for jobs and events that Redis no longer has. */
  async function watch(pending: ReadonlyMap<string, Task>, signal: AbortSignal): Promise<never> {
    for (let before = pending.size; ; before = pending.size) {
      await setTimeout(HEARTBEAT_MS, undefined, { signal });
      const [first = ""] = pending.keys();
      // A worker sees at once if a job is done already.
      if (pending.size === before && (await promptly(queue.getJobState(first))) === "unknown")
        await add([...pending.values()]);
      if ((await promptly(queue.getWorkersCount().catch(() => redis.ping().then(() => NaN)))) === 0)
        reporter.notice(`Waiting for workers. Start them with: orogen worker --queue redis://${address.shown}`);
    }
  }

  async function add(tasks: readonly Task[]): Promise<void> {
    for (let first = 0; first < tasks.length; first += BATCH) {
      const batch = tasks.slice(first, first + BATCH);
      await promptly(
        queue.addBulk(
          batch.map((task) => ({
            name: task.pass === undefined ? "tile" : "pass",
            data: jobFor(task, stamps),
            opts: { jobId: idOf(task) },
          })),
        ),
      );
    }
  }

  async function listen(): Promise<QueueEvents> {
    // Events are read from the last one on, so that none is missed while the listener starts.
    const [last] = await promptly(redis.xrevrange(queue.toKey("events"), "+", "-", "COUNT", 1));
    return new QueueEvents(QUEUE, { connection: redis, lastEventId: last?.[0] ?? "0" }).on("error", ignore);
  }

  const lost = (error: unknown): never => {
    throw new Error(
      `lost Redis at ${address.shown}: ${plainProblem(error).replace(/\.$/, "")}. Run the bake again to resume.`,
    );
  };

  return {
    hasSetup: true,
    async runTasks(tasks, onDone) {
      const pending = new Map(tasks.map((task) => [idOf(task), task]));
      const watching = new AbortController();
      const events = await listen().catch(lost);
      const ended = new Promise<string | undefined>((resolve) => {
        events.on("failed", ({ jobId, failedReason }) => pending.has(jobId) && resolve(failedReason));
        events.on("completed", ({ jobId, returnvalue }) => {
          if (pending.delete(jobId)) onDone(v.parse(resultSchema, returnvalue));
          if (pending.size === 0) resolve(undefined);
        });
      });
      const failure = await Promise.race([add(tasks).then(() => ended), watch(pending, watching.signal)])
        .catch(lost)
        .finally(() => {
          watching.abort();
          void events.close().catch(ignore);
        });
      if (failure === undefined) return;
      await promptly(Promise.all([...pending.keys()].map((id) => queue.remove(id)))).catch(ignore);
      throw new Error(failure);
    },
    async close() {
      await promptly(queue.close()).catch(ignore);
      redis.disconnect();
    },
  };
}
