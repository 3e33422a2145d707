import type { FieldShape, Heightfield, Part, RunOptions } from "@orogen/heightmap";
import type { PlannedStep } from "./plan.js";

export type UseStep = Exclude<PlannedStep, { kind: "read" }>;

/** The key of an operator's own field among its inputs. No parameter can have this name. */
export const MAIN = "";

/** What a step works on, by name: `MAIN`, `mask` and the operator's further inputs. */
export function inputsOf<Value>(step: PlannedStep, resolve: (source: number) => Value): Record<string, Value> {
  if (step.kind !== "apply") return {};
  const sources = { [MAIN]: step.input, ...(step.mask !== undefined && { mask: step.mask }), ...step.others };
  return Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, resolve(source)]));
}

export function callStep(
  step: Pick<UseStep, "definition" | "parameters">,
  { [MAIN]: field, ...others }: Readonly<Record<string, Heightfield>>,
  options: RunOptions & { readonly part?: Part; readonly consume?: boolean },
): Heightfield | Promise<Heightfield> {
  const { definition, parameters } = step;
  const { consume, ...rest } = options;
  if (definition.kind === "generator") return definition({ ...parameters, ...rest });
  return definition(field!, { ...parameters, ...others, ...rest, consume });
}

/** How a step can be run in parts. */
export interface Locality {
  /** The margin that a part needs, in posts. */
  readonly reach: number;
  /** The input whose range over the whole land it needs. */
  readonly rangeOf: string | undefined;
}

/** Gives `undefined` if the step needs all of the land at once. */
export function localityOf(
  { definition, parameters }: UseStep,
  land: Pick<FieldShape, "spacing" | "edge">,
): Locality | undefined {
  const reach =
    typeof definition.reach === "function" ? definition.reach(parameters as never, land.spacing) : definition.reach;
  // Beyond an `opposite` edge lies neither more land nor a copy of the border.
  if (typeof reach !== "number" || !(reach >= 0) || (reach > 0 && land.edge === "opposite")) return undefined;
  if (definition.kind === "generator") return reach === 0 ? { reach, rangeOf: undefined } : undefined;
  if (definition.masking === "none") return undefined;
  const { needsRange } = definition;
  const needed = typeof needsRange === "function" ? needsRange(parameters as never) : needsRange;
  return { reach: Math.ceil(reach), rangeOf: typeof needed === "string" ? needed : needed ? MAIN : undefined };
}

/** The grid that a generator is asked for. Whether it wraps shows only when it runs. */
export function askedShape({ parameters }: UseStep): FieldShape {
  const { size, spacing } = parameters as { size: number | [number, number]; spacing: number };
  const [width, height] = typeof size === "number" ? [size, size] : size;
  return { width, height, spacing: { x: spacing, y: spacing }, edge: "clamp" };
}
