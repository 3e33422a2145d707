import type { Extent } from "../field/grid.js";
import type { Spacing } from "../field/heightfield.js";
import { sizeProblem } from "../field/limits.js";
import type { NoticeListener } from "../messages/messages.js";
import { withLandDefaults } from "./land-defaults.js";
import { type ParameterInput, type ParameterSchemas, type ParameterValues, sidesOf, type Size } from "./parameters.js";
import type { Part } from "./part.js";
import { checkOptions, ParameterError, parseParameters } from "./validation.js";

/** What every generator, operator and view accepts beside its parameters. */
export interface RunOptions {
  /** Gets a fraction that rises from 0 to 1. Throw from it to cancel. */
  readonly onProgress?: (fraction: number) => void;
  /** Gets a sentence about anything that was assumed or lost. */
  readonly onNotice?: NoticeListener;
}

/** What a generator, operator or view with a known reach accepts, to work on land too large for memory. */
export interface PartOptions {
  /** The field is only this part of the land. Posts within the reach of a cut come out wrong, and the others exact. */
  readonly part?: Part;
}

/** What a `run` function reports to. */
export interface RunContext {
  readonly progress: (fraction: number) => void;
  readonly notice: NoticeListener;
}

/** How many posts around its own a result depends on, or `global` if it needs the whole map. */
export type Reach<Values> = "global" | number | ((parameters: Values, spacing: Spacing) => number | "global");

/** What the file of any definition declares. */
export interface Declaration<Schemas extends ParameterSchemas> {
  /** The kebab-case name in recipes and on the command line. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The group that menus and lists put it in: one of `categories`, or a kebab-case name of your own. */
  readonly category?: string;
  /** Change it whenever the results change. Only then may a cache keep them from one run to the next. */
  readonly version?: string;
  readonly parameters: Schemas;
  /** Parameters that show it well, where the defaults do not. The gallery and the shared tests use them. */
  readonly example?: ParameterInput<Schemas>;
  /** Checks the parameters against each other. Returns the one at fault and the rest of a sentence about it. */
  check?(parameters: ParameterValues<Schemas>): readonly [parameter: string, problem: string] | undefined;
}

/** What any definition tells about itself. */
export interface Definition<Schemas extends ParameterSchemas = ParameterSchemas> {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly category?: string;
  readonly version?: string;
  readonly parameters: Schemas;
  readonly example: object;
  /**
   * Checks parameters and fills in the defaults, without running. `inParts` allows any size. With `beforeLand`, an operator's
   * defaults that follow the land are left out, for the run to fill in. Throws a `ParameterError`.
   */
  parse(
    input: object,
    options?: { readonly inParts?: boolean; readonly beforeLand?: boolean },
  ): ParameterValues<Schemas>;
}

export type CallOptions<Schemas extends ParameterSchemas> = ParameterInput<Schemas> & RunOptions & PartOptions;

function extentOf(size: Size, spacing: number): Extent {
  const [width, height] = sidesOf(size);
  return { width, height, spacing: { x: spacing, y: spacing } };
}

/** With `makesSize`, the parameter `size` is that of the result. */
export function describe<Schemas extends ParameterSchemas>(
  declaration: Declaration<Schemas>,
  makesSize = false,
): Definition<Schemas> {
  const { id, title, description, category, version, example = {} } = declaration;
  // A plugin in plain JavaScript may leave them out.
  const parameters = { ...declaration.parameters };
  return {
    id,
    title,
    description,
    category,
    version,
    parameters,
    example,
    parse(input, { inParts = false, beforeLand = false } = {}) {
      const given = parseParameters(id, parameters, input);
      const { size, spacing } = given as { size?: Size; spacing?: number };
      const made = makesSize && size !== undefined && spacing !== undefined ? extentOf(size, spacing) : undefined;
      const values = beforeLand && !made ? given : withLandDefaults(parameters, given, made);
      const tooLarge = makesSize && !inParts && size !== undefined && sizeProblem(...sidesOf(size));
      if (tooLarge)
        throw new ParameterError(id, "size", `${tooLarge}. A recipe can bake more, in tiles.`, { code: "too-large" });
      const fault = declaration.check?.(values);
      if (fault) throw new ParameterError(id, ...fault);
      return values;
    },
  };
}

/** Validates a call, then runs it with progress that starts at 0, never falls and ends at 1. */
export function invoke<Schemas extends ParameterSchemas, Result>(
  definition: Definition<Schemas>,
  options: RunOptions & PartOptions,
  run: (parameters: ParameterValues<Schemas>, context: RunContext) => Result,
): Result {
  checkOptions(definition.id, options);
  const { onProgress, onNotice, part, ...input } = options;
  const parameters = definition.parse(input, { inParts: part !== undefined, beforeLand: true });
  let reported = 0;
  const progress = (fraction: number): void => {
    if (fraction >= reported + 0.001 && fraction < 1) onProgress?.((reported = fraction));
  };
  onProgress?.(0);
  const result = run(parameters, { progress, notice: (...notice) => onNotice?.(...notice) });
  onProgress?.(1);
  return result;
}
