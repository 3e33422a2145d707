import { builtIns, type Catalog } from "@orogen/heightmap";
import * as definitions from "./definitions.js";

type Step = Catalog["generators" | "operators"][number];

const byId = (a: Step, b: Step): number => (a.id < b.id ? -1 : 1);

const all = (Object.values(definitions) as unknown as Step[]).sort(byId);

/** Every step in this package, sorted by id. */
export const landforms: Pick<typeof builtIns, "generators" | "operators"> = {
  generators: all.filter((step) => step.kind === "generator") as unknown as typeof builtIns.generators,
  operators: all.filter((step) => step.kind === "operator") as unknown as typeof builtIns.operators,
};

/** The definitions of `@orogen/heightmap` and these together, as a catalog for recipes. */
export const builtInsWithLandforms: typeof builtIns = {
  ...builtIns,
  generators: [...builtIns.generators, ...landforms.generators].sort(byId),
  operators: [...builtIns.operators, ...landforms.operators].sort(byId),
};
