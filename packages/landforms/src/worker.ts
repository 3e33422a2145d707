// A worker that makes the chunks of `endless`, for `workerChunks`.
import { serveChunks } from "@orogen/heightmap";
import { endlessChunks } from "./endless/chunks.js";

// Imported anywhere but in a worker, it does nothing.
if ("WorkerGlobalScope" in globalThis) serveChunks(globalThis, endlessChunks);
