import * as v from "valibot";
import { suggest } from "../definition/suggest.js";
import { ParameterError } from "../definition/validation.js";
import type { Level } from "./model.js";

// Materials and species are checked alike, from a program and from a recipe.

export const mustBe = (wanted: string) => (issue: v.BaseIssue<unknown>) => `must be ${wanted}, not ${issue.received}`;

export function fields(entries: v.ObjectEntries): v.GenericSchema {
  const message = ({ expected, input, received }: v.StrictObjectIssue): string => {
    if (expected === "Object") return `must be an object, not ${received}`;
    return expected === "never" ? `is not known. ${suggest(String(input), Object.keys(entries))}` : "is missing";
  };
  return v.strictObject(entries, message);
}

export function between(min: number, max: number): v.GenericSchema<number> {
  const message = mustBe(`a number from ${min} to ${max}`);
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
}

const matching = (pattern: RegExp, wanted: string): v.GenericSchema<string> =>
  v.pipe(v.string(mustBe(wanted)), v.regex(pattern, mustBe(wanted)));

export const nameSchema = (): v.GenericSchema =>
  matching(/^[a-z\d][a-z\d-]{0,39}$/i, "a name of letters, digits and hyphens");

export const colorSchema = (): v.GenericSchema => matching(/^#[\da-f]{6}$/i, 'a colour such as "#6b8e23"');

export const levelSchema = (): v.GenericSchema<Level> =>
  v.custom(
    (value) => Number.isFinite(value) || (typeof value === "string" && /^-?\d+(\.\d+)?%$/.test(value)),
    mustBe('metres, or a share such as "60%"'),
  );

export const oneOrMore = (item: v.GenericSchema): v.GenericSchema =>
  v.lazy((input) => (Array.isArray(input) ? v.pipe(v.array(item), v.nonEmpty("must not be empty")) : item));

function limits(value: v.GenericSchema, more: v.ObjectEntries = {}, mayTurn = false): v.GenericSchema {
  const isOrdered = (given: unknown): boolean => {
    const { min, max } = given as Record<string, Level | undefined>;
    return mayTurn || typeof min !== typeof max || !(parseFloat(String(min)) > parseFloat(String(max)));
  };
  const fade = v.pipe(
    value,
    v.check((given) => parseFloat(String(given)) >= 0, "must not be negative"),
  );
  return v.pipe(
    fields({ ...more, min: v.optional(value), max: v.optional(value), fade: v.optional(fade) }),
    v.check(isOrdered, "must not have its min above its max"),
  );
}

export const ruleEntries = (): v.ObjectEntries => ({
  height: v.optional(limits(levelSchema())),
  slope: v.optional(limits(between(0, 90))),
  curvature: v.optional(limits(between(-1, 1))),
  aspect: v.optional(limits(between(0, 360), {}, true)),
  where: v.optional(oneOrMore(limits(between(-1e15, 1e15), { field: v.string(mustBe("the name of a field")) }))),
});

/** Throws a `ParameterError` whose parameter is the path to the fault, such as `layers.2.slope`. */
export function check(id: string, schema: v.GenericSchema, value: unknown): void {
  const { issues } = v.safeParse(schema, value, { abortEarly: true });
  if (issues) throw new ParameterError(id, v.getDotPath(issues[0]) ?? "", issues[0].message);
}

/** Some file systems do not tell upper case from lower. */
export function checkNames(id: string, path: string, items: readonly { readonly name: string }[]): void {
  const names = items.map(({ name }) => name.toLowerCase());
  const again = names.findIndex((name, index) => names.indexOf(name) < index);
  if (again >= 0) throw new ParameterError(id, `${path}${again}.name`, `repeats "${items[again]!.name}"`);
}
