import { availableParallelism } from "node:os";
import { packageTests } from "@orogen/tools/vitest";

const config = packageTests();

// These run last, and so have every core.
export default { ...config, test: { ...config.test, maxWorkers: availableParallelism() } };
