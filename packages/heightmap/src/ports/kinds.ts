import type { FieldKind } from "./ports.js";

/** Decides the kind of an operator's result. It gets the kind of the land, and those of the further fields by name. */
export type KindRule<Values> = (
  parameters: Values,
  input: FieldKind,
  others: Readonly<Record<string, FieldKind | undefined>>,
) => FieldKind;

/** The sum of two masks is still a mask. A mask times 500 is not. */
const LARGEST_MASK_VALUE = 2;

/**
 * Arithmetic keeps its input's kind, but for a mask that it takes far beyond 0 to 1.
 * `ends` are what it makes of 0 and of 1.
 */
export function kindAfterArithmetic(input: FieldKind, ends: readonly number[]): FieldKind {
  return input === "mask" && ends.some((end) => Math.abs(end) > LARGEST_MASK_VALUE) ? "measure" : input;
}

/** The same for a step that brings any values into a range. A measure that is brought within 0 to 1 becomes a mask. */
export function kindWithin(input: FieldKind, min: number, max: number): FieldKind {
  return input === "measure" && min >= 0 && max <= 1 ? "mask" : input;
}

/** Of two fields together. Heights outweigh a measure, and either outweighs a mask. */
export function kindOfBoth(first: FieldKind, second: FieldKind = first): FieldKind {
  return second === "heights" || first === "mask" ? second : first;
}
