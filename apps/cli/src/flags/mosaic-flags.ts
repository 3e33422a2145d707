import type { MosaicJob } from "@orogen/bake";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { setup } from "../plugins/offered.js";
import { advised, type Spelling } from "../terminal/advice.js";
import type { Reporter } from "../terminal/reporter.js";
import { addReadFlags } from "./read-flags.js";
import { parseWidth } from "./values.js";

export function splitArguments(files: readonly string[]): [inputs: string[], output: string] {
  if (files.length < 2) throw new UsageError("name at least one file to read, and then the output");
  return [files.slice(0, -1), files.at(-1)!];
}

/** Adds the flags for reading files that are joined, and returns a function that gives the job. */
export function addMosaicFlags(command: Command): (reporter: Reporter) => MosaicJob & { readonly spelling?: Spelling } {
  command.option("--feather <m>", "Where files overlap, each fades in over this distance from its border", parseWidth);
  const readOptions = addReadFlags(command);
  return (reporter) => {
    const { spelling, ...reading } = readOptions();
    return {
      ...setup(),
      allowUrls: true,
      spelling,
      reading: { ...reading, feather: command.opts<{ feather?: number }>().feather },
      onNotice: (message, details) => reporter.notice(advised(message, details, spelling)),
      onProgress: ({ label, fraction }) => reporter.progress(label, fraction),
    };
  };
}
