/** A volume as plain data. JSON has no infinity, so an infinite size is the text "Infinity"; an empty volume has none. */
export interface VolumeJSON {
  readonly type: "box" | "sphere" | "oriented-box";
  readonly center?: readonly number[];
  readonly radius?: number | "Infinity";
  readonly extent?: readonly number[] | "Infinity";
  /** An oriented box's x, y and z axes, one after the other. */
  readonly axes?: readonly number[];
}

export function expectType(json: unknown, type: VolumeJSON["type"]): VolumeJSON {
  const found = (json as Partial<VolumeJSON> | null | undefined)?.type;
  if (found === type) return json as VolumeJSON;
  throw new TypeError(
    `expected a volume of type "${type}", not ${found === undefined ? "one with no type" : `"${found}"`}`,
  );
}
