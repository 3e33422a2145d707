import { inspect } from "node:util";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { messageOf, UsageError } from "./failure.js";
import { current } from "./plugins/current.js";
import { pluginFolder } from "./plugins/settings.js";
import { printable, withoutPasswords } from "./terminal/text.js";

interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly configure: (command: Command) => void }>;
}

const COMMANDS: Record<string, CommandEntry> = {
  generate: { summary: "Make new land", load: () => import("./commands/generate.js") },
  apply: { summary: "Run an operator on a file", load: () => import("./commands/apply.js") },
  convert: { summary: "Write a file in another format", load: () => import("./commands/convert.js") },
  render: { summary: "Draw a picture of a file", load: () => import("./commands/render.js") },
  mosaic: { summary: "Join files by their positions", load: () => import("./commands/mosaic.js") },
  tiles: { summary: "Make the terrain tiles of a web map", load: () => import("./commands/tiles.js") },
  bake: { summary: "Run a recipe and write its outputs", load: () => import("./commands/bake.js") },
  worker: { summary: "Take the tiles of bakes from a queue", load: () => import("./commands/worker.js") },
  run: { summary: "Run a plugin on a file", load: () => import("./commands/run.js") },
  studio: { summary: "Open the editor in a browser", load: () => import("./commands/studio.js") },
  info: { summary: "Describe a file", load: () => import("./commands/info.js") },
  list: { summary: "List the generators, operators, views and formats", load: () => import("./commands/list.js") },
};

const EXAMPLES = `
Examples:
  orogen generate mountains land.tif --size 1025 --spacing 15 --seed 7
  orogen apply erode dem.tif eroded.tif --steps 100
  orogen render eroded.tif map.png
  orogen apply erode --help`;

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be more than 0 seconds.");
}

function withCommonFlags(command: Command): Command {
  return command
    .option(
      "--plugin <file>",
      "Load a plugin, by its file, folder or package; as often as wanted",
      (name, earlier?: string[]) => [...(earlier ?? []), name],
    )
    .option("--plugin-timeout <s>", "Stop a plugin that reports no progress for this long (default 300)", parseSeconds)
    .option("-q, --quiet", "Print no progress, notices or list of files written")
    .option("--verbose", "Print the stack of an error")
    .configureOutput({
      outputError: (message, write) => write(withoutPasswords(message).replace(/^error:/, "orogen:")),
    })
    .exitOverride();
}

/** Plugins add ids and flags, so they are loaded before the call is parsed. Returns the name of the command. */
async function loadPluginsOf(args: readonly string[]): Promise<string | undefined> {
  const scout = withCommonFlags(new Command());
  const { operands, unknown } = scout.parseOptions([...args]);
  const [called, first] = [
    ...operands,
    ...unknown.filter((word) => operands.length === 0 && !word.startsWith("-")),
  ].filter((word, at) => at > 0 || word !== "help");
  if (called === undefined || !Object.hasOwn(COMMANDS, called)) return undefined;
  const {
    plugin: names = [],
    pluginTimeout: patience,
    quiet,
  } = scout.opts<{ plugin?: string[]; pluginTimeout?: number; quiet?: boolean }>();
  const folder = await pluginFolder();
  const toRun = called === "run" ? first : undefined;
  if (names.length === 0 && (folder ?? toRun) === undefined) return called;
  const notice = (message: string): void => {
    if (!quiet) console.error(`note: ${printable(message)}`);
  };
  await (await import("./plugins/load.js")).loadPlugins({ names, folder, toRun, patience, notice });
  return called;
}

async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = withCommonFlags(new Command("orogen").version(manifest.version))
    .description("Makes, erodes, converts and draws terrain.")
    .addHelpText("after", EXAMPLES)
    .configureHelp({ showGlobalOptions: true });
  const called = await loadPluginsOf(args);
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === called) (await load()).configure(command);
  }
  return program;
}

/** Runs one call, and returns its exit code. */
export async function runProgram(args: readonly string[]): Promise<number> {
  try {
    await (await buildProgram(args)).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    console.error(`orogen: ${printable(messageOf(error))}`);
    if (args.includes("--verbose")) console.error(withoutPasswords(inspect(error)));
    return error instanceof UsageError ? 2 : 1;
  } finally {
    current.host?.close();
  }
}
