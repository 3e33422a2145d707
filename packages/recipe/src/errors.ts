import { OrogenError, type OrogenErrorOptions } from "@orogen/heightmap";

/** Keys and indices from the top of a recipe, such as `["steps", 2, "with", "radius"]`. */
export type Path = readonly (string | number)[];

/** A recipe is malformed, or one of its steps failed. The message names the step and the field. */
export class RecipeError extends OrogenError {
  override readonly name = "RecipeError";
  /** The message without the line and the step that it starts with. */
  readonly problem: string;

  constructor(
    message: string,
    /** The field at fault. */
    readonly path: Path = [],
    options?: OrogenErrorOptions & { readonly problem?: string },
  ) {
    super(message, options, "bad-recipe");
    this.problem = options?.problem ?? message;
  }
}

/** How messages name the step or output at `path`, counting from 1: "step 3 (erode)". */
export function labelOf([list, index]: Path, title?: unknown): string {
  const label = `${list === "steps" ? "step" : "output"} ${Number(index) + 1}`;
  return typeof title === "string" ? `${label} (${title})` : label;
}
