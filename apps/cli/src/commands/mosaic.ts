import { saveMosaic } from "@orogen/bake";
import type { Command } from "commander";
import { printSaved } from "../files/terrain-files.js";
import { addMosaicFlags, splitArguments } from "../flags/mosaic-flags.js";
import { namingFlags } from "../flags/parameter-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { UsageError } from "../failure.js";
import { store } from "../plugins/offered.js";
import { advising } from "../terminal/advice.js";
import { Reporter } from "../terminal/reporter.js";

export function configure(command: Command): void {
  const jobFor = addMosaicFlags(command);
  const writeFlags = addWriteFlags(command);
  command.option("--overwrite", "Replaces the output if it exists");
  command.usage("<file...> <output> [options]").argument("<files...>", "The files to join, and then the one to write");
  command.action((files: string[], { overwrite }: { overwrite?: boolean }) =>
    Reporter.during(command, async (reporter) => {
      const [inputs, output] = splitArguments(files);
      // With the output left out, `mosaic *.tif` would replace the last of the pieces.
      if (!overwrite && store.sizeOf(output) !== undefined)
        throw new UsageError(
          `${output} exists, and as the last file it would be the output. To replace it, use --overwrite.`,
        );
      const target = writeFlags.targetAt(output);
      const { spelling, ...job } = jobFor(reporter);
      printSaved(await advising(spelling, () => namingFlags(() => saveMosaic(inputs, target, job))), reporter);
    }),
  );
}
