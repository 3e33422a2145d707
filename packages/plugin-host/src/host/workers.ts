import type { Failure, Reply, Request } from "../protocol.js";

export interface PluginWorker {
  post(request: Request): void;
  stop(): void;
}

/** `fail` is for a worker that has crashed or exited. */
export type StartWorker = (receive: (reply: Reply) => void, fail: (failure: Failure) => void) => PluginWorker;

export const startBrowserWorker: StartWorker = (receive, fail) => {
  if (typeof Worker === "undefined")
    throw new Error(
      "there are no web workers here. In Node, pass startWorker: nodeWorkers() from @orogen/plugin-host/node.",
    );
  const worker = new Worker(new URL("../worker/browser-worker.js", import.meta.url), { type: "module" });
  worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => receive(data));
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    fail({ message: event.message || "its worker could not start" });
  });
  return { post: (request) => worker.postMessage(request), stop: () => worker.terminate() };
};
