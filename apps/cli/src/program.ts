import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { messageOf, UsageError } from "./failure.js";
import { printable } from "./terminal/text.js";

interface CommandEntry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly configure: (command: Command) => void }>;
}

const COMMANDS: Record<string, CommandEntry> = {
  generate: { summary: "Make new land", load: () => import("./commands/generate.js") },
  apply: { summary: "Run an operator on a file", load: () => import("./commands/apply.js") },
  convert: { summary: "Write a file in another format", load: () => import("./commands/convert.js") },
  render: { summary: "Draw a picture of a file", load: () => import("./commands/render.js") },
  bake: { summary: "Run a recipe and write its outputs", load: () => import("./commands/bake.js") },
  info: { summary: "Describe a file", load: () => import("./commands/info.js") },
  list: { summary: "List the generators, operators, views and formats", load: () => import("./commands/list.js") },
};

const EXAMPLES = `
Examples:
  orogen generate mountains land.tif --size 1025 --spacing 15 --seed 7
  orogen apply erode dem.tif eroded.tif --steps 100
  orogen render eroded.tif map.png
  orogen apply erode --help`;

async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = new Command("orogen")
    .description("Makes, erodes, converts and draws terrain.")
    .version(manifest.version)
    .option("-q, --quiet", "Print no progress, notices or list of files written")
    .option("--verbose", "Print the stack of an error")
    .addHelpText("after", EXAMPLES)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, "orogen:")) })
    .exitOverride();
  const called = args.find((word) => !word.startsWith("-") && word !== "help");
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
    if (args.includes("--verbose")) console.error(error);
    return error instanceof UsageError ? 2 : 1;
  }
}
