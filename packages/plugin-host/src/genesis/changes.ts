/** For each field of a struct that can be written, the settings that its value makes. */
export type Setters<Struct, Settings> = {
  readonly [Name in keyof Struct]?: (value: Struct[Name]) => Partial<Settings>;
};

const textOf = (value: unknown): string =>
  JSON.stringify(ArrayBuffer.isView(value) ? [...(value as Float32Array)] : value);

/** The settings for the fields that are given and differ. So what a struct cannot tell survives a Get and a Set. */
export function changesIn<Struct extends object, Settings>(
  given: Partial<Struct>,
  current: Struct,
  setters: Setters<Struct, Settings>,
): Partial<Settings> {
  if (typeof given !== "object" || (given as unknown) === null)
    throw new TypeError("it needs a struct, and no self argument before that");
  const stray = Object.keys(given).find((name) => !(name in current) && name !== "Reserved");
  if (stray !== undefined) throw new TypeError(`its struct has no field ${stray}`);
  const changed = (Object.keys(setters) as (keyof Struct)[]).filter(
    (name) => given[name] !== undefined && textOf(given[name]) !== textOf(current[name]),
  );
  return Object.assign({}, ...changed.map((name) => setters[name]!((given as Struct)[name]))) as Partial<Settings>;
}
