import { serveInWorker } from "./serve-in-worker.js";

await serveInWorker();
