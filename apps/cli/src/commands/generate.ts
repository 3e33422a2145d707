import type { Command } from "commander";
import { encodeLand, save } from "../files/terrain-files.js";
import { addDefinitionCommands } from "../flags/definition-commands.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { namingFlags, parseParameterFlags } from "../flags/parameter-flags.js";
import { catalog } from "../plugins/offered.js";
import { Reporter } from "../terminal/reporter.js";

export function configure(parent: Command): void {
  parent.usage("<id> <output> [options]");
  addDefinitionCommands(parent, "generator", catalog().generators, (command, generator) => {
    const targetAt = addWriteFlags(command);
    command.argument("<output>").action((output: string) =>
      Reporter.during(command, async (reporter) => {
        const parameters = parseParameterFlags(command, generator);
        const target = targetAt(output);
        const field = await namingFlags(() => generator({ ...parameters, ...reporter.about(generator.id) }));
        await save(await encodeLand(target, { field }, reporter), reporter);
      }),
    );
  });
}
