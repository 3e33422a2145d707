import { Heightfield, type HeightfieldOptions, type MessageDetails } from "@orogen/heightmap";

export type Message =
  | { readonly kind: "progress"; readonly fraction: number }
  | { readonly kind: "notice"; readonly text: string; readonly details?: MessageDetails }
  | { readonly kind: "done"; readonly value: unknown }
  | {
      readonly kind: "failed";
      readonly message: string;
      readonly details?: MessageDetails;
      /** Those of a `ParameterError`. */
      readonly blame?: readonly [id: string, parameter: string, problem: string];
    };

/** A message loses classes. This makes the heightfields in its plain objects whole again. */
export function revived<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  if ("spacing" in value && "data" in value && value.data instanceof Float32Array)
    return new Heightfield(value as unknown as HeightfieldOptions) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, revived(part)])) as Value;
}

/** Some of a browser's own errors have only a name. */
export const messageOf = (error: unknown): string => (error instanceof Error && error.message) || String(error);
