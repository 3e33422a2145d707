import type { FieldKind } from "@orogen/heightmap";
import { type Command, Option } from "commander";
import { formatIds, type Reading } from "../files/terrain-files.js";
import { asFlags } from "../terminal/advice.js";
import { usageOf } from "./parameter-flags.js";
import { oneOf, parseNumber, parseRange, parseSize, parseSpacing, wholeNumber } from "./values.js";

const READ_FLAGS = {
  format: [
    "from",
    "<format>",
    "The input's format, if its content does not tell",
    (text: string) => oneOf(formatIds("read"))(text),
  ],
  range: ["range", "<min,max>", "The heights of black and of white, in metres", parseRange],
  spacing: ["spacing", "<m>", "Metres between the input's posts", parseSpacing],
  noData: ["nodata", "<value>", "A stored value that means no-data", parseNumber],
  size: ["size", "<N|WxH>", "Of a RAW input, if it is misjudged", parseSize],
  depth: [
    "depth",
    "<bits>",
    "Of a RAW input: 8, 16, or 32 for float",
    (text: string) => +oneOf(["8", "16", "32"])(text),
  ],
  endian: ["endian", "<order>", "Of a RAW input: little or big", oneOf(["little", "big"])],
  channel: [
    "channel",
    "<name>",
    "The channel or band that holds the heights, such as red or 2",
    (text: string) => text,
  ],
  overview: ["overview", "<n>", "Of a GeoTIFF: which of its coarser copies to read, from 1", wholeNumber(0, 64)],
  entry: ["entry", "<name>", "The file to read, in a zip that holds several", (text: string) => text],
} as const;

/**
 * Adds the flags for reading, and returns a function that gives their values. Where a parameter has taken a flag's name,
 * as `resample` does `--spacing`, the flag for reading is `--input-spacing`.
 */
export function addReadFlags(command: Command): (kind?: FieldKind) => Reading {
  const options = Object.entries(READ_FLAGS).map(([setting, [name, value, help, parse]]) => {
    const isTaken = command.options.some(({ long }) => long === `--${name}`);
    const option = new Option(`--${isTaken ? "input-" : ""}${name} ${value}`, help).argParser<unknown>(parse);
    command.addOption(option.helpGroup("Reading:"));
    return [setting, option] as const;
  });
  const flags = Object.fromEntries(options.map(([setting, option]) => [setting, usageOf(option)]));
  // Vectors need land, which these two flags bring them onto.
  const spelling = asFlags({ ...flags, onto: "--layer or --mask" });
  return (kind) => ({
    ...(kind === "mask" && { imageRange: [0, 1] }),
    ...Object.fromEntries(
      options.map(([setting, option]) => [setting, command.getOptionValue(option.attributeName())]),
    ),
    spelling,
  });
}
