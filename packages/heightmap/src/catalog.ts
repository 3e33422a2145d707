import type { Generator } from "./definition/generator.js";
import type { Operator } from "./definition/operator.js";
import type { View } from "./definition/view.js";
import * as definitions from "./definitions.js";

/** The definitions that a host offers by id. */
export interface Catalog {
  readonly generators: readonly Generator[];
  readonly operators: readonly Operator[];
  readonly views: readonly View[];
}

const all = (Object.values(definitions) as unknown as (Generator | Operator | View)[]).sort((a, b) =>
  a.id < b.id ? -1 : 1,
);

/** Every definition in this package, sorted by id. */
export const builtIns: Catalog = {
  generators: all.filter((definition) => definition.kind === "generator"),
  operators: all.filter((definition) => definition.kind === "operator"),
  views: all.filter((definition) => definition.kind === "view"),
};
