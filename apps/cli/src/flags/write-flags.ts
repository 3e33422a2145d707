import { planTarget, type TargetChoice } from "@orogen/bake";
import { engineIds } from "@orogen/formats";
import {
  detailsOf,
  type FieldKind,
  isFieldKind,
  ParameterError,
  type ParameterJsonSchema,
  parametersJsonSchema,
  type PortKind,
} from "@orogen/heightmap";
import { type Command, Option } from "commander";
import { messageOf, UsageError } from "../failure.js";
import { formatIds, type Writing } from "../files/terrain-files.js";
import { formats, store } from "../plugins/offered.js";
import { advised, asFlags } from "../terminal/advice.js";
import { flagOf, optionFor, usageOf } from "./parameter-flags.js";
import { oneOf, parseRange } from "./values.js";

/** The flags for writing. Call its members before the work starts, as they check what was given. */
export interface WriteFlags {
  /** What the user says that the main output is. */
  kind(): FieldKind | undefined;
  /** The main output. `kind` is what its step gives. */
  targetAt(file: string, kind?: PortKind): Writing;
  /** A further output. Of all the flags, only the engine is for it too. */
  furtherTargetAt(file: string, kind: PortKind): Writing;
}

const formatsTaking = (name: string): string =>
  formats()
    .flatMap(({ id, parameters = {} }) => (name in parameters ? id : []))
    .join(", ");

let schemas: Record<string, ParameterJsonSchema> | undefined;

/** Where a parameter or a flag for reading has taken a name, the flag for writing starts with `--output-`. */
const freeName = (command: Command, name: string): string =>
  command.options.some(({ long }) => long === flagOf(name)) ? `output-${name}` : name;

function add(command: Command, option: Option): Option {
  command.addOption(option.helpGroup("Writing:"));
  return option;
}

export const addEngineFlag = (command: Command, help: string): Option =>
  add(command, new Option("--engine <name>", help).argParser(oneOf(engineIds)));

export const addRangeFlag = (command: Command, help: string): Option =>
  add(command, new Option(`--${freeName(command, "range")} <min,max>`, help).argParser(parseRange));

function addFormatFlags(command: Command): Map<string, Option> {
  const all = formats().flatMap(({ parameters = {} }) => Object.entries(parameters));
  schemas ??= parametersJsonSchema(
    Object.fromEntries(all.filter(([name], at) => all.findIndex(([other]) => other === name) === at)),
  ).properties;
  const options = new Map<string, Option>();
  for (const [name, schema] of Object.entries(schemas)) {
    const description = `For ${formatsTaking(name)}. ${schema.description ?? ""}`;
    options.set(name, add(command, optionFor(freeName(command, name), { ...schema, description })));
  }
  if (!options.has("range"))
    options.set(
      "range",
      addRangeFlag(command, "For images. The values of black and of white, in place of the lowest and highest"),
    );
  return options;
}

export function addWriteFlags(command: Command): WriteFlags {
  const to = add(
    command,
    new Option("--to <format>", "The output's format, if its extension does not tell").argParser(
      oneOf(formatIds("write")),
    ),
  );
  addEngineFlag(command, `Fit it to ${engineIds.join(", ")}, and print the values to import it with`);
  const options = addFormatFlags(command);
  const kindHelp = "What the output is: heights, mask or measure. A mask is written with 0 as black and 1 as white";
  const kindFlag = add(
    command,
    new Option(`--${freeName(command, "kind")} <kind>`, kindHelp).argParser(oneOf(["heights", "mask", "measure"])),
  );
  const spelling = asFlags({
    format: usageOf(to),
    ...Object.fromEntries([...options].map(([name, option]) => [name, usageOf(option)])),
  });
  const kind = (): FieldKind | undefined => command.getOptionValue(kindFlag.attributeName()) as FieldKind | undefined;

  function checked(file: string, choice: TargetChoice, isMain: boolean): Writing {
    store.checkWritable(file);
    const ownSpelling = isMain ? spelling : undefined;
    try {
      return { ...planTarget(file, choice, formats()), spelling: ownSpelling };
    } catch (cause) {
      if (!(cause instanceof ParameterError))
        throw new UsageError(`${file}: ${advised(messageOf(cause), detailsOf(cause), ownSpelling)}`, { cause });
      const problem =
        cause.code === "unknown-parameter"
          ? `is for ${formatsTaking(cause.parameter)}, and not for ${cause.id}`
          : cause.problem;
      throw new UsageError(`${options.get(cause.parameter)?.long ?? ""} ${problem}`, { cause });
    }
  }

  return {
    kind,
    targetAt(file, given = "heights") {
      const flags = command.opts<{ to?: string; engine?: string }>();
      const values = [...options].map(([name, option]): [string, unknown] => [
        name,
        command.getOptionValue(option.attributeName()),
      ]);
      const parameters = Object.fromEntries(values.filter(([, value]) => value !== undefined));
      if (!isFieldKind(given) && (flags.engine ?? kind()))
        throw new UsageError(`--engine and ${kindFlag.long!} are for fields, and not for ${given}`);
      return checked(file, { format: flags.to, engine: flags.engine, kind: kind() ?? given, parameters }, true);
    },
    furtherTargetAt(file, given) {
      const { engine } = command.opts<{ engine?: string }>();
      return checked(file, { engine: isFieldKind(given) ? engine : undefined, kind: given }, false);
    },
  };
}
