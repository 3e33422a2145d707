import { availableParallelism } from "node:os";
import { packageTests } from "@orogen/tools/vitest";

const config = packageTests();

// These run last, and often wait for a browser or a queue.
export default { ...config, test: { ...config.test, maxWorkers: availableParallelism() + 1 } };
