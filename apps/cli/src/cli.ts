#!/usr/bin/env node
import { getSystemErrorMap } from "node:util";
import { runProgram } from "./program.js";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe before all is written.
  if (error.code === "EPIPE") return;
  console.error(`orogen: cannot print: ${getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message}`);
  process.exit(1);
});

process.exitCode = await runProgram(process.argv.slice(2));
