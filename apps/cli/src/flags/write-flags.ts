import { engineIds } from "@orogen/formats";
import { ParameterError, type ParameterJsonSchema, parametersJsonSchema } from "@orogen/heightmap";
import { type Command, Option } from "commander";
import { messageOf, UsageError } from "../failure.js";
import { checkTarget } from "../files/save-files.js";
import { planTarget, type Target } from "../files/target.js";
import { formatIds } from "../files/terrain-files.js";
import { formats } from "../plugins/offered.js";
import { flagOf, optionFor } from "./parameter-flags.js";
import { oneOf } from "./values.js";

const formatsTaking = (name: string): string =>
  formats()
    .flatMap(({ id, parameters = {} }) => (name in parameters ? id : []))
    .join(", ");

let schemas: Record<string, ParameterJsonSchema> | undefined;

/** Where a parameter has taken a flag's name, the flag for writing starts with `--output-`. */
function addFormatFlags(command: Command): Map<string, Option> {
  const all = formats().flatMap(({ parameters = {} }) => Object.entries(parameters));
  schemas ??= parametersJsonSchema(
    Object.fromEntries(all.filter(([name], at) => all.findIndex(([other]) => other === name) === at)),
  ).properties;
  const options = new Map<string, Option>();
  for (const [name, schema] of Object.entries(schemas)) {
    const isTaken = command.options.some(({ long }) => long === flagOf(name));
    const option = optionFor(isTaken ? `output-${name}` : name, {
      ...schema,
      description: `For ${formatsTaking(name)}. ${schema.description ?? ""}`,
    });
    command.addOption(option.helpGroup("Writing:"));
    options.set(name, option);
  }
  return options;
}

/** Adds the flags for writing, and returns a function that gives the target for a file. Call that before the work starts. */
export function addWriteFlags(command: Command): (file: string) => Target {
  const to = new Option("--to <format>", "The output's format, if its extension does not tell").argParser(
    oneOf(formatIds("write")),
  );
  const engine = new Option(
    "--engine <name>",
    `Fit it to ${engineIds.join(", ")}, and print the values to import it with`,
  ).argParser(oneOf(engineIds));
  command.addOption(to.helpGroup("Writing:")).addOption(engine.helpGroup("Writing:"));
  const options = addFormatFlags(command);
  return (file) => {
    checkTarget(file);
    const flags = command.opts<{ to?: string; engine?: string }>();
    const given = [...options].map(([name, option]): [string, unknown] => [
      name,
      command.getOptionValue(option.attributeName()),
    ]);
    const parameters = Object.fromEntries(given.filter(([, value]) => value !== undefined));
    try {
      return planTarget(file, { format: flags.to, engine: flags.engine, parameters });
    } catch (cause) {
      if (!(cause instanceof ParameterError))
        throw new UsageError(`${file}: ${messageOf(cause)}${flags.engine ? "" : " Or use --to."}`, { cause });
      const problem = cause.problem.startsWith("is not a parameter")
        ? `is for ${formatsTaking(cause.parameter)}, and not for ${cause.id}`
        : cause.problem;
      throw new UsageError(`${options.get(cause.parameter)?.long ?? ""} ${problem}`, { cause });
    }
  };
}
