import type { Generator } from "./definition/generator.js";
import type { Operator } from "./definition/operator.js";
import type { View } from "./definition/view.js";
import * as definitions from "./definitions.js";
import type { Heightfield, Spacing } from "./field/heightfield.js";
import { type FieldKind, type PortKind, type Ports, portsOf } from "./ports/ports.js";
import type { PortValues } from "./ports/wiring.js";

type MayAwait<Callable extends (...args: never) => Heightfield> = Omit<
  Pick<Callable, keyof Callable>,
  "ports" | "all"
> &
  ((...args: Parameters<Callable>) => Heightfield | Promise<Heightfield>) &
  RemoteStep<Parameters<Callable>>;

/** What a step's declaration computes from its parameters. */
export interface ComputedFacts {
  readonly reach: number | "global";
  readonly needsRange: boolean | string;
  /** The kind of its main output. */
  readonly kind: PortKind;
}

/** What those facts depend on. Without a spacing, a reach that needs one is `global`. */
export interface FactsQuery {
  readonly parameters: object;
  readonly spacing?: Spacing;
  /** The kind of the land, and those of the further fields by name. */
  readonly input?: FieldKind;
  readonly others?: Readonly<Record<string, FieldKind>>;
}

/** The members that a step in another thread answers later, and that one of an older Orogen lacks. */
interface RemoteStep<Arguments extends unknown[]> {
  readonly ports?: Ports;
  all?(...args: [...Required<Arguments>, outputs?: readonly string[]]): PortValues | Promise<PortValues>;
  ask?(query: FactsQuery): Promise<ComputedFacts>;
}

/** The definitions that a host offers by id. Those of a plugin work in another thread, and so give promises. */
export interface Catalog {
  readonly generators: readonly MayAwait<Generator>[];
  readonly operators: readonly MayAwait<Operator>[];
  readonly views: readonly View[];
}

const all = (Object.values(definitions) as unknown as (Generator | Operator | View)[]).sort((a, b) =>
  a.id < b.id ? -1 : 1,
);

/** Every definition in this package, sorted by id. */
export const builtIns: Record<"generators", readonly Generator[]> &
  Record<"operators", readonly Operator[]> &
  Pick<Catalog, "views"> = {
  generators: all.filter((definition) => definition.kind === "generator"),
  operators: all.filter((definition) => definition.kind === "operator"),
  views: all.filter((definition) => definition.kind === "view"),
};

/** The ids of the built-in categories, in the order of a menu, with their titles. */
export const categories: Readonly<Record<string, string>> = {
  landscapes: "Landscapes",
  classic: "Classic generators",
  fields: "Simple fields",
  erosion: "Erosion",
  landforms: "Landforms",
  earthworks: "Earthworks",
  water: "Water",
  heights: "Heights",
  features: "Features",
  repair: "Smoothing and repair",
  geometry: "Size and position",
  combining: "Two lands",
  analysis: "Masks and analysis",
};

/** Works out a step's reach, range and kind, or asks the thread that has its code. */
export async function computeFacts(
  step: Catalog["generators" | "operators"][number],
  query: FactsQuery,
): Promise<ComputedFacts> {
  if (step.ask) return step.ask(query);
  const { spacing, input = "heights", others = {} } = query;
  const parameters = query.parameters as never;
  const { reach, needsRange = false, resultKind } = step as Partial<Operator>;
  const [declared] = Object.values(portsOf(step).outputs);
  return {
    reach: (typeof reach === "function" ? spacing && reach(parameters, spacing) : reach) ?? "global",
    needsRange: typeof needsRange === "function" ? needsRange(parameters) : needsRange,
    kind: resultKind === "input" ? input : (resultKind?.(parameters, input, others) ?? declared!.kind),
  };
}
