import type { Command } from "commander";
import { encodeField, readField, save } from "../files/terrain-files.js";
import { addReadFlags } from "../flags/read-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { Reporter } from "../terminal/reporter.js";

export function configure(command: Command): void {
  const readOptions = addReadFlags(command);
  const targetAt = addWriteFlags(command);
  command.arguments("<input> <output>").action((input: string, output: string) =>
    Reporter.during(command, async (reporter) => {
      const target = targetAt(output);
      const field = await readField(input, readOptions(), reporter);
      await save(await encodeField(target, field, reporter), reporter);
    }),
  );
}
