import { portsOf } from "@orogen/heightmap";
import { edgesOf, LAND_INPUT, type PlannedStep, type Source } from "../plan.js";

/** Steps of these categories leave the land where it is and at about its height, so its water still fits it. */
const KEEP_WATER = new Set(["earthworks", "erosion", "landforms", "water", "features", "repair"]);

/** The latest water surface on the way that some land has come. */
export function waterOn(steps: readonly PlannedStep[], land: Source | undefined): Source | undefined {
  for (let source = land; source && source.output === undefined;) {
    const step = steps[source.step]!;
    if (step.kind === "read") return undefined;
    const { outputs } = portsOf(step.definition);
    const output = Object.keys(outputs).find((name) => outputs[name]!.isWater);
    if (output !== undefined) return { step: source.step, output };
    const { id, category } = step.definition;
    if (id !== "resample" && !KEEP_WATER.has(category ?? "")) return undefined;
    if (Object.values(outputs)[0]!.kind !== "heights") return undefined;
    source = edgesOf(step)[LAND_INPUT];
  }
  return undefined;
}
