import type { Heightfield } from "@orogen/heightmap";
import {
  createLandscape,
  editLandscape,
  furnishLandscape,
  type Landscape,
  LandscapeError,
  type LandscapeFiles,
} from "@orogen/landscape";
import type { Plan, PlannedStep } from "@orogen/recipe";
import { BakeError } from "../reporting.js";
import { onGridOf, withChangedLand } from "./moved-land.js";

/** What a recipe's output and its landscape are made of. */
export interface LandscapeParts {
  readonly field: Heightfield;
  /** The project whose `landToChange` the field was made from. */
  readonly project?: Landscape;
  /** The step that the recipe's `landscape` names as its water. */
  readonly water?: Heightfield;
  /** The height of lakes and rivers, on the field's grid. */
  readonly waterSurface?: Heightfield;
  /** The rest of the recipe's `landscape`. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** The `read` step that a step's land comes from, if it is not generated. Its file may be a project. */
export function readBehind({ steps }: Plan, index: number): Extract<PlannedStep, { kind: "read" }> | undefined {
  let step = steps[index]!;
  while (step.kind === "apply") step = steps[step.input]!;
  return step.kind === "read" ? step : undefined;
}

/** The landscape that a recipe's output lies in: all of the project that its land comes from, and then what the recipe says. */
export async function assembleLandscape(
  { field, project, water, waterSurface, settings = {} }: LandscapeParts,
  files: LandscapeFiles,
): Promise<Landscape> {
  const base = project ? withChangedLand(project, field) : createLandscape(field);
  const wet = editLandscape(base, {
    ...(water && { water: onGridOf(field, water) }),
    ...(waterSurface && { waterSurface }),
  });
  return furnishLandscape(wet, settings, files).catch((cause: unknown) => {
    throw cause instanceof LandscapeError ? new BakeError(`landscape.${cause.message}`, { cause }) : cause;
  });
}
