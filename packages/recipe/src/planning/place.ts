import { type Definition, type OrogenErrorOptions, ParameterError, suggest } from "@orogen/heightmap";
import * as v from "valibot";
import { type Path, RecipeError } from "../errors.js";

/** A part of a recipe under validation. Its errors name it and the field at fault. */
export class Place {
  constructor(
    readonly path: Path = [],
    readonly label = "",
    readonly fieldPrefix = "",
  ) {}

  /** The step's or output's `with`. */
  get parameters(): Place {
    return new Place([...this.path, "with"], this.label, "with.");
  }

  /** `problem` is the rest of a sentence that starts with the field's name. */
  error(field: string, problem: string, options?: OrogenErrorOptions): RecipeError {
    const sentence = `"${this.fieldPrefix}${field}" ${problem}`;
    return new RecipeError(this.label ? `${this.label}: ${sentence}` : sentence, [...this.path, field], {
      ...options,
      problem: sentence,
    });
  }

  parseFields<Fields extends v.ObjectEntries>(
    fields: Fields,
    value: unknown,
  ): v.InferOutput<v.ObjectSchema<Fields, string>> {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      throw new RecipeError(`${this.label || "a recipe"} must be an object in braces`, this.path);
    }
    const result = v.safeParse(v.object(fields, "is missing"), value, { abortEarly: true });
    const field = String(result.issues?.[0].path?.[0].key);
    // A mistyped key explains a missing one, but a newer version explains unknown keys.
    if (field !== "version" || !("version" in value)) this.refuseUnknown(Object.keys(fields), value);
    if (!result.success) throw this.error(field, result.issues[0].message);
    return result.output;
  }

  parseParameters(
    definition: Definition,
    given: object = {},
    defaults: object = {},
    inParts = false,
  ): Record<string, unknown> {
    try {
      return definition.parse({ ...defaults, ...given }, { inParts, beforeLand: true });
    } catch (error) {
      throw error instanceof ParameterError ? this.error(error.parameter, error.problem, { code: error.code }) : error;
    }
  }

  choose<Found extends Definition>(field: string, id: string, what: string, candidates: readonly Found[]): Found {
    const found = candidates.find((candidate) => candidate.id === id);
    if (found) return found;
    const ids = candidates.map((candidate) => candidate.id);
    throw this.error(field, `names no ${what}: "${id}". ${suggest(id, ids)}`, { code: "unknown-name" });
  }

  refuseUnknown(known: readonly string[], value: object): void {
    const unknown = Object.keys(value).find((key) => !known.includes(key));
    if (unknown !== undefined)
      throw this.error(unknown, `is not known here. ${suggest(unknown, known)}`, { code: "unknown-key" });
  }
}
