import type { Command } from "commander";
import { encodeField, readField, save } from "../files/terrain-files.js";
import { addReadFlags, addWriteFlags, outputFormat } from "../flags/file-flags.js";
import { Reporter } from "../terminal/reporter.js";

export function configure(command: Command): void {
  const readOptions = addReadFlags(command);
  addWriteFlags(command);
  command.arguments("<input> <output>").action((input: string, output: string) =>
    Reporter.during(command, async (reporter) => {
      const format = outputFormat(command, output);
      const field = await readField(input, readOptions(), reporter);
      await save([await encodeField(output, field, format, reporter)], reporter);
    }),
  );
}
