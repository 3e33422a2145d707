import { builtIns, type Heightfield } from "@orogen/heightmap";
import { type Command, Option } from "commander";
import { encodeField, readField, save } from "../files/terrain-files.js";
import { addDefinitionCommands } from "../flags/definition-commands.js";
import { addReadFlags } from "../flags/read-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { flagOf, namingFlags, parseParameterFlags } from "../flags/parameter-flags.js";
import { Reporter } from "../terminal/reporter.js";

const MASK_HELP = "How much of the effect each post gets: 0 to 1, or black to white";

export function configure(parent: Command): void {
  parent.usage("<id> <input> <output> [options]");
  addDefinitionCommands(parent, "operator", builtIns.operators, (command, operator) => {
    command.addOption(
      new Option("--mask <file>", MASK_HELP).helpGroup("Parameters:").hideHelp(operator.masking === "none"),
    );
    for (const [name, description] of Object.entries(operator.inputs)) {
      command.addOption(
        new Option(`${flagOf(name)} <file>`, description).helpGroup("Parameters:").makeOptionMandatory(),
      );
    }
    const readOptions = addReadFlags(command);
    const targetAt = addWriteFlags(command);
    command.arguments("<input> <output>").action((input: string, output: string, flags: { mask?: string }) =>
      Reporter.during(command, async (reporter) => {
        const parameters = parseParameterFlags(command, operator);
        const target = targetAt(output);
        const field = await readField(input, readOptions(), reporter);
        const mask =
          flags.mask === undefined ? undefined : await readField(flags.mask, { imageRange: [0, 1] }, reporter);
        const others: Record<string, Heightfield> = {};
        for (const name of Object.keys(operator.inputs)) {
          others[name] = await readField(command.getOptionValue(name) as string, {}, reporter);
        }
        const result = namingFlags(() =>
          operator(field, { ...parameters, ...others, mask, consume: true, ...reporter.about(operator.id) }),
        );
        await save(await encodeField(target, result, reporter), reporter);
      }),
    );
  });
}
