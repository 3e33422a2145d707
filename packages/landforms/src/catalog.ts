import { builtIns, type Operator } from "@orogen/heightmap";
import * as definitions from "./definitions.js";

const byId = (a: Operator, b: Operator): number => (a.id < b.id ? -1 : 1);

/** Every step in this package, sorted by id. */
export const landforms: readonly Operator[] = (Object.values(definitions) as unknown as Operator[]).sort(byId);

/** The definitions of `@orogen/heightmap` and these together, as a catalog for recipes. */
export const builtInsWithLandforms: typeof builtIns = {
  ...builtIns,
  operators: [...builtIns.operators, ...landforms].sort(byId),
};
