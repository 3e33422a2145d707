import * as v from "valibot";
import { sizeProblem, worldSizeProblem } from "../field/limits.js";

/** A definition's parameters by name. Any valibot schema will do; the builders here cover the usual ones. */
export type ParameterSchemas = Record<string, v.GenericSchema>;

/** What a caller may pass for a set of parameters. */
export type ParameterInput<Schemas extends ParameterSchemas> = v.InferInput<v.ObjectSchema<Schemas, undefined>>;

/** A set of parameters once it is checked and its defaults are filled in. */
export type ParameterValues<Schemas extends ParameterSchemas> = v.InferOutput<v.ObjectSchema<Schemas, undefined>>;

/** The schema of a parameter that may be left out. With no default, `run` then sees `undefined`. */
export type Parameter<Value, Default extends Value | undefined = Value> = v.OptionalSchema<
  v.GenericSchema<Value>,
  Default
>;

/** Posts along each side of a square, or `[width, height]`. */
export type Size = number | readonly [number, number];

interface NumberOptions {
  readonly description: string;
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  readonly integer?: boolean;
}

function described<Value, Default extends Value | undefined>(
  schema: v.GenericSchema<Value>,
  options: { readonly description: string; readonly unit?: string; readonly default?: Default },
): Parameter<Value, Default> {
  const { description, unit } = options;
  return v.optional(v.pipe(schema, v.description(description), v.metadata(unit ? { unit } : {})), options.default!);
}

/** A number within a closed range. */
export function numberParameter(options: NumberOptions & { readonly default: number }): Parameter<number>;
/** A number within a closed range, which may be left out. */
export function numberParameter(options: NumberOptions): Parameter<number, undefined>;
export function numberParameter(options: NumberOptions): Parameter<number, number | undefined> {
  const { min, max, unit, integer } = options;
  const wanted = `must be a ${integer ? "whole " : ""}number from ${min} to ${max}${unit ? ` ${unit}` : ""}`;
  const message = (issue: v.BaseIssue<unknown>): string => `${wanted}, not ${issue.received}`;
  const number = integer ? v.pipe(v.number(message), v.integer(message)) : v.number(message);
  return described(v.pipe(number, v.minValue(min, message), v.maxValue(max, message)), options);
}

/** One of a few names. */
export function choiceParameter<const Choice extends string>(options: {
  readonly description: string;
  readonly choices: readonly Choice[];
  readonly default: NoInfer<Choice>;
}): Parameter<Choice> {
  const { choices } = options;
  const schema = v.picklist(choices, (issue) => `must be one of ${choices.join(", ")}, not ${issue.received}`);
  return described<Choice, Choice>(schema, options);
}

/** A switch. */
export function booleanParameter(options: {
  readonly description: string;
  readonly default: boolean;
}): Parameter<boolean> {
  const schema = v.boolean((issue) => `must be true or false, not ${issue.received}`);
  return described<boolean, boolean>(schema, options);
}

/** A line of text. */
export function textParameter(options: { readonly description: string; readonly default: string }): Parameter<string> {
  const schema = v.string((issue) => `must be text, not ${issue.received}`);
  return described<string, string>(schema, options);
}

type Box = readonly [west: number, south: number, east: number, north: number];

/** A box in map coordinates, which may be left out. */
export function boundsParameter(options: { readonly description: string }): Parameter<Box, undefined> {
  const message = "must be four numbers: west, south, east and north";
  const side = v.pipe(v.number(message), v.finite(message));
  const shape: v.GenericSchema<Box> = v.strictTuple([side, side, side, side], message);
  const isUpright = v.check(([, south, , north]: Box) => south <= north, `${message}, with south below north`);
  return described<Box, undefined>(v.pipe(shape, isUpright, v.metadata({ format: "bounds" })), options);
}

type Rows = readonly (readonly number[])[];

/** Rows of numbers, all of one length. `problem` says what else is wrong with them, as the rest of a sentence. */
export function rowsParameter(options: {
  readonly description: string;
  readonly default: Rows;
  readonly problem: (rows: Rows) => string | undefined;
}): Parameter<Rows> {
  const message = "must be rows of numbers, all of one length, such as [[0, 1], [2, 3]]";
  const row = v.pipe(v.array(v.pipe(v.number(message), v.finite(message)), message), v.nonEmpty(message));
  const shape: v.GenericSchema<Rows> = v.pipe(v.array(row, message), v.nonEmpty(message));
  const problem = (rows: Rows): string | undefined =>
    rows.some(({ length }) => length !== rows[0]?.length) ? message : options.problem(rows);
  const isSound = v.check(
    (rows: Rows) => !problem(rows),
    (issue) => problem(issue.input) ?? "",
  );
  return described<Rows, Rows>(v.pipe(shape, isSound), options);
}

export function sidesOf(size: Size): readonly [number, number] {
  return typeof size === "number" ? [size, size] : size;
}

interface SizeOptions {
  readonly description: string;
  /** Default posts. */
  readonly unit?: string;
  /** Allows land that fits in memory only in parts. */
  readonly inParts?: boolean;
}

/** The size of a field or a picture, within the limit on posts. */
export function sizeParameter(options: SizeOptions & { readonly default: Size }): Parameter<Size>;
/** Such a size, which may be left out. */
export function sizeParameter(options: SizeOptions): Parameter<Size, undefined>;
export function sizeParameter(options: SizeOptions): Parameter<Size, Size | undefined> {
  const message = (issue: v.BaseIssue<unknown>): string =>
    `must be a whole number of at least 1, or a width and a height, not ${issue.received}`;
  const side = v.pipe(v.number(message), v.integer(message), v.minValue(1, message));
  const shape: v.GenericSchema<Size> = v.union([side, v.strictTuple([side, side], message)], message);
  const problem = (size: Size): string => (options.inParts ? worldSizeProblem : sizeProblem)(...sidesOf(size)) ?? "";
  const withinLimit = v.check(
    (size: Size) => !problem(size),
    (issue) => problem(issue.input),
  );
  return described(v.pipe(shape, withinLimit, v.metadata({ format: "size" })), { unit: "posts", ...options });
}

/** The seed of a definition that makes random choices. A recipe hands its own seed to each. */
export function seedParameter(): Parameter<number> {
  return numberParameter({
    description: "Chooses the random details; the same seed gives the same bytes",
    integer: true,
    min: -Number.MAX_SAFE_INTEGER,
    max: Number.MAX_SAFE_INTEGER,
    default: 1,
  });
}
