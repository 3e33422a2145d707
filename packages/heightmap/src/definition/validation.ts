import * as v from "valibot";
import { OrogenError, type OrogenErrorOptions } from "../messages/messages.js";
import type { ParameterSchemas, ParameterValues } from "./parameters.js";

type Sized = Readonly<Record<"width" | "height", number>>;

/** A parameter was unknown, of the wrong type or out of range. */
export class ParameterError extends OrogenError {
  override readonly name = "ParameterError";

  constructor(
    /** The id of the definition that was called. */
    readonly id: string,
    readonly parameter: string,
    /** The rest of a sentence that starts with the parameter's name. */
    readonly problem: string,
    options?: OrogenErrorOptions,
  ) {
    super(`${id}: ${parameter} ${problem}`, { option: parameter, ...options }, "bad-parameter");
  }
}

function refuseUnknown(id: string, input: object, known: readonly string[]): void {
  const unknown = Object.keys(input).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new ParameterError(id, unknown, `is not a parameter; ${id} takes ${known.join(", ") || "none"}`, {
      code: "unknown-parameter",
    });
}

/** Checks `input` against parameter schemas and fills in their defaults. `id` names the caller in a `ParameterError`. */
export function parseParameters<Schemas extends ParameterSchemas>(
  id: string,
  schemas: Schemas,
  input: object,
): ParameterValues<Schemas> {
  refuseUnknown(id, input, Object.keys(schemas));
  const result = v.safeParse(v.object(schemas, "is required"), input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new ParameterError(id, v.getDotPath(issue)?.split(".")[0] ?? "options", issue.message);
}

/** Goes by shape, so that a field from another copy of this package passes. */
export function checkField(id: string, role: string, field: unknown): void {
  const { data, range } = (field ?? {}) as { data?: unknown; range?: unknown };
  if (!ArrayBuffer.isView(data) || typeof range !== "function") {
    throw new TypeError(`${id}: ${role} must be a Heightfield`);
  }
}

/** With `known`, it also refuses any other name. */
export function checkOptions(id: string, options: unknown, known?: readonly string[]): void {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`${id}: parameters go in an object, by name`);
  if (known) refuseUnknown(id, options, known);
}

/** For fields that are combined post by post. `name` is the option that holds `other`. */
export function checkSameSize(id: string, name: string, other: Sized, field: Sized): void {
  if (other.width === field.width && other.height === field.height) return;
  const sizes = `is ${other.width}×${other.height}, but the field is ${field.width}×${field.height}`;
  throw new ParameterError(id, name, `${sizes}; resample it first`, { code: "other-size" });
}
