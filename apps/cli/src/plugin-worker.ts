import { serveInWorker } from "@orogen/plugin-host/node";

await serveInWorker();
