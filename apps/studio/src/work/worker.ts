import { detailsOf, ParameterError, type RunOptions } from "@orogen/heightmap";
import { drawRelief } from "../relief/stage.js";
import * as fileJobs from "./file-jobs.js";
import * as landJobs from "./land-jobs.js";
import { type Message, messageOf, revived } from "./messages.js";

const jobs = { ...landJobs, ...fileJobs, drawRelief };

export type Jobs = typeof jobs;

/** In milliseconds. */
const REPORT_EVERY = 40;

const send = (message: Message, transfer: Transferable[] = []): void => postMessage(message, { transfer });

async function run({ name, input }: { name: keyof Jobs; input: unknown }): Promise<void> {
  let lastReport = performance.now();
  const options: Required<RunOptions> = {
    onProgress(fraction) {
      if (performance.now() - lastReport < REPORT_EVERY) return;
      lastReport = performance.now();
      send({ kind: "progress", fraction });
    },
    onNotice: (text, details) => send({ kind: "notice", text, details }),
  };
  try {
    const value = await jobs[name](revived(input) as never, options);
    send({ kind: "done", value }, value instanceof ImageBitmap ? [value] : []);
  } catch (error) {
    const message = messageOf(error);
    const blame = error instanceof ParameterError ? ([error.id, error.parameter, error.problem] as const) : undefined;
    send({ kind: "failed", message, details: detailsOf(error), blame });
  }
}

addEventListener("message", ({ data }: MessageEvent<Parameters<typeof run>[0]>) => void run(data));
