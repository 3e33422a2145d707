import { Console } from "node:console";
import { writeSync } from "node:fs";
import { Writable } from "node:stream";
import { parentPort } from "node:worker_threads";
import type { Request } from "../protocol.js";

const STDERR = 2;

/** Makes this thread a plugin's worker. */
export async function serveInWorker(): Promise<void> {
  // A plugin's logs must not get among the program's results, nor be lost when it is stopped.
  const log = new Writable({
    write(chunk: Uint8Array, _, done) {
      writeSync(STDERR, chunk);
      done();
    },
  });
  globalThis.console = new Console(log);
  const { createServer } = await import("../worker/serve.js");
  const serve = createServer((reply) => parentPort!.postMessage(reply));
  parentPort!.on("message", (request: Request) => void serve(request));
}
