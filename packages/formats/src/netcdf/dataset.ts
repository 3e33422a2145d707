/** Texts and lists of numbers, by name. */
export type Attributes = ReadonlyMap<string, string | readonly number[]>;

/** An array in a NetCDF file of either version. */
export interface Variable {
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  readonly attributes: Attributes;
  /** Bits in a value if it is a signed integer, or else 0. It is `undefined` for what is no number. */
  readonly signedBits: number | undefined;
  /** All the values of a short list. */
  list(): ArrayLike<number>;
  /** Its first `rows × columns` values. */
  plane(rows: number, columns: number): Float32Array;
}

export function textOf(variable: Variable | undefined, name: string): string | undefined {
  const value = variable?.attributes.get(name);
  return typeof value === "string" ? value : undefined;
}

export function numbersOf(variable: Variable | undefined, name: string): readonly number[] {
  const value = variable?.attributes.get(name) ?? [];
  return typeof value === "string" ? (value.match(/[^\s,]+/g) ?? []).map(Number).filter(Number.isFinite) : value;
}
