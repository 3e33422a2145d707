import type { Command } from "commander";
import { encodeLand, readLand, save } from "../files/terrain-files.js";
import { addLandscapeFlags } from "../flags/landscape-flags.js";
import { addReadFlags } from "../flags/read-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { Reporter } from "../terminal/reporter.js";

export function configure(command: Command): void {
  const furnish = addLandscapeFlags(command);
  const readOptions = addReadFlags(command);
  const writeFlags = addWriteFlags(command);
  command.arguments("<input> <output>").action((input: string, output: string) =>
    Reporter.during(command, async (reporter) => {
      const target = writeFlags.targetAt(output);
      const land = await furnish(await readLand(input, readOptions(writeFlags.kind()), reporter), reporter);
      await save(await encodeLand(target, land, reporter), reporter);
    }),
  );
}
