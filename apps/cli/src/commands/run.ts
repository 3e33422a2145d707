import { basename } from "node:path";
import { parseParameters } from "@orogen/heightmap";
import { createLandscape } from "@orogen/landscape";
import type { InputFile, PluginCommand } from "@orogen/plugin-host";
import { type Command, Option } from "commander";
import { aboutFile, UsageError } from "../failure.js";
import { encodeLand, readLand, save } from "../files/terrain-files.js";
import { addParameterFlags, givenParameters, namingFlags } from "../flags/parameter-flags.js";
import { addReadFlags } from "../flags/read-flags.js";
import { oneOf } from "../flags/values.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { current } from "../plugins/current.js";
import { store } from "../plugins/offered.js";
import { Reporter } from "../terminal/reporter.js";

function addPluginFlags(command: Command, { parameters, files, items }: PluginCommand): void {
  addParameterFlags(command, parameters);
  const file = new Option("--file <file>", `${files ?? "A file for the plugin to read"}; as often as wanted`);
  command.addOption(file.argParser((path, earlier?: string[]) => [...(earlier ?? []), path]).helpGroup("Parameters:"));
  if (items.length === 0) return;
  const texts = items.map(({ text }) => text.toLowerCase().replace(/(…|\.\.\.)$/, ""));
  const item = new Option("--item <text>", `The menu item to activate, in place of its Run: ${texts.join(", ")}`);
  command.addOption(item.argParser(oneOf(texts)).helpGroup("Parameters:"));
}

function addCommand(parent: Command, name: string, own: PluginCommand): void {
  const command = parent.command(own.id).description(own.description);
  if (name !== own.id) command.alias(name);
  addPluginFlags(command, own);
  const readOptions = addReadFlags(command);
  const writeFlags = addWriteFlags(command);
  command
    .arguments("<input> <output>")
    .action((input: string, output: string, flags: { file?: string[]; item?: string }) =>
      Reporter.during(command, async (reporter) => {
        const parameters = namingFlags(() =>
          parseParameters(own.id, own.parameters, givenParameters(command, own.parameters)),
        );
        const target = writeFlags.targetAt(output);
        const files = [] as InputFile[];
        for (const path of flags.file ?? [])
          files.push({ name: basename(path), bytes: await aboutFile(path, () => store.read(path)) });
        const { field, landscape: before = createLandscape(field) } = await readLand(input, readOptions(), reporter);
        const options = { parameters, files, item: flags.item, onNotice: reporter.about(own.id).onNotice };
        const onProgress = (fraction = 0, text = ""): void => reporter.progress(text || own.id, fraction);
        const landscape = await namingFlags(() => current.host!.run(own.id, before, { ...options, onProgress }));
        await save(await encodeLand(target, { field: landscape.field, landscape }, reporter), reporter);
      }),
    );
}

export function configure(parent: Command): void {
  const { host, named } = current;
  parent
    .usage("<plugin> <input> <output> [options]")
    .helpCommand(false)
    .commandsGroup("Commands of the loaded plugins:");
  parent.addHelpText(
    "after",
    "\nThe plugin is a file, a package, or the id of a loaded plugin's command. Plugins are trusted code: there is no sandbox.",
  );
  if (named?.ids.length === 0)
    throw new UsageError(
      `${named.name} has no command to run. To see what it adds: orogen list --plugin ${named.name}`,
    );
  if (named && named.ids.length > 1 && !named.ids.includes(named.name))
    throw new UsageError(
      `${named.name} has the commands ${named.ids.join(", ")}. Choose one: orogen run ${named.ids[0]!} IN OUT --plugin ${named.name}`,
    );
  if (!host?.commands.length) parent.arguments("<plugin> <input> <output>").action(() => undefined);
  for (const command of host?.commands ?? [])
    addCommand(parent, named?.ids.length === 1 && named.ids[0] === command.id ? named.name : command.id, command);
}
