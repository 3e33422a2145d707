import { availableParallelism } from "node:os";
import process from "node:process";
import { packageTests } from "@orogen/tools/vitest";

const config = packageTests();

// These run last, and some only wait for a queue.
export default {
  ...config,
  test: { ...config.test, maxWorkers: availableParallelism() + (process.env.OROGEN_E2E ? 0 : 1) },
};
