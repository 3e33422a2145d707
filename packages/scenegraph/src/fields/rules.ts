import { Color, Vector3 } from "@orogen/math";

/** What a field may hold. */
export interface Rule {
  /** The end of a sentence such as "size must be …". */
  readonly wanted: string;
  readonly test: (value: unknown) => boolean;
}

/** Any string, even an empty one. */
export const text: Rule = { wanted: "text", test: (value) => typeof value === "string" };
/** A boolean, and nothing that merely converts to one. */
export const flag: Rule = { wanted: "true or false", test: (value) => typeof value === "boolean" };
/** Any number but NaN and the infinities. */
export const finite: Rule = { wanted: "a finite number", test: Number.isFinite };
/** A finite number above 0. */
export const positive: Rule = {
  wanted: "a finite number above 0",
  test: (value) => Number.isFinite(value) && (value as number) > 0,
};
/** A `Color` with finite channels. */
export const color: Rule = { wanted: "a Color", test: (value) => value instanceof Color && Color.isValid(value) };
/** A `Vector3` with finite components. */
export const vector: Rule = {
  wanted: "a finite Vector3",
  test: (value) => value instanceof Vector3 && Vector3.isValid(value),
};
/** A finite `Vector3` of any length but 0. */
export const direction: Rule = {
  wanted: "a Vector3 that is not zero",
  test: (value) => vector.test(value) && !(value as Vector3).isZero(),
};

/** A number in a range, both ends included. */
export function between(min: number, max = Infinity): Rule {
  const wanted = max === Infinity ? `a number of at least ${min}` : `a number from ${min} to ${max}`;
  return { wanted, test: (value) => typeof value === "number" && value >= min && value <= max };
}

/** An integer in a range, both ends included. */
export function whole(min: number, max = Infinity): Rule {
  const range = between(min, max);
  return {
    wanted: range.wanted.replace("number", "whole number"),
    test: (value) => Number.isInteger(value) && range.test(value),
  };
}

/** Exactly one of the choices, compared by identity. */
export function oneOf(choices: readonly unknown[]): Rule {
  return { wanted: `one of ${choices.join(", ")}`, test: (value) => choices.includes(value) };
}

/** An instance of any of the classes. `wanted` names them in an error. */
export function instanceOf(wanted: string, ...classes: (abstract new (...args: never[]) => unknown)[]): Rule {
  return { wanted, test: (value) => classes.some((candidate) => value instanceof candidate) };
}

/** Lets a rule pass `undefined` too. */
export function optional(rule: Rule): Rule {
  const { wanted, test } = rule;
  return { wanted: `${wanted}, or undefined`, test: (value) => value === undefined || test(value) };
}

/** An array of at most `most` items, which all pass a rule. */
export function listOf(rule: Rule, most = Infinity): Rule {
  const { wanted, test } = rule;
  return {
    wanted: `a list${most < Infinity ? ` of at most ${most}` : ""}, each ${wanted}`,
    test: (value) => Array.isArray(value) && value.length <= most && Array.from(value).every(test),
  };
}

/** Whether it is an object literal or has no prototype: not an array, nor of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value) as object)
  );
}

/** A plain object whose values all pass a rule. */
export function recordOf(rule: Rule): Rule {
  const { wanted, test } = rule;
  return {
    wanted: `an object whose values are each ${wanted}`,
    test: (value) => isPlainObject(value) && Object.values(value).every(test),
  };
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return `this list of ${value.length}`;
  if (typeof value !== "object" || value === null) return String(value);
  return value instanceof Vector3 || value instanceof Color
    ? value.toString()
    : `this ${isPlainObject(value) ? "object" : value.constructor.name}`;
}

/** Throws a `TypeError` that says what `name` must be and what it was, unless the value passes. */
export function check(name: string, rule: Rule, value: unknown): void {
  const { wanted, test } = rule;
  if (!test(value)) throw new TypeError(`${name} must be ${wanted}, not ${describe(value)}`);
}
