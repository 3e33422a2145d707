export { findPlugin, pluginsIn } from "./find.js";
export { serveInWorker } from "./serve-in-worker.js";
export { nodeWorkers } from "./workers.js";
export { versionOfModule } from "./version.js";
