import {
  type Definition,
  ParameterError,
  type ParameterJsonSchema,
  type ParameterSchemas,
  parametersJsonSchema,
} from "@orogen/heightmap";
import { type Command, Option } from "commander";
import { UsageError } from "../failure.js";
import { asFlags, type Spelling } from "../terminal/advice.js";
import { parseBounds, parseLoosely, parseNumber, parseSize } from "./values.js";

/** Limits this large only keep arithmetic finite, and would clutter the help. */
const HUGE = 1e5;

export function flagOf(parameter: string): string {
  return `--${parameter.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

/** As advice shows it: `--range MIN,MAX`. */
export const usageOf = ({ flags }: Option): string =>
  flags.replace(/<(.*)>/, (_, value: string) => value.toUpperCase());

/** For the notices of a definition, whose options are its parameters. */
export function parameterSpelling({ options }: Command): Spelling {
  return asFlags(Object.fromEntries(options.map((option) => [option.attributeName(), usageOf(option)])));
}

function helpFor(schema: ParameterJsonSchema): string {
  const { description = "", minimum, maximum, unit } = schema;
  const facts = [
    schema.enum?.join(", "),
    minimum !== undefined && maximum !== undefined && maximum < HUGE
      ? `${minimum} to ${maximum} ${unit ?? ""}`.trim()
      : unit,
    schema.default === undefined ? undefined : `default ${JSON.stringify(schema.default).replace(/^"|"$/g, "")}`,
  ].filter((fact) => fact !== undefined);
  return facts.length > 0 ? `${description} (${facts.join("; ")})` : description;
}

export function optionFor(parameter: string, schema: ParameterJsonSchema): Option {
  const flag = flagOf(parameter);
  const option = (value: string): Option => new Option(`${flag} ${value}`, helpFor(schema));
  if (schema.format === "size") return option("<N|WxH>").argParser(parseSize);
  if (schema.format === "bounds") return option("<w,s,e,n>").argParser(parseBounds);
  if (schema.type === "number" || schema.type === "integer") return option("<n>").argParser(parseNumber);
  if (schema.type === "boolean") {
    const isOn = schema.default === true;
    return new Option(
      isOn ? flag.replace("--", "--no-") : flag,
      `${isOn ? "Turns off: " : ""}${schema.description ?? ""}`,
    );
  }
  return schema.type === "string" ? option("<name>") : option("<json>").argParser(parseLoosely);
}

/** Adds a flag for each parameter that has none yet. Defaults stay with the schema, and are only shown. */
export function addParameterFlags(command: Command, parameters: ParameterSchemas, heading = "Parameters:"): void {
  for (const [parameter, schema] of Object.entries(parametersJsonSchema(parameters).properties)) {
    if (command.options.some(({ long }) => long === flagOf(parameter))) continue;
    command.addOption(optionFor(parameter, schema).helpGroup(heading));
  }
}

/** The values of those parameters' flags that were given. */
export function givenParameters(command: Command, parameters: ParameterSchemas): Record<string, unknown> {
  return Object.fromEntries(Object.entries(command.opts()).filter(([name]) => Object.hasOwn(parameters, name)));
}

/** A bad parameter as a wrong call that names its flag. Any other error stays as it is. */
function asWrongFlag(cause: unknown, flags: Readonly<Record<string, string>>): unknown {
  // A shape's property is mended in its file.
  return cause instanceof ParameterError && cause.code !== "bad-property"
    ? new UsageError(`${flags[cause.parameter] ?? flagOf(cause.parameter)} ${cause.problem}`, { cause })
    : cause;
}

/** Runs `work`, and reports a bad parameter as a wrong call that names its flag. `flags` has those that differ from their parameters. */
export function namingFlags<Result>(work: () => Result, flags: Readonly<Record<string, string>> = {}): Result {
  try {
    const result = work();
    return result instanceof Promise
      ? (result.catch((cause: unknown) => Promise.reject(asWrongFlag(cause, flags) as Error)) as Result)
      : result;
  } catch (cause) {
    throw asWrongFlag(cause, flags);
  }
}

/** A definition's parameters from the command line, checked before any file is touched. */
export function parseParameterFlags(command: Command, definition: Definition): Record<string, unknown> {
  return namingFlags(() => definition.parse(givenParameters(command, definition.parameters), { beforeLand: true }));
}
