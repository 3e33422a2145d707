import { builtIns, type Definition, suggest } from "@orogen/heightmap";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { addParameterFlags } from "./parameter-flags.js";

const COMMAND_DEFINITIONS: Record<string, readonly Definition[]> = {
  generate: builtIns.generators,
  apply: builtIns.operators,
  "render --view": builtIns.views,
};

/** Gives `parent` a subcommand for each definition, with its parameters as flags. `finish` adds the rest. */
export function addDefinitionCommands<Kind extends Definition>(
  parent: Command,
  noun: string,
  definitions: readonly Kind[],
  finish: (command: Command, definition: Kind) => void,
): void {
  const ids = definitions.map(({ id }) => id);
  parent
    .helpCommand(false)
    .commandsGroup("Ids:")
    .configureHelp({ ...parent.configureHelp(), subcommandTerm: (command) => command.name() })
    .addHelpText("after", `\nFor the parameters of one: orogen ${parent.name()} ${ids[0] ?? "ID"} --help`)
    .on("command:*", ([id]: [string]) => {
      const owner = Object.entries(COMMAND_DEFINITIONS).find(([, others]) => others.some((other) => other.id === id));
      throw new UsageError(
        `there is no ${noun} "${id}". ${owner ? `"${id}" is for orogen ${owner[0]}.` : suggest(id, ids)}`,
      );
    });
  for (const definition of definitions) {
    const command = parent.command(definition.id).description(definition.description);
    addParameterFlags(command, definition.parameters);
    finish(command, definition);
  }
}
