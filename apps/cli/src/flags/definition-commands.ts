import { type Definition, suggest } from "@orogen/heightmap";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { current } from "../plugins/current.js";
import { catalog } from "../plugins/offered.js";
import { addParameterFlags } from "./parameter-flags.js";

function commandOf(id: string): string | undefined {
  const { generators, operators, views } = catalog();
  const lists = { generate: generators, apply: operators, "render --view": views, run: current.host?.commands ?? [] };
  return Object.entries(lists).find(([, list]) => list.some((other) => other.id === id))?.[0];
}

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
      const owner = commandOf(id);
      throw new UsageError(
        `there is no ${noun} "${id}". ${owner ? `"${id}" is for orogen ${owner}.` : suggest(id, ids)}`,
      );
    });
  for (const { id, description } of definitions) parent.command(id).description(description);
  // The flags of all would take longer to make than many jobs do.
  parent.hook("preSubcommand", (_, command) => {
    const definition = definitions[ids.indexOf(command.name())]!;
    addParameterFlags(command, definition.parameters);
    finish(command, definition);
  });
}
