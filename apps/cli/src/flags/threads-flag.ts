import { availableParallelism } from "node:os";
import { Option } from "commander";
import { wholeNumber } from "./values.js";

export const threadsOption = (): Option =>
  new Option("--threads <n>", "How many threads work at once; the bytes do not depend on it")
    .argParser(wholeNumber(1, 1024))
    .default(availableParallelism(), "all cores");
