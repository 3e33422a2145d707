import { builtInFormats, type FormatChoice, formatToWrite, type ReadOptions } from "@orogen/formats";
import { suggest } from "@orogen/heightmap";
import { type Command, InvalidArgumentError, Option } from "commander";
import { messageOf, UsageError } from "../failure.js";
import { checkTarget } from "../files/save-files.js";
import { parseNumber, parseRange, parseSpacing } from "./values.js";

function formatParser(ability: "read" | "write"): (id: string) => string {
  const ids = builtInFormats.filter((format) => ability in format).map(({ id }) => id);
  return (id) => {
    if (ids.includes(id)) return id;
    throw new InvalidArgumentError(suggest(id, ids));
  };
}

const READ_FLAGS = {
  format: ["from", "<format>", "The input's format, if its content does not tell", formatParser("read")],
  range: ["range", "<min,max>", "The heights of black and of white, in metres", parseRange],
  spacing: ["spacing", "<m>", "Metres between the input's posts", parseSpacing],
  noData: ["nodata", "<value>", "A stored value that means no-data", parseNumber],
} as const;

/**
 * Adds the flags for reading, and returns a function that gives their values. Where a parameter has taken a flag's name,
 * as `resample` does `--spacing`, the flag for reading is `--input-spacing`.
 */
export function addReadFlags(command: Command): () => FormatChoice & ReadOptions {
  const attributes = Object.entries(READ_FLAGS).map(([setting, [name, value, help, parse]]) => {
    const isTaken = command.options.some(({ long }) => long === `--${name}`);
    const option = new Option(`--${isTaken ? "input-" : ""}${name} ${value}`, help).argParser<unknown>(parse);
    command.addOption(option.helpGroup("Reading:"));
    return [setting, option.attributeName()] as const;
  });
  return () =>
    Object.fromEntries(attributes.map(([setting, attribute]) => [setting, command.getOptionValue(attribute)]));
}

export function addWriteFlags(command: Command): void {
  const option = new Option("--to <format>", "The output's format, if its extension does not tell");
  command.addOption(option.argParser(formatParser("write")).helpGroup("Writing:"));
}

/** The id of the format to write. Call it before the work starts, so that a wrong target fails at once. */
export function outputFormat(command: Command, file: string): string {
  checkTarget(file);
  try {
    return formatToWrite({ name: file, format: command.opts<{ to?: string }>().to }).id;
  } catch (cause) {
    throw new UsageError(`${file}: ${messageOf(cause)} Or use --to.`, { cause });
  }
}
