import { once } from "node:events";
import { hostname } from "node:os";
import { join } from "node:path";
import { type Task, type TaskResult, TileWorker } from "@orogen/bake";
import { detailsOf } from "@orogen/heightmap";
import { type Command, InvalidArgumentError } from "commander";
import { messageOf } from "../failure.js";
import { threadsOption } from "../flags/threads-flag.js";
import { current } from "../plugins/current.js";
import { setup } from "../plugins/offered.js";
import { threadsWith } from "../plugins/threads.js";
import { parseQueueAddress, type QueueAddress } from "../queue/address.js";
import { acceptJob, QUEUE, stampOf } from "../queue/job.js";
import { Reporter } from "../terminal/reporter.js";
import { printable } from "../terminal/text.js";

type Mapping = readonly [theirs: string, ours: string];

interface Flags {
  readonly queue: string;
  readonly threads: number;
  readonly map?: Mapping;
}

/** The work is in other threads, so locks are renewed on time, and can be short. A dead worker's jobs are free within 10 s. */
const STALLS = { lockDuration: 6000, stalledInterval: 2000, maxStalledCount: 5 };

function parseMapping(text: string): Mapping {
  const [, theirs, ours] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (theirs === undefined) throw new InvalidArgumentError("It must be THEIRS=OURS, such as /srv/worlds=/mnt/worlds.");
  return [theirs.replace(/[/\\]+$/, ""), ours!];
}

function mapped(folder: string, [theirs, ours]: Mapping): string {
  const rest = folder.slice(theirs.length);
  return folder.startsWith(theirs) && /^([/\\]|$)/.test(rest) ? join(ours, ...rest.split(/[/\\]/)) : folder;
}

async function work(address: QueueAddress, { threads: count, map }: Flags, reporter: Reporter): Promise<void> {
  const [{ UnrecoverableError, Worker }, { connect }] = await Promise.all([
    import("bullmq"),
    import("../queue/connect.js"),
  ]);
  const redis = await connect(address, true);
  const threads = threadsWith(current.files, count);
  const own = current.files.map(stampOf);
  const name = `worker ${process.pid} on ${hostname()}`;

  function accept(data: unknown): Task {
    try {
      const job = acceptJob(data, own);
      const task = map ? { ...job, out: mapped(job.out, map) } : job;
      new TileWorker(setup()).check(task);
      return task;
    } catch (error) {
      const reason =
        messageOf(error) + (detailsOf(error)?.code === "no-bake" ? " Or tell the worker where with --map." : "");
      reporter.notice(`Refused a job: ${reason}`);
      throw new UnrecoverableError(`${name} refuses the job: ${reason}`);
    }
  }
  async function perform({ data }: { data: unknown }): Promise<TaskResult> {
    const task = accept(data);
    const what = `${task.pass === undefined ? "tile" : `pass ${task.pass + 1}, piece`} ${task.piece + 1} of ${task.out}`;
    reporter.result([`Working on ${printable(what)}`]);
    return threads.runTask(task).catch((cause: unknown) => {
      reporter.notice(`Failed at ${what}: ${messageOf(cause)}`);
      throw new Error(`${messageOf(cause)} (${name})`, { cause });
    });
  }

  const worker = new Worker(QUEUE, perform, { connection: redis, concurrency: count, ...STALLS });
  worker.on("error", () => undefined);
  let isUp = true;
  const say = (isUpNow: boolean, line: string) => (): void => {
    if (isUp !== isUpNow) reporter.result([line]);
    isUp = isUpNow;
  };
  redis.on("reconnecting", say(false, `Lost Redis at ${address.shown}, and trying again`));
  redis.on("ready", say(true, "Redis is back"));
  await worker.waitUntilReady();
  reporter.result([`Taking tiles from ${address.shown}, ${count} at a time. Ctrl-C stops.`]);

  const stopping = new AbortController();
  await Promise.race(["SIGINT", "SIGTERM"].map((signal) => once(process, signal, stopping)));
  stopping.abort();
  reporter.result(["Finishing the tiles at hand. Ctrl-C again leaves them to other workers."]);
  if (redis.status !== "ready") process.exit();
  await worker.close();
  await threads.close();
  redis.disconnect();
}

export function configure(command: Command): void {
  command
    .requiredOption("--queue <url>", "The redis:// address that `orogen bake --queue` is given")
    .addOption(threadsOption())
    .option(
      "--map <theirs=ours>",
      "Where this machine has the shared folder, if not where the bake has it",
      parseMapping,
    )
    .action((flags: Flags) =>
      Reporter.during(command, (reporter) => work(parseQueueAddress(flags.queue), flags, reporter)),
    );
}
