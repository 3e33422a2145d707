import {
  type Catalog,
  computeFacts,
  type FieldKind,
  type FieldShape,
  fitToGrid,
  type Heightfield,
  isFieldKind,
  keepsOwnGrid,
  OrogenError,
  type Part,
  portsOf,
  type PortValue,
  type RunOptions,
} from "@orogen/heightmap";
import { LAND_INPUT } from "./plan.js";

/** A generator or an operator. */
export type StepDefinition = Catalog["generators" | "operators"][number];

/** Values by the names of their ports. */
export type PortValues = Readonly<Record<string, PortValue>>;

/** One run of a generator or operator. But for the definition, it can be posted to a thread. */
export interface StepCall {
  readonly definition: StepDefinition;
  readonly parameters: Readonly<Record<string, unknown>>;
  /** By the names that `edgesOf` gives. */
  readonly inputs: PortValues;
  /** The outputs that are wanted beside the main one. */
  readonly outputs?: readonly string[];
  /** What the land that it works on holds. */
  readonly inputKind?: FieldKind;
}

export type StepSettings = Pick<StepCall, "definition" | "parameters">;

export const mainOutputOf = (definition: StepDefinition): string => Object.keys(portsOf(definition).outputs)[0]!;

/** The kind that an input is fitted to the step's grid as, or `undefined` if it is passed on as it is. */
export function fittedAs({ definition, parameters }: StepSettings, input: string): FieldKind | undefined {
  const port = portsOf(definition).inputs[input];
  if (!port) return input === "mask" ? "mask" : undefined;
  return isFieldKind(port.kind) && !keepsOwnGrid(port, parameters) ? port.kind : undefined;
}

const RUN = 4096;

/** Many short calls are optimised sooner than one long loop. */
function hasInfinity(values: Float32Array): boolean {
  for (let at = 0; at < values.length; at++) if (Math.abs(values[at]!) === Infinity) return true;
  return false;
}

/** Files would take infinite heights for no-data, or worse, and the step that made them would not be known. */
function checkFinite(definition: StepDefinition, results: PortValues): PortValues {
  for (const [name, result] of Object.entries(results)) {
    if (!("data" in result) || portsOf(definition).outputs[name]?.kind === "mask") continue;
    if (!(result.data instanceof Float32Array)) continue;
    for (let start = 0; start < result.data.length; start += RUN) {
      if (hasInfinity(result.data.subarray(start, start + RUN)))
        throw new OrogenError(`${definition.id} gives values that are too large for a 32-bit float`, {
          code: "overflow",
        });
    }
  }
  return results;
}

/** Runs a step, with its mask and further fields fitted to its grid. The main output comes first in the result. */
export async function callStep(
  call: StepCall,
  options: RunOptions & { readonly part?: Part; readonly consume?: boolean; readonly signal?: AbortSignal } = {},
): Promise<PortValues> {
  const { definition, parameters, inputKind } = call;
  const { [LAND_INPUT]: land, ...given } = call.inputs;
  const { consume, signal, ...reports } = options;
  const field = land as Heightfield | undefined;
  const inputs = Object.entries(given).map(([input, value]) => {
    const kind = options.part ? undefined : fittedAs(call, input);
    const fit = kind && { id: definition.id, input, kind, onNotice: options.onNotice };
    return [input, fit ? fitToGrid(value as Heightfield, field ?? askedShape(call), fit) : value] as const;
  });
  // Only work in another thread can be stopped from outside, and a step of an older Orogen knows no kinds.
  const all = { ...parameters, ...Object.fromEntries(inputs), ...reports, ...(definition.ask && { signal }) };
  const forOperator = { ...all, consume, ...(definition.ports && inputKind !== "heights" && { inputKind }) };
  const main = mainOutputOf(definition);
  const further = call.outputs?.filter((name) => name !== main) ?? [];
  const run = async (): Promise<PortValues> => {
    if (further.length === 0)
      return { [main]: await (definition.kind === "generator" ? definition(all) : definition(field!, forOperator)) };
    return definition.kind === "generator"
      ? definition.all!(all, further)
      : definition.all!(field!, forOperator, further);
  };
  return checkFinite(definition, await run());
}

/** How a step can be run in parts. */
export interface Locality {
  /** The margin that a part needs, in posts. */
  readonly reach: number;
  /** The input whose range over the whole land it needs. */
  readonly rangeOf: string | undefined;
}

/** Gives `undefined` if the step needs all of the land at once. */
export async function localityOf(
  { definition, parameters }: StepSettings,
  land: Pick<FieldShape, "spacing" | "edge">,
): Promise<Locality | undefined> {
  const { reach, needsRange } = await computeFacts(definition, { parameters, spacing: land.spacing });
  // Beyond an `opposite` edge lies neither more land nor a copy of the border.
  if (typeof reach !== "number" || !(reach >= 0) || (reach > 0 && land.edge === "opposite")) return undefined;
  if (definition.kind === "generator") return reach === 0 ? { reach, rangeOf: undefined } : undefined;
  if (definition.masking === "none") return undefined;
  const rangeOf = typeof needsRange === "string" ? needsRange : needsRange ? LAND_INPUT : undefined;
  return { reach: Math.ceil(reach), rangeOf };
}

/** The grid that a generator is asked for. Whether it wraps shows only when it runs. */
export function askedShape({ parameters }: Pick<StepCall, "parameters">): FieldShape {
  const { size = 1, spacing = 1 } = parameters as { size?: number | [number, number]; spacing?: number };
  const [width, height] = typeof size === "number" ? [size, size] : size;
  return { width, height, spacing: { x: spacing, y: spacing }, edge: "clamp" };
}
