import { Worker } from "node:worker_threads";
import type { StartWorker } from "../host/workers.js";

/** For `startWorker`. A bundled program passes the URL of a module of its own, which calls `serveInWorker`. */
export function nodeWorkers(entry = new URL("./worker.js", import.meta.url)): StartWorker {
  return (receive, fail) => {
    // A plugin's .js file with no package.json would get a warning about its type.
    const worker = new Worker(entry, { execArgv: ["--disable-warning=MODULE_TYPELESS_PACKAGE_JSON"] });
    worker.on("message", receive);
    worker.on("error", (error: unknown) =>
      fail(error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) }),
    );
    worker.on("exit", (code) => fail({ message: `it exited with code ${code}` }));
    // While it works, the host's timer keeps the program alive.
    worker.unref();
    return { post: (request) => worker.postMessage(request), stop: () => void worker.terminate() };
  };
}
