import type { Generator } from "./definition/generator.js";
import type { Operator } from "./definition/operator.js";
import type { View } from "./definition/view.js";
import * as definitions from "./definitions.js";
import type { Heightfield } from "./field/heightfield.js";

type MayAwait<Callable extends (...args: never) => Heightfield> = Pick<Callable, keyof Callable> &
  ((...args: Parameters<Callable>) => Heightfield | Promise<Heightfield>);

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
